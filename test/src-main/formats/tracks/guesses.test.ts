import { describe, expect, test } from 'vitest';
import { expectNear } from '../../../support/numbers';
import { fixesOf, fixture, read, refusalOf } from '../../../support/track-files';

const START_S = 1740823200;
const iso = (unixS) => new Date(unixS * 1000).toISOString();
const lines = (count, line) => `${Array.from({ length: count }, (_, row) => line(row)).join('\n')}\n`;
/** A drive north at about 18 m/s with a fix each minute. `cells` gets the row and its latitude. */
const drive = (header, cells, count = 30) => `${header}\n${lines(count, (row) => cells(row, 46 + row / 100))}`;
const codesOf = ({ notes }, level) => notes.filter((note) => !level || note.level === level).map(({ code }) => code);
const othersOf = ({ guesses }) =>
  Object.fromEntries(guesses.flatMap(({ others }) => others.map((o) => [o.cure.value, o])));

describe('times', () => {
  const timed = (header, cells, count) =>
    drive(`${header},lat,lon,alt_m`, (row, lat) => `${cells(row)},${lat},7,500`, count);
  const clock = (row, aheadS = 0) => iso(START_S + 60 * row + aheadS).slice(0, 19);

  test.each([
    ['Time (TAI)', (row) => clock(row, 37)],
    ['time_tai', (row) => clock(row, 37)],
    ['GPST', (row) => clock(row, 18)],
    ['GPS time', (row) => clock(row, 18)],
    ['GPS time', (row) => `${clock(row)}Z`],
    ['GPS date,GPS time', (row) => clock(row).replace('T', ',')],
    ['time', (row) => `${clock(row, 18)} GPST`],
    ['# Time system: GPS\ntime', (row) => clock(row, 18)],
    ['MJD (TAI)', (row) => (40_587 + (START_S + 60 * row + 37) / 86_400).toFixed(10)],
    ['gps_time', (row) => START_S + 60 * row - 315_964_800 + 18],
    ['gps_time', (row) => START_S + 60 * row],
    ['week,tow', (row) => `2355,${554_418 + 60 * row}`],
    ['GPS Week,GPS Seconds', (row) => `2355,${554_418 + 60 * row}`],
    ['time_week,time_week_ms', (row) => `2355,${554_418_000 + 60_000 * row}`],
    ['week,time', (row) => `9,${clock(row)}`],
    ['year,doy,decimal_hour', (row) => `2025,60,${(10 + row / 60).toFixed(5)}`],
    ['year,doy,hour,min,sec', (row) => `2025,60,10,${row},0`],
    ['year,doy,sod', (row) => `2025,60,${36_000 + 60 * row}`],
    ['year,doy', (row) => `2025,${(60 + (600 + row) / 1440).toFixed(7)}`],
    ['year,month,day,hour', (row) => `2025,3,1,${(10 + row / 60).toFixed(6)}`],
    ['time(millisecond),datetime(utc)', (row) => `${60_000 * row},${clock(row)}`],
    ['time,unix_time', (row) => `${60 * row},${START_S + 60 * row}`],
    ['Time (local),Time (UTC)', (row) => `${clock(row, 3600)},${clock(row)}`],
    ['timestamp,time_utc_usec', (row) => `${1.2e9 + 6e7 * row},${(START_S + 60 * row) * 1e6}`],
  ])('%s, case %#', async (header, cells) => {
    const recording = await read(timed(header, cells));
    expect(fixesOf(recording).utc.slice(0, 2)).toEqual(['2025-03-01T10:00:00Z', '2025-03-01T10:01:00Z']);
    expect(recording.warnings).toEqual([]);
  });

  test('the user may name the scale, or overrule it', async () => {
    const firstOf = async (header, zone) => fixesOf(await read(timed(header, clock), { zone })).utc[0];
    expect([await firstOf('time', 'TAI'), await firstOf('GPS time', 'UTC')]).toEqual([
      '2025-03-01T09:59:23Z',
      '2025-03-01T10:00:00Z',
    ]);
  });

  test('GPS time knows no leap second', async () => {
    const { timeS } = await read(timed('GPST', (row) => iso(1483228790 + 20 * row).slice(0, 19), 3));
    expect([timeS[1] - timeS[0], timeS[2] - timeS[1]]).toEqual([20, 20]);
  });

  test('the seconds of a week run on over its end', async () => {
    const recording = await read(
      timed('iTOW', (row) => ((604_200 + 60 * row) % 604_800) * 1000),
      { date: '2025-03-01' },
    );
    expect(fixesOf(recording).utc).toMatchObject({ 0: '2025-03-01T23:50:00Z', 29: '2025-03-02T00:19:00Z' });
  });

  test.each([
    timed('time', clock),
    `<gpx>${lines(2, (row) => `<trkpt lat="1" lon="2"><time>${clock(row)}</time></trkpt>`)}</gpx>`,
    timed('Date', (row) => 45_717.4 + row / 1440),
  ])('a time with no zone says so, case %#', async (content) =>
    expect(codesOf(await read(content))).toContain('no-zone'),
  );

  test.each([
    ['milliseconds', 60_000],
    ['minutes', 1],
  ])('bare %s are not taken for seconds', async (timeFormat, step) => {
    const content = drive('time,lat,lon,alt_m', (row) => `${step * row},${46 + row / 80},7,500`);
    expect((await refusalOf(content)).message).toContain('--time-format');
    const { timeS } = await read(content, { timeFormat });
    expect(timeS[1] - timeS[0]).toBe(60);
  });

  test("a balloon's bare minutes show by its climb, and a stay's bare hours by its shortness", async () => {
    const balloon = drive('time,lat,lon,alt_m', (row) => `${row},${46 + row / 1000},7,${300 * row}`);
    expect((await refusalOf(balloon)).message).toContain('climbs faster');
    const stay = await read(drive('time,lat,lon,alt_m', (row) => `${row},46,7,2400`));
    expect(codesOf(stay, 'warning')).toEqual(['time-unit-doubtful']);
  });

  test('bare seconds are read, on the move or not, but a stay that counts in thousands asks', async () => {
    expect((await read(timed('time', (row) => 60 * row))).warnings).toEqual([]);
    const stay = (step) => drive('time,lat,lon,alt_m', (row) => `${step * row},46,7,500`);
    expect((await read(stay(600))).warnings).toEqual([]);
    expect((await refusalOf(stay(1000))).message).toContain('--time-format');
  });

  describe('a log that is 1024 weeks old', () => {
    const old = (row) => iso(START_S + 60 * row - 1024 * 604_800);

    test.each([
      ['time', old],
      ['week,tow', (row) => `${2355 - 2048},${554_418 + 60 * row}`],
    ])('is warned of, and mended by its date: %s', async (header, cells) => {
      const content = timed(header, cells);
      expect(codesOf(await read(content), 'warning')).toEqual(['week-rollover']);
      const mended = await read(content, { date: '2025-03-01' });
      expect([fixesOf(mended).utc[0].slice(0, 16), mended.warnings]).toEqual(['2025-03-01T10:00', []]);
    });

    test('may be confirmed as old, and another date changes nothing', async () => {
      for (const date of ['2005-07-16', '2020-01-01']) {
        const recording = await read(timed('time', old), { date });
        expect([fixesOf(recording).utc[0], recording.warnings]).toEqual(['2005-07-16T10:00:00Z', []]);
      }
    });

    test('is not suspected in a few typed rows, or before GPS', async () => {
      expect((await read(timed('time', old, 4))).warnings).toEqual([]);
      expect((await read(timed('time', (row) => iso(55e6 + 60 * row)))).warnings).toEqual([]);
    });

    test('from halfway on is made whole', async () => {
      const { timeS } = await read(timed('time', (row) => (row < 15 ? iso(START_S + 60 * row) : old(row))));
      expect(timeS[29] - timeS[0]).toBe(29 * 60);
    });
  });

  describe('times of day that step back', () => {
    const at = (minute) => iso(START_S + 60 * minute).slice(11, 19);
    const spanOf = ({ timeS }) => (timeS.at(-1) - timeS[0]) / 60;

    test('and carry on have passed a night', async () => {
      const recording = await read(timed('time', (row) => at(row < 15 ? row : row - 60)));
      expect([spanOf(recording), recording.timesOfDay]).toEqual([29 + 23 * 60, true]);
      expect(codesOf(recording, 'warning')).toEqual(['day-added']);
    });

    test.each([
      ['for a few rows', (row) => (row >= 10 && row < 14 ? row - 60 : row)],
      ['after a few rows ahead', (row) => (row >= 10 && row < 14 ? row + 60 : row)],
    ])('%s have not', async (_, minuteOf) =>
      expect(spanOf(await read(timed('time', (row) => at(minuteOf(row)))))).toBe(29),
    );

    test('to repeat rows have not', async () => {
      const rows = timed('time', at).trim().split('\n');
      expect(spanOf(await read(`${[...rows.slice(0, 25), ...rows.slice(8)].join('\n')}\n`))).toBe(29);
    });
  });

  test("IGC's later date records count, at midnight and days on", async () => {
    const fix = (time) => `B${time}4530000N01015000EA0100001000`;
    const records = ['HFDTE280225', fix(235930), 'HFDTE010325', fix(235959), fix('000030'), 'HFDTE040325', fix(100000)];
    expect(fixesOf(await read(`${records.join('\n')}\n`)).utc).toEqual([
      '2025-02-28T23:59:30Z',
      '2025-02-28T23:59:59Z',
      '2025-03-01T00:00:30Z',
      '2025-03-04T10:00:00Z',
    ]);
  });
});

describe('positions', () => {
  const SEMICIRCLE = 180 / 2 ** 31;
  const whole = (header, sizeDeg, shiftDeg = 0) =>
    drive(`time,${header},alt_m`, (row, lat) => [
      START_S + 60 * row,
      ...[lat + shiftDeg, 7].map((deg) => Math.round(deg / sizeDeg)),
      500,
    ]);

  test.each([
    ['position_lat,position_long', SEMICIRCLE, 0],
    ['lat (semicircles),lon (semicircles)', SEMICIRCLE, 0],
    ['lat,lon', SEMICIRCLE, 32],
    ['latitudeE7,longitudeE7', 1e-7, 0],
    ['lat_e6,lon_e6', 1e-6, 0],
  ])('are settled by name or size: %s', async (header, sizeDeg, shiftDeg) => {
    const recording = await read(whole(header, sizeDeg, shiftDeg));
    expectNear(recording.latDeg[0], 46 + shiftDeg, 1e-6);
    expect(othersOf(recording).semicircles).toBeUndefined();
  });

  test('are left open between ten-millionths and semicircles, until the user says', async () => {
    const content = whole('lat,lon', SEMICIRCLE);
    const recording = await read(content);
    expectNear(recording.latDeg[0] * othersOf(recording).semicircles.positionFactor, 46, 1e-6);
    expectNear((await read(content, { positionUnit: 'semicircles' })).latDeg[0], 46, 1e-6);
  });

  test('are asked about where no unit is likely', async () => {
    expect((await refusalOf(whole('lat,lon', 1e-6))).message).toContain('--position-unit');
  });

  test('that may be radians are left open', async () => {
    const recording = await read(
      drive('time,lat,lon,alt_m', (row, lat) => `${START_S + 60 * row},${lat / 57.29578},0.122173,500`),
    );
    expectNear(recording.latDeg[0] * othersOf(recording).radians.positionFactor, 46, 1e-5);
  });

  test('have their minutes and seconds read from columns of their own', async () => {
    const header = 'time,lat_deg,lat_min,lat_sec,lon_deg,lon_min,lon_sec,alt_m';
    const recording = await read(`${header}\n10:00,51,28,48,-0,27,0,25\n10:10,51,30,0,-1,15,36,25\n`);
    expect(fixesOf(recording)).toMatchObject({ latDeg: [51.48, 51.5], lonDeg: [-0.45, -1.26] });
  });

  test("that are FIT's may come with its own count of seconds", async () => {
    const rows = lines(2, (row) => `${START_S - 631_065_600 + 60 * row},548801377,83513253,500`);
    expect(fixesOf(await read(`timestamp,position_lat,position_long,altitude\n${rows}`)).utc[0]).toBe(
      '2025-03-01T10:00:00Z',
    );
  });
});

describe('heights', () => {
  const table = (header, cells = '', above = '') =>
    drive(`${above}time,lat,lon,${header}`, (row, lat) => `${START_S + 60 * row},${lat},7,${500.5 + row}${cells}`);
  const gpx = (creator, more = '') =>
    `<gpx creator="${creator}">${lines(2, (row) => `<trkpt lat="46" lon="7"><ele>500</ele><time>${iso(START_S + row)}</time>${more}</trkpt>`)}</gpx>`;
  const gga = (separation) =>
    lines(2, (row) => `$GPGGA,10000${row},4600.0,N,00700.0,E,1,09,0.9,500.0,M,${separation},M,,`);

  test.each([
    [table('alt'), 'msl', { ft: 0.12, ellipsoid: 0.15 }],
    [table('alt,speed_mph', ',40'), 'msl', { ft: 0.5, ellipsoid: 0.15 }],
    [table('alt,speed (m/s)', ',18'), 'msl', { ft: 0.03, ellipsoid: 0.15 }],
    [table('alt_msl_m'), 'msl', {}],
    [table('alt', '', '# Heights are above the WGS84 ellipsoid in metres\n'), 'ellipsoid', {}],
    [table('alt_m,geoid_sep', ',48.1'), 'msl', {}],
    [table('alt_m,geoid_sep', ',0.0'), 'ellipsoid', { msl: 0.3 }],
    [table('elevation,accuracy,provider', ',4,gps'), 'ellipsoid', { msl: 0.25 }],
    [gpx('A watch'), 'msl', { ellipsoid: 0.15 }],
    [gpx('GPSLogger 131'), 'ellipsoid', { msl: 0.25 }],
    [gpx('GPSBabel', '<geoidheight>48</geoidheight>'), 'msl', {}],
    [fixture('coord-times.geojson'), 'ellipsoid', { msl: 0.2 }],
    [fixture('long-date-geoid.igc'), 'msl', {}],
    [
      fixture('long-date-geoid.igc')
        .toString()
        .replace(/H.ALG.*/, ''),
      'ellipsoid',
      { msl: 0.2 },
    ],
    [gga('48.1'), 'msl', {}],
    [gga('0.0'), 'ellipsoid', { msl: 0.3 }],
    [gga(''), 'msl', { ellipsoid: 0.3 }],
  ])('what is taken and what is left open, case %#', async (content, kind, likelihoods) => {
    const recording = await read(content);
    const open = Object.entries(othersOf(recording)).map(([value, { likelihood }]) => [value, likelihood]);
    expect([recording.altitudeKind, Object.fromEntries(open)]).toEqual([kind, likelihoods]);
    expect((await read(content, { altitude: 'msl', altitudeUnit: 'm' })).guesses).toEqual([]);
  });

  test('that are small and smooth may be kilometres, but not if they are as noisy as metres', async () => {
    const low = (noise) =>
      drive('time,lat,lon,alt', (row, lat) => `${START_S + 60 * row},${lat},7,${0.5 + row / 16 + noise * (row % 3)}`);
    expect([othersOf(await read(low(0.001))).km?.heightFactor, othersOf(await read(low(0.4))).km]).toEqual([
      1000,
      undefined,
    ]);
  });

  test("a u-blox table that has been scaled to metres is not taken for the receiver's millimetres", async () => {
    expect((await read(table('hMSL,fixType', ',3'))).altitudeM[0]).toBe(500.5);
  });

  test('above the take-off are not proposed, and are warned of if chosen', async () => {
    const content = table('height_above_takeoff(m)');
    expect((await read(content)).altitudeM[0]).toBeNaN();
    expect(codesOf(await read(content, { columns: { alt: '4' } }), 'warning')).toEqual(['relative-heights']);
  });

  test('a column that is named as something else is not proposed', async () => {
    expect((await read(table('temperature,hdop,Up (s)', ',1,2'))).altitudeM[0]).toBeNaN();
  });
});

describe('marks of quality', () => {
  const marked = (header, sound, other, count = 2) =>
    drive(
      `time,lat,lon,alt_m,${header}`,
      (row, lat) => `${START_S + 60 * row},${lat},7,500,${row >= 5 && row < 5 + count ? other : sound}`,
    );

  test.each([
    ['VALID', 'SPS', 'No fix'],
    ['valid', 'true', 'false'],
    ['fix', '1', '0'],
    ['fix_type', '3', '1'],
    ['GPSfix', '3D', 'NoSoln'],
    ['status', 'A', 'V'],
    ['fix_quality', '1', '6'],
    ['update_type', 'A', 'P'],
    ['source', 'ADSB', 'ESTIMATED'],
    ['is_projected', '0', '1'],
  ])('%s: %s is kept and %s is not', async (header, sound, other) => {
    const [few, many] = [await read(marked(header, sound, other)), await read(marked(header, sound, other, 10))];
    expect([few.timeS.length, few.warnings.length, many.timeS.length, many.warnings.length]).toEqual([28, 0, 20, 1]);
    expect(few.assumptions.join()).toContain('2 fixes left out');
  });

  test.each([
    ['fix_type', '3', '2'],
    ['fix', '3d', '2d'],
    ['provider', 'gps', 'network'],
    ['satellites', '9', '3'],
  ])('%s: beside %s, %s has no height', async (header, sound, other) => {
    expect([...(await read(marked(header, sound, other))).altitudeM.subarray(4, 8)]).toEqual([500, NaN, NaN, 500]);
  });

  test.each([
    ['status', '1', '0'],
    ['fix', '1', '2'],
    ['satellites', '9', '0'],
    ['Q', '1', '6'],
  ])('%s: %s and %s are both sound', async (header, sound, other) => {
    expect([...(await read(marked(header, sound, other))).altitudeM]).toEqual(Array(30).fill(500));
  });

  test('a position that stands still with no satellites is stale', async () => {
    const rows = (row) => `${START_S + row},${46 + Math.min(row, 9) / 1e4},7,500,${row < 10 ? 9 : 0}`;
    expect((await read(drive('time,lat,lon,alt_m,sats', rows))).timeS).toHaveLength(10);
  });

  test('a column that disowns every fix is overruled, with a warning', async () => {
    const recording = await read(marked('valid', '0', '0'));
    expect([recording.timeS.length, codesOf(recording, 'warning')]).toEqual([30, ['no-valid-fix']]);
  });

  test('in GPX and NMEA', async () => {
    const point = (fix, row) =>
      `<trkpt lat="46" lon="7"><ele>5</ele><time>${iso(START_S + row)}</time><fix>${fix}</fix></trkpt>`;
    expect([...(await read(`<gpx>${['3d', 'none', '2d', 'dgps'].map(point).join('')}</gpx>`)).altitudeM]).toEqual([
      5,
      NaN,
      5,
    ]);
    const sentence = (mark, row) =>
      `$GPGGA,10000${row},4600.0,N,00700.0,E,${mark},0.9,5.0,M,48.0,M,,\n$GPGST,10000${row},1,1,1,0,1,1,2.5\n`;
    const recording = await read(['1,09', '6,00', '1,03', '2,09'].map(sentence).join(''));
    expect([[...recording.altitudeM], recording.altitudeSigmaM[0]]).toEqual([[5, NaN, 5], 2.5]);
  });
});

describe('a local clock that is moved', () => {
  const local = (startIso, shiftH) =>
    drive('time,lat,lon,alt_m', (row, lat) => {
      const unixS = Date.parse(startIso) / 1000 + 60 * row + (row < 15 ? 0 : 3600 * shiftH);
      return `${iso(unixS).slice(0, 19)},${lat},7,500`;
    });

  test.each([
    ['2025-03-30T01:45:00Z', 1],
    ['2025-10-26T02:45:00Z', -1],
  ])('for summer time is warned of, and its zone mends it: %s', async (start, shiftH) => {
    expect(codesOf(await read(local(start, shiftH)), 'warning')).toEqual(['clock-changed']);
    const zoned = await read(local(start, shiftH), { zone: 'Europe/Paris' });
    expect([codesOf(zoned, 'warning'), zoned.timeS.at(-1) - zoned.timeS[0]]).toEqual([[], 29 * 60]);
  });

  test('back into another zone is warned of, and an ordinary pause of an hour is not', async () => {
    expect(codesOf(await read(local('2025-07-09T12:00:00Z', -2)), 'warning')).toEqual(['clock-changed']);
    expect(codesOf(await read(local('2025-07-09T12:00:00Z', 1)), 'warning')).toEqual([]);
  });
});

test('minutes that are taken for seconds make a drive too fast, with a warning', async () => {
  const minutes = drive('time,lat,lon,alt_m', (row) => `${row},${46 + Math.min(row, 120) / 200},7,500`, 900);
  expect(codesOf(await read(minutes), 'warning')).toEqual(['time-unit-doubtful']);
});

describe('heights', () => {
  const withHeights = (label, heightOf) =>
    drive(`time,lat,lon,${label}`, (row, lat) => `${iso(START_S + 60 * row)},${lat},7,${heightOf(row)}`);

  test.each([
    ['H-Ell', 'ellipsoid'],
    ['ell_h', 'ellipsoid'],
    ['Ellip. Height (m)', 'ellipsoid'],
    ['H-Ortho', 'msl'],
  ])('under the heading %s are %s', async (label, kind) => {
    const { altitudeKind, altitudeM, guesses } = await read(withHeights(label, () => 500));
    expect([altitudeKind, altitudeM[0]]).toEqual([kind, 500]);
    expect(guesses.map(({ code }) => code)).not.toContain('datum-open');
  });

  test('at full scale are missing, unless they are reached by degrees', async () => {
    const lost = await read(withHeights('alt', (row) => (row > 10 && row < 20 ? 65_535 : 500)));
    expect([lost.altitudeM[0], lost.altitudeM[11], lost.altitudeM[19]]).toEqual([500, NaN, NaN]);
    expect((await read(withHeights('alt_m', (row) => 32_757 + row))).altitudeM[10]).toBe(32_767);
  });
});

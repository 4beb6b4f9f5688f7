import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { MS_PER_KT } from '../../../../shared/units/quantities';
import { UntimedRoute } from '../../../../src-main/formats/tracks/recording/route';
import { readRecording } from '../../../../src-main/formats/read-tracks';
import { expectNear } from '../../../support/numbers';
import { fixesOf, fixture, read, refusalOf, zipOf } from '../../../support/track-files';

// Every fixture spells this flight in its own way.
const FLIGHT = {
  utc: ['2025-03-01T10:00:00Z', '2025-03-01T10:10:00Z', '2025-03-01T10:20:00Z'],
  latDeg: [45.5, 45.5, 45.5],
  lonDeg: [10.25, 11.25, 12.25],
  altitudeM: [0, 3048, 6096],
};
const date = '2025-03-01';

describe.each([
  ['flightradar24-position-cell.csv', 'Flightradar24 CSV', 'pressure', 'airliner ground speed'],
  ['flightradar24-api-bare-alt.csv', 'Flightradar24 API CSV', 'pressure', 'airliner ground speed'],
  ['flightradar24-playback-nested.json', 'Flightradar24 JSON', 'pressure', 'airliner ground speed'],
  ['flightradar24-trail-newest-first.json', 'Flightradar24 JSON', 'pressure', 'airliner ground speed'],
  ['flightradar24-placemark-per-fix.kml', 'Flightradar24 KML', 'pressure', 'airliner ground'],
  ['flightaware-empty-coord.kml', 'FlightAware KML', 'pressure', 'airliner'],
  ['flightaware-log-text-rows.txt', 'FlightAware track log', 'pressure', 'airliner speed', { date }],
  ['ground-then-air-track-EGM96.kml', 'ADS-B Exchange KML', 'msl', 'airliner ground'],
  ['opensky-interleaved-stale.csv', 'OpenSky CSV', 'ellipsoid', 'airliner ground speed', { track: 'tst1' }],
  ['traffic-feet-unstated.csv', 'traffic CSV', 'pressure', 'airliner speed'],
  ['traffic-unix-ms.json', 'traffic JSON', 'pressure', 'airliner speed'],
  ['offset-and-untimed-point.gpx', 'GPX', 'msl', ''],
  ['coord-times.geojson', 'GeoJSON', 'ellipsoid', ''],
  ['height-in-property.geojson', 'GeoJSON', 'msl', ''],
  ['long-date-geoid.igc', 'IGC', 'msl', ''],
  ['void-fix-bad-checksum.nmea', 'NMEA', 'msl', 'speed'],
  ['g1000-local-time-cut.csv', 'Garmin G1000 log', 'msl', 'speed'],
  ['foreflight-summary-rows.csv', 'ForeFlight track log', 'msl', 'speed'],
  ['iwg1-no-header.txt', 'IWG1', 'ellipsoid', 'speed'],
  ['scaled-missing-codes.ict', 'ICARTT', 'msl', ''],
  ['logger-nul-padding.csv', 'Columbus logger CSV', 'msl', 'speed'],
  ['rtklib-gps-week.pos', 'RTKLIB solution', 'ellipsoid', ''],
  ['csrs-ppp-sexagesimal.pos', 'CSRS-PPP', 'ellipsoid', ''],
  ['csrs-ppp-decimal-hour.csv', 'CSRS-PPP CSV', 'ellipsoid', ''],
  ['novatel-undulation.log', 'NovAtel BESTPOS', 'ellipsoid', ''],
  ['ublox-millimetres-no-fix.csv', 'u-blox CSV', 'msl', 'speed'],
  ['px4-time-since-boot.csv', 'PX4 CSV', 'ellipsoid', 'speed'],
  ['flysight2-tagged-rows.csv', 'FlySight 2', 'msl', ''],
  ['gnsslogger-two-providers.txt', 'GnssLogger', 'ellipsoid', 'speed'],
  ['aprsfi-padded-comment.csv', 'aprs.fi CSV', 'msl', 'speed'],
  ['balloon-sentences.txt', 'Balloon telemetry (UKHAS)', 'msl', '', { date }],
])('%s', (name, format, altitudeKind, traits, options = {}) => {
  const bytes = fixture(name);

  test('gives the flight, and what its format implies', async () => {
    const recording = await read(bytes, options, name);
    expect(fixesOf(recording)).toEqual(FLIGHT);
    expect(recording).toMatchObject({ format, altitudeKind, dated: true, airliner: traits.includes('airliner') });
    expect(recording.onGround && [...recording.onGround]).toEqual(traits.includes('ground') ? [1, 0, 0] : undefined);
    if (traits.includes('speed')) expectNear(recording.groundSpeedMS[1], 250 * MS_PER_KT, 0.02);
    else expect(recording.groundSpeedMS).toBeUndefined();
  });

  test('gives the same gzipped, zipped, in UTF-16, with other line ends, and a few bytes at a time', async () => {
    const text = bytes.toString();
    const saved = [
      gzipSync(bytes),
      zipOf({ [name]: bytes }),
      `\ufeff${text.replaceAll('\n', '\r\n')}`,
      text.replaceAll('\n', '\r'),
      Buffer.from(`\ufeff${text}`, 'utf16le'),
      Buffer.from(text, 'utf16le').swap16(),
    ];
    for (const content of saved) expect(fixesOf(await read(content, options, name))).toEqual(FLIGHT);
    function* chunks() {
      for (let at = 0; at < bytes.length; at += 7) yield bytes.subarray(at, at + 7);
    }
    // The size understates the file, so the window over it starts small and has to slide.
    expect(fixesOf(await readRecording({ name, size: 20, chunks }, options))).toEqual(FLIGHT);
  });
});

test("a converter's NMEA, with wrong checksums and every fix void, is read with warnings", async () => {
  const lines = [0, 1, 2].map((i) => `$GPGGA,10${i}000,453${i}.0,N,01015.0,E,0,00,,100.0,M,0.0,M,,*00\n`);
  const { timeS, warnings } = await read(lines.join(''));
  expect([timeS.length, warnings.length]).toEqual([3, 2]);
});

describe('KML', () => {
  const kml = fixture('flightaware-empty-coord.kml').toString().replace('FlightAware', '');
  const lineOf = (tuples) =>
    `<kml><Placemark><LineString><coordinates>${tuples}</coordinates></LineString></Placemark></kml>`;

  test('a KMZ is read whatever its inner file is called', async () => {
    expect(fixesOf(await read(zipOf({ 'icon.png': 'x', 'files/flight.kml': kml })))).toEqual(FLIGHT);
  });

  test('heights that are not absolute need the word of the user', async () => {
    const clamped = kml.replace('absolute', 'relativeToGround');
    expect((await refusalOf(clamped)).message).toContain('--altitude msl');
    expect(fixesOf(await read(clamped, { altitude: 'msl' }))).toEqual(FLIGHT);
  });

  test('decimal commas are read in a track, and refused where commas also part the numbers', async () => {
    const whens = '<when>2025-03-01T10:00:00Z</when><when>2025-03-01T10:01:00Z</when>';
    const coords = '<coord>7,44 46,91 1512,5</coord><coord>7,45 46,92 1600</coord>';
    const track = `<kml><Placemark><Track><altitudeMode>absolute</altitudeMode>${whens}${coords}</Track></Placemark></kml>`;
    expect(fixesOf(await read(track))).toMatchObject({
      latDeg: [46.91, 46.92],
      lonDeg: [7.44, 7.45],
      altitudeM: [1512.5, 1600],
    });
    expect((await refusalOf(lineOf('7,44,46,91,1512 7,45,46,92,1600'))).message).toContain('2 points skipped');
  });

  test('an unreadable point of a line is told of', async () => {
    const { route } = await refusalOf(lineOf('2,1 x,2 4,3'));
    expect(route.notes).toMatchObject([{ level: 'warning', text: '1 point skipped for lack of a position.' }]);
  });

  test('times and positions that do not pair off are refused', async () => {
    expect((await refusalOf(kml.replace('<gx:coord/>', ''))).message).toContain('4 times but 3 positions');
  });

  test("ADS-B Exchange's datum comes from the file's name", async () => {
    const bytes = fixture('ground-then-air-track-EGM96.kml');
    expect((await read(bytes, {}, 'N1-track-press_alt_uncorrected.kml')).altitudeKind).toBe('pressure');
    const [{ text, others }] = (await read(bytes, {}, 'renamed.kml')).guesses;
    expect(text).toContain('original name');
    expect(others).toMatchObject([{ altitudeKind: 'pressure', likelihood: 0.5 }]);
  });
});

describe('several tracks', () => {
  test('are listed, with the flag that chooses', async () => {
    const { message } = await refusalOf(fixture('opensky-interleaved-stale.csv'));
    expect(message).toMatch(/holds 2 tracks.*--track.*1\. TST1 abc123.*2\. OTHER def456/);
    expect(message).not.toContain('--track all');
    expect((await refusalOf(fixture('opensky-interleaved-stale.csv'), { track: 'all' })).message).toContain('overlap');
    expect((await refusalOf(fixture('opensky-interleaved-stale.csv'), { track: 'x' })).message).toContain(
      'no track called',
    );
  });

  test("a trace's legs can be taken singly or together", async () => {
    const trace = fixture('readsb-two-legs.json');
    const first = await read(trace, { track: 'TST1' });
    expect(fixesOf(first)).toEqual({ ...FLIGHT, altitudeM: [NaN, 3048, 6096] });
    expect([first.altitudeKind, ...first.onGround]).toEqual(['ellipsoid', 1, 0, 0]);
    expect((await read(trace, { track: '2' })).name).toBe('TST2');
    expect((await read(trace, { track: 'all' })).timeS).toHaveLength(5);
  });
});

describe('JSON of other shapes', () => {
  const columns = { time: FLIGHT.utc, lat: FLIGHT.latDeg, lon: FLIGHT.lonDeg, alt: FLIGHT.altitudeM };
  const rows = FLIGHT.utc.map((_, row) => Object.values(columns).map((column) => column[row]));
  const unixS = (utc) => Date.parse(utc) / 1000;
  test.each([
    ['columns', JSON.stringify(columns)],
    ['a split frame', JSON.stringify({ columns: Object.keys(columns), data: rows })],
    ['lines', rows.map(([time, lat, lon, alt]) => JSON.stringify({ time, position: { lat, lon, alt } })).join('\n')],
    [
      'an OpenSky track',
      JSON.stringify({ icao24: 'abc123', path: rows.map(([t, ...rest]) => [unixS(t), ...rest, 90, false]) }),
    ],
    [
      'OpenSky states',
      rows
        .map(([t, lat, lon, alt]) =>
          JSON.stringify({ time: 0, states: [['abc123', 'TST1', 'X', unixS(t), 0, lon, lat, alt, false, 1, 90]] }),
        )
        .join('\n'),
    ],
  ])('%s', async (_, json) => expect(fixesOf(await read(json))).toEqual(FLIGHT));
});

describe('midnight', () => {
  const gga = (time) => `$GPGGA,${time},4530.0,N,01015.0,E,1,09,0.9,100.0,M,47.0,M,,`;
  const rmc = (time, day) => `$GPRMC,${time},A,4530.0,N,01015.0,E,0,0,${day},,`;
  const timesOf = async (...lines) => fixesOf(await read(`${lines.join('\n')}\n`)).utc;

  test('GGA before RMC, with a date that turns late, adds one day', async () => {
    const lines = [
      gga(235950),
      rmc(235950, '280225'),
      gga('000000'),
      rmc('000000', '280225'),
      gga('000010'),
      rmc('000010', '010325'),
    ];
    expect(await timesOf(...lines)).toEqual(['2025-02-28T23:59:50Z', '2025-03-01T00:00:00Z', '2025-03-01T00:00:10Z']);
  });

  test('a date on the last line, after midnight, is counted back', async () => {
    expect((await timesOf(gga(235958), gga(235959), '$GPZDA,000000,01,03,2025,00,00'))[0]).toBe('2025-02-28T23:59:58Z');
  });

  test('a receiver that was off for days keeps them', async () => {
    const times = await timesOf(rmc(100000, '010325'), gga(100001), gga(110000), rmc(110001, '040325'));
    expect(times.slice(1, 3)).toEqual(['2025-03-01T10:00:01Z', '2025-03-04T11:00:00Z']);
  });

  test('a week rollover is no twenty-year stop', async () => {
    expect(await timesOf(rmc(235950, '060419'), rmc('000010', '220899'))).toEqual([
      '2019-04-06T23:59:50Z',
      '2019-04-07T00:00:10Z',
    ]);
  });

  test('in IGC a small step back is not midnight, and a logger with no GNSS height gives pressure altitude', async () => {
    const fixes = ['235950', '235945', '235958', '000002', '235959', '000010'].map(
      (time) => `B${time}4530000S01015000WA0100000000`,
    );
    const recording = await read(['HFDTE280225', ...fixes].join('\n'));
    expect(Array.from(recording.timeS, (timeS) => timeS - recording.timeS[0])).toEqual([0, -5, 8, 12, 9, 20]);
    expect([recording.altitudeKind, recording.latDeg[0], recording.lonDeg[0]]).toEqual(['pressure', -45.5, -10.25]);
  });
});

describe('a route', () => {
  test('is offered as a plan, with the flags that it lacks', async () => {
    const error = await refusalOf(fixture('route-by-identifier.fpl'));
    expect(error).toBeInstanceOf(UntimedRoute);
    expect(error.message).toMatch(/no times\..*--speed/);
    expect(error.route).toMatchObject({ name: 'Round', cruiseM: 3048, startUtc: FLIGHT.utc[0] });
    expect(error.route.points.map(({ latDeg }) => latDeg)).toEqual([45.5, 46, 45.5]);
  });

  test.each([
    '<gpx><rte><rtept lat="1" lon="2"/><rtept lat="3" lon="4"/></rte></gpx>',
    '<kml><Placemark><LineString><coordinates>2, 1, 0\n4,3,0</coordinates></LineString></Placemark></kml>',
    '{"type":"LineString","coordinates":[[2,1],[4,3]]}',
    'name,lat,lon\nA,1,2\nB,3,4\n',
  ])('%s', async (content) => {
    const { message, route } = await refusalOf(content);
    expect(message).toMatch(/--speed and --cruise/);
    expect(route.points).toMatchObject([
      { latDeg: 1, lonDeg: 2 },
      { latDeg: 3, lonDeg: 4 },
    ]);
  });

  test('keeps its corners and its summit when it is thinned', async () => {
    const rows = Array.from(
      { length: 1000 },
      (_, i) => `${Math.min(i, 333) / 100},${Math.max(0, i - 333) / 100},${i === 777 ? 2000 : 500}`,
    );
    const { points } = (await refusalOf(`lat,lon,ele\n${rows.join('\n')}\n`)).route;
    expect(points).toHaveLength(100);
    expect(points).toContainEqual({ name: '', latDeg: 3.33, lonDeg: 0, heightM: 500 });
    expect(points.some(({ heightM }) => heightM === 2000)).toBe(true);
  });
});

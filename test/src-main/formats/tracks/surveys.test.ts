import { describe, expect, test } from 'vitest';
import { GM, OMEGA } from '../../../../shared/earth/constants';
import { toEarthFixed } from '../../../../shared/earth/ellipsoid';
import { turnAboutX, turnAboutZ } from '../../../../shared/numbers/vector';
import { expectNear } from '../../../support/numbers';
import { fixesOf, fixture, read, refusalOf } from '../../../support/track-files';

const TRIP = {
  utc: ['2025-03-01T10:00:00Z', '2025-03-01T10:10:00Z', '2025-03-01T10:20:00Z'],
  latDeg: [-0.5, -0.75, -1.25],
  lonDeg: [-78.5, -78.25, -78.125],
  altitudeM: [2800, 3000.5, 4100],
};
const points = TRIP.utc.map((_, row) => toEarthFixed(TRIP.latDeg[row], TRIP.lonDeg[row], TRIP.altitudeM[row]));
const axes = ({ x, y, z }, size = 1) => [x, y, z].map((value) => (value / size).toFixed(size > 1 ? 7 : 4));

describe('RTKLIB', () => {
  const TIMES = {
    'GPS time': ['GPST', (row) => ['2025/03/01 10:' + row + '0:18.000']],
    'week and seconds': ['GPST', (row) => [2355, `${554_418 + 600 * row}.000`]],
    UTC: ['UTC', (row) => ['2025/03/01 10:' + row + '0:00.000']],
    'weeks of UTC': ['UTC', (row) => [2355, `${554_400 + 600 * row}.000`]],
    JST: ['JST', (row) => ['2025/03/01 19:' + row + '0:00.000']],
  };
  const dms = (deg) => [`-${Math.floor(-deg)}`, Math.floor((-deg * 60) % 60), ((-deg * 3600) % 60).toFixed(5)];
  /** East, north and up from the first point. */
  function local({ x, y, z }) {
    const [lat, lon] = [TRIP.latDeg[0], TRIP.lonDeg[0]].map((deg) => (deg * Math.PI) / 180);
    const [dx, dy, dz] = [x - points[0].x, y - points[0].y, z - points[0].z];
    const out = dx * Math.cos(lon) + dy * Math.sin(lon);
    const east = dy * Math.cos(lon) - dx * Math.sin(lon);
    return axes({ x: east, y: dz * Math.cos(lat) - out * Math.sin(lat), z: out * Math.cos(lat) + dz * Math.sin(lat) });
  }
  const { latDeg, lonDeg, altitudeM } = TRIP;
  const FORMS = {
    'latitude(deg) longitude(deg) height(m)': (row) => [latDeg[row].toFixed(9), lonDeg[row].toFixed(9), altitudeM[row]],
    'latitude(d\'") longitude(d\'") height(m)': (row) => [...dms(latDeg[row]), ...dms(lonDeg[row]), altitudeM[row]],
    'x-ecef(m) y-ecef(m) z-ecef(m)': (row) => axes(points[row]),
    'e-baseline(m) n-baseline(m) u-baseline(m)': (row) => local(points[row]),
  };
  const REST = '1 11 0.0100 0.0100 0.0300 0.0040 -0.0090 0.0110 0.00 9.0'.split(' ');
  function solution(time, form, separator = '  ') {
    const [scale, timeAt] = TIMES[time];
    const rows = [0, 1, 2].map((row) => [...timeAt(row), ...FORMS[form](row), ...REST].join(separator));
    const header = `%  ${[scale, ...form.split(' '), 'Q', 'ns'].join(separator)}`;
    return `% ref pos   : -0.500000000  -78.500000000  2800.0000\n% (lat/lon/height=WGS84/ellipsoidal,Q=1:fix)\n${header}\n${rows.join('\n')}\n`;
  }
  const [DEGREES, , , BASELINE] = Object.keys(FORMS);

  test.each(Object.keys(TIMES).flatMap((time) => Object.keys(FORMS).map((form) => [time, form])))(
    '%s, %s',
    async (time, form) => {
      for (const separator of ['  ', ',', '\t', ';']) {
        const recording = await read(solution(time, form, separator));
        expect(fixesOf(recording)).toEqual(TRIP);
        expect(recording).toMatchObject({ altitudeKind: 'ellipsoid', guesses: [], warnings: [] });
      }
    },
  );

  test('"geodetic" heights are above sea level', async () => {
    expect((await read(solution('UTC', DEGREES).replace('ellipsoidal', 'geodetic'))).altitudeKind).toBe('msl');
  });

  test.each(Object.keys(FORMS).slice(0, 3))('with its header turned off: %s', async (form) => {
    const recording = await read(solution('GPS time', form).replace(/^%.*\n/gm, ''));
    expect([fixesOf(recording), recording.altitudeKind]).toEqual([TRIP, 'ellipsoid']);
  });

  test('a baseline needs its base', async () => {
    expect((await refusalOf(solution('UTC', BASELINE).replace(/.*\n/, ''))).message).toContain('base station');
  });
});

describe('Earth-fixed coordinates', () => {
  const table = (header, size) =>
    `${header}\n${points.map((at, row) => [TRIP.utc[row], ...axes(at, size)]).join('\n')}\n`;

  test.each([
    ['time,x,y,z', 1],
    ['time,X (km),Y (km),Z (km)', 1000],
    ['time,x,y,z', 1000],
    ['time,ecefX,ecefY,ecefZ', 0.01],
    ['time,x_ecef_m,y_ecef_m,z_ecef_m', 1],
  ])('%s in units of %d m', async (header, size) => {
    const recording = await read(table(header, size));
    expect([fixesOf(recording), recording.altitudeKind]).toEqual([TRIP, 'ellipsoid']);
  });

  test('with other names are proposed, and then read', async () => {
    expect((await refusalOf(table('time,a,b,c'))).message).toContain('--columns time=1,x=2,y=3,z=4');
    expect(fixesOf(await read(table('time,a,b,c'), { columns: { x: 'a', y: 'b', z: 'c' } }))).toEqual(TRIP);
  });

  test('a map grid is not taken for them', async () => {
    const grid = 'time,x,y,z\n10:00,500000.5,6350000.5,120\n10:10,501000.5,6351000.5,130\n';
    expect((await refusalOf(grid)).message).toContain('No columns look like positions');
  });

  test.each([
    [6.8e6, 60],
    [6.8e6, 300],
    [26.6e6, 900],
  ])('an orbit of radius %d m, every %d s, is refused if its frame does not turn', async (radiusM, stepS) => {
    const orbit = (spin) =>
      Array.from({ length: 30 }, (_, row) => {
        const round = turnAboutZ({ x: radiusM, y: 0, z: 0 }, Math.sqrt(GM / radiusM ** 3) * row * stepS);
        return [1740823200 + row * stepS, ...axes(turnAboutZ(turnAboutX(round, 0.9), -spin * row * stepS), 1000)];
      }).join('\n');
    expect((await refusalOf(`time,x,y,z\n${orbit(0)}\n`)).message).toContain('does not turn with the Earth');
    expectNear((await read(`time,x,y,z\n${orbit(OMEGA)}\n`)).altitudeM[0], radiusM - 6_378_137, 1e-3);
  });

  test("an orbit's velocities are never proposed as its latitude and longitude", async () => {
    const rows = [0, 1, 2].map((row) => `${TRIP.utc[row]} ${4000 + row}.5 -4100.5 3500.5 5.${row}1 1.${row}2 -4.13`);
    expect((await refusalOf(`${rows.join('\n')}\n`)).message).toMatch(/--columns time=1,x=2,y=3,z=4 if/);
  });
});

test.each([
  ['rtklib-gps-week.pos', 0.3],
  ['csrs-ppp-sexagesimal.pos', 0.05],
  ['flysight2-tagged-rows.csv', 3.2],
  ['gnsslogger-two-providers.txt', 3],
  ['ublox-millimetres-no-fix.csv', 1.4],
  ['px4-time-since-boot.csv', 1.2],
  ['novatel-undulation.log', 2.4],
])('%s gives its own vertical accuracy, and leaves nothing open', async (name, sigmaM) => {
  const { altitudeSigmaM, guesses } = await read(fixture(name));
  expectNear(altitudeSigmaM[1], sigmaM, 1e-9);
  expect(guesses).toEqual([]);
});

test('NovAtel: a record with a wrong checksum is skipped, and the abbreviated form reads alike', async () => {
  const log = fixture('novatel-undulation.log').toString();
  const damaged = await read(log.replace('3004.0', '3904.0'));
  expect([damaged.timeS.length, damaged.warnings[0]]).toEqual([2, '1 record skipped for a wrong checksum (line 3).']);
  const abbreviated = log.replace(/#BESTPOSA,(.*);(.*)\*.*/g, '<BESTPOS $1\n<     $2').replaceAll(',', ' ');
  expect(fixesOf(await read(abbreviated))).toEqual(fixesOf(await read(log)));
});

test('a FlySight record that is cut off is not used, and faults name their line', async () => {
  const log = fixture('flysight2-tagged-rows.csv').toString();
  const cut = await read(log.slice(0, log.indexOf('6096') + 2));
  expect([cut.timeS.length, cut.notes.find(({ level }) => level === 'warning').code]).toEqual([2, 'cut-off']);
  expect((await read(log.replace('11.25', 'x'))).warnings.join()).toContain('line 7');
});

test('an aprs.fi station stays until its last time', async () => {
  const log = fixture('aprsfi-padded-comment.csv').toString().replace(',2025-03-01 10:10', ',2025-03-01 10:15');
  expect(fixesOf(await read(log))).toMatchObject({
    utc: { 2: '2025-03-01T10:15:00Z' },
    lonDeg: { 1: 11.25, 2: 11.25 },
  });
});

test('AIS: ships are told apart by MMSI, and none of their numbers is a height', async () => {
  const rows = [0, 1].flatMap((row) =>
    ['ONE', 'TWO'].map(
      (name, ship) => `99900000${ship},2025-03-01T1${row}:00:00,35.${ship},139.${row},5,90,${name},0,7.5`,
    ),
  );
  const log = `MMSI,BaseDateTime,LAT,LON,SOG,COG,VesselName,Status,Cargo\n${rows.join('\n')}\n`;
  const recording = await read(log, { track: 'two' });
  expect(fixesOf(recording)).toMatchObject({ latDeg: [35.1, 35.1], altitudeM: [NaN, NaN] });
  expectNear(recording.groundSpeedMS[0], 2.572, 1e-3);
});

import { describe, expect, test } from 'vitest';
import { destination, geodesic } from '../../../../../shared/earth/geodesic';
import { EQUATORIAL_RADIUS_M } from '../../../../../shared/earth/constants';
import { recordedPath } from '../../../../../shared/recorded/recorded-path';
import { analyze } from '../../../../../shared/trip/prediction';
import { budgetLine, SEA_LEVEL } from '../../../../support/recordings';
import { expectNear } from '../../../../support/numbers';
import { read, refusalOf } from '../../../../support/track-files';

/** An hour eastward on the equator at a steady speed and altitude. */
function level(altitude, speedMS, header = 'alt', extra = '') {
  const lonAt = (timeS) => destination({ latDeg: 0, lonDeg: 1 }, 90, speedMS * timeS).lonDeg;
  const rows = Array.from(
    { length: 61 },
    (_, minute) => `${1740823200 + 60 * minute},0,${lonAt(60 * minute)},${altitude}${extra}`,
  );
  return `time,lat,lon,${header}\n${rows.join('\n')}\n`;
}

describe('an altitude with no unit', () => {
  test.each([
    ['an airliner', 11_000, 250, 'metres'],
    ['an airliner', 36_000, 250, 'feet'],
    ['Concorde', 18_000, 600, 'metres'],
    ['a balloon', 31_000, 30, 'metres'],
    ['a balloon', 100_000, 30, 'feet'],
    ['a low orbit', 160_000, 7500, 'metres'],
    ['a geostationary orbit', 35_786_000, 0, 'metres'],
  ])('%s at %d, moving at %d m/s, is in %s', async (_, altitude, speedMS, unit) => {
    const { altitudeM, assumptions } = await read(level(altitude, speedMS));
    expect(altitudeM[0]).toBe(altitude * (unit === 'feet' ? 0.3048 : 1));
    expect(assumptions.join()).toContain(`in ${unit} (the file states no unit`);
  });

  test('is doubted where both are possible', async () => {
    const [{ text, others }] = (await read(level(18_000, 140))).guesses;
    expect(text).toContain('few aircraft reach 18 km');
    expect(others).toMatchObject([{ heightFactor: 0.3048, likelihood: 0.5 }]);
  });

  test('yields to the header and to the user', async () => {
    const stated = await read(level(36_000, 250, 'alt_m'));
    expect([stated.altitudeM[0], stated.warnings.length]).toEqual([36_000, 1]);
    expect((await read(level(36_000, 250), { altitudeUnit: 'm' })).altitudeM[0]).toBe(36_000);
    expect((await read(level(36_000, 250), { altitude: 'msl' })).altitudeM[0]).toBe(36_000 * 0.3048);
  });
});

test.each([
  ['height_ellipsoid_m', 1000, 'ellipsoid'],
  ['Pressure Altitude [ft]', 304.8, 'pressure'],
  ['altitudeFt', 304.8, 'msl'],
  ['Height in feet', 304.8, 'msl'],
  ['Elevation (ft MSL)', 304.8, 'msl'],
  ['FL', 30_480, 'pressure'],
])('the header %s', async (header, altitudeM, altitudeKind) => {
  const recording = await read(level(1000, 50, header));
  expectNear(recording.altitudeM[0], altitudeM, 1e-9);
  expect(recording.altitudeKind).toBe(altitudeKind);
});

test('cells may say "ground", a flight level, or a code for no value', async () => {
  const recording = await read('time,lat,lon,alt_ft\n10:00,1,2,ground\n10:10,1,3,FL100\n10:20,1,4,-9999\n');
  expect([[...recording.altitudeM], [...recording.onGround]]).toEqual([
    [NaN, 3048, NaN],
    [1, 0, 0],
  ]);
});

test('a GNSS height is preferred, unless the user names the other kind', async () => {
  const content = level('1,9000,9300', 200, 'radar_alt,baro_alt_m,gps_alt_m');
  expect(await read(content)).toMatchObject({ altitudeKind: 'msl', faceValue: false, altitudeM: { 0: 9300 } });
  expect(await read(content, { altitude: 'msl' })).toMatchObject({ faceValue: true, altitudeM: { 0: 9300 } });
  expect(await read(content, { altitude: 'pressure' })).toMatchObject({
    altitudeKind: 'pressure',
    altitudeM: { 0: 9000 },
  });
});

test.each([[200], [720], [388.8], [447.4]])('a speed of %d with no unit is matched to the positions', async (speed) => {
  expectNear((await read(level(9000, 200, 'alt,speed', `,${speed}`))).groundSpeedMS[0], 200, 0.1);
});

test('a speed that fits no unit is not used', async () => {
  expect((await read(level(9000, 200, 'alt,speed', ',55'))).groundSpeedMS).toBeUndefined();
});

describe('units that a header does not state', () => {
  const flight = (header, cells) =>
    [header, ...[0, 1, 2].map((i) => cells(1740823200 + 60 * i, 45 + 0.13 * i)), ''].join('\n');

  test.each([
    [
      'Timestamp,UTC,Lat,Lon,Altitude,Direction',
      (t, lat) => `${t},${new Date(t * 1000).toISOString()},${lat},9,8000,0`,
    ],
    ['snapshot_id,altitude,latitude,longitude,radar_id', (t, lat) => `${t},8000,${lat},9,12`],
    ['now,hex,lat,lon,alt_baro', (t, lat) => `${t},abc123,${lat},9,8000`],
    ['timestamp,latitude,longitude,altitude,altitude_change,update_type', (t, lat) => `${t},${lat},9,80,-,A`],
  ])("are the vendor's in %s", async (header, cells) => {
    const { altitudeM, altitudeKind } = await read(flight(header, cells));
    expectNear(altitudeM[1], 2438.4, 1e-9);
    expect(altitudeKind).toBe('pressure');
  });

  test.each([
    [350, 'FL'],
    [10.7, 'km'],
    [0, 'ft'],
    [10_700, 'ft'],
  ])('are doubted, if a jet would cruise at %d m, in favour of %s', async (altitude, unit) => {
    const { guesses } = await read(flight('time,lat,lon,alt', (t, lat) => `${t},${lat},9,${altitude}`));
    expect(guesses[0].others).toMatchObject([{ cure: { value: unit }, likelihood: unit === 'ft' ? 0.12 : 0.7 }]);
  });

  test('a speed term in nanoseconds is no speed', async () => {
    const recording = await read(flight('time,lat,lon,height_msl_m,speed_ns', (t, lat) => `${t},${lat},9,9000,-0.1`));
    expect(recording.groundSpeedMS).toBeUndefined();
    expect(recording.assumptions.join()).not.toContain('speed_ns');
  });
});

describe('dead reckoning', () => {
  const log = (rows, header = 'speed (m/s)') => `time,altitude_m,${header},heading\n${rows.join('\n')}\n`;
  const endOf = ({ latDeg, lonDeg }) => ({ latDeg: latDeg.at(-1), lonDeg: lonDeg.at(-1) });

  test('has the drift of 3 % in speed in its budget', async () => {
    const gainAt = async (speedMS) => {
      const recording = await read(log([0, 5].map((hour) => `0${hour}:00,9000,${speedMS},90`)), {
        startPosition: '0,0',
      });
      return analyze(await recordedPath([recording]), SEA_LEVEL).prediction;
    };
    const [logged, faster] = [await gainAt(250), await gainAt(257.5)];
    expectNear(budgetLine(logged, 'route'), logged.gainNs - faster.gainNs, 0.02);
  });

  test('names what it lacks', async () => {
    expect((await refusalOf(log(['10:00,0,9,90', '11:00,0,9,90']))).message).toContain('--start-position');
    expect(
      (await refusalOf(log(['10:00,0,9,90', '11:00,0,9,90'], 'speed'), { startPosition: 'LHR' })).message,
    ).toContain('--speed-unit');
  });

  test('due east stays on its parallel, over the date line, at the radius of its height', async () => {
    const end = endOf(await read(log(['00:00,10000,250,90', '10:00,10000,250,90']), { startPosition: '60,170' }));
    const primeVerticalM = EQUATORIAL_RADIUS_M / Math.sqrt(1 - 0.00669437999014 * 0.75);
    expectNear(end.latDeg, 60, 1e-9);
    expectNear(end.lonDeg, 170 - 360 + ((9e6 / ((primeVerticalM + 10_000) * 0.5)) * 180) / Math.PI, 1e-7);
  });

  test('due north is the geodesic, from the one position in the file, and each row holds until the next', async () => {
    const content = 'time,lat,lon,alt,speed_kmh,track\n00:00,10,20,0,900,0\n04:00,,,0,0,90\n05:00,,,0,0,90\n';
    const end = endOf(await read(content));
    expectNear(geodesic(end, destination({ latDeg: 10, lonDeg: 20 }, 0, 3.6e6)).lengthM, 0, 0.1);
  });

  test('a sampled turn through north closes its circle', async () => {
    const rows = Array.from({ length: 37 }, (_, step) => `${step * 10},0,100,${(175 + step * 10) % 360}`);
    const end = endOf(await read(log(rows), { startPosition: '0,0' }));
    expectNear(geodesic(end, { latDeg: 0, lonDeg: 0 }).lengthM, 0, 1);
  });

  test('refuses to run into a pole', async () => {
    expect((await refusalOf(log(['00:00,0,250,0', '10:00,0,250,0']), { startPosition: '80,0' })).message).toContain(
      'pole',
    );
  });
});

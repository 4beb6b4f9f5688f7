import { describe, expect, it } from 'vitest';
import { weatherAir } from '../../../../shared/air/weather-air';
import { heightOfPressureAltitude } from '../../../../shared/earth/atmosphere';
import { fromUnix } from '../../../../shared/time/utc';
import { memorySource } from '../../../../src-main/formats/input/byte-source';
import { cfTimeReader } from '../../../../src-main/formats/weather/cf-time';
import { readWeather } from '../../../../src-main/formats/weather/read-weather';
import { expectNear } from '../../../support/numbers';
import {
  AXES,
  DAY_UNIX_S,
  era5,
  geopotentialHeightM,
  gridded,
  netcdf3,
  netcdf4,
  STANDARD_M,
} from '../../../support/weather-files';

const read = async (bytes) => readWeather(memorySource('day.nc', await bytes));
const { time, level, lat, lon } = AXES;
const since1900 = time('time', 'hours since 1900-01-01 00:00:00.0', (hour) => 1_091_544 + hour);
const unixTime = (name, hours = undefined) =>
  time(name, 'seconds since 1970-01-01 00:00:00.0 0:00', (hour) => DAY_UNIX_S + 3600 * hour, hours);
const packed = (isThere = () => true) => ({
  name: 'z',
  type: 'short',
  attributes: { scale_factor: 1.5, add_offset: 100_000, _FillValue: -32_767 },
  valueAt: (node) => (isThere(node) ? Math.round((9.80665 * geopotentialHeightM(node) - 100_000) / 1.5) : -32_767),
});
const gpm = (name) => ({ name, valueAt: geopotentialHeightM });
const EAST = [0, 2, 4, 6, 8, 10, 350, 352, 354, 356, 358];
const expver = { name: 'expver', values: [1, 5], role: (version) => ({ version }) };
const madeAt = { ...unixTime('time', [-6]), lone: true, role: () => ({}) };

function wgrib2() {
  const axes = [unixTime('time'), lat('latitude', 44, 56), lon('longitude', EAST)];
  const levels = [200, 250, 300].map((hpa) =>
    gridded(axes, {
      name: `HGT_${hpa}mb`,
      valueAt: (node) => geopotentialHeightM({ ...node, altitudeM: STANDARD_M[hpa] }),
    }),
  );
  return [...levels[0], levels[1].at(-1), levels[2].at(-1)];
}

describe('the same air', () => {
  it.each([
    ['ERA5 of the new store', () => netcdf4(era5())],
    [
      'ERA5 of the old store, packed in records',
      () =>
        netcdf3(gridded([since1900, level('level', 'millibars'), lat('latitude'), lon('longitude')], packed()), 'time'),
    ],
    [
      'ERA5 that is partly preliminary',
      () =>
        netcdf3(
          gridded(
            [since1900, expver, level('level', 'millibars'), lat('latitude'), lon('longitude')],
            packed(({ hour, version }) => hour < 3 === (version === 1)),
          ),
        ),
    ],
    [
      'axes in the other order',
      () =>
        netcdf4(
          gridded(
            [lon('longitude'), lat('latitude', 44, 56), level('level', 'mb', [200, 250, 300]), since1900],
            packed(),
          ),
        ),
    ],
    [
      'GFS from THREDDS, with longitudes to 360',
      () =>
        netcdf3(
          gridded(
            [
              time('time1', 'Hour since 2024-07-09T18:00:00Z', (hour) => hour + 6),
              level('isobaric', 'Pa'),
              lat('lat'),
              lon('lon', EAST),
            ],
            gpm('Geopotential_height_isobaric'),
          ),
        ),
    ],
    [
      'GFS from GrADS, in days since the Julian year 1',
      () =>
        netcdf3(
          gridded(
            [
              time('time', 'days since 1-1-1 00:00:0.0', (hour) => 739_078 + hour / 24),
              level('lev', 'millibar'),
              lat('lat'),
              lon('lon'),
            ],
            gpm('hgtprs'),
          ),
        ),
    ],
    ['GFS from wgrib2, with a variable for each level', () => netcdf3(wgrib2(), 'time')],
    [
      'one hour from cfgrib, beside the time of its forecast',
      () =>
        netcdf3(
          gridded(
            [
              madeAt,
              { ...unixTime('valid_time', [2]), lone: true },
              level('isobaricInhPa', 'hPa'),
              lat('latitude'),
              lon('longitude'),
            ],
            gpm('gh'),
          ),
        ),
    ],
  ])('is read from %s', async (_name, make) => {
    const air = weatherAir(await read(make()), true);
    for (const [latDeg, lonDeg, altitudeM] of [
      [45.3, -8.7, 9500],
      [51, -0.6, 10_362.9],
      [55.5, 9.1, 11_500],
    ]) {
      const at = { timeS: fromUnix(DAY_UNIX_S + 7200), latDeg, lonDeg, heightM: altitudeM };
      const expectedM = heightOfPressureAltitude(geopotentialHeightM({ hour: 2, altitudeM, latDeg, lonDeg }), latDeg);
      // Between nodes the climate's own bends are followed, which the made-up air lacks.
      expectNear(air.heightM(at), expectedM, 4);
      expectNear(air.sigmaM({ ...at, heightM: expectedM }), 30, 0.1);
    }
  });
});

it('reads the origin of a time with its zone', () => {
  expect(cfTimeReader('minutes since 2024-7-9 18:30:00 -5:30')(60)).toBe(fromUnix(DAY_UNIX_S + 3600));
});

describe('a file is refused with its cause', () => {
  const cut = (bytes) => bytes.subarray(0, bytes.length - 500);
  const changed = (name, change) =>
    era5().map((variable) => (variable.name === name ? { ...variable, ...change } : variable));
  it.each([
    [/is empty/, () => Buffer.alloc(0)],
    [/is a GRIB file.*as NetCDF/, () => Buffer.from('GRIB\0\0\0\x02')],
    [/is an archive/, () => Buffer.from('PK\x03\x04')],
    [/is not a NetCDF file/, () => Buffer.from('<html>Please log in</html>')],
    [/CDF-5/, () => Buffer.from('CDF\x05')],
    [/is damaged or cut short\./, () => cut(netcdf3(era5(), 'valid_time'))],
    [/is damaged or cut short, or/, async () => cut(await netcdf4(era5()))],
    [/neither geopotential nor temperature, only "u"/, () => netcdf3(era5({ name: 'u' }))],
    [/"z" has no pressure levels/, () => netcdf3(changed('pressure_level', { attributes: {} }))],
    [/"z" has no time/, () => netcdf3(changed('valid_time', { attributes: {} }))],
    [
      /calendar "360_day"/,
      () => netcdf3(changed('valid_time', { attributes: { units: 'days since 2000-1-1', calendar: '360_day' } })),
    ],
    [/axis "latitude" has impossible values/, () => netcdf3(changed('latitude', { values: [1, 2, 3, 4, 5, 6, 700] }))],
    [/holds no values/, () => netcdf3(era5({ valueAt: () => NaN }))],
    [
      /values that no height of its levels can have/,
      () => netcdf3(era5({ valueAt: ({ hour }) => (hour < 6 ? 1e5 : 0) })),
    ],
  ])('%s', async (message, make) => {
    await expect(read(make())).rejects.toThrow(message);
  });

  it('when it is huge, from its first bytes', async () => {
    function* chunks() {
      yield Buffer.from('CDF\x02');
      throw new Error('Read on');
    }
    await expect(readWeather({ name: 'globe.nc', size: 3e9, chunks })).rejects.toThrow(/globe.nc has 3000 MB/);
  });

  it('when its header promises a huge field', async () => {
    const bytes = netcdf3(era5(), 'valid_time');
    bytes.writeUInt32BE(1e6, 4);
    await expect(read(bytes)).rejects.toThrow(/has 231 million values/);
  });
});

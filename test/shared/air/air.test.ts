import { describe, expect, it } from 'vitest';
import { climateAir } from '../../../shared/air/climate';
import { standardAir } from '../../../shared/air/standard-air';
import { weatherAir } from '../../../shared/air/weather-air';
import {
  altitudeOfPressureM,
  heightOfPressureAltitude,
  pressureOfAltitudePa,
  standardTemperatureK,
} from '../../../shared/earth/atmosphere';
import { noted } from '../../../shared/notes';
import { parseUtc } from '../../../shared/time/utc';
import { trackOf } from '../../../shared/trip/track';
import { memorySource } from '../../../src-main/formats/input/byte-source';
import { readWeather } from '../../../src-main/formats/weather/read-weather';
import { expectNear } from '../../support/numbers';
import { era5, netcdf3, STANDARD_M } from '../../support/weather-files';

const FL350_M = 10_668;
const at = (utc, latDeg, lonDeg = 0, heightM = FL350_M) => ({ timeS: parseUtc(utc), latDeg, lonDeg, heightM });
const [JANUARY, JULY] = ['2024-01-28T00:00:00Z', '2024-07-28T00:00:00Z'];
const climate = climateAir(true);
const aboveStandardM = (air, level) => air.heightM(level) - standardAir().heightM(level);

it("turns pressures into the altitudes of ISO 2533's tables, and back", () => {
  for (const [hpa, altitudeM] of Object.entries({ ...STANDARD_M, 50: 20_576.2, 10: 31_054.6 })) {
    expectNear(altitudeOfPressureM(100 * Number(hpa)), altitudeM, 0.1);
    expectNear(pressureOfAltitudePa(altitudeM) / 100, Number(hpa), 0.01);
  }
});

describe('the climate', () => {
  it('lifts a flight level by about 600 m in the tropics, and lowers it as much in a polar winter', () => {
    for (const utc of [JANUARY, JULY]) expectNear(aboveStandardM(climate, at(utc, 5, 150)), 580, 75);
    expectNear(aboveStandardM(climate, at(JANUARY, 75, -150)), -640, 185);
  });

  it('has its seasons the other way round in the south', () => {
    const summerM = (latDeg) => climate.heightM(at(JULY, latDeg)) - climate.heightM(at(JANUARY, latDeg));
    expect(summerM(45)).toBeGreaterThan(300);
    expect(summerM(-45)).toBeLessThan(-200);
  });

  it('has no step at a pole, the date line or the meridian', () => {
    const heightM = (latDeg, lonDeg) => climate.heightM(at(JULY, latDeg, lonDeg));
    expectNear(heightM(90, 0), heightM(90, 180), 10);
    expectNear(heightM(-90, 50), heightM(-90, -130), 10);
    expectNear(heightM(50, 180), heightM(50, -180), 1e-6);
    expectNear(heightM(50, -1e-9), heightM(50, 0), 1e-3);
  });

  it('gives the yearly mean with no date, and counts the seasons in its doubt', () => {
    const [undated, winter, summer] = [climateAir(false), at(JANUARY, 50), at(JULY, 50)];
    expect(undated.heightM(winter)).toBe(undated.heightM(summer));
    expectNear(undated.heightM(winter), (climate.heightM(winter) + climate.heightM(summer)) / 2, 1);
    const swingM = (climate.heightM(summer) - climate.heightM(winter)) / 2;
    expectNear(undated.sigmaM(winter), Math.hypot(climate.sigmaM(winter), swingM / Math.SQRT2), 5);
  });

  it('doubts a balloon more than an airliner', () => {
    expect(climate.sigmaM(at(JANUARY, 60, 0, 32_000))).toBeGreaterThan(3 * climate.sigmaM(at(JANUARY, 60)));
  });

  it('converts a dense record as it does each fix, and leaves unknown heights unknown', () => {
    const fixes = Array.from({ length: 3000 }, (_, i) => ({
      timeS: parseUtc(JULY) + i,
      latDeg: 10 + i / 500,
      lonDeg: 179 + i / 1000 - (i > 1000 ? 360 : 0),
      heightM: i === 7 ? NaN : Math.min(FL350_M, 8 * i - 100),
    }));
    const heightsM = climate.heightsM(trackOf(fixes));
    expect(heightsM[7]).toBeNaN();
    fixes.forEach((fix, i) => i === 7 || expectNear(heightsM[i], climate.heightM(fix), 2));
  });
});

describe('a weather file', () => {
  const load = async (variables, dated = true) =>
    weatherAir(await readWeather(memorySource('day.nc', netcdf3(variables))), dated);
  const [ONE, THREE] = ['2024-07-10T01:00:00Z', '2024-07-10T03:00:00Z'];
  const said = (air, ...fixes) => noted(air.notesOn([trackOf(fixes)], 'Pressure altitudes'));

  it('gives no warning within its bounds', async () => {
    const { assumptions, warnings } = said(await load(era5()), at(ONE, 47, -9), at(THREE, 53, 9));
    expect({ assumptions, warnings }).toEqual({
      assumptions: [expect.stringMatching(/weather in day.nc/)],
      warnings: [],
    });
  });

  it.each([
    [
      /cover the trip.*no time near 2024-07-12.*holds 2024-07-10 00:00/,
      at('2024-07-12T01:00:00Z', 50),
      at('2024-07-12T03:00:00Z', 51),
    ],
    [/cover 1 h.*outside its area, first at 50.*11\.\d° ?E/, at(ONE, 50, 0), at(THREE, 50, 30)],
    [/no level near 3.?000 m, and holds 300 hPa to 200 hPa/, at(ONE, 50, 0, 3000), at(THREE, 51, 0, 3000)],
  ])('says where it ends: %s', async (message, from, to) => {
    expect(said(await load(era5()), from, to).warnings).toEqual([expect.stringMatching(message)]);
  });

  it('only mentions a short climb below its levels, and minds a crop', async () => {
    const air = await load(era5());
    const fixes = [at(ONE, 50, 0, 0), at('2024-07-10T01:15:00Z', 50, 1), at(THREE, 50, 9)];
    expect(said(air, ...fixes)).toMatchObject({
      warnings: [],
      assumptions: [expect.any(String), expect.stringMatching(/no level near/)],
    });
    expect(air.notesOn([trackOf(fixes)], 'Pressure altitudes', { fromS: fixes[1].timeS, toS: Infinity })).toHaveLength(
      1,
    );
  });

  it('passes over its missing values, and says so', async () => {
    const [{ values }] = era5().slice(-1);
    const air = await load(era5({ valueAt: ({ lonDeg }, i) => (lonDeg > 0 ? NaN : values[i]) }));
    expect(air.heightM(at(ONE, 50, 6))).toBe(climate.heightM(at(ONE, 50, 6)));
    expect(said(air, at(ONE, 50, -9), at(THREE, 50, 9)).warnings).toEqual([
      expect.stringMatching(/values are missing/),
    ]);
  });

  it('fades into the climate with no step, as its doubt grows', async () => {
    const air = await load(era5());
    const way = Array.from({ length: 500 }, (_, i) => at(ONE, 50, i / 10));
    way.slice(1).forEach((point, i) => {
      expectNear(air.heightM(point), air.heightM(way[i]), 3);
      expect(air.sigmaM(point)).toBeGreaterThan(air.sigmaM(way[i]) - 0.1);
    });
    expectNear(air.heightM(way.at(-1)), climate.heightM(way.at(-1)), 0.01);
    expectNear(air.sigmaM(way.at(-1)), climate.sigmaM(way.at(-1)), 0.01);
  });

  it.each([0, -273.15])('stacks temperatures on the climate of its lowest level (from %d)', async (zero) => {
    const levelsHpa = Object.keys(STANDARD_M).map(Number);
    const air = await load(
      era5({ name: 't', valueAt: ({ altitudeM }) => standardTemperatureK(altitudeM) + 10 + zero }, levelsHpa),
    );
    const [base, level] = [STANDARD_M[1000], STANDARD_M[250]].map((heightM) => at(THREE, 50, 0, heightM));
    const warmedM = ({ heightM }) => heightOfPressureAltitude(heightM, 50, 10);
    expectNear(air.heightM(level), warmedM(level) + climate.heightM(base) - warmedM(base), 1);
    expectNear(air.sigmaM(level), Math.hypot(30, climate.sigmaM(base)), 1);
  });

  it('warns when it has nothing to act on, or the trip has no date', async () => {
    expect((await load(era5())).notesOn([], 'Flight levels')).toMatchObject([
      { code: 'weather-unused', level: 'warning' },
    ]);
    expect(said(await load(era5(), false), at(ONE, 50), at(THREE, 51)).warnings).toEqual([
      expect.stringMatching(/no date/),
    ]);
  });
});

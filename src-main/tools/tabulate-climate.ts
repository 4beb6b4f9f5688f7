// Builds the climate's table from three files of Debian's libncarg-data. No flight enters it. docs/air.md has the method.
//
//     apt-get download libncarg-data && dpkg -x libncarg-data_*.deb ncarg
//     npm run tabulate:climate -- ncarg/usr/share/ncarg/data/cdf

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { mean, range } from 'd3-array';
import { altitudeOfPressureM, risePerKelvin, standardTemperatureK } from '../../shared/earth/atmosphere';
import { MEAN_RADIUS_M, OMEGA, RAD_PER_DEG, STANDARD_GRAVITY } from '../../shared/earth/constants';
import { wrapLongitude } from '../../shared/earth/ellipsoid';
import { interpolate } from '../../shared/numbers/columns';
import { withNetcdf } from '../formats/weather/netcdf';
import { diskSource } from '../storage/disk-source';

const LAT_STEP_DEG = 5;
const LON_STEP_DEG = 20;
/** Each column is the mean of the longitudes this near, which keeps the standing waves and drops one month's noise. */
const SMOOTHING_DEG = 15;
/** The wind is integrated on rows twice as close as the table's. */
const LATS_DEG = range(-90, 91, LAT_STEP_DEG / 2);
const LONS_DEG = range(0, 360, LON_STEP_DEG);
const EQUATOR = LATS_DEG.indexOf(0);

/** By row from the south, then by column. */
type Field = number[][];

const fieldOf = (valueAt: (row: number, column: number) => number): Field =>
  LATS_DEG.map((_, row) => LONS_DEG.map((_, column) => valueAt(row, column)));
const meanOf = (values: number[]): number => mean(values) ?? NaN;

/** Every latitude–longitude slice of a variable, on our own grid; and the file's levels, if it has any. */
function readSlices(file: string, name: string): Promise<{ slices: Field[]; levelsHpa: number[] }> {
  return withNetcdf(diskSource(join(process.argv[2], file)), (variables) => {
    const [values, lats, lons, levelsHpa] = [name, 'lat', 'lon', 'lev'].map((wanted) =>
      Array.from(variables.find((variable) => variable.name === wanted)?.read() ?? []),
    );
    const slices = range(0, values.length, lats.length * lons.length).map((start) => {
      const meridians = LONS_DEG.map((lonDeg) => {
        const near = range(lons.length).filter((i) => Math.abs(wrapLongitude(lons[i] - lonDeg)) <= SMOOTHING_DEG);
        return lats.map((_, row) => meanOf(near.map((i) => values[start + row * lons.length + i])));
      });
      return fieldOf((row, column) => interpolate(lats, meridians[column], LATS_DEG[row]));
    });
    return { slices, levelsHpa };
  });
}

/** The hypsometric sum, up and down from the level whose rise is known. */
function stack(temperaturesK: Field[], levelsM: number[], known: number, knownRiseM: Field): Field[] {
  const warmthK = (level: number, row: number, column: number): number =>
    temperaturesK[level][row][column] - standardTemperatureK(levelsM[level]);
  const fromBottomM = (top: number, row: number, column: number): number =>
    range(top).reduce((sum, level) => {
      const meanK = (warmthK(level, row, column) + warmthK(level + 1, row, column)) / 2;
      return sum + meanK * (risePerKelvin(levelsM[level + 1]) - risePerKelvin(levelsM[level]));
    }, 0);
  return levelsM.map((_, level) =>
    fieldOf(
      (row, column) => knownRiseM[row][column] + fromBottomM(level, row, column) - fromBottomM(known, row, column),
    ),
  );
}

/** The surface whose slope balances a westerly wind, g ∂Z/∂φ = −(2ωR sin φ + u tan φ) u, from the equator's heights. */
function balance(windMS: Field, equatorM: number[]): Field {
  const slopeM = fieldOf((row, column) => {
    const [latRad, u] = [LATS_DEG[row] * RAD_PER_DEG, windMS[row][column]];
    if (Math.abs(LATS_DEG[row]) === 90) return 0;
    return (-(2 * OMEGA * MEAN_RADIUS_M * Math.sin(latRad) + u * Math.tan(latRad)) * u) / STANDARD_GRAVITY;
  });
  const stepRad = (LATS_DEG[1] - LATS_DEG[0]) * RAD_PER_DEG;
  const fromSouthM = (row: number, column: number): number =>
    range(row).reduce((sum, i) => sum + ((slopeM[i][column] + slopeM[i + 1][column]) / 2) * stepRad, 0);
  const open = fieldOf((row, column) => equatorM[column] + fromSouthM(row, column) - fromSouthM(EQUATOR, column));
  // All meridians must meet at a pole. What they miss by is taken out gradually on the way there.
  return fieldOf((row, column) => {
    const pole = open[row < EQUATOR ? 0 : LATS_DEG.length - 1];
    return open[row][column] - (pole[column] - meanOf(pole)) * Math.sin(LATS_DEG[row] * RAD_PER_DEG) ** 2;
  });
}

const { slices: temperaturesK, levelsHpa } = await readSlices('nc4uvt.nc', 'T');
const { slices: winters } = await readSlices('hgt.nc', 'HGT');
const [, julyWindMS] = (await readSlices('uv300.nc', 'U')).slices;
const levelsM = levelsHpa.map((hpa) => altitudeOfPressureM(100 * hpa));
const [at500, at300] = [500, 300].map((hpa) => levelsHpa.indexOf(hpa));

const rise500M = fieldOf((row, column) => meanOf(winters.map((winter) => winter[row][column])) - levelsM[at500]);
const january = stack(temperaturesK, levelsM, at500, rise500M);
const zonalM = january.map((field) => field.map(meanOf));

const july300M = balance(julyWindMS, january[at300][EQUATOR]);
const july = levelsM.map((levelM, level) =>
  fieldOf((row, column) => {
    // Above 300 hPa, the layers are as deep as in the other hemisphere in January.
    const mirrored = LATS_DEG.length - 1 - row;
    if (level >= at300) return july300M[row][column] + zonalM[level][mirrored] - zonalM[at300][mirrored];
    // Below, the air has warmed or cooled evenly since January, over the same pressure at sea level.
    const share = risePerKelvin(levelM) / risePerKelvin(levelsM[at300]);
    return zonalM[level][row] + share * (july300M[row][column] - zonalM[at300][row]);
  }),
);

const tabulated = (fields: Field[]): number[] =>
  fields.flatMap((field) => field.filter((_, row) => row % 2 === 0).flat()).map(Math.round);
const table = {
  about:
    'Geopotential metres above the standard atmosphere, by level, latitude from the south and longitude from 0. ' +
    'Made by "npm run tabulate:climate" from data of the University Corporation for Atmospheric Research.',
  pressureAltitudesM: levelsM.map(Math.round),
  latStepDeg: LAT_STEP_DEG,
  lonStepDeg: LON_STEP_DEG,
  januaryM: tabulated(january),
  julyM: tabulated(july),
};
writeFileSync('shared/air/climate.table.json', `${JSON.stringify(table)}\n`);

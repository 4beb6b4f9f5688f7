// Tables whose positions are Cartesian coordinates from the Earth's centre.

import { GM, OMEGA } from '../../../../shared/earth/constants';
import { toGeodetic } from '../../../../shared/earth/ellipsoid';
import { InputError } from '../../../../shared/errors';
import { median } from '../../../../shared/numbers/statistics';
import { turnAboutZ, type Vector } from '../../../../shared/numbers/vector';
import type { Column } from '../../table/labels';
import { numberOf, splitAmount } from '../../table/numbers';
import type { Table } from '../../table/table';
import { HEIGHT_SIZES } from '../units';

/** From below the poles to beyond the Moon. */
export const [LEAST_RADIUS_M, MOST_RADIUS_M] = [6.34e6, 5e8];
const [ABOVE_AIR_M, NEAR_PLANE_M] = [6.48e6, 20_000];

const AXIS_NAME =
  /^(?:ecef|ecf|itr[fs]|wgs84|gps|pos|position|r)*([xyz])(?:ecef|ecf|itr[fs]|wgs84|pos|position|coord)*$/;
const INERTIAL = /\b(eci|j2000|eme2000|teme|[gi]cr[fs]|inertial)\b/i;

function pointsOf(table: Table, axes: Column[]): number[][] {
  const valueIn = (cells: readonly string[], { index }: Column): number =>
    numberOf(splitAmount(cells[index] ?? '').digits, table.layout.styles[index].mark);
  return table
    .sampleWhere((text) => /[1-9]/.test(text(axes[0].index)))
    .map((cells) => axes.map((axis) => valueIn(cells, axis)))
    .filter((point) => Math.hypot(...point) > 0);
}

/** The unit in which three columns are places on or round the Earth, if there is one. */
export function unitOfAxes(table: Table, axes: Column[]): string | undefined {
  const radius = median(pointsOf(table, axes).map((point) => Math.hypot(...point)));
  const stated = axes[0].unit;
  return (stated ? [stated] : ['m', 'km', 'cm', 'mm']).find((unit) => {
    const radiusM = radius * HEIGHT_SIZES[unit];
    // Receivers count in centimetres or millimetres, and they are not in orbit.
    return radiusM > LEAST_RADIUS_M && radiusM < (stated || HEIGHT_SIZES[unit] >= 1 ? MOST_RADIUS_M : ABOVE_AIR_M);
  });
}

/** Whether three columns hold such places. A map grid's easting, northing and height can seem to, near the equator's plane. */
export function holdsPlaces(table: Table, axes: Column[]): boolean {
  const sizeM = HEIGHT_SIZES[unitOfAxes(table, axes) ?? ''];
  const named = /ecef|ecf|itr[fs]/.test(axes[0].key);
  return sizeM > 0 && (named || pointsOf(table, axes).some(([, , z]) => Math.abs(z) * sizeM > NEAR_PLANE_M));
}

/** The columns x, y and z, if a table has them by name and by size. */
export function findAxes(table: Table, columns: readonly Column[]): Column[] | undefined {
  const axes = [...'xyz'].flatMap((letter) => columns.find(({ name }) => AXIS_NAME.exec(name)?.[1] === letter) ?? []);
  return axes.length === 3 && holdsPlaces(table, axes) ? axes : undefined;
}

type Path = Record<'timeS' | 'x' | 'y' | 'z', Float64Array>;

/** How far three fixes are from free fall, if the frame turns at `spin`. */
function misfit({ timeS, x, y, z }: Path, row: number, step: number, spin: number): number {
  const [before, at, after] = [row - step, row, row + step].map((other) => {
    const turned = turnAboutZ({ x: x[other], y: y[other], z: z[other] }, spin * (timeS[other] - timeS[row]));
    return [turned.x, turned.y, turned.z];
  });
  const [earlyS, lateS] = [timeS[row] - timeS[row - step], timeS[row + step] - timeS[row]];
  const pull = GM / Math.hypot(...at) ** 3;
  const turn = (axis: number): number =>
    (2 * ((after[axis] - at[axis]) / lateS - (at[axis] - before[axis]) / earlyS)) / (earlyS + lateS);
  return Math.hypot(...at.map((value, axis) => turn(axis) + pull * value));
}

/** Whether an orbit obeys gravity better as it stands than with the Earth's turning added. */
function fallsAsInertial(path: Path): boolean {
  const { timeS, x, y, z } = path;
  if (!(Math.hypot(x[0], y[0], z[0]) > ABOVE_AIR_M)) return false;
  // Fixes a minute apart show the curve above the rounding of their digits.
  const step = Math.max(
    1,
    timeS.findIndex((value) => Math.abs(value - timeS[0]) >= 60),
  );
  const rows = Array.from({ length: 25 }, (_, index) => step * (index + 1)).filter((row) => row + step < timeS.length);
  const [still, turning] = [0, OMEGA].map((spin) => median(rows.map((row) => misfit(path, row, step, spin))));
  return still < turning / 1.5;
}

/** Refuses coordinates that a heading, a remark or their own motion shows to be fixed to the stars. */
export function checkEarthFixed(table: Table, axes: Column[], path: Path): void {
  const words = [...axes.map(({ label }) => label.replaceAll('_', ' ')), ...table.preamble].join(' ');
  if (!fallsAsInertial(path) && (!INERTIAL.test(words) || /ecef|itr[fs]|earth.fixed/i.test(words))) return;
  throw new InputError(
    `${table.name} has x, y and z in a frame that does not turn with the Earth. Export them Earth-fixed (ITRF), or as a CCSDS OEM file.`,
  );
}

/** Turns x, y and z into latitude, longitude and height above the ellipsoid, in place. */
export function toGeodeticColumns({ x, y, z }: Record<keyof Vector, Float64Array>): void {
  for (let row = 0; row < x.length; row++) {
    const { latDeg, lonDeg, heightM } = toGeodetic({ x: x[row], y: y[row], z: z[row] });
    [x[row], y[row], z[row]] = [latDeg, lonDeg, heightM];
  }
}

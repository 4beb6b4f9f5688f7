import { formatQuantity } from '../../units/format';
import type { Fixes, Run } from '../fixes/fixes';
import { AT_REST_MS, FASTEST_GROUND_MS } from './envelope';
import { durationOf, runOf, stretchesOf, topSpeedOf, type Motion, type Stride } from './motion';
import { distanceM } from '../fixes/points';
import type { Suspect } from './suspect';
import { beyondTerrainM, gridAt, placeOf, terrainAt } from './terrain';

/** A first height this near 0 may have been set to it. */
const ZEROED_M = 3;
/** The chance of that where the ground is surely higher, and where it only may be but the height is exactly 0. */
const [RELATIVE, MAYBE_RELATIVE] = [0.9, 0.3];
/** A stay is slower than this, for this long, within this distance. */
const [STAY_MS, SHORTEST_STAY_S, STAY_WITHIN_M] = [2, 3600, 2000];
/** Only a ship keeps to a slow pace on the open sea for this long, below the heights at which balloons float. */
const [SHORTEST_VOYAGE_S, FLOATING_M] = [3 * 3600, 9000];
/** Towers, mines and the ellipsoid are within this of the ground. */
const BUILT_M = 300;
const [HIGHEST_SUMMIT_M, SHORTEST_HALT_S] = [8900, 240];
const MOST_STAYS = 50;
/** A tethered balloon, a deep laboratory or a fault of the grid is as likely as a false height. */
const OFF_GROUND = 0.4;

/** Drones, model rockets and variometers count their height from where they were switched on. */
export async function findRelativeHeights(fixes: Fixes, { strides, terrain }: Motion): Promise<Suspect[]> {
  const { heightM } = fixes;
  if (!(Math.abs(heightM[0]) < ZEROED_M) || fixes.onGround?.[0] || topSpeedOf(strides) > FASTEST_GROUND_MS) return [];
  const ground = await terrainAt(placeOf(fixes, 0), terrain);
  const sure = beyondTerrainM(heightM[0], ground, 0) < -Math.max(60, ground.sigmaM / 2);
  if (!sure && !(heightM[0] === 0 && heightM[1] !== 0 && ground.heightM > 10)) return [];
  const byM = ground.heightM - heightM[0];
  const describe = (): string =>
    `The heights start from 0 where the ground is at about ${formatQuantity(ground.heightM, 'height')}, so they ${sure ? '' : 'may '}count from the start and not from sea level.`;
  const runs: Run[] = [[0, heightM.length - 1]];
  return [
    {
      code: 'heights-relative',
      describe,
      runs,
      likelihood: sure ? RELATIVE : MAYBE_RELATIVE,
      offset: { byM, sigmaM: ground.sigmaM },
    },
  ];
}

/** The parts of a slow voyage on the open sea that are far from its surface. */
export async function findVoyagesOffSea(fixes: Fixes, { strides }: Motion): Promise<Suspect[]> {
  const offSea = ({ from, speedMS }: Stride): boolean =>
    speedMS > STAY_MS &&
    speedMS < AT_REST_MS &&
    Math.abs(fixes.heightM[from]) > BUILT_M &&
    fixes.heightM[from] < FLOATING_M;
  const runs: Run[] = [];
  for (const part of stretchesOf(strides, offSea).filter((all) => durationOf(all) > SHORTEST_VOYAGE_S))
    if ((await gridAt(placeOf(fixes, part[part.length >> 1].from))).highestM === 0) runs.push(runOf(part));
  const describe = (when: string): string =>
    `The clock crosses the open sea at a ship's pace but far from its surface: ${when} the heights may be false.`;
  return [{ code: 'heights-off-sea', describe, runs, likelihood: OFF_GROUND }];
}

/** Long stays far above or below all the ground nearby. */
export async function findStaysOffGround(
  fixes: Fixes,
  { strides, points, terrain, flights }: Motion,
): Promise<Suspect[]> {
  // A balloon can stand still above every summit for a while, but an aircraft cannot.
  const shortestS = ([{ from }]: Stride[]): number =>
    flights.length > 0 && fixes.heightM[from] > HIGHEST_SUMMIT_M ? SHORTEST_HALT_S : SHORTEST_STAY_S;
  const stays = stretchesOf(strides, ({ speedMS }) => speedMS < STAY_MS)
    .filter((stay) => durationOf(stay) >= shortestS(stay) && distanceM(points, ...runOf(stay)) < STAY_WITHIN_M)
    .sort((a, b) => durationOf(b) - durationOf(a))
    .slice(0, MOST_STAYS);
  const runs: Run[] = [];
  let example = '';
  for (const stay of stays) {
    const middle = stay[stay.length >> 1].from;
    const [heightM, ground] = [fixes.heightM[middle], await terrainAt(placeOf(fixes, middle), terrain)];
    // A lone summit stands farther above the grid than a valley floor lies below it.
    if (!(beyondTerrainM(heightM, ground, 2.5) > BUILT_M || beyondTerrainM(heightM, ground, 1) < -BUILT_M)) continue;
    runs.push(runOf(stay));
    example ||= `at ${formatQuantity(heightM, 'height')}, where the ground is at about ${formatQuantity(ground.heightM, 'height')}`;
  }
  const describe = (when: string): string => `The clock stands still ${example}: ${when} the heights may be false.`;
  return [{ code: 'heights-off-ground', describe, runs: runs.sort(([a], [b]) => a - b), likelihood: OFF_GROUND }];
}

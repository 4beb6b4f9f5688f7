import type { Recording } from '../../trip/recording';
import { formatQuantity } from '../../units/format';
import type { Fixes, Run } from '../fixes/fixes';
import { AT_REST_MS, FASTEST_GROUND_MS, LEVEL_MS } from './envelope';
import { climbOver, durationOf, runOf, stretchesOf, topSpeedOf, type Motion, type Stride } from './motion';
import { distanceM } from '../fixes/points';
import type { Suspect } from './suspect';
import { airfieldAt, beyondTerrainM, gridAt, placeOf, terrainAt } from './terrain';

/** A first height this near 0 may have been set to it. */
export const ZEROED_M = 3;
/** The chance of that where the ground is surely higher, and where it only may be but the height is exactly 0. */
const [RELATIVE, MAYBE_RELATIVE] = [0.9, 0.3];
/** A stay is slower than this, for this long, within this distance. */
const [STAY_MS, SHORTEST_STAY_S, STAY_WITHIN_M] = [2, 3600, 2000];
/** Only a ship keeps to a slow pace on the open sea for this long, below the heights at which balloons float. */
const [SHORTEST_VOYAGE_S, FLOATING_M] = [3 * 3600, 9000];
/** Towers, mines and the ellipsoid are within this of the ground. */
const BUILT_M = 300;
/** A balloon can hang still for a while, but an aircraft that stands for this long has landed, and so has a record that ends so. */
const SHORTEST_HALT_S = 240;
/** A short halt is doubted only this far above the ground, so that most need no look at it. */
const HOVER_M = 1500;
const MOST_STAYS = 50;
/** A tethered balloon, a deep laboratory or a fault of the grid is as likely as a false height. */
const OFF_GROUND = 0.4;

/** Flight tracking writes exactly 0 for the ground, but a zeroed altimeter wavers about 0 before the take-off. */
function waversAtZero({ from, to, speedMS }: Stride, { heightM }: Fixes): boolean {
  const standingM = heightM.subarray(from, to + 1);
  return speedMS < AT_REST_MS && standingM.some(Boolean) && standingM.every((atM) => Math.abs(atM) < 5 * ZEROED_M);
}

/** Drones, model rockets and variometers count their height from where they were switched on. */
export async function findRelativeHeights(
  fixes: Fixes,
  { strides, terrain }: Motion,
  { guesses = [], altitudeKind }: Recording,
): Promise<Suspect[]> {
  const { heightM } = fixes;
  if (!(Math.abs(heightM[0]) < ZEROED_M) || fixes.onGround?.[0]) return [];
  const flies = topSpeedOf(strides) > FASTEST_GROUND_MS;
  if (flies && (altitudeKind === 'pressure' || !waversAtZero(strides[0], fixes))) return [];
  const { latDeg, lonDeg } = placeOf(fixes, 0);
  let ground = await (flies ? airfieldAt : terrainAt)({ latDeg, lonDeg }, terrain);
  const sure = beyondTerrainM(heightM[0], ground, 0) < -Math.max(60, ground.sigmaM / 2);
  // While the unit of the positions is open, the start may lie on higher ground elsewhere.
  for (const { positionFactor: by } of sure ? [] : guesses.flatMap(({ others }) => others)) {
    if (!by || Math.abs(by * latDeg) > 90 || Math.abs(by * lonDeg) > 180) continue;
    const elsewhere = await gridAt({ latDeg: by * latDeg, lonDeg: by * lonDeg });
    if (elsewhere.heightM > ground.heightM) ground = elsewhere;
  }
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
  const parts = stretchesOf(strides, offSea);
  // Nothing flies under the sea, however briefly.
  const telling = (all: Stride[][]): boolean =>
    durationOf(all.flat()) > SHORTEST_VOYAGE_S || all.some(([{ from }]) => fixes.heightM[from] < 0);
  const atSea: Stride[][] = [];
  for (const part of telling(parts) ? parts : [])
    if ((await gridAt(placeOf(fixes, part[part.length >> 1].from))).highestM === 0) atSea.push(part);
  const runs = telling(atSea) ? atSea.map(runOf) : [];
  const describe = (when: string): string =>
    `The clock crosses the open sea at a ship's pace but far from its surface: ${when} the heights may be false.`;
  return [{ code: 'heights-off-sea', describe, runs, likelihood: OFF_GROUND }];
}

/** Long stays far above or below all the ground nearby. */
export async function findStaysOffGround(
  fixes: Fixes,
  { strides, points, terrain, flights }: Motion,
): Promise<Suspect[]> {
  const shortestS = (stay: Stride[]): number => {
    const atM = fixes.heightM[stay[stay.length >> 1].from];
    const endsLevel =
      stay.at(-1) === strides.at(-1) &&
      stay.slice(-4).every((s) => Math.abs(climbOver(s, fixes.heightM)) < LEVEL_MS / 4);
    return (flights.length > 0 || endsLevel) && (atM > HOVER_M || atM < -BUILT_M) ? SHORTEST_HALT_S : SHORTEST_STAY_S;
  };
  const stays = stretchesOf(strides, ({ speedMS }) => speedMS < STAY_MS)
    .filter((stay) => durationOf(stay) >= shortestS(stay) && distanceM(points, ...runOf(stay)) < STAY_WITHIN_M)
    .sort((a, b) => durationOf(b) - durationOf(a))
    .slice(0, MOST_STAYS);
  const suspects: (Suspect & Required<Pick<Suspect, 'offset'>>)[] = [];
  for (const stay of stays) {
    const middle = stay[stay.length >> 1].from;
    const [heightM, ground] = [fixes.heightM[middle], await terrainAt(placeOf(fixes, middle), terrain)];
    const aboveM = durationOf(stay) < SHORTEST_STAY_S ? HOVER_M : BUILT_M;
    // A lone summit stands farther above the grid than a valley floor lies below it.
    if (!(beyondTerrainM(heightM, ground, 2.5) > aboveM || beyondTerrainM(heightM, ground, 1) < -BUILT_M)) continue;
    // The fixes before and after are as false as the stay, so only the ground can say by how much.
    const offset = { byM: ground.heightM - heightM, sigmaM: ground.sigmaM };
    const alike = suspects.find((other) => Math.abs(other.offset.byM - offset.byM) < BUILT_M);
    const describe = (when: string): string =>
      `The clock stands still at ${formatQuantity(heightM, 'height')}, where the ground is at about ${formatQuantity(ground.heightM, 'height')}: ${when} the heights may be false.`;
    if (alike) alike.runs = [...alike.runs, runOf(stay)].sort(([a], [b]) => a - b);
    else suspects.push({ code: 'heights-off-ground', describe, runs: [runOf(stay)], likelihood: OFF_GROUND, offset });
  }
  return suspects;
}

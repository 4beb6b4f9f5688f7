// Puts heights where a record has none, or none that can be true.

import { seaLevelHeight } from '../../earth/geoid';
import { median, quantile } from '../../numbers/statistics';
import { heightSpan, type Span } from '../fixes/doubt-spans';
import { runsOf, sampleOf, type Fixes, type Run } from '../fixes/fixes';
import { distanceM, inSpace } from '../fixes/points';
import type { HeightContext } from '../heights/settle-heights';
import { balloonProfile, isBalloon, type VerticalEdge } from './balloon-profile';
import { FLYING_MS, HIGHEST_TOWN_M, LEVEL_MS, tooLowFor } from './envelope';
import {
  flightProfile,
  GIVEN_LEVEL_SIGMA_M,
  SEEN_LEVEL_SIGMA_M,
  usualCruise,
  type Cruise,
  type Profile,
} from './flight-profile';
import { climbOver, lengthOf, runOf, topSpeedOf, type Motion, type Stride } from './motion';
import { airfieldAt, beyondTerrainM, placeOf, terrainAt } from './terrain';

/** Where the heights of a run came from. */
export type Source = 'neighbours' | 'ground' | 'flight' | 'balloon';

export interface Filled {
  run: Run;
  source: Source;
  doubt: Span;
  /** The cruising height, if it is no more than the usual one for such a flight. */
  guessedCruiseM?: number;
}

interface Scene {
  /** The heights are filled in place. */
  fixes: Fixes;
  /** The heights before any was filled. */
  knownM: Float64Array;
  motion: Motion;
  context: HeightContext;
}

/** Over this long, a straight line is as good as any model. */
const [BRIEF_S, BRIEF_FLIGHT_S] = [180, 700];
/** How far a height strays from a known one: by a slope over the distance, by a rate over the time, and at most. */
const [STRAY_SLOPE, STRAY_MS, MOST_STRAY_M] = [0.15, 0.5, 1000];
/** The ground is asked only where it could mend this much of height × time: 0.005 ns. */
const WORTH_ASKING_MS = 45_000;
/** An aircraft is this slow only near the ground. */
const NEAR_GROUND_MS = 85;
/** A balloon at float bobs up and down at less than this speed, once in about this time. */
const [BOBBING_MS, BOB_S] = [3, 300];
const KNOTS = 200;
/** The doubt in a height that was recorded at the same place on another visit. */
const REVISIT_M = 10;
/** An orbit's height can run through its whole range in this time. */
const ORBIT_SWING_S = 2000;

const timesOf = ({ timeS }: Fixes, [first, last]: Run): [number, number] => [
  timeS[first - 1] ?? timeS[first],
  timeS[last + 1] ?? timeS[last],
];

/** The known fixes just before and after a run. */
const anchorsOf = ({ heightM }: Fixes, [first, last]: Run): number[] =>
  [first - 1, last + 1].filter((i) => Number.isFinite(heightM[i]));

function follow({ fixes }: Scene, run: Run, source: Source, { heightAt, sigmaM }: Profile): Filled {
  const doubt = heightSpan(...timesOf(fixes, run), sigmaM);
  for (let i = run[0]; i <= run[1]; i++) fixes.heightM[i] = heightAt(fixes.timeS[i]);
  return { run, source, doubt };
}

/** Linear in time between the anchors, or level with the only one. */
function straight(scene: Scene, run: Run, strayM: number): Filled {
  const { timeS, heightM } = scene.fixes;
  const [from, to = from] = anchorsOf(scene.fixes, run);
  const riseM = heightM[to] - heightM[from];
  const heightAt = (atS: number): number =>
    heightM[from] + (riseM && (riseM * (atS - timeS[from])) / (timeS[to] - timeS[from]));
  return follow(scene, run, 'neighbours', { heightAt, sigmaM: Math.hypot(riseM / Math.sqrt(12), strayM) });
}

/** The track's own kind of height for one above sea level. */
function asTrackHeight({ fixes, context: { geoid, keepEllipsoid } }: Scene, i: number, heightM: number): number {
  return geoid && keepEllipsoid ? heightM - seaLevelHeight(geoid, fixes.latDeg[i], fixes.lonDeg[i], 0) : heightM;
}

async function airfieldM(scene: Scene, i: number): Promise<number> {
  const ground = await airfieldAt(placeOf(scene.fixes, i), scene.motion.terrain);
  return asTrackHeight(scene, i, ground.heightM);
}

/** The height of the known fix that is nearest in place, however far in time: most trips come back the way they went. */
function revisitOf({ knownM, motion }: Scene, i: number): { heightM: number; sigmaM: number } {
  let [heightM, nearestM] = [NaN, Infinity];
  for (const { from, speedMS } of motion.strides) {
    const apartM = speedMS < FLYING_MS && Number.isFinite(knownM[from]) ? distanceM(motion.points, from, i) : Infinity;
    if (apartM < nearestM) [heightM, nearestM] = [knownM[from], apartM];
  }
  return { heightM, sigmaM: REVISIT_M + STRAY_SLOPE * nearestM };
}

/**
 * On the ground, or in slow flight, the height goes with the place: a clock that stands where a known fix was has that
 * fix's height. Far from any, the ground itself knows best.
 */
async function overland(scene: Scene, run: Run, anchors: number[]): Promise<Filled> {
  const { fixes, motion } = scene;
  const { timeS, heightM } = fixes;
  const knots = [
    ...new Set([...sampleOf([...Array(run[1] - run[0] + 1).keys()], KNOTS).map((k) => run[0] + k), run[1]]),
  ];
  const estimates = knots.map((i) => {
    const straysM = anchors.map(
      (a) => Math.min(STRAY_SLOPE * distanceM(motion.points, a, i), STRAY_MS * Math.abs(timeS[i] - timeS[a])) + 1,
    );
    const weight = straysM.reduce((sum, strayM) => sum + 1 / strayM, 0);
    const meanM = anchors.reduce((sum, a, k) => sum + heightM[a] / straysM[k] / weight, 0);
    return { heightM: meanM, sigmaM: anchors.length > 0 ? Math.min(MOST_STRAY_M, 1 / weight) : 10 * MOST_STRAY_M };
  });
  const [fromS, toS] = timesOf(fixes, run);
  const meanSigmaM = (): number =>
    knots.reduce(
      (sum, i, k) => sum + estimates[k].sigmaM * ((timeS[knots[k + 1]] ?? toS) - (timeS[knots[k - 1]] ?? fromS)),
      0,
    ) /
      (2 * (toS - fromS)) || estimates[0].sigmaM;

  let grounded =
    anchors.length === 0 ||
    (meanSigmaM() * (toS - fromS) > WORTH_ASKING_MS && topSpeedOf(motion.stridesOver(run)) < FLYING_MS);
  for (const a of anchors)
    grounded &&= beyondTerrainM(heightM[a], await terrainAt(placeOf(fixes, a), motion.terrain), 2) <= 0;
  for (const [k, i] of grounded ? knots.entries() : []) {
    const revisit = revisitOf(scene, i);
    if (revisit.sigmaM < estimates[k].sigmaM / 2) estimates[k] = revisit;
    const [own, ground] = [estimates[k], await terrainAt(placeOf(fixes, i), motion.terrain)];
    const share = own.sigmaM ** 2 / (own.sigmaM ** 2 + ground.sigmaM ** 2);
    own.heightM += share * (asTrackHeight(scene, i, ground.heightM) - own.heightM);
    own.sigmaM = ground.sigmaM * Math.sqrt(share);
  }
  knots.forEach((from, k) => {
    const to = knots[k + 1] ?? from;
    const [fromM, toM] = [estimates[k].heightM, (estimates[k + 1] ?? estimates[k]).heightM];
    // By distance, because a gap between two knots may put nearly all of the way into one step.
    for (let i = from; i <= to; i++) {
      const [goneM, leftM] = [distanceM(motion.points, from, i), distanceM(motion.points, i, to)];
      heightM[i] = fromM + (toM - fromM) * (goneM / (goneM + leftM) || 0);
    }
  });
  return { run, source: grounded ? 'ground' : 'neighbours', doubt: heightSpan(fromS, toS, meanSigmaM()) };
}

/** The level that a flight was seen to keep near its top speed, and the doubt that it kept it in the run too. */
function seenCruise({ knownM }: Scene, flight: Stride[]): Cruise | undefined {
  const topMS = quantile(
    flight.map((s) => s.speedMS),
    0.9,
  );
  const levelsM = flight
    .filter(
      (s) => s.speedMS > 0.8 * topMS && Math.abs(climbOver(s, knownM)) < LEVEL_MS && !tooLowFor(topMS, knownM[s.from]),
    )
    .map((s) => knownM[s.from]);
  return levelsM.length >= 3 ? { heightM: median(levelsM), sigmaM: SEEN_LEVEL_SIGMA_M } : undefined;
}

async function inFlight(scene: Scene, run: Run, flight: Stride[]): Promise<Filled> {
  const { fixes, knownM, motion, context } = scene;
  const [fromS, toS] = timesOf(fixes, run);
  const beside = [run[0] - 2, run[1] + 1].map((i) => motion.stridesOver([i, i])[0]);
  const topMS = topSpeedOf(motion.stridesOver(run).filter((s) => s.durationS >= 30));
  const endsM = [fixes.heightM[run[0] - 1], fixes.heightM[run[1] + 1]];
  const isLevel = (k: number): boolean =>
    beside[k].speedMS > 0.8 * topMS &&
    !tooLowFor(topMS, endsM[k]) &&
    Math.abs(edgeOf(scene, k ? run[1] + 1 : run[0] - 1, k ? 1 : -1).climbMS) < LEVEL_MS &&
    !Number.isNaN(knownM[k ? run[1] + 1 : run[0] - 1] + 0);
  const brief = toS - fromS <= BRIEF_FLIGHT_S && endsM.every(Number.isFinite);
  if (brief || (isLevel(0) && isLevel(1))) return straight(scene, run, Math.min((toS - fromS) / 4, MOST_STRAY_M));

  const [fromM, toM] = await Promise.all(
    run.map(async (end, k) => {
      if (Number.isFinite(endsM[k])) return endsM[k];
      return motion.stridesOver([end - k, end - k])[0].speedMS < NEAR_GROUND_MS ? airfieldM(scene, end) : undefined;
    }),
  );
  const { cruiseHeightM } = context.settings;
  const seen = seenCruise(scene, flight);
  const usual = usualCruise(
    lengthOf(flight),
    quantile(
      flight.map((s) => s.speedMS),
      0.9,
    ),
  );
  const cruise =
    cruiseHeightM === undefined ? (seen ?? usual) : { heightM: cruiseHeightM, sigmaM: GIVEN_LEVEL_SIGMA_M };
  const filled = follow(scene, run, 'flight', flightProfile({ fromS, toS, fromM, toM }, cruise));
  return cruise === usual ? { ...filled, guessedCruiseM: usual.heightM } : filled;
}

/** The climb at a known fix, over the known fixes on one side of it. */
function edgeOf({ fixes: { timeS }, knownM }: Scene, index: number, side: 1 | -1, overS = 60): VerticalEdge {
  let other = index;
  while (Math.abs(timeS[other] - timeS[index]) < overS && Number.isFinite(knownM[other + side])) other += side;
  const climbMS = (knownM[other] - knownM[index]) / (timeS[other] - timeS[index]);
  return { timeS: timeS[index], heightM: knownM[index], climbMS: climbMS || 0 };
}

/** High up, a minute may show only a float's bobbing, or the step in which a receiver gave up. A fall shows at once. */
function balloonEdgeOf(scene: Scene, index: number, side: 1 | -1): VerticalEdge {
  const edge = edgeOf(scene, index, side);
  const unclear = edge.heightM > HIGHEST_TOWN_M && Math.abs(edge.climbMS) < BOBBING_MS;
  return unclear ? edgeOf(scene, index, side, BOB_S) : edge;
}

function underBalloon(scene: Scene, run: Run): Filled | undefined {
  const { timeS } = scene.fixes;
  // A record that begins or ends without heights is taken to do so on the ground.
  const groundM = Math.min(...sampleOf(scene.knownM, 500).filter(Number.isFinite));
  const [from, to] = ([-1, 1] as const).map((side, k) =>
    run[k] + side in timeS
      ? balloonEdgeOf(scene, run[k] + side, side)
      : { timeS: timeS[run[k]], heightM: groundM, climbMS: 0 },
  );
  const profile = balloonProfile(from, to);
  return profile && follow(scene, run, 'balloon', profile);
}

/** Cuts a run at take-offs and landings. The ground is filled first, for the flights to start from. */
async function byGroundAndAir(scene: Scene, [first, last]: Run): Promise<Filled[]> {
  const { fixes, motion } = scene;
  const flown = motion.flights.flatMap((flight) => {
    const [takeOff, landing] = runOf(flight);
    const run: Run = [
      Math.max(first, takeOff && takeOff + 1),
      Math.min(last, landing < fixes.timeS.length - 1 ? landing - 1 : landing),
    ];
    return run[0] <= run[1] ? [{ run, flight }] : [];
  });
  const filled: Filled[] = [];
  const bounds = [first - 1, ...flown.flatMap(({ run }) => run), last + 1];
  for (let k = 0; k < bounds.length; k += 2) {
    const run: Run = [bounds[k] + 1, bounds[k + 1] - 1];
    if (run[0] <= run[1]) filled.push(await overland(scene, run, anchorsOf(fixes, run)));
  }
  for (const { run, flight } of flown) filled.push(await inFlight(scene, run, flight));
  return filled;
}

/** Fills every unknown height, in place. */
export async function fillLikeliest(fixes: Fixes, motion: Motion, context: HeightContext): Promise<Filled[]> {
  const scene = { fixes, knownM: fixes.heightM.slice(), motion, context };
  const { knownM } = scene;
  const known = sampleOf(knownM, 500).filter(Number.isFinite);
  const orbit = known.length > 0 && inSpace({ ...fixes, heightM: Float64Array.from(known) });
  const balloon = !orbit && isBalloon(knownM, motion);
  const filled: Filled[] = [];
  for (const run of runsOf(knownM.length, (i) => Number.isNaN(knownM[i]))) {
    const [fromS, toS] = timesOf(fixes, run);
    const [spanS, anchored] = [toS - fromS, anchorsOf(fixes, run).length > 0];
    if (orbit) {
      const swingM = (Math.max(...known) - Math.min(...known)) / 2;
      filled.push(straight(scene, run, swingM * Math.min(1, spanS / ORBIT_SWING_S) ** anchorsOf(fixes, run).length));
    } else if (anchored && spanS <= BRIEF_S) {
      filled.push(straight(scene, run, Math.min(spanS / 4, lengthOf(motion.stridesOver(run)) / 50)));
    } else if (balloon)
      filled.push(underBalloon(scene, run) ?? straight(scene, run, Math.min(spanS / 4, 3 * MOST_STRAY_M)));
    else filled.push(...(await byGroundAndAir(scene, run)));
  }
  return filled;
}

import { RAD_PER_DEG } from '../../earth/constants';
import type { Guess } from '../../trip/guesses';
import { indicesOf, isHandMade, isTyped, reportChange, type Findings, type Fixes } from '../fixes/fixes';
import { findUnseenTurns } from './hidden-motion';
import { measureJitter, smoothBlocks, type Block } from './jitter';
import { findLoneSpikes, straighten } from './lone-spikes';
import { distanceM, heightPoints, speedMS, type Points } from '../fixes/points';
import { retime } from './retime';
import { speedSpan, type Span } from '../fixes/doubt-spans';

/** Fixes, and the doubts in their speed term. */
interface Smoothed {
  fixes: Fixes;
  speedSpans: Span[];
  guesses?: Guess[];
}

/** How fast the variance of a vehicle's real velocity grows, m²/s³: about 10 m/s of change in 10 s, or 3 m/s upward. */
const AGILITY = 10;
const CLIMB_AGILITY = 1;
/** Heights are smoothed only where they jitter throughout. A single step up or down is no noise. */
const NOISY_HEIGHT_SHARE = 0.25;
const FEWEST_NOISY_STEPS = 8;
/** With the noise, a cure may take out this share of the real v². */
const OVERCURE = 0.005;
/**
 * Or it may take out real manoeuvres between the fixes, which look the same: this share of what accelerations of this
 * size could give.
 */
const [MANOEUVRE_SHARE, MANOEUVRE_MS2] = [1 / 3, 1];
/** A step this much faster than the recorded speed still agrees with it. */
const WITHIN_SPEED = 1.1;

const noisyOf = (blocks: Block[]): Block[] => blocks.filter((block) => block.noisy);

function spanOf(timeS: Float64Array, { first, last }: Block, sigmaM2S: number): Span {
  return speedSpan(timeS[first], timeS[last], sigmaM2S);
}

/** What is left of the noise, and what the straight steps miss. */
function leftoverSpans(timeS: Float64Array, blocks: Block[]): Span[] {
  return blocks.map((block) => spanOf(timeS, block, Math.hypot(block.inflation, block.shortfall)));
}

function overcureSpans(points: Points, cured: Block[]): Span[] {
  const { timeS } = points;
  return cured.map((block) => {
    const { first, last, inflation } = block;
    const spanS = timeS[last] - timeS[first];
    const straightM2S = distanceM(points, first, last) ** 2 / spanS;
    const manoeuvresM2S = ((MANOEUVRE_MS2 * spanS) / (last - first)) ** 2 * spanS;
    const realM2S = Math.max(OVERCURE * straightM2S, MANOEUVRE_SHARE * Math.min(inflation, manoeuvresM2S));
    return spanOf(timeS, block, Math.min(inflation, realM2S));
  });
}

/** ∫v² dt over a block's straight steps. */
function squaredSpeedM2S(points: Points, { first, last }: Block): number {
  let sum = 0;
  for (let i = first; i < last; i++) {
    const stepM = distanceM(points, i, i + 1);
    sum += stepM * (stepM / (points.timeS[i + 1] - points.timeS[i]));
  }
  return sum;
}

/** Whether a zigzag is real turns: most of it bends one way at a time, or no step is faster than the recorded speed. */
function isManoeuvre({ groundSpeedMS }: Fixes, points: Points, { first, last, inflation, shortfall }: Block): boolean {
  if (shortfall > inflation) return true;
  if (!groundSpeedMS) return false;
  for (let i = first; i < last; i++)
    if (!(speedMS(points, i, i + 1) <= WITHIN_SPEED * Math.max(groundSpeedMS[i], groundSpeedMS[i + 1]))) return false;
  return true;
}

/** The fixes with what blocks it can retimed, if there are any. The points then share their times. */
function retimeBlocks(given: Fixes, points: Points, blocks: Block[], findings: Findings): Fixes | undefined {
  const sources = new Uint8Array(given.timeS.length);
  let fixes: Fixes | undefined;
  for (const block of blocks) {
    const retimed = retime(points, block, given.groundSpeedMS);
    if (!retimed) continue;
    fixes ??= { ...given, timeS: (points.timeS = given.timeS.slice()) };
    fixes.timeS.set(retimed.timeS, block.first);
    sources.fill(retimed.by === 'recorded' ? 1 : 2, block.first + 1, block.last);
  }
  if (!fixes) return undefined;
  ['the recorded ground speed', 'the pace of their neighbours'].forEach((speed, k) => {
    const describe = (n: string): string => `Retimed ${n} to ${speed}: uneven times would inflate v².`;
    reportChange(findings, 'adjusted', 'retimed', fixes, indicesOf(sources, k + 1), describe);
  });
  return fixes;
}

/**
 * The fixes, with those at `moved`, which rise, taken to where their points now are. The new latitudes and longitudes
 * are written over the points' z and y.
 */
function placedAt(fixes: Fixes, { x, y, z }: Points, moved: ArrayLike<number>): Fixes {
  const { latDeg, lonDeg } = fixes;
  for (let i = 0, k = 0; i < latDeg.length; i++) {
    if (k < moved.length && moved[k] === i) {
      z[i] = Math.atan2(z[i], Math.sqrt(x[i] * x[i] + y[i] * y[i])) / RAD_PER_DEG;
      y[i] = Math.atan2(y[i], x[i]) / RAD_PER_DEG;
      k++;
    } else {
      z[i] = latDeg[i];
      y[i] = lonDeg[i];
    }
  }
  return { ...fixes, latDeg: z, lonDeg: y };
}

function removePositionNoise(given: Fixes, points: Points, jumps: number[], findings: Findings): Smoothed {
  const axes = [points.x, points.y, points.z];
  let fixes = given;
  // Turns between the fixes look like noise, and are no noise: they stay as they are.
  const { runs, guesses } = findUnseenTurns(given, points);
  const turning = new Uint8Array(runs.length > 0 ? points.timeS.length : 0);
  for (const [first, last] of runs) turning.fill(1, first, last);
  const others = (all: Block[]): Block[] => all.filter(({ first, last }) => !turning[(first + last) >> 1]);
  let blocks = others(measureJitter(points, jumps));
  const spikes = findLoneSpikes(points, blocks);
  if (spikes.length > 0) {
    reportChange(
      findings,
      'adjusted',
      'position-spikes',
      fixes,
      spikes,
      (n) => `Moved ${n} back onto the line through the others.`,
    );
    straighten(points.timeS, axes, spikes);
    fixes = placedAt(fixes, { ...points, y: points.y.slice(), z: points.z.slice() }, spikes);
    blocks = others(measureJitter(points, jumps));
  }
  const cured = noisyOf(blocks);
  const retimed = cured.length > 0 ? retimeBlocks(fixes, points, cured, findings) : undefined;
  if (retimed) {
    fixes = retimed;
    blocks = others(measureJitter(points, jumps));
  }
  const asStamped = { ...points, timeS: given.timeS };
  const scattered = noisyOf(blocks).filter((block) => !isManoeuvre(fixes, asStamped, block));
  const overcure = overcureSpans(points, cured);
  if (scattered.length > 0) {
    const before = scattered.map((block) => squaredSpeedM2S(points, block));
    const moved = smoothBlocks(points, axes, scattered, AGILITY);
    reportChange(
      findings,
      'adjusted',
      'positions-smoothed',
      fixes,
      moved,
      (n) => `Smoothed the position of ${n}: scatter would inflate v².`,
    );
    // What smoothing takes out beyond the noise that was measured may have been real.
    scattered.forEach((block, k) => {
      const beyondM2S = before[k] - squaredSpeedM2S(points, block) - block.inflation;
      if (beyondM2S > 0) overcure.push(spanOf(points.timeS, block, beyondM2S));
    });
    blocks = others(measureJitter(points, jumps));
    fixes = placedAt(fixes, points, moved);
  }
  return { fixes, speedSpans: [...leftoverSpans(fixes.timeS, blocks), ...overcure], guesses };
}

/** Heights that change are written in `spare`. */
function removeHeightNoise(fixes: Fixes, spare: Float64Array, findings: Findings): Smoothed {
  const { timeS } = fixes;
  const points = heightPoints(timeS, fixes.heightM);
  const own = (): Float64Array[] => {
    if (points.x !== spare) spare.set(points.x);
    return [(points.x = spare)];
  };
  let blocks = measureJitter(points, []);
  const spikes = findLoneSpikes(points, blocks);
  if (spikes.length > 0) {
    reportChange(
      findings,
      'adjusted',
      'height-spikes',
      fixes,
      spikes,
      (n) => `Brought the height of ${n} into line with the others.`,
    );
    straighten(timeS, own(), spikes);
    blocks = measureJitter(points, []);
  }
  const jittery = noisyOf(blocks).filter(
    ({ noisyShare, first, last }) => noisyShare > NOISY_HEIGHT_SHARE && last - first > FEWEST_NOISY_STEPS,
  );
  if (jittery.length > 0) {
    const moved = smoothBlocks(points, own(), jittery, CLIMB_AGILITY);
    reportChange(
      findings,
      'adjusted',
      'heights-smoothed',
      fixes,
      moved,
      (n) => `Smoothed the height of ${n}: scatter would inflate v².`,
    );
    blocks = measureJitter(points, []);
  }
  return { fixes: { ...fixes, heightM: points.x }, speedSpans: leftoverSpans(timeS, blocks) };
}

/**
 * Takes out of the fixes the noise that would inflate v². `points` are their positions, and are used up.
 * The steps in `jumps` are no noise, and stay as they are.
 */
export function removeNoise(given: Fixes, points: Points, jumps: number[], findings: Findings): Smoothed {
  if (isHandMade(given)) {
    const guesses = isTyped(given) ? [] : findUnseenTurns(given, points).guesses;
    return { fixes: given, speedSpans: leftoverSpans(given.timeS, measureJitter(points, jumps)), guesses };
  }
  const placed = removePositionNoise(given, points, jumps, findings);
  const { fixes, speedSpans } = removeHeightNoise(placed.fixes, points.x, findings);
  return { fixes, speedSpans: [...placed.speedSpans, ...speedSpans], guesses: placed.guesses };
}

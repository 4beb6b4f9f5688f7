import { NS_PER_C2, RAD_PER_DEG } from '../earth/constants';
import { indicesOf, reportChange, type Findings, type Fixes } from './fixes';
import { measureJitter, smoothBlocks, type Block } from './jitter';
import { heightPoints, type Points } from './points';
import { retime } from './retime';
import type { Span } from './spans';

/** How fast the variance of a vehicle's real velocity grows, m²/s³: about 10 m/s of change in 10 s, or 3 m/s upward. */
const AGILITY = 10;
const CLIMB_AGILITY = 1;
/** Heights are smoothed only where they jitter throughout. A single step up or down is no noise. */
const NOISY_HEIGHT_SHARE = 0.25;

const noisyOf = (blocks: Block[]): Block[] => blocks.filter((block) => block.noisy);

/** Retimes what blocks it can, in place, and says whether there were any. */
function retimeBlocks(fixes: Fixes, points: Points, blocks: Block[], findings: Findings): boolean {
  const sources = new Uint8Array(fixes.timeS.length);
  for (const block of blocks) {
    const by = retime(points, block, fixes.groundSpeedMS);
    if (by) sources.fill(by === 'recorded' ? 1 : 2, block.first + 1, block.last);
  }
  if (!sources.includes(1) && !sources.includes(2)) return false;
  ['the recorded ground speed', 'the pace of their neighbours'].forEach((speed, k) => {
    const describe = (n: string): string => `Retimed ${n} to ${speed}: uneven times would inflate v².`;
    reportChange(findings, 'adjusted', fixes, indicesOf(sources, k + 1), describe);
  });
  return true;
}

function smoothPositions(fixes: Fixes, points: Points, blocks: Block[], findings: Findings): Fixes {
  const { x, y, z } = points;
  const moved = smoothBlocks(points, [x, y, z], blocks, AGILITY);
  const [latDeg, lonDeg] = [fixes.latDeg.slice(), fixes.lonDeg.slice()];
  for (let k = 0; k < moved.length; k++) {
    const i = moved[k];
    latDeg[i] = Math.atan2(z[i], Math.sqrt(x[i] * x[i] + y[i] * y[i])) / RAD_PER_DEG;
    lonDeg[i] = Math.atan2(y[i], x[i]) / RAD_PER_DEG;
  }
  reportChange(findings, 'adjusted', fixes, moved, (n) => `Smoothed the position of ${n}: scatter would inflate v².`);
  return { ...fixes, latDeg, lonDeg };
}

/** What is left of the noise, and what the straight steps miss, as doubts about the speed term. */
function spansOf(timeS: Float64Array, blocks: Block[]): Span[] {
  return blocks.map(({ first, last, inflation, shortfall }) => ({
    fromS: timeS[first],
    toS: timeS[last],
    sigmaNs: (Math.hypot(inflation, shortfall) / 2) * NS_PER_C2,
  }));
}

/**
 * Takes out of the fixes the noise that would inflate v². `points` are their positions, and are used up.
 * The steps in `jumps` are no noise, and stay as they are.
 */
export function steady(
  given: Fixes,
  points: Points,
  jumps: number[],
  findings: Findings,
): { fixes: Fixes; speedSpans: Span[] } {
  let fixes = given;
  let blocks = measureJitter(points, jumps);
  if (noisyOf(blocks).length > 0) {
    fixes = { ...fixes, timeS: fixes.timeS.slice() };
    points.timeS = fixes.timeS;
    if (retimeBlocks(fixes, points, noisyOf(blocks), findings)) blocks = measureJitter(points, jumps);
  }
  if (noisyOf(blocks).length > 0) {
    fixes = smoothPositions(fixes, points, noisyOf(blocks), findings);
    blocks = measureJitter(points, jumps);
  }

  const heights = heightPoints(fixes.timeS, fixes.heightM);
  let heightBlocks = measureJitter(heights, []);
  const jittery = noisyOf(heightBlocks).filter(
    (block) => block.noisyShare > NOISY_HEIGHT_SHARE && block.last - block.first > 8,
  );
  if (jittery.length > 0) {
    fixes = { ...fixes, heightM: fixes.heightM.slice() };
    heights.x = fixes.heightM;
    const moved = smoothBlocks(heights, [heights.x], jittery, CLIMB_AGILITY);
    reportChange(findings, 'adjusted', fixes, moved, (n) => `Smoothed the height of ${n}: scatter would inflate v².`);
    heightBlocks = measureJitter(heights, []);
  }
  return { fixes, speedSpans: spansOf(fixes.timeS, [...blocks, ...heightBlocks]) };
}

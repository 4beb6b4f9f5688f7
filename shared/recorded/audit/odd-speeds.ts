// Positions and times that were misread give a track of the right shape and the wrong speed.

import { median } from '../../numbers/statistics';
import { growthOver } from '../../trip/common-doubts';
import type { Guess, OtherAnswer } from '../../trip/guesses';
import { formatNumber, formatQuantity } from '../../units/format';
import { SPEED_UNITS } from '../../units/quantities';
import { isTyped, type Fixes } from '../fixes/fixes';
import { AT_REST_MS, FASTEST_AIRLINER_MS } from './envelope';
import { durationOf, type Motion } from './motion';

/** Speeds agree if they differ by less than this share, and a ratio is that of two units if it is this near. */
const [AGREEMENT, SAME_RATIO] = [0.1, 0.02];
/** The column may hold airspeeds, or the positions or times may be at fault. */
const POSITIONS_FALSE = 0.3;
const TIMES_FALSE = 0.5;
const USUAL_CRUISE_MS = 240;
/** Supersonic cruise is flown above the first height, and nothing is faster than Mach 3.5 below the second. */
const [SUPERSONIC_M, THIN_AIR_M, FASTEST_JET_MS] = [13_500, 30_000, 1050];
const FEWEST_STRIDES = 5;

function guessOf(code: string, text: string, { timeS }: Fixes, other: OtherAnswer): Guess {
  return { code, text, cause: 'speed', spans: [{ fromS: timeS[0], toS: timeS[timeS.length - 1] }], others: [other] };
}

function againstRecordedSpeed(fixes: Fixes, { strides }: Motion): Guess[] {
  const { groundSpeedMS } = fixes;
  if (!groundSpeedMS) return [];
  const ratios = strides
    .filter(({ gap, speedMS }) => !gap && speedMS > AT_REST_MS)
    .map(({ from, to, speedMS }) => (groundSpeedMS[from] + groundSpeedMS[to]) / 2 / speedMS)
    .filter((ratio) => ratio > 0);
  const ratio = median(ratios);
  if (ratios.length < FEWEST_STRIDES || Math.abs(ratio - 1) < AGREEMENT) return [];
  const sizes = Object.values(SPEED_UNITS);
  if (sizes.some((a) => sizes.some((b) => Math.abs((ratio * a) / b - 1) < SAME_RATIO))) return [];
  const text = `The recorded speed is ${formatNumber(ratio, 2)} times that of the positions, which are used. If it is a speed over the ground, the positions or the times are misread.`;
  const effectNs: OtherAnswer['effectNs'] = (range, series) =>
    (ratio ** 2 - 1) * growthOver(series, series.speedNs, range) +
    (ratio - 1) * growthOver(series, series.sagnacNs, range);
  return [guessOf('speed-disagrees', text, fixes, { likelihood: POSITIONS_FALSE, effectNs })];
}

function againstAircraft(fixes: Fixes, { flights }: Motion): Guess[] {
  const flown = flights.flat().filter(({ gap }) => !gap);
  const fast = flown.filter(({ from, speedMS }) => {
    const heightM = fixes.heightM[from];
    return heightM < THIN_AIR_M && speedMS > (heightM < SUPERSONIC_M ? FASTEST_AIRLINER_MS : FASTEST_JET_MS);
  });
  if (fast.length < FEWEST_STRIDES || durationOf(fast) < durationOf(flown) / 2) return [];
  const speedMS = median(fast.map((stride) => stride.speedMS));
  const text = `The positions move at ${formatQuantity(speedMS, 'speed')}, which no aircraft keeps up at that height. The times may be in another unit.`;
  // At an airliner's speed the same way would take longer, and the speed term be smaller, by this factor.
  const factor = speedMS / USUAL_CRUISE_MS;
  const effectNs: OtherAnswer['effectNs'] = (range, series) =>
    (1 / factor - 1) * growthOver(series, series.speedNs, range) +
    (factor - 1) * growthOver(series, series.gravityNs, range);
  return [guessOf('speed-too-high', text, fixes, { likelihood: TIMES_FALSE, effectNs })];
}

/** The doubts in a record whose speed is not the recorded one, or not any aircraft's. */
export function findOddSpeeds(fixes: Fixes, motion: Motion): Guess[] {
  if (isTyped(fixes)) return [];
  const disagreeing = againstRecordedSpeed(fixes, motion);
  return disagreeing.length > 0 ? disagreeing : againstAircraft(fixes, motion);
}

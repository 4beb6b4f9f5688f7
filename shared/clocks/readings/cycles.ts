// Readings that wrap give a trip's gain only up to whole cycles. This chooses the cycle, and says how sure that is.

import { assumption, warning, type Cure, type Note } from '../../notes';
import { stepAt } from '../../numbers/columns';
import type { Estimate } from '../../numbers/comparison';
import type { TimeRange } from '../../trip/track';
import { formatSigned } from '../../units/format';
import type { ClockRecord, Wrap } from './record';
import { extremesOf, usualStepS } from './sample';
import { formatPeriod, NO_WRAP, wrapAt } from './unwrap';
import { GAP_INTERVALS, withinCycle } from './wrap-period';

export interface Cycle {
  /** With `shiftNs` added to the readings after the trip. */
  record: ClockRecord;
  shiftNs: number;
  /** What the other cycles add to the gain's uncertainty. */
  sigmaNs: number;
  notes: Note[];
}

/** The most that a carried clock gains in a second: that of a balloon at 37 km. */
const MOST_NS_PER_S = 4e-3;
/** The cycles of 10 MHz, 5 MHz and 1 MHz. */
const USUAL_PERIODS_NS = [100, 200, 1000];
const ONE_IN_A_HUNDRED = 0.01;
const SLICES = 200;

const signedNs = (gainNs: number): string => `${formatSigned(gainNs)} ns`;

function gainNear(gainNs: number): Cure {
  const value = Math.round(gainNs);
  return { setting: 'gainNearNs', value, label: `It is near ${signedNs(value)}`, flag: `--gain-near=${value}ns` };
}

/** The first reading after the longest gap of the time away; nothing if the readings go on through it. */
function endOfGap(timeS: Float64Array, away: TimeRange): number | undefined {
  const stepS = (at: number): number => timeS[at + 1] - timeS[at];
  let longest = stepAt(timeS, away.fromS);
  for (let at = longest; at < timeS.length - 1 && timeS[at] < away.toS; at++) {
    if (stepS(at) > stepS(longest)) longest = at;
  }
  const unseen = stepS(longest) > Math.min(GAP_INTERVALS * usualStepS(timeS), (away.toS - away.fromS) / 2);
  return unseen ? longest + 1 : undefined;
}

/**
 * The chance that the gain is in another cycle, and the rms number of cycles that it is off. The true gain lies
 * anywhere within half a cycle of what was expected, and was measured `off` that with the noise `sigma`, in cycles.
 */
function otherCycles(off: number, sigma: number): { chance: number; rms: number } {
  // The noise then spans many cycles, and none is likelier than the next.
  if (sigma > 1) return { chance: 1, rms: sigma };
  let [total, chance, square] = [0, 0, 0];
  for (let slice = -SLICES; slice <= SLICES; slice++) {
    const deviate = (5 * slice) / SLICES;
    const [weight, cycles] = [Math.exp(-(deviate ** 2) / 2), Math.round(off + deviate * sigma)];
    total += weight;
    chance += cycles === 0 ? 0 : weight;
    square += weight * cycles ** 2;
  }
  return { chance: chance / total, rms: Math.sqrt(square / total) };
}

function ofKnownWrap(wrap: Wrap, unseenS: number, gain: Estimate, predicted?: Estimate): Omit<Cycle, 'record'> {
  const { periodNs, gainNearNs, rateDoubt = 0 } = wrap;
  const expectedNs = gainNearNs ?? predicted?.gainNs ?? 0;
  const shiftNs = periodNs * Math.round((expectedNs - gain.gainNs) / periodNs) || 0;
  const gainNs = gain.gainNs + shiftNs;
  const off = (gainNs - expectedNs) / periodNs;
  const noiseNs = Math.hypot(gain.uncertaintyNs, gainNearNs === undefined ? (predicted?.uncertaintyNs ?? 0) : 0);
  const { chance, rms } = otherCycles(off, noiseNs / periodNs);
  // A rate that is off moves the gain within its cycle too.
  const sigmaNs = Math.hypot(rms * periodNs, Math.min(rateDoubt * unseenS, periodNs / Math.sqrt(12)));
  const [nearerNs, fartherNs] = [-1, 1].map((side) => gainNs + side * (off < 0 ? -1 : 1) * periodNs);
  const upTo = `Readings that wrap tell the gain only up to whole cycles of ${formatPeriod(periodNs)}.`;
  const guessed = gainNearNs === undefined && !predicted;
  const nearest = guessed ? 'zero' : gainNearNs === undefined ? 'the prediction' : `${signedNs(gainNearNs)}, as set,`;
  const taken = `${upTo} The cycle nearest ${nearest} is taken`;
  const details = { cure: gainNear(nearerNs), effectNs: periodNs };
  if (chance > ONE_IN_A_HUNDRED) {
    const text = `${taken}, but the clock's noise leaves that ambiguous: ${signedNs(nearerNs)} fits too. The uncertainty allows for it.`;
    return { shiftNs, sigmaNs, notes: [warning('cycle-ambiguous', text, details)] };
  }
  if (!guessed) return { shiftNs, sigmaNs, notes: [assumption('cycle-chosen', `${taken}.`)] };
  if (Math.abs(nearerNs) > MOST_NS_PER_S * unseenS) return { shiftNs, sigmaNs, notes: [] };
  const text = `${taken}, but ${signedNs(nearerNs)} or ${signedNs(fartherNs)} would read the same. Say roughly what the trip should give.`;
  const cures = { cure: gainNear(gainNs), alternatives: [gainNear(nearerNs), gainNear(fartherNs)] };
  return { shiftNs, sigmaNs, notes: [warning('cycle-guessed', text, { ...details, ...cures })] };
}

/** Readings that never wrap at home may have done so on the way. They then stay within one cycle, against the odds. */
function ofUnseenWrap(
  { timeS, values }: ClockRecord,
  back: number,
  { gainNs, uncertaintyNs }: Estimate,
  predicted?: Estimate,
): Pick<Cycle, 'sigmaNs' | 'notes'> {
  const extremes = extremesOf(values);
  for (const periodNs of USUAL_PERIODS_NS) {
    const fromNs = withinCycle(extremes, periodNs);
    const effectNs = periodNs * Math.round(((predicted?.gainNs ?? 0) - gainNs) / periodNs);
    if (fromNs === undefined || effectNs === 0) continue;
    const noiseNs = Math.hypot(uncertaintyNs, predicted?.uncertaintyNs ?? 0);
    if (predicted && !(Math.abs(gainNs + effectNs - predicted.gainNs) < 3 * noiseNs && noiseNs < periodNs / 6))
      continue;
    const withoutGainNs = values[back] - gainNs;
    const beyondAnyTrip = Math.abs(gainNs) > MOST_NS_PER_S * (timeS[back] - timeS[back - 1]);
    const likely =
      predicted !== undefined || beyondAnyTrip || withoutGainNs < fromNs || withoutGainNs > fromNs + periodNs;
    const text = `The readings all lie within one cycle of ${formatPeriod(periodNs)}. If they wrapped on the way, the gain is ${signedNs(gainNs + effectNs)}.`;
    const details = { cure: wrapAt(periodNs), alternatives: [NO_WRAP], effectNs };
    if (!likely) return { sigmaNs: 0, notes: [assumption('wrap-possible', text, details)] };
    const note = warning('wrap-possible', `${text} The uncertainty allows for it.`, details);
    return { sigmaNs: Math.abs(effectNs) * Math.SQRT1_2, notes: [note] };
  }
  return { sigmaNs: 0, notes: [] };
}

/** Puts a fitted gain in the cycle nearest the user's word, or else the prediction, or else zero. */
export function chooseCycle(record: ClockRecord, away: TimeRange, gain: Estimate, predicted?: Estimate): Cycle {
  const { timeS, values, wrap } = record;
  const back = wrap === null ? undefined : endOfGap(timeS, away);
  if (back === undefined) return { record, shiftNs: 0, sigmaNs: 0, notes: [] };
  if (!wrap) return { record, shiftNs: 0, ...ofUnseenWrap(record, back, gain, predicted) };
  const cycle = ofKnownWrap(wrap, timeS[back] - timeS[back - 1], gain, predicted);
  if (cycle.shiftNs === 0) return { record, ...cycle };
  const shifted = values.map((valueNs, at) => (at < back ? valueNs : valueNs + cycle.shiftNs));
  return { record: { ...record, values: shifted }, ...cycle };
}

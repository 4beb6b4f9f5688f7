import { formatUtc } from '../../time/utc';
import { decimalsFor, formatCount, formatSigned } from '../../units/format';
import { SIDES } from './before-and-after';
import { formatLogTime } from './time-away';
import type { GainEstimate } from './estimate-gain';
import type { Jump } from '../readings/find-jumps';

/** Something in a log that its noise does not explain, and what was done about it. */
export interface Flag {
  kind: 'outlier' | 'step' | 'rateChange';
  /** On the log's scale. */
  timeS: number;
  utc: string | null;
  /** In ns; for a change of rate, in ns a day. */
  size: number;
  /** How many it stands for: past the first few of a kind, one flag tells of the rest. */
  count: number;
  description: string;
}

const MOST_LISTED = 8;

const signed = (size: number): string => formatSigned(size, decimalsFor(Math.abs(size) / 10));

function flag(kind: Flag['kind'], timeS: number, size: number, dated: boolean, description: string, count = 1): Flag {
  return { kind, timeS, utc: dated ? formatUtc(timeS, 0) : null, size, count, description };
}

/** The largest few one by one in order of time, and then the rest. */
function listed(kind: Flag['kind'], jumps: readonly Jump[], dated: boolean, noun: string, action: string): Flag[] {
  const bySize = jumps.toSorted((a, b) => Math.abs(b.sizeNs) - Math.abs(a.sizeNs));
  const flags = bySize
    .slice(0, MOST_LISTED)
    .sort((a, b) => a.timeS - b.timeS)
    .map(({ timeS, sizeNs }) => {
      const what = `${noun[0].toUpperCase()}${noun.slice(1)} of ${signed(sizeNs)} ns`;
      return flag(kind, timeS, sizeNs, dated, `${what} at ${formatLogTime(timeS, dated)}: ${action}.`);
    });
  const rest = bySize.length - MOST_LISTED;
  if (rest <= 0) return flags;
  const { timeS, sizeNs } = bySize[MOST_LISTED];
  return [...flags, flag(kind, timeS, sizeNs, dated, `${formatCount(rest, `smaller ${noun}`)}: ${action}.`, rest)];
}

/** `actions` say what was done with an outlier and with a step. */
export function jumpFlags(
  { outliers, steps }: Record<'outliers' | 'steps', readonly Jump[]>,
  dated: boolean,
  actions = ['left out', 'allowed for'],
): Flag[] {
  return [
    ...listed('outlier', outliers, dated, 'outlier', actions[0]),
    ...listed('step', steps, dated, 'phase step', actions[1]),
  ];
}

export function flagsOf(estimate: GainEstimate, dated: boolean): Flag[] {
  const { before, after, rateChange } = estimate;
  const jumps = { outliers: [...before.outliers, ...after.outliers], steps: [...before.steps, ...after.steps] };
  const changed = (nsPerDay: number): string => `The rate changed by ${signed(nsPerDay)} ns a day`;
  const within = SIDES.flatMap((side) =>
    estimate[side].rateChanges.map(({ timeS, nsPerDay }) => {
      const text = `${changed(nsPerDay)} near ${formatLogTime(timeS, dated)}: the readings ${side} that are left out.`;
      return flag('rateChange', timeS, nsPerDay, dated, text);
    }),
  );
  const flags = [...jumpFlags(jumps, dated), ...within];
  if (!rateChange) return flags;
  const { timeS, nsPerDay } = rateChange;
  const text = `${changed(nsPerDay)} during the trip: the mean rate is used, and the uncertainty allows for any moment.`;
  return [...flags, flag('rateChange', timeS, nsPerDay, dated, text)];
}

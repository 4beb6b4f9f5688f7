import { InputError } from '../../errors';
import { aboutFile, assumption, distinctNotes } from '../../notes';
import { stepAt } from '../../numbers/columns';
import { formatCount } from '../../units/format';
import { inOrder } from './in-order';
import { withName, type ClockRecord, type Wrap } from './record';
import { usualStepS } from './sample';
import { commonView, withoutSkyNotes } from './sky';

type Difference = Pick<ClockRecord, 'timeS' | 'values' | 'notes' | 'sky'>;

/** Two readings this share of an interval apart were made at once. */
const AT_ONCE = 1e-3;
/** A log is read between two readings that are at most this many of its intervals apart, and so never over a gap. */
const BETWEEN = 2.5;

/** At the times of the sparser log, with the denser one read between its readings where need be. */
function differenceOf(first: ClockRecord, second: ClockRecord): Difference {
  const [firstS, secondS] = [first, second].map(({ timeS }) => usualStepS(timeS));
  const [sparse, dense, sign] = secondS > 1.5 * firstS ? [second, first, -1] : [first, second, 1];
  const intervalS = dense === first ? firstS : secondS;
  let between = 0;
  const denseAt = (timeS: number): number => {
    const at = stepAt(dense.timeS, timeS);
    const [sinceS, untilS] = [timeS - dense.timeS[at], dense.timeS[at + 1] - timeS];
    if (Math.abs(sinceS) <= AT_ONCE * intervalS) return dense.values[at];
    if (Math.abs(untilS) <= AT_ONCE * intervalS) return dense.values[at + 1];
    if (sinceS < 0 || untilS < 0 || sinceS + untilS > BETWEEN * intervalS) return NaN;
    between++;
    return (dense.values[at] * untilS + dense.values[at + 1] * sinceS) / (sinceS + untilS);
  };
  const { timeS, values } = inOrder({
    timeS: sparse.timeS,
    values: sparse.values.map((value, at) => sign * (value - denseAt(sparse.timeS[at]))),
  });
  const unpaired = sparse.timeS.length - timeS.length;
  const text = [
    `${second.name} is taken from ${first.name} at ${formatCount(timeS.length, 'time')}.`,
    ...(between > 0 ? [`At ${formatCount(between, 'time')}, ${dense.name} is read between two of its readings.`] : []),
    ...(unpaired > 0 ? [`Left out for lack of a partner: ${formatCount(unpaired, 'reading')}.`] : []),
  ];
  return { timeS, values, notes: [assumption('logs-subtracted', text.join(' '))] };
}

/** A cycle that is miscounted in either log is miscounted in their difference. */
function wrapOf(first: ClockRecord, second: ClockRecord): Wrap | null {
  const wraps = [first.wrap, second.wrap].flatMap((wrap) => wrap ?? []);
  return wraps.sort((a, b) => a.periodNs - b.periodNs).at(0) ?? null;
}

function subtract(first: ClockRecord, second: ClockRecord): Difference {
  if (first.kind !== second.kind) {
    const problem = `one log holds ${first.kind} and the other ${second.kind}. Give two of one kind.`;
    throw new InputError(problem, { cure: { setting: 'kind' } });
  }
  if (first.dated !== second.dated) {
    const problem = `${(first.dated ? second : first).name} has no dates, so the logs cannot be lined up. Give its first time.`;
    throw new InputError(problem, { cure: { setting: 'startUtc' } });
  }
  const difference = first.sky && second.sky ? commonView(first.sky, second.sky) : differenceOf(first, second);
  if (difference.timeS.length < 2)
    throw new InputError('the logs have fewer than two times in common. Check their dates.');
  if (difference.values.every((value) => value === 0)) {
    const cure = { setting: 'column', flag: '--minus-column' };
    throw new InputError('the two logs hold the same readings. Choose another file or column.', { cure });
  }
  return difference;
}

/** One log less another: what they were both read against drops out. */
export function subtracted(first: ClockRecord, second: ClockRecord): ClockRecord {
  const named = { ...first, name: `${first.name} − ${second.name}` };
  const { notes, sky, ...series } = withName(named, () => subtract(first, second));
  const [own, others] = [first, second].map((record) => (sky ? withoutSkyNotes(record.notes) : record.notes));
  const news = others.filter(({ text }) => !own.some((note) => note.text === text));
  const undated = assumption('logs-lined-up', 'Neither log has dates, so their own times are taken to agree.');
  return {
    ...named,
    ...series,
    sky,
    wrap: wrapOf(first, second),
    setup: undefined,
    periodicRemoved: second.periodicRemoved ? undefined : first.periodicRemoved,
    notes: distinctNotes([
      ...own,
      ...news.map((note) => aboutFile(note, second.name)),
      ...notes,
      ...(first.dated ? [] : [undated]),
    ]),
  };
}

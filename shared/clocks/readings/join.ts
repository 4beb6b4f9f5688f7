import { InputError } from '../../errors';
import { aboutFile, assumption, distinctNotes, warning, type Note } from '../../notes';
import { inOrder } from './in-order';
import type { ClockRecord } from './record';
import { allInView, withoutSkyNotes } from './sky';

const MOST_NAMED = 4;

function concatenated(columns: readonly Float64Array[]): Float64Array {
  const whole = new Float64Array(columns.reduce((sum, { length }) => sum + length, 0));
  columns.reduce((at, column) => (whole.set(column, at), at + column.length), 0);
  return whole;
}

/** What all the files say is said once, and the rest with its file's name. */
function notesOf(records: readonly ClockRecord[], pick: (notes: Note[]) => Note[]): Note[] {
  const common = ({ text }: Note): boolean => records.every(({ notes }) => notes.some((note) => note.text === text));
  return records.flatMap(({ name, notes }) => pick(notes).map((note) => (common(note) ? note : aboutFile(note, name))));
}

function setupNotes(records: readonly ClockRecord[]): Note[] {
  const setupOf = ({ format, setup, negated }: ClockRecord): string =>
    `${setup ?? format}${negated ? ', sign switched' : ''}`;
  const at = records.findIndex((record) => setupOf(record) !== setupOf(records[0]));
  if (at < 0) return [];
  const [first, other] = [records[0], records[at]].map((record) => `${record.name} (${setupOf(record)})`);
  const text = `${first} and ${other} were not made in the same way. Any difference that this leaves between them shows as a step.`;
  return [warning('logs-differ', text)];
}

/** The files of one clock, the oldest first, as one record. */
export function joined(records: readonly ClockRecord[]): ClockRecord {
  const [first] = records;
  if (records.length === 1) return first;
  const odd = records.find(({ kind, dated }) => kind !== first.kind || dated !== first.dated);
  if (odd)
    throw new InputError(`${first.name} and ${odd.name} differ in kind or in having dates, and cannot be joined.`);
  const names = records.map(({ name }) => name);
  const sky = records.every((record) => record.sky)
    ? { tracks: records.flatMap((record) => record.sky?.tracks ?? []), signal: first.sky?.signal }
    : undefined;
  const series = sky
    ? allInView(sky)
    : inOrder({
        timeS: concatenated(records.map(({ timeS }) => timeS)),
        values: concatenated(records.map(({ values }) => values)),
      });
  const text = `Joined as the files of one clock: ${names.join(', ')}.`;
  const note = first.dated
    ? assumption('logs-joined', text)
    : warning('logs-joined', `${text} They have no dates, so their counter is taken to have run on between them.`, {
        cure: { setting: 'startUtc', flag: '--start FIRST,SECOND' },
      });
  return {
    ...first,
    ...series,
    name: names.length > MOST_NAMED ? `${names[0]} to ${names[names.length - 1]}` : names.join(' + '),
    sky,
    wrap: records.find(({ wrap }) => wrap)?.wrap ?? (records.every(({ wrap }) => wrap === null) ? null : undefined),
    notes: distinctNotes([
      note,
      ...notesOf(records, sky ? withoutSkyNotes : (notes) => notes),
      ...series.notes,
      ...setupNotes(records),
    ]),
  };
}

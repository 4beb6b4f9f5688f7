import type { LogSample } from '../../../shared/api/log-calls';
import type { ClockRecord } from '../../../shared/clocks/readings/record';
import { InputError } from '../../../shared/errors';
import { assumption, type Note, type NoteDetails } from '../../../shared/notes';
import type { LogOptions } from '../../../shared/project/clock-logs';
import type { TextContent } from '../content/content';
import { listed, quoted } from '../input/unsettled';

export const SAMPLE_ROWS = 5;

export const STEERED = assumption(
  'log-steered',
  "The offsets are those of a clock that is being steered, so they show the steering and not the oscillator's own noise.",
);

/** Readings with the sign that the file gives them. */
export interface AsWritten extends ClockRecord {
  /** Says so, if the file holds the reference minus the clock. */
  reversed?: Note;
}

/** A log whose layout is known. Reading it may still need a word from the user. */
export interface OpenLog {
  sample: LogSample;
  read(): AsWritten;
}

export type LogReader = (content: TextContent, options: LogOptions) => OpenLog;

/** The first lines of data of a format that is no table, and what can be chosen in it. */
export function sampleOfLines({ head }: TextContent, data: RegExp, choices: readonly string[] = []): LogSample {
  const lines = head.split(/[\r\n]+/).filter((line) => data.test(line.slice(0, 300)));
  return {
    headings: ['First lines'],
    rows: lines.slice(0, SAMPLE_ROWS).map((line) => [line.trim().replace(/\s+/g, ' ').slice(0, 90)]),
    columns: choices.map((choice) => ({ value: choice, label: choice })),
    table: false,
  };
}

const MOST_BUTTONS = 4;

/** The answers to a question about the column: a button for each choice, unless they are too many. */
export function columnCures(choices: LogSample['columns']): NoteDetails {
  const offered = choices.length > MOST_BUTTONS ? [] : choices;
  const [cure = { setting: 'column' }, ...alternatives] = offered.map((choice) => ({ setting: 'column', ...choice }));
  return { cure, alternatives };
}

/** The one among a file's clocks or sources that the user named, or the only one. */
export function choose(name: string, noun: string, choices: readonly string[], wanted?: string): string {
  if (choices.length === 0) throw new InputError(`${name} holds no readings. Is it whole?`);
  if (wanted === undefined && choices.length === 1) return choices[0];
  const chosen = choices.find((choice) => choice.toLowerCase() === wanted?.trim().toLowerCase());
  if (chosen !== undefined) return chosen;
  const problem = wanted === undefined ? `holds ${choices.length} ${noun}s` : `has no ${noun} ${quoted(wanted)}`;
  const text = `${name} ${problem}. Choose one of ${listed(choices)}.`;
  const cures = columnCures(choices.map((value) => ({ value, label: value })));
  throw new InputError(text, cures, text.replace(/\.$/, ' (--column).'));
}

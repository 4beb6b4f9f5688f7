// Whether a column holds phases or frequencies: by the user's word, its unit, its name, the remarks, and last its numbers.

import { ranked, sortedSample, usualValue } from '../../../shared/clocks/readings/sample';
import { InputError } from '../../../shared/errors';
import { warning } from '../../../shared/notes';
import type { LogKind } from '../../../shared/project/clock-choices';
import { isLinkOutput, kindOfHeading } from './heading';
import { kindNamedBy } from './remarks';
import type { Source } from './source';

/** As phases in seconds, readings would be under 10 ps below the first, and under 1 ns below the second. */
const [TINY, SMALL] = [1e-11, 1e-9];
const MOST_JUDGED = 10_000;
const FREQUENCY_NAMES = /^(y|ffo|ffe|ffd|dff|δff)$/;

/** The round value that readings all lie close to, as an oscillator's frequency does. */
export function nominalOf(values: Float64Array): number | undefined {
  const sample = sortedSample(values.length, (at) => values[at]);
  const middle = ranked(sample, 0.5);
  if (!(middle >= 0.5 && ranked(sample, 0.9) - ranked(sample, 0.1) < 1e-5 * middle)) return undefined;
  const rounded = Array.from({ length: 9 }, (_, digits) => Number(middle.toPrecision(digits + 1)));
  return rounded.find((nominal) => Math.abs(nominal / middle - 1) < 1e-5);
}

/** A clock's phase strays ever further, while its frequency stays where it is. */
function wanders(values: Float64Array): boolean {
  const moved = (lag: number): number =>
    usualValue(values.length - lag, (at) => Math.abs(values[at + lag] - values[at]));
  return moved(Math.max(1, values.length >> 2)) > 2.5 * moved(1);
}

/** Frequencies that were worked out from noisy phases swing back from each reading to the next. */
function swingsBack(values: Float64Array): boolean {
  const some = values.subarray(0, MOST_JUDGED);
  const middle = usualValue(some.length, (at) => some[at]);
  const sides = some.map((value) => Math.sign(value - middle));
  const agreement = sides.reduce((sum, side, at) => sum + side * (sides[at + 1] ?? 0), 0) / some.length;
  const scatter = usualValue(some.length, (at) => Math.abs(some[at] - middle));
  return scatter < SMALL && agreement < -0.05 - 3 / Math.sqrt(some.length);
}

function doubt(kind: LogKind, text: string, { notes }: Source): LogKind {
  const other = kind === 'phase' ? 'frequency' : 'phase';
  const cure = { setting: 'kind', value: other, label: `Take them as ${other}` };
  notes.push(
    warning('log-kind-guessed', text, {
      cure,
      alternatives: [{ setting: 'kind', value: kind, label: `They are ${kind}` }],
    }),
  );
  return kind;
}

function kindByNumbers(values: Float64Array, source: Source): LogKind {
  const { table, column, remarks, timed } = source;
  const size = ranked(
    sortedSample(values.length, (at) => Math.abs(values[at])),
    0.9,
  );
  const wandering = wanders(values);
  // A phase that is this small was counted from its first reading.
  const fromZero = wandering && Math.abs(values[0]) < size / 4;
  const likeFrequency = size < TINY ? !fromZero : size < SMALL && !wandering;
  const anOffset = /offset|diff/.test(column.name);
  const frequency = !anOffset && ((likeFrequency && (size < TINY || remarks.mentionsFrequency)) || swingsBack(values));
  const kind =
    (anOffset ? undefined : kindNamedBy(table.name.replace(/.*[\\/]/, ''))) ?? (frequency ? 'frequency' : 'phase');
  const sure = kind === 'phase' && !likeFrequency && (timed || anOffset);
  return sure ? kind : doubt(kind, `The file does not say what it holds: taken as ${kind}.`, source);
}

export function kindOf(values: Float64Array, source: Source): LogKind {
  const { table, column, remarks, options } = source;
  const headed = kindOfHeading(column);
  if (options.kind === 'frequency' && headed === 'phase') {
    throw new InputError(`${table.name}: the unit of "${column.label}" is one of phase. Correct the kind.`, {
      cure: { setting: 'kind' },
    });
  }
  const sure = options.kind ?? (options.unit ? 'phase' : headed);
  if (sure) return sure;
  if (options.nominalHz ?? column.unit === 'Hz') return 'frequency';
  const nominal = nominalOf(values);
  const named =
    kindNamedBy(column.label) ?? (FREQUENCY_NAMES.test(column.name) || isLinkOutput(column) ? 'frequency' : undefined);
  const said = named ?? (remarks.unit ? 'phase' : undefined) ?? remarks.kind;
  if (said === 'frequency' && !named && nominal === undefined && wanders(values)) {
    return doubt(said, 'A remark says that the readings are frequencies, but they wander as phases do.', source);
  }
  if (said) return said;
  return (nominal ?? 0) >= 1000 && !/offset|diff/.test(column.name) ? 'frequency' : kindByNumbers(values, source);
}

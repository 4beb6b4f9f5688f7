// From the numbers in a column to nanoseconds of phase or to fractional frequency.

import { NS_PER_S } from '../../../shared/clocks/noise/noise-model';
import { differences, median, quantile } from '../../../shared/numbers/statistics';
import { InputError } from '../../../shared/errors';
import { assumption, warning, type Cure, type Note } from '../../../shared/notes';
import type { LogOptions } from '../../../shared/project/clock-logs';
import type { LogKind, PhaseUnit } from '../../../shared/project/clock-choices';
import { formatCount, formatNumber, formatScientific } from '../../../shared/units/format';
import { NS_PER_UNIT } from '../../../shared/units/quantities';
import type { Column } from '../table/labels';
import type { Table } from '../table/table';
import { factorOf, kindOfHeading, perCycleOf, rateUnitOf, timeUnitOf } from './heading';
import { kindNamedBy, type Remarks } from './remarks';

/** Counters write 9.91e37 for a reading that failed. */
const FAILED = 1e30;
const GIVE_NOMINAL: Cure = { setting: 'nominalHz', flag: '--nominal 10e6' };

export interface Source {
  table: Table;
  column: Column;
  remarks: Remarks;
  options: LogOptions;
  timed: boolean;
  /** Each value's line in the file. */
  lines: Float64Array;
  notes: Note[];
}

const present = (values: Float64Array): Float64Array => values.filter((value) => !Number.isNaN(value));
const spreadOf = (values: Float64Array): number => quantile(values, 0.9) - quantile(values, 0.1);

/** Readings that all lie close to one value, as an oscillator's frequency does. */
function nominalOf(values: Float64Array): number | undefined {
  const middle = median(values);
  if (!(middle >= 0.5 && spreadOf(values) < 1e-5 * middle)) return undefined;
  const rounded = Array.from({ length: 9 }, (_, digits) => Number(middle.toPrecision(digits + 1)));
  return rounded.find((nominal) => Math.abs(nominal / middle - 1) < 1e-5);
}

function kindOf(values: Float64Array, { table, column, remarks, options, timed, notes }: Source): LogKind {
  const headed = kindOfHeading(column);
  if (options.kind === 'frequency' && headed === 'phase') {
    throw new InputError(`${table.name}: the unit of "${column.label}" is one of phase. Correct the kind.`, {
      cure: { setting: 'kind' },
    });
  }
  const sure = options.kind ?? (options.unit ? 'phase' : headed);
  if (sure) return sure;
  if (options.nominalHz ?? column.unit === 'Hz') return 'frequency';
  const byName = kindNamedBy(column.label) ?? (/offset|diff/.test(column.name) || remarks.unit ? 'phase' : undefined);
  const said = byName ?? remarks.kind ?? ((nominalOf(values) ?? 0) >= 1000 ? 'frequency' : undefined);
  if (said) return said;
  const kind = kindNamedBy(table.name.replace(/.*[\\/]/, '')) ?? 'phase';
  if (!timed || kind === 'frequency') {
    const other = kind === 'phase' ? 'frequency' : 'phase';
    const cure = { setting: 'kind', value: other, label: `Take them as ${other}`, flag: '--kind' };
    notes.push(warning('log-kind-guessed', `The file does not say what it holds: taken as ${kind}.`, { cure }));
  }
  return kind;
}

/** Stable32 writes a gap as 0. A true reading is seldom exactly 0, unless the digits are few and it is on its way. */
function blankGaps(values: Float64Array, kind: LogKind, { notes }: Source): void {
  const real = present(values).filter((value) => value !== 0);
  if (real.length < 3 || real.length === values.length) return;
  const fine = median(real.subarray(0, 200).map((value) => Number(Number(value.toPrecision(6)) !== value))) === 1;
  const farOff = 20 * quantile(differences(real).map(Math.abs), 0.9);
  let [last, count] = [real[0], 0];
  values.forEach((value, at) => {
    // Phase is often counted from 0 at the first reading.
    if (value === 0 && !(kind === 'phase' && at === 0) && (fine || Math.abs(last) > farOff)) {
      values[at] = NaN;
      count++;
    } else if (!Number.isNaN(value)) last = value;
  });
  if (count > 0)
    notes.push(
      warning(
        'zeros-as-gaps',
        `Taken as gaps, as Stable32 writes them: ${formatCount(count, 'reading')} of exactly 0.`,
      ),
    );
}

function unitOfPhase(values: Float64Array, source: Source): PhaseUnit {
  const { table, column, remarks, timed, notes } = source;
  const counter = table.sample[0].some((cell) => cell.startsWith('TI(')) ? 's' : undefined;
  const stated = timeUnitOf(column) ?? remarks.unit ?? counter;
  if (stated) return stated;
  const withinSecond = values.every((value) => Math.abs(value) <= 1);
  const small = withinSecond && median(differences(values).map(Math.abs)) < 1e-5;
  if (!small && (timed || table.named)) {
    throw new InputError(`${table.name}: the readings in "${column.label}" have no unit. Say which it is.`, {
      cure: { setting: 'unit', value: 'ns', label: 'Take them as ns' },
    });
  }
  const text = 'The readings have no unit, and are taken as seconds.';
  notes.push((small ? assumption : warning)('log-unit-guessed', text, { cure: { setting: 'unit' } }));
  return 's';
}

/** The nanoseconds that a reading of 1 stands for. */
function sizeOfPhaseNs(values: Float64Array, source: Source): number {
  const { table, column, options, notes } = source;
  if (options.unit) return NS_PER_UNIT[options.unit];
  const [perCycle, factor] = [perCycleOf(column), factorOf(column)];
  if (perCycle && !options.nominalHz) {
    throw new InputError(`${table.name}: "${column.label}" is an angle. Give the signal's frequency.`, {
      cure: GIVE_NOMINAL,
    });
  }
  const unitNs =
    perCycle && options.nominalHz
      ? NS_PER_S / options.nominalHz / perCycle
      : NS_PER_UNIT[
          unitOfPhase(
            values.map((value) => value * factor),
            source,
          )
        ];
  if (perCycle || factor !== 1)
    notes.push(
      assumption('log-scale', `A reading of 1 in "${column.label}" is ${Number((unitNs * factor).toPrecision(4))} ns.`),
    );
  return unitNs * factor;
}

/** A counter between two pulses a second apart reads 0.999… s for a clock that has fallen just behind. */
function unwrapSeconds(phaseNs: Float64Array, { notes }: Source): void {
  const stepsNs = differences(present(phaseNs)).map(Math.abs);
  const isWrap = (stepNs: number): boolean => Math.abs(stepNs - NS_PER_S) < 1e6;
  if (!stepsNs.some(isWrap) || !stepsNs.every((stepNs) => stepNs < 1e6 || isWrap(stepNs))) return;
  let lastNs = 0;
  phaseNs.forEach((valueNs, at) => {
    if (!Number.isNaN(valueNs)) lastNs = phaseNs[at] = valueNs - NS_PER_S * Math.round((valueNs - lastNs) / NS_PER_S);
  });
  notes.push(assumption('log-wraps', 'The readings wrap round at one second, and were joined up.'));
}

/** Each reading less the nominal, taken from its digits: as one number it would lose the last of them. */
function offsetsFrom(nominal: number, values: Float64Array, { table, column, lines }: Source): Float64Array {
  const offsets = values.map((value) => value - nominal);
  let at = 0;
  table.forEachRow((row) => {
    if (row.line !== lines[at]) return;
    const [, whole, fraction] = /^\+?(\d+)[.,](\d{4,})$/.exec(row.text(column.index)) ?? [];
    if (whole && !Number.isNaN(values[at])) offsets[at] = Number(whole) - nominal + Number(`0.${fraction}`);
    at++;
  });
  return offsets;
}

function fractionalFrequency(values: Float64Array, source: Source): Float64Array {
  const { table, column, remarks, options, notes } = source;
  const size = (rateUnitOf(column) ?? 1) * factorOf(column);
  if (size !== 1) {
    notes.push(
      assumption(
        'log-scale',
        `A reading of 1 in "${column.label}" is a fractional frequency of ${formatScientific(size)}.`,
      ),
    );
    return values.map((value) => value * size);
  }
  const seen = nominalOf(present(values));
  const nominal = options.nominalHz ?? seen;
  const middle = median(present(values));
  if (nominal === undefined) {
    if (column.unit !== 'Hz' && !remarks.hertz && Math.abs(middle) < 1000) return values;
    throw new InputError(`${table.name}: frequencies in hertz need their nominal value. Give it.`, {
      cure: GIVE_NOMINAL,
    });
  }
  const whole = Math.abs(middle) > nominal / 2;
  if (whole && Math.abs(middle / nominal - 1) > 0.01) {
    throw new InputError(`${table.name}: the readings are near ${middle}, not ${nominal}. Correct the nominal.`, {
      cure: { setting: 'nominalHz' },
    });
  }
  const words = nominal >= 1000 ? `${formatNumber(nominal)} Hz` : nominal;
  notes.push(assumption('log-nominal', `The readings are frequencies ${whole ? 'near' : 'less'} a nominal ${words}.`));
  return (whole ? offsetsFrom(nominal, values, source) : values).map((offset) => offset / nominal);
}

/** The readings in the record's units, with NaN for each that is missing. Notes are added to `source`. */
export function convertReadings(raw: Float64Array, source: Source): { kind: LogKind; values: Float64Array } {
  const values = raw.map((value) => (Math.abs(value) < FAILED ? value : NaN));
  if (present(values).length < 2) {
    throw new InputError(`${source.table.name} has fewer than two readings in ${source.column.label}. Is it whole?`);
  }
  const kind = kindOf(present(values), source);
  blankGaps(values, kind, source);
  if (kind === 'frequency') return { kind, values: fractionalFrequency(values, source) };
  const sizeNs = sizeOfPhaseNs(present(values), source);
  const phaseNs = values.map((value) => value * sizeNs);
  unwrapSeconds(phaseNs, source);
  return { kind, values: phaseNs };
}

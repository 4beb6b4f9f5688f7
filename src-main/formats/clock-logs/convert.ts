// From the numbers in a column to nanoseconds of phase or to fractional frequency.

import type { ClockRecord } from '../../../shared/clocks/readings/record';
import { extremesOf, ranked, sortedSample, usualValue } from '../../../shared/clocks/readings/sample';
import { InputError } from '../../../shared/errors';
import { assumption, warning, type Cure } from '../../../shared/notes';
import type { LogKind, PhaseUnit } from '../../../shared/project/clock-choices';
import { formatCount, formatNumber, formatScientific } from '../../../shared/units/format';
import { NS_PER_S, NS_PER_UNIT } from '../../../shared/units/quantities';
import { factorOf, perCycleOf, rateUnitOf, timeUnitOf } from './heading';
import { kindOf, nominalOf } from './kind';
import { FAILED } from './line-readings';
import type { Source } from './source';

const GIVE_NOMINAL: Cure = { setting: 'nominalHz', flag: '--nominal 10e6' };
/** One number holds a frequency well enough if the readings differ by more than this share of it. */
const COARSE = 1e-12;

/** The readings on each side of a zero that may show it to be a true one. */
const NEAR = 10;

const stepsOf = (values: Float64Array): Float64Array =>
  sortedSample(values.length - 1, (at) => Math.abs(values[at + 1] - values[at]));

function scaleInPlace(values: Float64Array, factor: number): Float64Array {
  for (let at = 0; at < values.length; at++) values[at] *= factor;
  return values;
}

/** Stable32 writes a gap as 0. A true reading is seldom exactly 0, unless the digits are few and it is on its way. */
function blankGaps(values: Float64Array, kind: LogKind, { notes }: Source): void {
  // Phase is often counted from 0 at the first reading.
  const first = kind === 'phase' ? 1 : 0;
  if (!values.includes(0, first)) return;
  const isReal = (at: number): boolean => values[at] !== 0 && !Number.isNaN(values[at]);
  const real = sortedSample(values.length, (at) => (isReal(at) ? values[at] : NaN));
  if (real.length < 3) return;
  const fine = usualValue(real.length, (at) => Number(Number(real[at].toPrecision(6)) !== real[at])) === 1;
  const steps = sortedSample(values.length - 1, (at) =>
    isReal(at) && isReal(at + 1) ? Math.abs(values[at + 1] - values[at]) : NaN,
  );
  const farOff = 20 * ranked(steps, 0.9);
  let [last, count] = [values.find((_, at) => isReal(at)) ?? 0, 0];
  // Readings that wrap come to 0 from afar, but others near it do too.
  const hasCompany = (at: number): boolean =>
    values.subarray(Math.max(0, at - NEAR), at + NEAR).some((value) => value !== 0 && Math.abs(value) < farOff);
  values.forEach((value, at) => {
    if (value === 0 && at >= first && (fine || (Math.abs(last) > farOff && !hasCompany(at)))) {
      values[at] = NaN;
      count++;
    } else if (!Number.isNaN(value)) last = value;
  });
  const text = `Taken as gaps, as Stable32 writes them: ${formatCount(count, 'reading')} of exactly 0.`;
  if (count > 0) notes.push(warning('zeros-as-gaps', text));
}

function unitOfPhase(values: Float64Array, factor: number, source: Source): PhaseUnit {
  const { table, column, remarks, timed, notes } = source;
  const counter = table.sample[0].some((cell) => cell.startsWith('TI(')) ? 's' : undefined;
  const stated = timeUnitOf(column) ?? remarks.unit ?? counter;
  if (stated) return stated;
  const withinSecond = extremesOf(values).every((value) => Math.abs(value * factor) <= 1);
  const small = withinSecond && !(ranked(stepsOf(values), 0.5) * factor >= 1e-5);
  if (!small && (timed || table.named)) {
    throw new InputError(`${table.name}: the readings in "${column.label}" have no unit. Say which it is.`, {
      cure: { setting: 'unit', value: 'ns', label: 'Take them as ns' },
    });
  }
  const text = 'The readings have no unit, and are taken as seconds.';
  notes.push((small ? assumption : warning)('log-unit-guessed', text, { cure: { setting: 'unit' } }));
  return 's';
}

function phaseOf(values: Float64Array, source: Source): Pick<ClockRecord, 'values' | 'wrap'> {
  const { table, column, options, notes } = source;
  if (options.unit) return { values: scaleInPlace(values, NS_PER_UNIT[options.unit]) };
  const [perCycle, factor] = [perCycleOf(column), factorOf(column)];
  if (perCycle && !options.nominalHz) {
    throw new InputError(`${table.name}: "${column.label}" is an angle. Give the signal's frequency.`, {
      cure: GIVE_NOMINAL,
    });
  }
  const periodNs = NS_PER_S / (options.nominalHz ?? NaN);
  const sizeNs = factor * (perCycle ? periodNs / perCycle : NS_PER_UNIT[unitOfPhase(values, factor, source)]);
  if (perCycle || factor !== 1) {
    notes.push(assumption('log-scale', `A reading of 1 in "${column.label}" is ${Number(sizeNs.toPrecision(4))} ns.`));
  }
  const [leastNs, mostNs] = extremesOf(scaleInPlace(values, sizeNs));
  // An angle that keeps within one turn is that of a meter which cannot count turns.
  return { values, wrap: perCycle && mostNs - leastNs <= 1.001 * periodNs ? { periodNs } : undefined };
}

/** Each reading less the nominal. Those of a fine oscillator are taken from their digits: one number would lose the last. */
function offsetsFrom(nominal: number, values: Float64Array, source: Source): Float64Array {
  const offsets = values.map((value) => value - nominal);
  if (ranked(stepsOf(values), 0.5) > COARSE * nominal) return offsets;
  const exact = source.reread((row) => {
    const [, whole, fraction] = /^\+?(\d+)[.,](\d{4,})$/.exec(row.text(source.column.index)) ?? [];
    return whole ? Number(whole) - nominal + Number(`0.${fraction}`) : NaN;
  });
  return offsets.map((offset, at) => (Math.abs(exact[at] - offset) < COARSE * nominal ? exact[at] : offset));
}

function fractionalFrequency(values: Float64Array, source: Source): Float64Array {
  const { table, column, remarks, options, notes } = source;
  const size = (rateUnitOf(column) ?? 1) * factorOf(column);
  if (size !== 1) {
    const text = `A reading of 1 in "${column.label}" is a fractional frequency of ${formatScientific(size)}.`;
    notes.push(assumption('log-scale', text));
    return scaleInPlace(values, size);
  }
  const nominal = options.nominalHz ?? nominalOf(values);
  const middle = usualValue(values.length, (at) => values[at]);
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
  return scaleInPlace(whole ? offsetsFrom(nominal, values, source) : values, 1 / nominal);
}

/** The round period that the readings keep close to, if their heading calls them periods. Its unit does not matter. */
function nominalPeriodOf(values: Float64Array, { column, options }: Source): number | undefined {
  if (!/^period/.test(column.name) || options.kind === 'phase') return undefined;
  const decade = 10 ** Math.floor(Math.log10(usualValue(values.length, (at) => values[at])));
  const digits = nominalOf(values.map((value) => value / decade));
  return digits && digits * decade;
}

/** Turns the numbers, in place, into the record's units, with NaN for each that is missing. */
export function convertReadings(values: Float64Array, source: Source): Pick<ClockRecord, 'kind' | 'values' | 'wrap'> {
  let count = 0;
  for (let at = 0; at < values.length; at++) {
    if (Math.abs(values[at]) < FAILED) count++;
    else values[at] = NaN;
  }
  if (count < 2) {
    throw new InputError(`${source.table.name} has fewer than two readings in ${source.column.label}. Is it whole?`);
  }
  const period = nominalPeriodOf(values, source);
  if (period) {
    const text = `The readings are periods near a nominal ${Number(period.toPrecision(9))}, and were turned into frequencies.`;
    source.notes.push(assumption('log-periods', text));
    return { kind: 'frequency', values: values.map((value) => (value > 0 ? (period - value) / value : NaN)) };
  }
  const kind = kindOf(count < values.length ? values.filter((value) => !Number.isNaN(value)) : values, source);
  blankGaps(values, kind, source);
  return kind === 'frequency'
    ? { kind, values: fractionalFrequency(values, source) }
    : { kind, ...phaseOf(values, source) };
}

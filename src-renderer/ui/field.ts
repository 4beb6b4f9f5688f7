import { InputError } from '../../shared/errors';

/** What every kind of field takes. */
export interface FieldProps<T> {
  label: string;
  value: T | undefined;
  /** May throw to refuse the value. */
  onchange: (value: T) => void;
  /** If given, the field may be left empty. */
  onclear?: () => void;
  unit?: string;
  /** Keeps the label for screen readers alone, as in a table cell. */
  bare?: boolean;
  /** Spans both columns of `.fields`. */
  wide?: boolean;
  placeholder?: string;
  disabled?: boolean;
}

export interface Limits {
  min?: number;
  max?: number;
}

export function withinLimits(value: number, { min, max }: Limits, describe: (limit: number) => string): number {
  if (min !== undefined && value < min) throw new InputError(`The least is ${describe(min)}.`);
  if (max !== undefined && value > max) throw new InputError(`The most is ${describe(max)}.`);
  return value;
}

/** A number as it would be typed, to some significant digits. */
export function plainNumber(value: number, digits: number): string {
  const rounded = Number(value.toPrecision(digits));
  return rounded !== 0 && Math.abs(rounded) < 1e-4 ? rounded.toExponential() : String(rounded);
}

import { LOWER_E, MINUS, PLUS, ZERO } from './ascii';

/** Every power of ten that a double holds exactly. */
const MOST_POWER = 22;
const POWERS = Float64Array.from({ length: MOST_POWER + 1 }, (_, power) => Number(`1e${power}`));
/** Another digit can follow a mantissa below this and leave it exact. */
const ROOM = 9e14;

/** a·b − product, exactly, where `product` is a·b rounded (Dekker). */
function productError(a: number, b: number, product: number): number {
  const aSplit = a * 134_217_729;
  const bSplit = b * 134_217_729;
  const aHigh = aSplit - (aSplit - a);
  const bHigh = bSplit - (bSplit - b);
  return aHigh * bHigh - product + aHigh * (b - bHigh) + (a - aHigh) * bHigh + (a - aHigh) * (b - bHigh);
}

/** What is left of `dividend` after `quotient` times `divisor`, exactly. */
function remainderOf(dividend: number, divisor: number, quotient: number): number {
  const product = quotient * divisor;
  return dividend - product - productError(quotient, divisor, product);
}

/** (mantissa + tail) / 10^scale in two exact powers. The remainders are carried, so that the tail still rounds it. */
function scaledDown(mantissa: number, tail: number, scale: number): number {
  const first = POWERS[Math.min(scale, MOST_POWER)];
  const second = POWERS[Math.max(0, scale - MOST_POWER)];
  const partial = mantissa / first;
  const quotient = partial / second;
  const left = remainderOf(partial, second, quotient) + (remainderOf(mantissa, first, partial) + tail) / first;
  return quotient + left / second;
}

/** Reads a number again, where it has more digits than a double holds, or a power of ten that is not exact. */
function scanLong(bytes: Uint8Array, start: number, mark: number, values: Float64Array, index: number): number {
  let [at, mantissa, scale, tail, tailUnit, inFraction] = [start, 0, 0, 0, 1, false];
  for (; ; at++) {
    const digit = bytes[at] - ZERO;
    if (digit >= 0 && digit <= 9) {
      if (mantissa < ROOM) {
        mantissa = mantissa * 10 + digit;
        if (inFraction) scale++;
      } else {
        tail += digit * (tailUnit /= 10);
        if (!inFraction) scale--;
      }
    } else if (bytes[at] === mark && !inFraction) inFraction = true;
    else break;
  }
  if ((bytes[at] | 32) === LOWER_E) {
    const first = bytes[at + 1] === MINUS || bytes[at + 1] === PLUS ? at + 2 : at + 1;
    let [next, exponent] = [first, 0];
    for (; bytes[next] >= ZERO && bytes[next] <= ZERO + 9; next++) exponent = exponent * 10 + bytes[next] - ZERO;
    if (next > first) {
      scale += bytes[at + 1] === MINUS ? exponent : -exponent;
      at = next;
    }
  }
  if (scale >= 0 && scale <= 2 * MOST_POWER) values[index] = scaledDown(mantissa, tail, scale);
  else {
    const text = Buffer.from(bytes.buffer, bytes.byteOffset + start, at - start).toString('latin1');
    const value = Number(text.replace(',', '.'));
    values[index] = Number.isFinite(value) ? value : NaN;
  }
  return at;
}

/**
 * Counters write d.ddde-dd. Scales the digits in `values[index]` by the exponent whose `e` is at `at`, and returns where
 * that ends; or 0 if it is no exact power of ten.
 */
function scanExponent(bytes: Uint8Array, at: number, decimals: number, values: Float64Array, index: number): number {
  const sign = bytes[at + 1];
  if (sign !== MINUS && sign !== PLUS) return 0;
  let end = at + 2;
  let exponent = 0;
  for (let digit; (digit = bytes[end] - ZERO) >= 0 && digit <= 9; end++) exponent = exponent * 10 + digit;
  const scale = sign === MINUS ? decimals + exponent : decimals - exponent;
  if (end === at + 2 || scale < 0 || scale > MOST_POWER) return 0;
  values[index] /= POWERS[scale];
  return end;
}

/**
 * Parses the plain decimal number at `start` into `values[index]`, or puts NaN there, and returns where it ends.
 * `mark` is the decimal mark. It makes no string: this is the inner loop of every large file.
 */
export function scanDecimal(
  bytes: Uint8Array,
  start: number,
  mark: number,
  values: Float64Array,
  index: number,
): number {
  const negative = bytes[start] === MINUS;
  const first = negative || bytes[start] === PLUS ? start + 1 : start;
  let at = first;
  let mantissa = 0;
  let digit: number;
  for (; (digit = bytes[at] - ZERO) >= 0 && digit <= 9; at++) mantissa = mantissa * 10 + digit;
  let digits = at - first;
  let decimals = 0;
  if (bytes[at] === mark) {
    const fraction = ++at;
    for (; (digit = bytes[at] - ZERO) >= 0 && digit <= 9; at++) mantissa = mantissa * 10 + digit;
    decimals = at - fraction;
    digits += decimals;
  }
  if (digits === 0) values[index] = NaN;
  else if (digits <= 15 && (bytes[at] | 32) !== LOWER_E) values[index] = mantissa / POWERS[decimals];
  else {
    values[index] = mantissa;
    at =
      (digits <= 15 && scanExponent(bytes, at, decimals, values, index)) || scanLong(bytes, first, mark, values, index);
  }
  if (negative) values[index] = -values[index];
  return at;
}

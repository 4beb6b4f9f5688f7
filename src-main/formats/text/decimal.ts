import { LOWER_E, MINUS, PLUS, ZERO } from './ascii';

/** Every power of ten that a double holds exactly. */
const POWERS = Float64Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));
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

/** Goes on from `scanDecimal` where there are more digits than a double holds, or an exponent. */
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
  if (scale >= 0 && scale < POWERS.length) {
    // The quotient's remainder is found exactly, so that the digits beyond the mantissa still round it.
    const quotient = mantissa / POWERS[scale];
    const product = quotient * POWERS[scale];
    const remainder = mantissa - product - productError(quotient, POWERS[scale], product);
    values[index] = tail === 0 ? quotient : quotient + (remainder + tail) / POWERS[scale];
  } else {
    const text = Buffer.from(bytes.buffer, bytes.byteOffset + start, at - start).toString('latin1');
    const value = Number(text.replace(',', '.'));
    values[index] = Number.isFinite(value) ? value : NaN;
  }
  return at;
}

const isDigit = (byte: number): boolean => byte >= ZERO && byte <= ZERO + 9;

/** The number at `at` if it has just two digits, or else 99. */
function twoDigits(bytes: Uint8Array, at: number): number {
  const two = isDigit(bytes[at]) && isDigit(bytes[at + 1]) && !isDigit(bytes[at + 2]);
  return two ? 10 * (bytes[at] - ZERO) + bytes[at + 1] - ZERO : 99;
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
    // Counters write d.ddde-dd, which needs no second pass while its power of ten is exact.
    const power = digits <= 15 && bytes[at + 1] === MINUS ? twoDigits(bytes, at + 2) + decimals : 99;
    if (power < POWERS.length) {
      values[index] = mantissa / POWERS[power];
      at += 4;
    } else at = scanLong(bytes, first, mark, values, index);
  }
  if (negative) values[index] = -values[index];
  return at;
}

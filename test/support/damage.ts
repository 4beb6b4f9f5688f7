// Damage as files suffer it: cut off, with bytes lost or changed, a piece repeated, or a count that has become huge.
import fc from 'fast-check';
import { expect } from 'vitest';
import { InputError } from '../../shared/errors';
import { read } from './track-files';

const WORDS = [
  '1e999',
  '-1e308',
  '99999999999999999999',
  'NaN',
  'null',
  '&#x110000;',
  '__proto__',
  'constructor',
  '</a>',
];
const SIGNS = [...'",;\n\0<-:.#* 09', '[]', '{}', ''];
/** The largest and smallest counts, plain and as Parquet's numbers of varying length. */
const COUNTS = ['ffffffff', 'ffffff7f', '00000080', '00000000', 'ffff', 'feffffff07', 'ffffffff0f', 'feffff01'];

const insert = fc.oneof(
  fc.constantFrom(...WORDS, ...SIGNS).map((text) => Buffer.from(text)),
  fc.constantFrom(...COUNTS).map((hex) => Buffer.from(hex, 'hex')),
  fc.uint8Array({ maxLength: 3 }),
);

const EDITS = {
  splice: (bytes, at, length, put) => [bytes.subarray(0, at), put, bytes.subarray(at + length)],
  overwrite: (bytes, at, _, put) => [bytes.subarray(0, at), put, bytes.subarray(at + put.length)],
  flip: (bytes, at, bit) => [Buffer.from(bytes).map((byte, index) => (index === at ? byte ^ (1 << (bit % 8)) : byte))],
  repeat: (bytes, at, length) => [bytes.subarray(0, at + 20 * length), bytes.subarray(at)],
  cut: (bytes, at) => [bytes.subarray(0, at)],
};

const edit = fc.tuple(
  fc.constantFrom('splice', 'overwrite', 'overwrite', 'flip', 'flip', 'repeat', 'cut'),
  fc.noBias(fc.nat()),
  fc.nat(12),
  insert,
);

export const damageTo = (file) =>
  fc
    .array(edit, { minLength: 1, maxLength: 4 })
    .map((edits) =>
      edits.reduce(
        (bytes, [kind, place, length, put]) =>
          Buffer.concat(EDITS[kind](bytes, place % (bytes.length + 1), length, put)),
        Buffer.from(file),
      ),
    );

/** What some work gives, or nothing if it is refused in the proper way. */
export function orRefusal(work) {
  return work.catch((error) => {
    if (!(error instanceof InputError)) throw error;
    expect(error.message).not.toMatch(/\n|undefined/);
  });
}

/** A file's first track, which must be sound, or nothing if the file is refused in the proper way. */
export async function readOrRefuse(bytes) {
  const recording = await orRefusal(read(bytes, { track: '1' }));
  if (!recording) return undefined;
  const { timeS, latDeg, lonDeg, altitudeM, groundSpeedMS = altitudeM, altitudeSigmaM = altitudeM } = recording;
  const columns = [latDeg, lonDeg, altitudeM, groundSpeedMS, altitudeSigmaM];
  expect(columns.every(({ length }) => length === timeS.length)).toBe(true);
  const isSound = (value, i) => Math.abs(value) < 1e11 && Math.abs(latDeg[i]) <= 90 && Math.abs(lonDeg[i]) <= 180;
  expect(timeS.every(isSound)).toBe(true);
  expect(columns.every((values) => values.every((value) => Math.abs(value) !== Infinity))).toBe(true);
  return recording;
}

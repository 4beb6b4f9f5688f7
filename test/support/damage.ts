// Damage as files suffer it: cut off, with bytes lost or changed, a piece repeated, or a number that has become another.
import fc from 'fast-check';
import assert from 'node:assert/strict';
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

/** What a number in a text may become. These keep the file's form, so they reach the checks behind the parser. */
const RENUMBERINGS = [
  ...['0', '-1', '60', '90', '180', '9999', '1e-300', '1e300', '4294967296'].map((text) => () => text),
  ...[-1, 1000, 0.001].map((factor) => (text) => String(factor * text)),
  (text) => text.replace(/\d/g, '9'),
];

/** The file with the match of `pattern` at or after a place changed. */
function rewritten(bytes, at, pattern, change) {
  const text = bytes.toString('latin1');
  const matches = [...text.matchAll(pattern)];
  const match = matches.find(({ 0: found, index }) => index + found.length > at);
  if (!match) return [bytes];
  const { 0: found, index } = match;
  return [bytes.subarray(0, index), Buffer.from(change(found), 'latin1'), bytes.subarray(index + found.length)];
}

const EDITS = {
  renumber: (bytes, at, which) => rewritten(bytes, at, /\d+(\.\d+)?/g, RENUMBERINGS[which]),
  line: (bytes, at, times) => rewritten(bytes, at, /[^\n]*\n/g, (line) => line.repeat(times % 2 ? 0 : 2 + times)),
  splice: (bytes, at, length, put) => [bytes.subarray(0, at), put, bytes.subarray(at + length)],
  overwrite: (bytes, at, _, put) => [bytes.subarray(0, at), put, bytes.subarray(at + put.length)],
  flip: (bytes, at, bit) => [Buffer.from(bytes).map((byte, index) => (index === at ? byte ^ (1 << (bit % 8)) : byte))],
  repeat: (bytes, at, length) => [bytes.subarray(0, at + 20 * length), bytes.subarray(at)],
  cut: (bytes, at) => [bytes.subarray(0, at)],
};

const edit = fc.tuple(
  fc.constantFrom(
    'splice',
    'overwrite',
    'overwrite',
    'flip',
    'flip',
    'repeat',
    'cut',
    'renumber',
    'renumber',
    'renumber',
    'line',
  ),
  fc.noBias(fc.nat()),
  fc.nat(12),
  insert,
);

const edits = fc.array(edit, { minLength: 1, maxLength: 4 });

/** A file with the damage that a seed stands for. Half the files get a single edit, since few survive more. */
export function damaged(file, seed) {
  const [[list, single]] = fc.sample(fc.tuple(edits, fc.boolean()), { seed, numRuns: 1, unbiased: true });
  return (single ? list.slice(0, 1) : list).reduce(
    (bytes, [kind, place, length, put]) => Buffer.concat(EDITS[kind](bytes, place % (bytes.length + 1), length, put)),
    Buffer.from(file),
  );
}

/** What some work gives, or nothing if it is refused in the proper way. */
function orRefusal(work) {
  return work.catch((error) => {
    if (!(error instanceof InputError)) throw error;
    assert.doesNotMatch(error.message, /\n|undefined/);
  });
}

export function checkRecording(recording) {
  const { timeS, latDeg, lonDeg, altitudeM, groundSpeedMS = altitudeM, altitudeSigmaM = altitudeM } = recording;
  const columns = [latDeg, lonDeg, altitudeM, groundSpeedMS, altitudeSigmaM];
  assert(
    columns.every(({ length }) => length === timeS.length),
    'The columns differ in length',
  );
  const isSound = (value, i) => Math.abs(value) < 1e11 && Math.abs(latDeg[i]) <= 90 && Math.abs(lonDeg[i]) <= 180;
  assert(timeS.every(isSound), 'A time or position is impossible');
  assert(
    columns.every((values) => values.every((value) => Math.abs(value) !== Infinity)),
    'A value is infinite',
  );
}

/** A file's first track, which must be sound, or nothing if the file is refused in the proper way. */
export async function readOrRefuse(bytes) {
  const recording = await orRefusal(read(bytes, { track: '1' }));
  if (recording) checkRecording(recording);
  return recording;
}

// The input that a seed stands for, and what must hold of any input's outcome.
import assert from 'node:assert/strict';
import { InputError } from '../../shared/errors';
import { damaged } from '../support/damage';
import { READERS } from './readers';

const TURNS = READERS.flatMap((reader) => Array.from({ length: reader.share }, (_, turn) => ({ reader, turn })));

export function inputOf(seed) {
  const { reader, turn } = TURNS[seed % TURNS.length];
  const count = Math.floor(seed / TURNS.length) * reader.share + turn;
  const [name, file, pack = (bytes) => bytes] = reader.samples[count % reader.samples.length];
  const bytes = damaged(file, seed);
  const through = Math.floor(count / reader.samples.length) % (reader.every ?? 1) === 0;
  return { reader, name, text: bytes.toString('latin1'), bytes: pack(bytes), through };
}

/** A sentence may quote these words from the input, and may not have them otherwise. */
function checkWords(sentence, text) {
  const [word] = /\bNaN\b|\bundefined\b|\[object /.exec(sentence) ?? [];
  assert(!word || text.includes(word), `A sentence has ${word}: ${sentence}`);
}

function checkFinite(value, text, path) {
  if (typeof value === 'number') assert(Number.isFinite(value), `${path} is ${value}`);
  else if (typeof value === 'string') checkWords(value, text);
  else if (ArrayBuffer.isView(value)) assert(value.every(Number.isFinite), `${path} is not all finite`);
  else if (typeof value === 'object') for (const key in value) checkFinite(value[key], text, `${path}.${key}`);
}

/** `refused`, `read` or `result`. A fault is thrown. */
export async function outcomeOf({ reader, text, bytes, through }) {
  try {
    const read = await reader.read(bytes);
    checkFinite(read.finite, text, 'read');
    if (!through) return 'read';
    checkFinite(await reader.result?.(read, bytes), text, 'result');
    return 'result';
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    assert(!error.message.includes('\n'), `A refusal has several lines: ${error.message}`);
    checkWords(error.message, text);
    return 'refused';
  }
}

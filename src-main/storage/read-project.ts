import { constants } from 'node:buffer';
import { createHash, randomUUID } from 'node:crypto';
import { setImmediate as breathe } from 'node:timers/promises';
import { gunzipSync } from 'node:zlib';
import type { Progress } from '../../shared/api/session-calls';
import { InputError } from '../../shared/errors';
import type { Project } from '../../shared/project/project';
import { checkSavedProject, damaged, fileRefsIn, notAProject, type SavedFile } from '../../shared/project/saved';
import { CHUNK_BYTES, memorySource, type ByteSource } from '../formats/input/byte-source';
import { MAX_FILE_BYTES } from '../formats/input/limits';
import { encodingOf } from './is-project';

type Report = (progress: Progress) => void;

export interface ProjectFile {
  project: Project;
  /** The imported files that the project names, by id. Each has been checked against its SHA-256. */
  files: Map<string, ByteSource>;
}

/** The file's text in runs of whole lines. */
async function* runsOfLines(source: ByteSource): AsyncGenerator<string> {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  const decode = (chunk?: Uint8Array): string => {
    try {
      return decoder?.decode(chunk, { stream: chunk !== undefined }) ?? '';
    } catch {
      throw damaged(source.name, 'it is not UTF-8 text');
    }
  };
  let rest = '';
  for (const chunk of source.chunks()) {
    decoder ??= new TextDecoder(encodingOf(chunk), { fatal: true });
    const text = decode(chunk);
    const end = text.lastIndexOf('\n') + 1;
    if (end > 0) yield rest + text.slice(0, end);
    rest = joined(source, end > 0 ? '' : rest, text.slice(end));
    await breathe();
  }
  yield rest + decode();
}

function joined(source: ByteSource, start: string, end: string): string {
  if (start.length + end.length < constants.MAX_STRING_LENGTH - CHUNK_BYTES) return start + end;
  throw new InputError(`${source.name} holds over 500 MB of JSON besides its compressed lines, which is too much.`);
}

/** A line that is one compressed block. A JSON string cannot span lines, so this is never part of another. */
const BLOCK_LINE = /(?<=^|\n)([ \t]*)"(H4sI[A-Za-z0-9+/=]*)"/g;

/** Compressed blocks are set aside during parsing, since together they can be longer than any string may be. */
async function parseJson(source: ByteSource): Promise<unknown> {
  const mark = randomUUID();
  const blocks: string[] = [];
  let text = '';
  for await (const lines of runsOfLines(source)) {
    const marked = lines.replace(BLOCK_LINE, (_line, indent, block) => `${indent}"${mark}${blocks.push(block) - 1}"`);
    if (text === '' && /^\s*[^\s{]/.test(marked)) throw notAProject(source.name);
    text = joined(source, text, marked);
  }
  if (text.trim() === '') throw damaged(source.name, 'it is empty');
  try {
    return JSON.parse(text, (_key, value) =>
      typeof value === 'string' && value.startsWith(mark) ? blocks[Number(value.slice(mark.length))] : value,
    );
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw damaged(source.name, 'it is nested too deeply');
    const position = Number(/at position (\d+)/.exec(error.message)?.[1]);
    if (position >= text.trimEnd().length || /end of JSON/.test(error.message))
      throw damaged(source.name, 'it is cut off');
    const place = Number.isNaN(position) ? '' : ` at line ${text.slice(0, position).split('\n').length}`;
    throw damaged(source.name, `it is not valid JSON${place}`);
  }
}

function chunksOf({ name, lines, gzip }: SavedFile, fault: InputError): ByteSource['chunks'] {
  if (!gzip) return memorySource(name, Buffer.from((lines ?? []).join('\n'))).chunks;
  return function* () {
    try {
      for (const block of gzip) yield gunzipSync(Buffer.from(block, 'base64'), { maxOutputLength: CHUNK_BYTES });
    } catch {
      throw fault;
    }
  };
}

async function checkedSource(file: SavedFile, fault: InputError, report?: Report): Promise<ByteSource> {
  const chunks = chunksOf(file, fault);
  const hash = createHash('sha256');
  let size = 0;
  for (const chunk of chunks()) {
    hash.update(chunk);
    if ((size += chunk.length) > MAX_FILE_BYTES) throw fault;
    report?.({ label: `Checking ${file.name}`, fraction: size / CHUNK_BYTES / (file.gzip?.length ?? Infinity) });
    await breathe();
  }
  if (hash.digest('hex') !== file.id) throw fault;
  return { name: file.name, size, chunks };
}

/** Reads a project whole, or refuses it with the cause. It yields often, so that a host stays responsive. */
export async function readProject(source: ByteSource, report?: Report): Promise<ProjectFile> {
  const saved = checkSavedProject(await parseJson(source), source.name);
  const used = new Set(fileRefsIn(saved.project).map(({ id }) => id));
  const files = new Map<string, ByteSource>();
  for (const file of saved.files.filter(({ id }) => used.has(id))) {
    const fault = damaged(source.name, `its copy of ${file.name} does not match its checksum`);
    files.set(file.id, await checkedSource(file, fault, report));
  }
  return { project: saved.project, files };
}

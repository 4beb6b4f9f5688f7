import { isUtf8 } from 'node:buffer';
import { createHash } from 'node:crypto';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import { productName, version } from '../../package.json';
import { InputError } from '../../shared/errors';
import type { FileRef } from '../../shared/project/basics';
import { PROJECT_FORMAT } from '../../shared/project/file-type';
import type { Project } from '../../shared/project/project';
import { fileRefsIn, PROJECT_VERSION } from '../../shared/project/saved';
import type { ByteSource } from '../formats/input/byte-source';
import { writeAtomically } from './write-atomically';

/** Text files up to this size stay readable in the project, until their sum reaches the second limit. */
const MOST_READABLE_BYTES = 2 << 20;
const MOST_READABLE_TOTAL_BYTES = 64 << 20;
const BLOCKS_AT_ONCE = 3;

const compress = promisify(gzip);

/** Copies of the chunks, checked at the end: a project that could not be opened again must not replace the old one. */
function* checkedChunks(file: FileRef, source: ByteSource): Generator<Buffer> {
  const hash = createHash('sha256');
  for (const chunk of source.chunks()) {
    hash.update(chunk);
    yield Buffer.from(chunk);
  }
  if (hash.digest('hex') !== file.id)
    throw new InputError(`The app's copy of ${file.name} is damaged. Import the file again, then save.`);
}

async function* gzipLines(chunks: Iterable<Buffer>): AsyncGenerator<string> {
  const pending: Promise<Buffer>[] = [];
  let separator = '';
  async function* drainTo(count: number): AsyncGenerator<string> {
    for (const block of pending.splice(0, pending.length - count)) {
      yield `${separator}\n        "${(await block).toString('base64')}"`;
      separator = ',';
    }
  }
  for (const chunk of chunks) {
    pending.push(compress(chunk, { level: 3 }));
    yield* drainTo(BLOCKS_AT_ONCE - 1);
  }
  yield* drainTo(0);
}

async function* projectText(project: Project, open: (file: FileRef) => ByteSource): AsyncGenerator<string> {
  const head = { format: PROJECT_FORMAT, version: PROJECT_VERSION, writtenBy: `${productName} ${version}`, project };
  yield `${JSON.stringify(head, null, 2).slice(0, -2)},\n  "files": [`;
  let readableBytes = 0;
  for (const [index, file] of fileRefsIn(project).entries()) {
    const source = open(file);
    const small = source.size <= Math.min(MOST_READABLE_BYTES, MOST_READABLE_TOTAL_BYTES - readableBytes);
    const chunks = small ? [...checkedChunks(file, source)] : checkedChunks(file, source);
    const bytes = Array.isArray(chunks) ? Buffer.concat(chunks) : undefined;
    yield `${index > 0 ? ',' : ''}\n    {\n      "id": "${file.id}",\n      "name": ${JSON.stringify(file.name)},\n`;
    if (bytes && isUtf8(bytes) && !bytes.includes(0)) {
      readableBytes += bytes.length;
      const lines = bytes.toString().split('\n');
      yield `      "lines": [${lines.map((line) => `\n        ${JSON.stringify(line)}`).join(',')}`;
    } else {
      yield '      "gzip": [';
      yield* gzipLines(chunks);
    }
    yield '\n      ]\n    }';
  }
  yield '\n  ]\n}\n';
}

/** Saves a project with every file that it names. They are streamed, so their size does not matter. */
export function writeProject(path: string, project: Project, open: (file: FileRef) => ByteSource): Promise<void> {
  return writeAtomically(path, projectText(project, open));
}

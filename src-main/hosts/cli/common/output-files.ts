import { statSync } from 'node:fs';
import { extname } from 'node:path';
import { InputError } from '../../../../shared/errors';
import { writeAtomically } from '../../../storage/write-atomically';
import { textOf, type Piece } from '../../../formats/exports/pieces';

export interface Output {
  path: string;
  pieces: Iterable<Piece>;
}

/** One file keeps the name that was asked for. Several are numbered: out-1.csv, out-2.csv. */
export function numberedPaths(path: string, count: number): string[] {
  if (path === '') throw new InputError('The output file has no name. Give one, like out.csv.');
  if (count === 1) return [path];
  const extension = extname(path);
  const stem = path.slice(0, path.length - extension.length);
  return Array.from({ length: count }, (_, index) => `${stem}-${index + 1}${extension}`);
}

/** The same for every name of a file, links included; undefined if there is no such file. */
function identityOf(path: string): string | undefined {
  try {
    const status = statSync(path, { bigint: true });
    return status.isFile() ? `${status.dev}:${status.ino}` : undefined;
  } catch {
    return undefined;
  }
}

/** Writes a command's files, or none of them if one would replace an input. */
export async function writeOutputs(outputs: readonly Output[], inputs: readonly string[]): Promise<void> {
  const read = new Set(inputs.flatMap((input) => identityOf(input) ?? []));
  const clash = outputs.find(({ path }) => read.has(identityOf(path) ?? ''));
  if (clash) throw new InputError(`Cannot write ${clash.path}: it is an input of this command. Choose another name.`);
  for (const { path, pieces } of outputs) await writeAtomically(path, textOf(pieces));
}

import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import type { Plugin } from 'vite';
import { bytecodePath, scriptOf } from '../hosts/runtime/load-compiled';

/** A longer script is all data, and its bytecode would be a second copy of that. */
const LONGEST_SCRIPT = 600_000;

/** With every function compiled, and not only those that run at once. */
function bytecodeFor(path: string): Buffer {
  setFlagsFromString('--no-lazy');
  const script = scriptOf(path);
  // The bytecode records the flags, and is taken only under the same ones.
  setFlagsFromString('--lazy');
  return script.createCachedData();
}

/** Keeps V8's bytecode for the built scripts, for hosts/runtime/load-compiled.ts. */
export const precompile: Plugin = {
  name: 'precompile',
  writeBundle({ dir = '' }, bundle) {
    for (const file of Object.values(bundle)) {
      if (file.type !== 'chunk' || file.code.startsWith('#!')) continue;
      if (file.code.length > LONGEST_SCRIPT || file.name.endsWith('.table')) continue;
      const path = join(dir, file.fileName);
      mkdirSync(dirname(bytecodePath(path)), { recursive: true });
      writeFileSync(bytecodePath(path), bytecodeFor(path));
    }
  },
};

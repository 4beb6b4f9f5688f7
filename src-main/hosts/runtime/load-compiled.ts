// Compiling the scripts is a third of an ordinary command's time, so the build keeps V8's bytecode for them
// (tools/precompile.ts). Node 20 has no way to hand that to its own `require`.
import { readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { Script } from 'node:vm';

/** Bytecode suits only the engine that made it. Any other finds no file, and compiles the source. */
export function bytecodePath(path: string): string {
  const engine = `${process.versions.v8}-${process.platform}-${process.arch}`;
  return join(dirname(path), 'bytecode', engine, `${basename(path)}.bin`);
}

/** A CommonJS file as a script whose value is the module's function. V8 checks the bytecode, and may ignore it. */
export function scriptOf(path: string, cachedData?: Buffer): Script {
  const source = `(function (exports, require, module, __filename, __dirname) {${readFileSync(path, 'utf8')}\n})`;
  return new Script(source, { filename: path, cachedData });
}

function bytecodeOf(path: string): Buffer | undefined {
  try {
    return readFileSync(bytecodePath(path));
  } catch {
    return undefined;
  }
}

/** A `require` for the built scripts, which lie in one folder and name each other `./…`. The rest is left to Node's. */
export function compiledRequire(folder: string, nodeRequire: (id: string) => unknown): (id: string) => unknown {
  const modules = new Map<string, { exports: unknown }>();
  return function load(id) {
    if (!id.startsWith('./')) return nodeRequire(id);
    const known = modules.get(id);
    if (known) return known.exports;
    const path = join(folder, id);
    const module = { exports: {} };
    modules.set(id, module);
    try {
      const run = scriptOf(path, bytecodeOf(path)).runInThisContext() as (...values: unknown[]) => void;
      run.call(module.exports, module.exports, load, module, path, folder);
    } catch (error) {
      modules.delete(id);
      throw error;
    }
    return module.exports;
  };
}

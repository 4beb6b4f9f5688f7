import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { bytecodePath, compiledRequire } from '../../../src-main/hosts/runtime/load-compiled';
import { precompile } from '../../../src-main/tools/precompile';
import { scratchFolder } from '../../support/cli';

const SCRIPTS = {
  'a.cjs': 'exports.early = 1; exports.b = require("./b.cjs"); exports.fs = require("node:fs"); // no line end',
  'b.cjs': 'module.exports = { early: require("./a.cjs").early, twice: (x) => 2 * x, folder: __dirname };',
  'fails.cjs': 'throw new Error("no");',
};

function built() {
  const dir = scratchFolder();
  for (const [name, code] of Object.entries(SCRIPTS)) writeFileSync(join(dir, name), code);
  return dir;
}

function expectLoaded(folder) {
  const load = compiledRequire(folder, (id) => `Node's ${id}`);
  const { b, fs } = load('./a.cjs');
  expect([b.early, b.twice(2), b.folder, fs]).toEqual([1, 4, folder, "Node's node:fs"]);
  expect(load('./b.cjs')).toBe(b);
  for (let attempt = 0; attempt < 2; attempt++) expect(() => load('./fails.cjs')).toThrow('no');
}

test('scripts load from the bytecode that the build keeps', () => {
  const dir = built();
  precompile.writeBundle(
    { dir },
    Object.entries(SCRIPTS).map(([name, code]) => ({ type: 'chunk', name, fileName: name, code })),
  );
  expect(readFileSync(bytecodePath(join(dir, 'a.cjs'))).length).toBeGreaterThan(0);
  expectLoaded(dir);
});

test('scripts load with no bytecode, or with some that the engine does not take', () => {
  const dir = built();
  const path = bytecodePath(join(dir, 'a.cjs'));
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, 'not bytecode');
  expectLoaded(dir);
});

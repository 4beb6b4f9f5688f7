// Holds the source against the floors of .dependency-cruiser.cjs.
// dependency-cruiser compiles a component before it looks, which drops type imports. So it is given a copy of the
// source in which each component is a TypeScript file of its scripts.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';

const SOURCES = ['shared', 'src-main', 'src-renderer'];
const CRUISER = resolve('node_modules/dependency-cruiser/bin/dependency-cruise.mjs');

function scriptsOf(component: string): string {
  return [...component.matchAll(/^<script[^\n]*>\n([^]*?)^<\/script>/gm)].map(([, script]) => script).join('\n');
}

const copy = mkdtempSync(join(tmpdir(), 'flying-clock-floors-'));
for (const folder of SOURCES) {
  for (const name of readdirSync(folder, { recursive: true, encoding: 'utf8' })) {
    if (!/\.(ts|mjs|svelte)$/.test(name)) continue;
    const [text, path] = [readFileSync(join(folder, name), 'utf8'), join(copy, folder, name)];
    mkdirSync(dirname(path), { recursive: true });
    if (name.endsWith('.svelte')) writeFileSync(`${path}.ts`, scriptsOf(text));
    else writeFileSync(path, text);
  }
}
const config = resolve('.dependency-cruiser.cjs');
const { status } = spawnSync(process.execPath, [CRUISER, '--config', config, ...SOURCES], {
  cwd: copy,
  stdio: 'inherit',
});
rmSync(copy, { recursive: true });
process.exitCode = status ?? 1;

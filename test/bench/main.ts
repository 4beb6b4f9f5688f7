// `npm run bench` runs every suite; `npm run bench -- command-line` runs one. docs/performance.md has the method.
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { commandLineFigures } from './command-line';
import { stabilityFigures } from './stability';
import { windowFigures } from './window';

/** Each suite takes a scratch folder and yields `{name, value, unit, most?, least?, detail?}`, at once or in time. */
const SUITES = { 'command-line': commandLineFigures, stability: stabilityFigures, window: windowFigures };

function describe({ name, value, unit, most, least, detail = '' }) {
  const figure = value === undefined ? '' : `${value.toFixed(value < 100 ? 2 : 0)} ${unit}`;
  const verdict = value > most || value < least ? 'MISSED' : 'met';
  const bound = most === undefined ? `≥ ${least}` : `≤ ${most}`;
  const target = (most ?? least) === undefined ? '' : `${bound} ${verdict}`;
  return `${name.padEnd(48)}${figure.padStart(10)}  ${target.padEnd(14)}${detail}`.trimEnd();
}

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SUITES);
if (!chosen.every((name) => name in SUITES)) throw new Error(`The suites are ${Object.keys(SUITES).join(', ')}.`);
console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}`);
const folder = mkdtempSync(join(tmpdir(), 'flying-clock-bench-'));
try {
  for (const name of chosen) for await (const figure of SUITES[name](folder)) console.log(describe(figure));
} finally {
  rmSync(folder, { recursive: true, force: true });
}

// Gives every reader damaged input. Each input must be read to finite numbers or refused in one line.
//     npm run test:fuzz                                  seeds 0 to 999 999
//     npm run test:fuzz -- --from 5000 --to 9000         a range of them
//     npm run test:fuzz -- --ledger fuzz.tsv             goes on from that file, and tries its faults again
//     npm run test:fuzz -- --seed 1234                   one input, which is also written to a file
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { build } from 'vite';
import { quickData } from '../../src-main/tools/quick-data';
import { forgetFaults, isFault, ledgerWriter, readLedger, seedsLeft } from './ledger';

const text = { type: 'string' };
const { values: flags } = parseArgs({ options: { from: text, to: text, seed: text, ledger: text } });
const from = Number(flags.seed ?? flags.from ?? 0);
const to = flags.seed ? from + 1 : Number(flags.to ?? 1e6);
const folder = mkdtempSync(join(tmpdir(), 'flying-clock-fuzz-'));
const ledger = flags.ledger ?? join(folder, 'ledger.tsv');

/** Bundled, the readers run several times faster than through a loader of TypeScript. */
async function bundleChild() {
  await build({
    configFile: false,
    logLevel: 'error',
    plugins: [quickData],
    json: { stringify: true, namedExports: true },
    ssr: { noExternal: true },
    build: {
      ssr: 'test/fuzz/child.ts',
      outDir: join(folder, 'bundle'),
      rolldownOptions: {
        // The modules that make the samples also hold helpers for the unit tests.
        external: ['vitest'],
        treeshake: { moduleSideEffects: 'no-external' },
        output: { entryFileNames: '[name].mjs', chunkFileNames: '[name]-[hash].mjs' },
      },
    },
  });
  return join(folder, 'bundle', 'child.mjs');
}

async function runAll(script) {
  const copyTo = flags.seed ? [join(tmpdir(), `flying-clock-seed-${from}`)] : [];
  let [child, stopped] = [undefined, false];
  function stop() {
    stopped = true;
    child.kill();
  }
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, stop);
  for (;;) {
    let started = false;
    child = fork(script, [ledger, from, to, ...copyTo], {
      execArgv: ['--max-old-space-size=1024', '--max-semi-space-size=64'],
    });
    child.on('message', () => (started = true));
    const [code, signal] = await once(child, 'close');
    const [seed] = seedsLeft(ledger, from, to);
    if (stopped || seed === undefined) return;
    if (!started) throw new Error('The fuzzer did not start.');
    const detail = signal === 'SIGKILL' ? 'It hangs.' : `The process ended with ${signal ?? code}.`;
    ledgerWriter(ledger)({ seed, subject: 'hang or crash', outcome: 'fault', detail });
  }
}

function report(entries) {
  const rows = {};
  for (const { subject, outcome, ms } of entries) {
    for (const name of [subject, 'all']) {
      const row = (rows[name] ??= { inputs: 0, refused: 0, read: 0, result: 0, fault: 0, 'CPU ms': 0 });
      row.inputs++;
      row[outcome]++;
      row['CPU ms'] += ms;
    }
  }
  for (const row of Object.values(rows)) row['CPU ms'] = Math.round(row['CPU ms']);
  const { all, ...readers } = rows;
  console.table({ ...readers, all });
  for (const { seed, subject, detail } of entries.filter(isFault))
    console.log(`--seed ${seed} (${subject}): ${flags.seed ? detail : detail.split('\n')[0]}`);
}

try {
  forgetFaults(ledger);
  await runAll(await bundleChild());
  const entries = readLedger(ledger).filter(({ seed }) => seed >= from && seed < to);
  report(entries);
  process.exitCode = entries.length < to - from || entries.some(isFault) ? 1 : 0;
} finally {
  rmSync(folder, { recursive: true });
}

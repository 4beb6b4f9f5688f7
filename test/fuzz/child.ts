// Tries the seeds that a ledger lacks, in order. If this process dies, the first seed left is the one that killed it.
import { writeFileSync } from 'node:fs';
import { Worker } from 'node:worker_threads';
import { inputOf, outcomeOf } from './input';
import { ledgerWriter, seedsLeft } from './ledger';

/**
 * Processor time, so that a busy machine raises no false alarm. The clock catches a wait that uses none. Honest work can
 * take over ten seconds: one wrong digit in a date can leave half a year of orbit to integrate.
 */
const HANG = { cpuS: 30, clockS: 600 };

/** On a thread of its own, since a loop that hangs lets nothing else run on the main one. */
const WATCHDOG = `
  const { workerData: current } = require('node:worker_threads');
  const now = () => ({ seed: current[0], cpuS: process.cpuUsage().user / 1e6, clockS: process.uptime() });
  let since = now();
  setInterval(() => {
    const { seed, cpuS, clockS } = now();
    if (seed !== since.seed) since = now();
    else if (cpuS - since.cpuS > ${HANG.cpuS} || clockS - since.clockS > ${HANG.clockS})
      process.kill(process.pid, 'SIGKILL');
  }, 500);`;

const [ledger, from, to, copyTo] = process.argv.slice(2);
const seeds = seedsLeft(ledger, Number(from), Number(to));
const write = ledgerWriter(ledger);
const current = new Int32Array(new SharedArrayBuffer(4));
new Worker(WATCHDOG, { eval: true, workerData: current }).unref();
process.send('started');

function cpuMs() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

// Most inputs are refused, and a refusal's stack is dear.
if (!copyTo) Error.stackTraceLimit = 2;
let usedMs = cpuMs();
for (const seed of seeds) {
  Atomics.store(current, 0, seed);
  const input = inputOf(seed);
  if (copyTo) {
    writeFileSync(copyTo, input.bytes);
    console.log(`Seed ${seed} damages the sample "${input.name}" of ${input.reader.name}. The input is in ${copyTo}.`);
  }
  const found = await outcomeOf(input).then(
    (outcome) => ({ outcome }),
    (error) => ({ outcome: 'fault', detail: String(error?.stack ?? error) }),
  );
  const before = usedMs;
  usedMs = cpuMs();
  write({ seed, subject: input.reader.name, ms: usedMs - before, ...found });
}
process.exit();

// Kills the built host at a random moment of a save. The next host must open the project, as it was or as it was saved.
//     npm run test:kills                                 seeds 0 to 999
//     npm run test:kills -- --from 20 --to 30            a range of them
//     npm run test:kills -- --ledger kills.tsv           goes on from that file
// A seed fixes the share of the save's usual time that passes before the kill. What the host has done by then varies.
import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { mkdirSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual, parseArgs } from 'node:util';
import { ledgerWriter, readLedger, seedsLeft } from '../fuzz/ledger';
import { startHost } from '../support/host';
import { projectOf } from '../support/projects';

const text = { type: 'string' };
const { values: flags } = parseArgs({ options: { from: text, to: text, ledger: text } });
const [from, to] = [Number(flags.from ?? 0), Number(flags.to ?? 1000)];
const folder = mkdtempSync(join(tmpdir(), 'flying-clock-kills-'));
const ledger = flags.ledger ?? join(folder, 'ledger.tsv');
const [dataFolder, projectFolder] = [join(folder, 'data'), join(folder, 'projects')];
const path = join(projectFolder, 'trip.flyingclock');
/** Some kills come after the save's usual end. */
const OVERSHOOT = 1.2;

const randomBytes = (seed, count) => createHash('shake256', { outputLength: count }).update(String(seed)).digest();
const fractionOf = (seed) => randomBytes(seed, 4).readUInt32LE() / 2 ** 32;

async function resultOf(host, name, request) {
  const reply = await host.call(name, request);
  assert(reply.ok, reply.message);
  return reply.result;
}

/** A project that differs from every other in its name, a text file and a binary one. */
async function versionOf(host, seed) {
  const track = Buffer.from(`time,lat,lon,alt\n10:00,51,0,10\n11:00,52,0,${seed}\n`);
  const files = [await host.addFile('a.csv', track), await host.addFile('b.bin', randomBytes(seed, 200_000))];
  return projectOf(files, `Version ${seed}`);
}

const savesMs = [];
const usualSaveMs = () => savesMs.slice(-9).sort((a, b) => a - b)[Math.min(9, savesMs.length) >> 1];

/** Saves `old` in full, which times a save and clears the last kill's draft, and kills the host as it saves another. */
async function killSaving(host, old, stamp, seed) {
  const next = await versionOf(host, seed);
  const startMs = performance.now();
  const { file, saved } = await resultOf(host, 'saveProject', { project: old, path, replacing: stamp });
  savesMs.push(performance.now() - startMs);
  assert(saved, 'The project cannot be saved again');
  assert.deepEqual(readdirSync(projectFolder), ['trip.flyingclock']);

  const saving = host.call('saveProject', { project: next, path, replacing: file.stamp }).catch(() => undefined);
  await sleep(OVERSHOOT * fractionOf(seed) * usualSaveMs());
  await host.stop('SIGKILL');
  const reply = await saving;
  assert(!reply || reply.result?.saved, reply?.message);
  return { next, answered: Boolean(reply), leftDraft: readdirSync(projectFolder).length > 1 };
}

function momentOf({ answered, leftDraft }, isNew) {
  if (answered) return 'after the reply';
  if (leftDraft) return 'inside the write';
  return isNew ? 'between the renaming and the reply' : 'before the write';
}

mkdirSync(projectFolder);
const write = ledgerWriter(ledger);
let host = await startHost({ dataFolder });
let [stopped, current] = [false, from];
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => (stopped = true));
try {
  let opened = { project: await versionOf(host, -1) };
  for (const seed of seedsLeft(ledger, from, to)) {
    if (stopped) break;
    current = seed;
    const old = opened.project;
    const kill = await killSaving(host, old, opened.file?.stamp, seed);
    host = await startHost({ dataFolder });
    // Opening checks each file in the project against its SHA-256.
    opened = await resultOf(host, 'openProject', { path });
    const isNew = isDeepStrictEqual(opened.project, kill.next);
    assert(isNew || isDeepStrictEqual(opened.project, old), 'The project is neither the old nor the new one');
    assert(isNew || !kill.answered, 'A save that was reported as done is lost');
    write({ seed, subject: momentOf(kill, isNew), outcome: isNew ? 'new' : 'old' });
  }
} catch (cause) {
  throw new Error(`Seed ${current} failed. Its files are left in ${folder}.`, { cause });
} finally {
  await host.stop();
}

const rows = {};
const kills = readLedger(ledger).filter(({ seed }) => seed >= from && seed < to);
for (const { subject, outcome } of kills) (rows[subject] ??= { old: 0, new: 0 })[outcome]++;
console.table(rows);
console.log(`The project opened after each of ${kills.length} kills.`);
process.exitCode = stopped ? 1 : 0;
rmSync(folder, { recursive: true });

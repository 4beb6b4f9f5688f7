import { randomBytes } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { startService } from '../../../src-main/service/service';
import { scratchFile, scratchFolder } from '../../support/cli';
import { refOf } from '../../support/projects';

/** A worker that does as the text of `resolvePlace` says, and otherwise echoes it. */
const OBEDIENT_WORKER = `
  const { parentPort } = require('node:worker_threads');
  parentPort.on('message', ({ request: { text } }) => {
    if (text === 'exit') process.exit(3);
    if (text === 'throw') throw new Error('out of luck');
    if (text === 'spin') for (parentPort.postMessage({ progress: { label: 'Spinning', fraction: 0.5 } }); ; );
    parentPort.postMessage({ reply: { ok: true, result: text } });
  });`;

function start(script = OBEDIENT_WORKER) {
  const dataFolder = scratchFolder();
  const service = startService({ dataFolder, workerScript: scratchFile('worker.cjs', script) });
  onTestFinished(() => service.close());
  return { ...service, ask: (text) => service.call('resolvePlace', { text }), files: join(dataFolder, 'files') };
}

test('a request is checked before it reaches the worker', async () => {
  const { call } = start();
  expect(await call('nearestAirport', { point: { latDeg: 91, lonDeg: 0 }, withinM: 1 })).toMatchObject({
    kind: 'input',
    message: expect.stringContaining('point.latDeg'),
  });
  expect(await call('resolvePlace', undefined)).toMatchObject({ kind: 'input' });
  for (const name of ['nothing', 'constructor', '__proto__'])
    expect(await call(name, {})).toEqual({ ok: false, kind: 'fault', message: `There is no call named ${name}.` });
});

test('cancel stops the running job, and those behind it are answered', async () => {
  const { call, ask } = start();
  const replies = Promise.all([ask('spin'), ask('second'), ask('third')]);
  await expect
    .poll(async () => (await call('progress', {})).result, { timeout: 30_000 })
    .toEqual({ label: 'Spinning', fraction: 0.5 });
  await call('cancel', {});
  expect((await replies).map((reply) => reply.kind ?? reply.result)).toEqual(['cancelled', 'second', 'third']);
  expect(await call('progress', {})).toEqual({ ok: true, result: null });
});

test('a background call that never ends holds up no other, and shows no progress', async () => {
  const { call, ask, close } = start(OBEDIENT_WORKER.replace('{ text }', "{ text = 'spin' }"));
  const endless = call('groundUnderPointer', { point: { latDeg: 0, lonDeg: 0 } });
  expect(await ask('result')).toEqual({ ok: true, result: 'result' });
  expect(await call('progress', {})).toEqual({ ok: true, result: null });
  await close();
  expect((await endless).kind).toBe('cancelled');
});

test.each([
  ['exit', 'exit status 3'],
  ['throw', 'out of luck'],
])('a worker that dies by %s is reported, and the next job gets a new one', async (text, cause) => {
  const { ask } = start();
  expect(await Promise.all([ask(text), ask('next')])).toEqual([
    { ok: false, kind: 'fault', message: `The computation stopped unexpectedly (${cause}). Your work is unharmed.` },
    { ok: true, result: 'next' },
  ]);
});

test('a worker that cannot start fails each job, and hangs none', async () => {
  const { ask } = start('throw new Error("broken build")');
  for (const reply of await Promise.all([ask('a'), ask('b')])) expect(reply.message).toContain('broken build');
});

test('closing answers every job', async () => {
  const { ask, close } = start();
  const replies = Promise.all([ask('spin'), ask('waiting')]);
  await close();
  expect([...(await replies), await ask('late')].map(({ kind }) => kind)).toEqual(Array(3).fill('cancelled'));
});

describe('a file in pieces', () => {
  const bytes = randomBytes(3000);
  const piece = (from, to) => ({
    upload: 'u',
    name: 'a.csv',
    totalBytes: bytes.length,
    offsetBytes: from,
    bytes: bytes.subarray(from, to),
  });

  test('is kept under its SHA-256, and shows progress on the way', async () => {
    const { call, files } = start();
    expect((await call('addFilePiece', piece(0, 1500))).result).toBeNull();
    expect((await call('progress', {})).result).toEqual({ label: 'Copying a.csv', fraction: 0.5 });
    const { result } = await call('addFilePiece', piece(1500, 3000));
    expect(result).toEqual(refOf('a.csv', bytes));
    expect(readFileSync(join(files, result.id))).toEqual(bytes);
  });

  test('may be empty', async () => {
    const { call } = start();
    expect((await call('addFilePiece', { ...piece(0, 0), totalBytes: 0 })).result).toEqual(refOf('a.csv', ''));
  });

  test('leaves nothing when it is cancelled or out of order', async () => {
    const { call, files } = start();
    await call('addFilePiece', piece(0, 1000));
    await call('cancel', {});
    expect((await call('addFilePiece', piece(1000, 3000))).kind).toBe('cancelled');
    await call('addFilePiece', piece(0, 1000));
    expect((await call('addFilePiece', piece(2000, 3000))).message).toContain('out of order');
    expect(readdirSync(files)).toEqual([]);
  });

  test('is refused at its first piece if it is too large', async () => {
    const reply = await start().call('addFilePiece', { ...piece(0, 10), totalBytes: 1e12 });
    expect(reply).toMatchObject({ kind: 'input', message: expect.stringMatching(/^a\.csv is larger than the limit/) });
  });
});

import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { writeAtomically } from '../../../src-main/storage/write-atomically';
import { scratchFile, scratchFolder } from '../../support/cli';

const NOBODY = 65534;

/** Permissions do not bind root. */
async function unprivileged(action) {
  if (process.geteuid() !== 0) return action();
  process.seteuid(NOBODY);
  return action().finally(() => process.seteuid(0));
}

function expectUntouched(path) {
  expect(readFileSync(path, 'utf8')).toBe('old');
  expect(readdirSync(dirname(path))).toEqual(['a']);
}

test('the old file stands until the new one is whole', async () => {
  const path = scratchFile('a', 'old');
  async function* content() {
    yield 'new ';
    yield Buffer.from(`over ${readFileSync(path, 'utf8')}`);
  }
  await writeAtomically(path, content());
  expect(readFileSync(path, 'utf8')).toBe('new over old');
  expect(readdirSync(dirname(path))).toEqual(['a']);
});

test('a disk that fills up half way leaves the old file, and no draft', async () => {
  const path = scratchFile('a', 'old');
  function* content() {
    yield 'half';
    throw Object.assign(new Error(), { code: 'ENOSPC', syscall: 'write' });
  }
  await expect(writeAtomically(path, content())).rejects.toThrow(`Cannot write ${path}: the disk is full.`);
  expectUntouched(path);
});

test('a missing folder, and a folder in place of a file, are named', async () => {
  const folder = scratchFolder();
  await expect(writeAtomically(join(folder, 'no', 'a'), '')).rejects.toThrow('there is no such file or folder');
  await expect(writeAtomically(folder, '')).rejects.toThrow('it is a folder');
});

describe.skipIf(process.platform === 'win32')('with POSIX permissions', () => {
  test.each([
    ['folder', 0o555, 0o666],
    ['file', 0o777, 0o444],
  ])('a read-only %s is refused', async (_what, folderMode, fileMode) => {
    const path = scratchFile('a', 'old');
    chmodSync(path, fileMode);
    chmodSync(dirname(path), folderMode);
    const error = await unprivileged(() => writeAtomically(path, 'new')).catch((thrown) => thrown);
    chmodSync(dirname(path), 0o700);
    expect(error?.message).toContain(`Cannot write ${path}: permission is denied`);
    expectUntouched(path);
  });

  test('a link stays a link, and the permissions stay', async () => {
    const path = scratchFile('a', 'old');
    const link = join(scratchFolder(), 'link');
    chmodSync(path, 0o640);
    symlinkSync(path, link);
    await writeAtomically(link, 'new');
    expect(lstatSync(link).isSymbolicLink()).toBe(true);
    expect([readFileSync(path, 'utf8'), statSync(path).mode & 0o777]).toEqual(['new', 0o640]);
  });
});

import { existsSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { fetchElectron } from '../../../src-main/tools/fetch-electron.mjs';
import { scratchFile } from '../../support/cli';

vi.spyOn(console, 'error').mockImplementation(() => undefined);

const withInstaller = (source) => dirname(scratchFile('install.js', source));

test('a download that never answers is given up', async () => {
  expect(await fetchElectron(withInstaller('setInterval(() => {}, 1000)'), 200)).toContain('stalled');
});

test('a failed download is not tried again at the next start', async () => {
  const folder = withInstaller('process.exit(1)');
  expect(await fetchElectron(folder)).toContain('failed (npx install-electron');
  writeFileSync(join(folder, 'install.js'), '');
  expect(await fetchElectron(folder)).toContain('failed earlier');
});

test('a slow download gets its time', async () => {
  const folder = withInstaller(`
    const fs = require('fs');
    setInterval(() => fs.appendFileSync(require('os').tmpdir() + '/electron.zip', 'x'), 20);
    setTimeout(() => process.exit(fs.writeFileSync(__dirname + '/path.txt', 'electron')), 4500);`);
  expect(await fetchElectron(folder, 3000)).toBeUndefined();
  expect(existsSync(join(folder, 'path.txt'))).toBe(true);
});

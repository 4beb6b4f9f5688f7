// What Linux allows in a source tree, and Windows or macOS does not.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';

const entries = ['docs', 'shared', 'src-main', 'src-renderer', 'test'].flatMap((folder) =>
  readdirSync(folder, { recursive: true, withFileTypes: true }),
);
const pathOf = ({ parentPath, name }) => join(parentPath, name);

test('no file is a link, or has a name that Windows forbids', () => {
  const forbidden = /[<>:"|?*\\]|[. ]$|^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i;
  expect(entries.filter((entry) => entry.isSymbolicLink() || forbidden.test(entry.name)).map(pathOf)).toEqual([]);
});

test('no two files differ only in case, even as they are imported: a.svelte.ts would be taken for A.svelte', () => {
  const names = entries
    .filter((entry) => entry.isFile())
    .map((entry) => pathOf(entry).toLowerCase().replace(/\.ts$/, ''));
  expect(names.filter((name, index) => names.indexOf(name) !== index)).toEqual([]);
});

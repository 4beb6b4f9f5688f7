import { expect, test } from 'vitest';
import { fileNameFor, folderOf, stemOf } from '../../../src-renderer/project/names';

test('paths of either system are split', () => {
  expect([folderOf('/a/b.c.flyingclock'), stemOf('/a/b.c.flyingclock')]).toEqual(['/a/', 'b.c']);
  expect([folderOf('C:\\a\\b.FLYINGCLOCK'), stemOf('C:\\a\\b.FLYINGCLOCK')]).toEqual(['C:\\a\\', 'b']);
});

test.each([
  ['Zürich: east/west?', 'Zürich  east west'],
  ['../../x', 'x'],
  ['***', 'Untitled'],
  ['x'.repeat(500), 'x'.repeat(60)],
])('a project name becomes a plain file name (%#)', (name, stem) => {
  expect(fileNameFor(name)).toBe(`${stem}.flyingclock`);
});

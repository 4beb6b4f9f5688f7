import { existsSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';

const rows = readFileSync('docs/equations.md', 'utf8')
  .split('\n')
  .filter((line) => /^\| \d/.test(line))
  .map((line) => line.split('|').slice(1, -1));
const filesIn = (cell) => [...cell.matchAll(/`([^`]+)`/g)].map(([, path]) => path);

it('lists all 23 equations of the paper', () => {
  expect(rows.map(([number]) => Number(number))).toEqual(Array.from({ length: 23 }, (_, index) => index + 1));
});

it.each(rows)('names code and a test that exist for Eq.%s', (_number, _says, code, test) => {
  expect(filesIn(code)[0]).toMatch(/^shared\//);
  expect(filesIn(test)[0]).toMatch(/\.test\.ts$/);
  expect([...filesIn(code), ...filesIn(test)].filter((path) => !existsSync(path))).toEqual([]);
});

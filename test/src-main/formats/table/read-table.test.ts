import { expect, test } from 'vitest';
import { formatUtc } from '../../../../shared/time/utc';
import { memorySource } from '../../../../src-main/formats/input/byte-source';
import { readTable } from '../../../../src-main/formats/table/read-table';
import { findTimeColumns } from '../../../../src-main/formats/table/time-columns';
import { timeReader } from '../../../../src-main/formats/table/time-reader';

const tableOf = (text) => readTable(memorySource('log.txt', Buffer.from(text)));

function eachRow(table, read) {
  const values = [];
  table.forEachRow((row) => values.push(read(row)));
  return values;
}

const numbersOf = (table) => table.columns.map(({ index }) => eachRow(table, (row) => row.number(index)));

test('a table that is no track gives its header, units, times and numbers', async () => {
  const table = await tableOf('Counter log\n\nMJD;Offset (ns)\n60000,5;1,25\n60001;n/a\n60002;oops\n');
  expect([table.preamble, table.columns[1].name, table.columns[1].unit]).toEqual([['Counter log'], 'offset', 'ns']);
  const times = timeReader(table, findTimeColumns(table.columns), {});
  const timeS = Float64Array.from(eachRow(table, times.read));
  times.finish(timeS);
  expect(formatUtc(timeS[0])).toBe('2023-02-25T12:00:00Z');
  expect([numbersOf(table)[1], eachRow(table, ({ line }) => line)]).toEqual([
    [1.25, NaN, NaN],
    [4, 5, 6],
  ]);
  expect(eachRow(table, (row) => row.text(1))).toEqual(['1,25', 'n/a', 'oops']);
});

test.each([
  ['one column under remarks', '# phase, in s\n1e-9\n2e-9\n', [[1e-9, 2e-9]]],
  ['one column with decimal commas', '0,5\n0,25\n', [[0.5, 0.25]]],
  [
    'two columns of whole numbers',
    '0,5\n1,25\n',
    [
      [0, 1],
      [5, 25],
    ],
  ],
  [
    'tabs in some rows and spaces in others',
    '1\t2.5\n2   3.5\n3\t4.5\n',
    [
      [1, 2, 3],
      [2.5, 3.5, 4.5],
    ],
  ],
])('%s', async (_, text, columns) => {
  const table = await tableOf(text);
  expect([table.named, numbersOf(table)]).toEqual([false, columns]);
});

test('a last number that has lost its exponent is not used', async () => {
  expect(numbersOf(await tableOf('1.25e-09\n1.50e-09\n1.75e-09\n1.80e-0'))).toEqual([[1.25e-9, 1.5e-9, 1.75e-9]]);
});

test.each([
  ['# Clock 3, before and after\ntime,offset_ns', 'ns'],
  ['Clock 3, laboratory\nUTC,Offset (ps)', 'ps'],
  ['# Clock 3, before and after\ntime,offset\nUTC,ns', 'ns'],
  ['time,offset\nyyyy-mm-dd hh:mm,(us)', 'us'],
])('a title with as many commas as the header is not taken for it: %j', async (top, unit) => {
  const { columns } = await tableOf(`${top}\n2025-03-01T00:00:00Z,1.5\n2025-03-01T01:00:00Z,2.5\n`);
  expect(columns[1]).toMatchObject({ name: 'offset', unit });
});

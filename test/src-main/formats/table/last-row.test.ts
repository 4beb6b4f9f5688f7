import { expect, test } from 'vitest';
import { memorySource } from '../../../../src-main/formats/input/byte-source';
import { readTable } from '../../../../src-main/formats/table/read-table';

const textOf = (heights) => ['minute,alt', ...heights.map((height, i) => `${i},${height}`)].join('\n');

async function read(text) {
  const heights = [];
  const table = await readTable(memorySource('trip.csv', Buffer.from(text)));
  const notes = table.forEachRow((row) => heights.push(row.number(1)));
  return { heights, codes: notes.map(({ code }) => code) };
}

test.each([
  ['a landing', [4709, 2612, 515, 95], []],
  ['a drop out of level flight', [9510, 9520, 9515, 95], ['cut-off']],
])('with no line end, %s is judged by the steps before it', async (_, heights, codes) => {
  expect(await read(textOf(heights))).toEqual({ heights, codes });
});

test('the fence that closes a Markdown block is no row', async () => {
  const heights = [100, 200, 300];
  expect(await read(`\`\`\`csv\n${textOf(heights)}\n\`\`\`\n`)).toEqual({ heights, codes: [] });
});

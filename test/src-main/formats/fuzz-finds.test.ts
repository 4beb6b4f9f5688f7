// Damage that once crashed a reader, hung it or got an impossible number past it.
import { expect, test } from 'vitest';
import { parsePosition } from '../../../shared/places/position';
import { solveClock } from '../../../shared/vlbi/solve';
import { readDelays } from '../../../src-main/formats/delays/read-delays';
import { memorySource } from '../../../src-main/formats/input/byte-source';
import { countThriftValues } from '../../../src-main/formats/tracks/readers/parquet/parquet-thrift';
import { BASELINE } from '../../support/delays';
import { parquetColumns, parquetOf, TIMELINES, WALK } from '../../support/device-files';
import { fixture, read, refusalOf } from '../../support/track-files';

test('a refusal that quotes a pasted line break stays on one line', () => {
  expect(() => parsePosition('5\r\n6\n7\n8')).toThrow(/^"5 6 7 8"[^\n]*$/);
});

test('a FlySight file that is cut right after $GNSS keeps its other fixes', async () => {
  const text = fixture('flysight2-tagged-rows.csv').toString();
  const { timeS, warnings } = await read(`${text.trimEnd()}\n$GNSS`);
  expect(timeS).toEqual((await read(text)).timeS);
  expect(warnings.join()).toContain('cut off');
});

test('a row whose hour lies beyond any calendar is skipped', async () => {
  const text = fixture('csrs-ppp-decimal-hour.csv').toString();
  const { timeS, warnings } = await read(text.replace('10.17167', '1e300'));
  expect(timeS).toHaveLength((await read(text)).timeS.length - 1);
  expect(warnings.join()).toContain('time');
});

test("a timeline's point that lies ages into its path is left out", async () => {
  const file = TIMELINES.iphone(WALK);
  file[1].timelinePath[0].durationMinutesOffsetFromStartTime = '4294967296';
  expect((await read(JSON.stringify(file))).timeS).toHaveLength(WALK.length - 1);
});

test('a delay or an uncertainty whose square overflows never reaches the fit', async () => {
  async function solve(first) {
    const rows = [first, '1,1', '2,1', '3,1'].map((cells, hour) => `2025-03-01T0${hour}:00:00Z,3C 273,${cells}\n`);
    const file = memorySource('a', Buffer.from(`time,source,delay (ms),sigma (ns)\n${rows.join('')}`));
    return solveClock(await readDelays(file, {}), BASELINE);
  }
  const { count, offsetNs, warnings } = await solve('1e300,1');
  expect([count, Number.isFinite(offsetNs)]).toEqual([3, true]);
  expect(warnings.join()).toContain('for lack of a delay');
  await expect(solve('0,1e-300')).rejects.toThrow('line 2: the uncertainty cannot be 1e-300');
});

const hex = (text) => Buffer.from(text, 'hex');
const PARQUET = parquetOf(parquetColumns(WALK));

function withFooter(footer) {
  const length = Buffer.alloc(4);
  length.writeUInt32LE(footer.length);
  return Buffer.concat([hex('5041523115'), footer, length, Buffer.from('PAR1')]);
}

test.each([
  ['lists within lists, each of 30 million', hex(`19${'f98087a70e'.repeat(100)}`)],
  ['a number of a million bytes', hex(`16${'ff'.repeat(1e6)}0000`)],
])('Parquet with %s is refused, in its footer and in a page header', async (_, thrift) => {
  expect(() => countThriftValues(thrift)).toThrow();
  expect((await refusalOf(withFooter(thrift))).message).toContain('damaged');
  // After the header's first field, which tells the format.
  const inHeader = Buffer.concat([PARQUET.subarray(0, 6), thrift, PARQUET.subarray(6)]);
  expect((await refusalOf(inHeader)).message).toContain('damaged');
});

test('a Parquet footer of four million entries is refused', async () => {
  const footer = Buffer.concat([hex('19fc8092f401'), Buffer.alloc(4e6 + 1)]);
  expect((await refusalOf(withFooter(footer))).message).toContain('too many columns or groups');
});

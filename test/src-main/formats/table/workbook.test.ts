import { expect, test } from 'vitest';
import { fixesOf, read, workbookOf } from '../../../support/track-files';

const UTC = ['2025-03-14T23:30:00Z', '2025-03-15T00:00:00Z', '2025-03-15T01:30:00Z'];
const DAYS_SINCE_1900 = [45_730 + 47 / 48, 45_731, 45_731.0625];

test.each([
  ['with their fractions', ['Time'], (days) => [days]],
  ['beside a time of day', ['Date', 'Time'], (days) => [Math.floor(days), { clock: String(days % 1) }]],
])("bare day numbers %s count from the workbook's own first day", async (_, labels, cellsOf) => {
  for (const date1904 of [false, true]) {
    const rows = DAYS_SINCE_1900.map((days, row) => [...cellsOf(days - (date1904 ? 1462 : 0)), 50 + row / 4, 8, 900]);
    const workbook = workbookOf({ Log: [[...labels, 'Lat', 'Lon', 'Altitude [m]'], ...rows] }, { date1904 });
    expect(fixesOf(await read(workbook)).utc).toEqual(UTC);
  }
});

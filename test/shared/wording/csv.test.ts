import { expect, test } from 'vitest';
import { csvText } from '../../../shared/wording/csv';

test('text stays text in a spreadsheet, and numbers stay numbers', () => {
  expect(csvText([['=1+1', ' @A1', '-x', 'Zürich, "B"', 'a;b', -1.5, null]])).toBe(
    `\ufeff'=1+1,' @A1,'-x,"Zürich, ""B""","a;b",-1.5,\n`,
  );
});

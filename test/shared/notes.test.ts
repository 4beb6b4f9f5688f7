import { expect, test } from 'vitest';
import { InputError } from '../../shared/errors';
import { aboutFile, assumption, change, flagOf, noted, warning } from '../../shared/notes';

test.each([
  [{ setting: 'intervalS' }, '--interval'],
  [{ setting: 'dateOrder', value: 'dmy' }, '--date-order dmy'],
  [{ setting: 'negate', value: true }, '--negate'],
  [{ setting: 'assumedHeightM', flag: '--height 11000m' }, '--height 11000m'],
])('the cure %o is the flag %s', (cure, flag) => expect(flagOf(cure)).toBe(flag));

test('the sentences of a result carry the flags, and its notes do not', () => {
  const cures = { cure: { setting: 'unit', value: 'ns' }, alternatives: [{ setting: 'unit', value: 'us' }] };
  const result = noted([warning('unit', 'No unit.', cures), assumption('zone', 'UTC.'), change('order', 'Sorted.')]);
  expect(result.warnings).toEqual(['No unit (--unit ns or --unit us).']);
  expect(result.assumptions).toEqual(['UTC.']);
  expect(result.notes.map(({ text }) => text)).toEqual(['No unit.', 'UTC.', 'Sorted.']);
});

test('a refusal has a form for the command line and one for the window', () => {
  const error = new InputError('Say which.', { cure: { setting: 'column' } });
  expect([error.message, error.problem]).toEqual(['Say which (--column).', 'Say which.']);
});

test('a note about one file names it, and its cure applies to it alone', () => {
  const note = aboutFile(warning('unit', 'No unit.', { cure: { setting: 'altitudeUnit', value: 'ft' } }), 'a.csv');
  expect([note.text, note.cure.file]).toEqual(['a.csv: No unit.', 'a.csv']);
});

import { strToU8, zipSync } from 'fflate';
import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { InputError } from '../../shared/errors';
import { noted } from '../../shared/notes';
import { formatUtc } from '../../shared/time/utc';
import { memorySource } from '../../src-main/formats/input/byte-source';
import { readRecording } from '../../src-main/formats/read-tracks';

export const FIXTURES = 'test/fixtures/tracks';

export const fixture = (name) => readFileSync(`${FIXTURES}/${name}`);

/** A file's recording, with its notes also as the command line's lists of sentences. */
export async function read(content, options = {}, name = 'track.txt') {
  const recording = await readRecording(memorySource(name, Buffer.from(content)), options);
  return { ...recording, ...noted(recording.notes) };
}

/** The error that a file is refused with, which must be the user's to mend and one line long. */
export async function refusalOf(content, options = {}) {
  const error = await read(content, options).then(
    () => 'The file was read.',
    (thrown) => thrown,
  );
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).not.toContain('\n');
  return error;
}

const rounded = (values, decimals) => Array.from(values, (value) => Number(value.toFixed(decimals)) + 0);

/** A recording's columns in a form that compares well. */
export const fixesOf = ({ timeS, latDeg, lonDeg, altitudeM }) => ({
  utc: Array.from(timeS, (value) => formatUtc(value)),
  latDeg: rounded(latDeg, 7),
  lonDeg: rounded(lonDeg, 7),
  altitudeM: rounded(altitudeM, 3),
});

export const zipOf = (files) =>
  Buffer.from(
    zipSync(
      Object.fromEntries(
        Object.entries(files).map(([path, text]) => [path, typeof text === 'string' ? strToU8(text) : text]),
      ),
      { mtime: '2025-03-01' },
    ),
  );

const letters = (column) =>
  column < 0 ? '' : letters(Math.floor(column / 26) - 1) + String.fromCharCode(65 + (column % 26));

/** A workbook. A cell is text, a number, `{ date: serial }`, `{ clock: fraction }`, or null for none. */
export function workbookOf(sheets, { date1904 = false } = {}) {
  const strings = [];
  const cell = (value, column, row) => {
    const at = `r="${letters(column)}${row + 1}"`;
    if (value === null) return '';
    if (typeof value === 'string') return `<c ${at} t="s"><v>${strings.push(value) - 1}</v></c>`;
    return `<c ${at} s="${value.date ? 1 : value.clock ? 2 : 0}"><v>${value.date ?? value.clock ?? value}</v></c>`;
  };
  const names = Object.keys(sheets);
  const parts = names.map((name, index) => [
    `xl/worksheets/s${index}.xml`,
    `<worksheet><sheetData>${sheets[name].map((cells, row) => `<row r="${row + 1}">${cells.map((value, column) => cell(value, column, row)).join('')}</row>`).join('')}</sheetData></worksheet>`,
  ]);
  return zipOf({
    ...Object.fromEntries(parts),
    'xl/workbook.xml': `<workbook><workbookPr date1904="${Number(date1904)}"/><sheets>${names.map((name, index) => `<sheet name="${name}" r:id="r${index}"/>`).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${names.map((_, index) => `<Relationship Id="r${index}" Target="worksheets/s${index}.xml"/>`).join('')}</Relationships>`,
    'xl/styles.xml':
      '<styleSheet><numFmts><numFmt numFmtId="164" formatCode="dd/mm/yyyy\\ hh:mm"/></numFmts><cellXfs><xf numFmtId="0"/><xf numFmtId="164"/><xf numFmtId="21"/></cellXfs></styleSheet>',
    'xl/sharedStrings.xml': `<sst>${strings.map((text) => `<si><t>${text}</t></si>`).join('')}</sst>`,
  });
}

import { expect, test } from 'vitest';
import { read } from '../../../support/track-files';

const ODD_ROWS = {
  10: '',
  500: '# a remark',
  900: '1483200900,95.5,10,100,7',
  5000: '1483205000,45,10,-9999,7',
  5001: '1483205001,45,10,,7',
  9000: '1483209000, 45.5N ,10,"120",7',
  12_000: '1483212000,45,10,100,7,8',
  15_000: '99999999999,45,10,100,7',
  20_000: '1483220000,45,350,1e2,7',
};

// It spans several windows of the reader, and the leap second of 2016.
const rows = Array.from(
  { length: 60_000 },
  (_, i) => ODD_ROWS[i] ?? `${1483200000 + i},${(45 + i / 1e4).toFixed(7)},${(-i / 1e4).toFixed(7)},${i / 8},${i % 50}`,
);

test.each(['\n', '\r\n', '\r'])('a large table of numbers reads as it does cell by cell, with ends %j', async (end) => {
  const fileOf = (lines) => ['time,lat,lon,alt_m,speed_kt', ...lines, ''].join(end);
  // Padding keeps a row from being plain.
  const [plain, padded] = [await read(fileOf(rows)), await read(fileOf(rows.map((row) => row.replace(',', ' ,'))))];
  for (const column of ['timeS', 'latDeg', 'lonDeg', 'altitudeM', 'groundSpeedMS'])
    expect(Buffer.compare(...[plain, padded].map((one) => Buffer.from(one[column].slice().buffer))), column).toBe(0);
  expect(plain.warnings).toEqual(padded.warnings);
  expect(plain.warnings.join()).toContain('line 15002');
  expect(plain.timeS.length).toBe(59_995);
  expect(plain.timeS.at(-1) - plain.timeS[0]).toBe(60_000);
});

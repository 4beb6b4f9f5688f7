import { describe, expect, test } from 'vitest';
import { fixesOf, read, refusalOf, workbookOf } from '../../../support/track-files';

const TRACK = {
  utc: ['2025-03-14T23:30:00Z', '2025-03-15T00:00:00Z', '2025-03-15T01:30:00Z'],
  latDeg: [-33.5, -33.75, -34.125],
  lonDeg: [-70.25, -72.5, -75.875],
  altitudeM: [500, 9500.5, 11_000],
};
const CLEAN = `time,latitude,longitude,altitude_m
2025-03-14T23:30:00Z,-33.5,-70.25,500
2025-03-15T00:00:00Z,-33.75,-72.5,9500.5
2025-03-15T01:30:00Z,-34.125,-75.875,11000
`;
const ROWS = CLEAN.trim()
  .split('\n')
  .map((line) => line.split(','));
const join = (rows, delimiter = ',') => `${rows.map((cells) => cells.join(delimiter)).join('\n')}\n`;
/** The clean file with one column spelt otherwise; the first cell is its header. */
const respelt = (column, cells, delimiter = ',') =>
  join(
    ROWS.map((row, index) => row.with(column, cells[index])),
    delimiter,
  );
const commas = (text) => text.replaceAll('.', ',');
const expectTrack = async (content, options) => expect(fixesOf(await read(content, options))).toEqual(TRACK);

test.each([
  ['semicolons and decimal commas', commas(join(ROWS, ';'))],
  ['spaces and decimal commas', commas(join(ROWS, '   '))],
  ['quoted decimal commas', join(ROWS.map((cells) => cells.map((cell) => `"${commas(cell)}"`)))],
  ['tabs', join(ROWS, '\t')],
  ['bars', join(ROWS, ' | ')],
  ['spaces, with date and time under one name', join(ROWS, ' ').replaceAll('T', ' ').replace('altitude_m', 'Alt (m)')],
  [
    'spaces, with names of several words',
    join(ROWS, ' ').replace('altitude_m', 'GPS Altitude (m)').replace('time', 'Time UTC'),
  ],
  ['spaces, with names set apart', join(ROWS, '  ').replace('altitude_m', 'Height above sea level')],
  ['spaces, with hemispheres', join(ROWS, ' ').replace(/ -(3\S+) -(\S+)/g, ' $1 S $2 W')],
  ['each line in quotes', CLEAN.replace(/-33.5/, '""-33.5""').replace(/.+/g, '"$&"')],
  ['a CSV file in one column of a workbook', workbookOf({ Sheet: ROWS.map((cells) => [cells.join()]) })],
  [
    'a rounded Unix time beside a whole time',
    respelt(0, ['Timestamp,UTC', ...TRACK.utc.map((utc) => `1.742E+09,${utc}`)]),
  ],
  ["Excel's sep line", `sep=;\n${join(ROWS, ';')}`],
  [
    'title, comment and empty rows',
    `Flight 12, on 14 March,,\n\n# exported 2025-03-16\n${CLEAN.replace('500\n', '500\n,,,\n \n')}\n\n`,
  ],
  ['a long preamble', `${'# a remark\n'.repeat(300)}${CLEAN}`],
  ['a commented header', `# ${join(ROWS, ' ')}`],
  ['reversed columns in capitals', join(ROWS.map((cells) => cells.toReversed())).toUpperCase()],
  [
    'a row of units',
    CLEAN.replace('_m\n', '\nUTC,deg,deg,km\n')
      .replace(',500', ',0.5')
      .replace('9500.5', '9.5005')
      .replace('11000', '11'),
  ],
  ['a last column with no name', join(ROWS.map((cells, row) => [...cells, row || '']))],
  ['newest row first', join([ROWS[0], ...ROWS.slice(1).reverse()])],
  ['no last line end', CLEAN.trimEnd()],
  [
    'a note with a line break, and a stray quote',
    join(ROWS.map((cells, row) => [...cells, ['note', '"a,\n""b"""', '"open', 'x'][row]])),
  ],
  ['a legacy code page', Buffer.from(respelt(1, ['Breite (°)', '33°30\x92S', '\x9633.75', '34.125°S']), 'latin1')],
  ['hemisphere letters', respelt(2, ['lon', '70.25W', 'W 72.5', '75.875 w'])],
  ['degrees, minutes and seconds', respelt(1, ['lat', `33°30'00"S`, 'S33 45.0', '-34:07:30'])],
  ['a hemisphere column', respelt(2, ['lon,E/W', '70.25,W', '72.5,W', '75.875,W'])],
  ['a longitude that counts west', respelt(2, ['Longitude (°W)', '70.25', '72.5', '75.875'])],
  ['longitudes to 360', respelt(2, ['lon', '289.75', '287.5', '284.125'])],
  ['minus signs of all sorts', respelt(2, ['lon', '−70.25', '72.5-', '(75.875)'])],
  [
    'degrees and minutes run together',
    join(
      ROWS.map((cells, row) => [
        cells[0],
        ['lat', -3330.0, -3345.0, -3407.5][row],
        ['lon', -7015, -7230, -7552.5][row],
        cells[3],
      ]),
    ),
  ],
  ['thousands commas', respelt(3, ['alt', '500', '"9,500.5"', '"11,000"'])],
  ['thousands points', commas(join(ROWS, ';')).replace('9500', '9.500').replace('11000', '11.000')],
  ['units in cells', respelt(3, ['alt', '500 m', '9.5005km', '11 000 m'])],
  ['Unix seconds', respelt(0, ['t', 1741995000, 1741996800, 1742002200])],
  ['Unix milliseconds', respelt(0, ['timestamp', 1741995000000, '1.7419968E+12', 1742002200000])],
  ['MJD', respelt(0, ['MJD', 60748.9791666667, 60749, 60749.0625])],
  ['MJD under another name', respelt(0, ['time', 60748.9791666667, 60749, 60749.0625])],
  ["a spreadsheet's days", respelt(0, ['Date', 45730.9791666667, 45731, 45731.0625])],
  ['date and time apart', respelt(0, ['Date,Time', '14/03/2025,23:30', '15/03/2025,0:00', '15/03/2025,1:30'])],
  [
    'month first, by a 12-hour clock',
    respelt(0, ['time', '3/14/25 11:30:00 PM', '3/15/25 12:00:00 AM', '3/15/25 1:30:00 am']),
  ],
  ['a midnight left out', respelt(0, ['time', '14.03.2025 23:30', '15.03.2025', '15.03.2025 01:30'])],
  [
    'month names and zones',
    respelt(0, ['time', 'Fri Mar 14 19:30:00 EDT 2025', '"Sat, 15 Mar 2025 00:00:00 GMT"', '15-Mar-25 07:00 +05:30']),
  ],
  ['compact times', respelt(0, ['time', '20250314233000', '20250315000000', '20250315013000'])],
  [
    'a column for each part',
    respelt(0, ['year,month,day,hour,min,sec', '2025,3,14,23,30,0', '2025,3,15,0,0,0', '2025,3,15,1,30,0']),
  ],
  ['ddmmyy and hhmmss', respelt(0, ['date,time', '140325,233000', '150325,0', '150325,13000'])],
  [
    'a zone in the header',
    respelt(0, ['Time (UTC+1)', '2025-03-15 00:30:00', '2025-03-15 01:00:00', '2025-03-15 02:30:00']),
  ],
])('%s', (_, content) => expectTrack(content));

describe('what is ambiguous names its flag', () => {
  test('day or month', async () => {
    const content = 'time,lat,lon,alt\n03/04/2025 10:00,1,2,3\n03/04/2025 11:00,1,2,3\n';
    expect((await refusalOf(content)).message).toMatch(/line 2.*"03\/04\/2025".*--date-order dmy or --date-order mdy/);
    expect(fixesOf(await read(content, { dateOrder: 'mdy' })).utc[0]).toBe('2025-03-04T10:00:00Z');
  });

  test('unless a later row, or running on over midnight, settles it', async () => {
    const rows = (last) =>
      `time,lat,lon,alt\n${'03/04/2025 23:00,1,2,3\n'.repeat(300)}03/04/2025 23:30,1,2,3\n${last},1,2,3\n`;
    expect(fixesOf(await read(rows('03/14/2025 10:00'))).utc[0]).toBe('2025-03-04T23:00:00Z');
    expect(fixesOf(await read(rows('04/04/2025 00:10'))).utc[0]).toBe('2025-04-03T23:00:00Z');
  });

  test('unnamed columns', async () => {
    const content = join(ROWS.slice(1));
    expect((await refusalOf(content)).message).toMatch(/no header.*--columns time=1,lat=2,lon=3,alt=4/);
    await expectTrack(content, { columns: { time: '1', lat: '2', lon: '3', alt: '4' } });
  });

  test('a heading of two lines is named on one', async () => {
    expect((await refusalOf(CLEAN.replace('altitude_m', '"Up\nthere"'))).message).toContain('Up there');
  });

  test('an unknown name', async () => {
    const content = CLEAN.replace('altitude_m', 'Up');
    expect((await refusalOf(content)).message).toMatch(/names no altitude.*alt=4/);
    await expectTrack(content, { columns: { alt: 'up' } });
    expect((await refusalOf(CLEAN.replace('time', 'Aika'))).message).toMatch(/names no time.*time=1/);
  });

  test('words that do not pair off with the cells', async () => {
    expect((await refusalOf(join(ROWS, ' ').replace('time', 'time of fix'))).message).toContain('--columns');
  });

  test('an angle has no thousands', async () => {
    for (const mark of '.,') {
      const content = `time;lat;lon;alt\n10:00;39.995;-105.263;1650\n11:00;39.995;-105.263;1650\n`.replaceAll(
        '.',
        mark,
      );
      for (const text of [content, content.replaceAll(';', '\t')]) expect((await read(text)).latDeg[0]).toBe(39.995);
    }
  });

  test('thousands or decimals', async () => {
    const content = 'time;position;alt\n10:00;45.5,10.5;11.000\n11:00;45.5,12.5;11.500\n';
    expect((await refusalOf(content)).message).toMatch(/"11.000".*--decimal comma/);
    expect((await read(content, { decimal: 'comma' })).altitudeM[1]).toBe(11_500);
  });

  test('seconds or days', async () => {
    const content = 'time,lat,lon,alt\n60000,1,2,3\n60001,1,2,3\n';
    expect((await refusalOf(content)).message).toContain('--time-format');
    const { timeS } = await read(content, { timeFormat: 'mjd' });
    expect(timeS[1] - timeS[0]).toBe(86_400);
  });

  test('commas that both part cells and mark decimals', async () => {
    expect((await refusalOf(commas(CLEAN))).message).toContain('more cells');
  });
});

describe('times', () => {
  const timesOf = async (cells, options, label = 'time') => {
    const { timeS, dated } = await read(
      join([[label, 'lat', 'lon', 'alt'], ...cells.map((cell) => [cell, 1, 2, 3])]),
      options,
    );
    return { dated, elapsedS: Array.from(timeS, (value) => Number((value - timeS[0]).toFixed(6))) };
  };

  test.each([
    [
      ['23:30:00', '00:00:00', '01:30:00'],
      [0, 1800, 7200],
    ],
    [
      ['01:30:00', '00:30:00', '23:30:00', '23:00:00'],
      [0, 1800, 5400, 9000],
    ],
    [
      ['23:00', '01:00'],
      [0, 7200],
    ],
    [
      ['08:00', '21:00', '10:00', '11:00'],
      [0, 46_800, 93_600, 97_200],
    ],
    [
      ['12:00:00', '12:00:01', '00:00:00', '12:00:03', '12:00:04'],
      [0, 1, 43_200, 3, 4],
    ],
    [
      ['095950', '100000', '100010'],
      [0, 10, 20],
    ],
    [
      ['0:00:00', '25:00:00'],
      [0, 90_000],
    ],
    [
      ['0', '0.5', '90000'],
      [0, 0.5, 90_000],
    ],
  ])('with no date: %s', async (cells, elapsedS) => expect(await timesOf(cells)).toEqual({ dated: false, elapsedS }));

  test('a unit in the header counts', async () => {
    expect((await timesOf([0, 1.5], {}, 'Time (h)')).elapsedS).toEqual([0, 5400]);
    expect((await timesOf([2e7, 2.1e7], {}, 'millis')).elapsedS).toEqual([0, 1000]);
    expect((await timesOf([86_390, 86_399, 5], {}, 'time_s')).elapsedS).toEqual([0, 9, 15]);
  });

  test('a leap second is a second', async () => {
    const cells = ['2016-12-31T23:59:59Z', '2016-12-31T23:59:60.5Z', '2017-01-01T00:00:00Z'];
    expect((await timesOf(cells)).elapsedS).toEqual([0, 1.5, 2]);
    expect(
      (
        await timesOf(
          cells.map((cell) => cell.slice(11, -1)),
          { date: '2016-12-31' },
        )
      ).elapsedS,
    ).toEqual([0, 1.5, 2]);
    expect((await timesOf([1483228799, 1483228800])).elapsedS).toEqual([0, 2]);
  });

  test('a named zone knows the hour that comes twice', async () => {
    const cells = ['01:50', '02:20', '02:50', '02:20', '02:50', '03:20'].map((clock) => `2025-10-26 ${clock}:00`);
    expect((await timesOf(cells, { zone: 'Europe/Paris' })).elapsedS).toEqual([0, 1800, 3600, 5400, 7200, 9000]);
  });

  test('an abbreviation that is not known is not taken for UTC', async () => {
    const content = 'time,lat,lon,alt\n2025-03-01 10:00 IST,1,2,3\n2025-03-01 11:00 IST,1,2,3\n';
    expect((await refusalOf(content)).message).toContain('unreadable time');
    expect(fixesOf(await read(content, { zone: '+05:30' })).utc[0]).toBe('2025-03-01T04:30:00Z');
  });

  test('Unix times that a spreadsheet has rounded are refused', async () => {
    expect((await refusalOf(respelt(0, ['time', '1.74199E+09', '1.742E+09', '1.74201E+09']))).message).toContain(
      'rounded',
    );
  });

  test('dates alone are refused for a log that has many fixes a day', async () => {
    expect(
      (await refusalOf(`date,lat,lon,alt\n${'2025-03-01,1,2,3\n'.repeat(9)}2025-03-02,1,2,3\n`)).message,
    ).toContain('time of day');
  });
});

describe('a workbook', () => {
  const rows = (shift = 0) => [
    ['A title'],
    [],
    [null, 'Date', 'Time', 'Lat', 'Lon', 'Altitude [m]'],
    ...[45730.9791666667, 45731, 45731.0625].map((days, row) => [
      null,
      { date: Math.floor(days) - shift },
      { clock: String(days % 1) },
      TRACK.latDeg[row],
      TRACK.lonDeg[row],
      TRACK.altitudeM[row],
    ]),
  ];

  test('is read from the sheet that has a track, in either date system', async () => {
    await expectTrack(workbookOf({ Notes: [['Costs', 12]], Log: rows() }));
    await expectTrack(workbookOf({ Log: rows(1462) }, { date1904: true }));
  });

  test('with several such sheets asks', async () => {
    const workbook = workbookOf({ Out: rows(1), Back: rows() });
    expect((await refusalOf(workbook)).message).toMatch(/Out, Back.*--sheet/);
    await expectTrack(workbook, { sheet: 'back' });
  });
});

describe('rows that cannot be used are reported', () => {
  test('an empty coordinate is not 0, and a slipped row is not read', async () => {
    const recording = await read(`${CLEAN}2025-03-15T02:00:00Z,,,9\n2025-03-15T02:10:00Z,-34,-76,11,000\nTotal,x,y,\n`);
    expect(fixesOf(recording)).toEqual(TRACK);
    expect(recording.warnings).toEqual([
      '1 row skipped for lack of a position (line 5).',
      '1 row skipped for an unreadable position (line 7: "x y").',
      '1 row skipped for having more cells than the table has columns (line 6).',
    ]);
  });

  test("a receiver's 0, 0 goes, but a track may start there", async () => {
    await expectTrack(CLEAN.replace('\n', '\n2025-03-14T23:29:58Z,0,0,0\n2025-03-14T23:29:59Z,0,0,0\n'));
    expect((await read('time,lat,lon,alt\n10:00,0,0,0\n11:00,0,8,0\n')).timeS).toHaveLength(2);
  });

  test('a log may start long before its receiver has a fix', async () => {
    const late = join(ROWS.map((cells, row) => [...cells, ...(row ? [1, 2] : ['speed', 'heading'])])).replace(
      '\n',
      `\n${',,,,0,0\n'.repeat(700)}`,
    );
    await expectTrack(late);
  });
});

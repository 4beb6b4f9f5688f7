import { beforeEach, expect, test } from 'vitest';
import { runJson, scratchFile } from '../support/cli';
import { openTrips } from '../support/trips-page';
import { accessibilityFaults, dropFiles } from '../support/window';

let page;

beforeEach(async () => {
  ({ page } = await openTrips({ viewport: { width: 1280, height: 720 } }));
  await page.locator('li.selected .gain', { hasText: 'ns' }).waitFor();
});

const dialog = () => page.getByRole('dialog');
const press = (name) => dialog().getByRole('button', { name, exact: true }).click();
const tripNames = () => page.locator('button.name[aria-current] .ellipsis').allInnerTexts();

/** Waits until the selected trip has this name and shows the gain that the command line gives. */
async function expectGain(name, files, ...flags) {
  const paths = files.map((file) => scratchFile(file.name, file.content));
  const { gainNs } = runJson('analyze', ...paths, ...flags);
  const shown = page.locator('li.selected', { hasText: name }).locator('.gain');
  const error = async () => {
    const [text] = (await shown.innerText()).split(' ');
    const lastDigit = 10 ** -(text.split('.')[1]?.length ?? 0);
    return Math.abs(Number(text.replace('−', '-') || NaN) - gainNs) / lastDigit;
  };
  await expect.poll(error, { timeout: 30_000 }).toBeLessThan(0.51);
}

const flight = (name, day, fromLon, toLon) => ({
  name,
  content: `time,lat,lon,alt_m\n2025-03-${day}T10:00:00Z,45,${fromLon},9000\n2025-03-${day}T12:00:00Z,45,${toLon},9000\n`,
});

test('a chosen file opens at once', async () => {
  const file = flight('chosen.csv', '01', 0, 20);
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    page.getByRole('button', { name: 'Open track' }).click(),
  ]);
  await chooser.setFiles(scratchFile(file.name, file.content));
  await expectGain('chosen', [file]);
  expect(await dialog().count()).toBe(0);
});

test.each([
  ['empty.csv', '', 'is empty'],
  ['cut.gpx', '<gpx><trk><trkseg><trkpt lat="1" lon="2"><ele>3', 'is cut off'],
  ['scan.pdf', '%PDF-1.7\n', 'is a PDF'],
])('%s is refused, and the work stays as it was', async (name, content, cause) => {
  const before = await tripNames();
  await dropFiles(page, [{ name, content }]);
  const alert = page.getByRole('alert').filter({ hasText: `${name} ${cause}` });
  await alert.getByRole('button', { name: 'Dismiss' }).click();
  expect(await tripNames()).toEqual(before);
});

test('a table that is cut off waits for the user, who can decline it', async () => {
  const before = await tripNames();
  const whole = flight('short.csv', '01', 0, 20);
  await dropFiles(page, [{ ...whole, content: `${whole.content}2025-03-01T13:00:00Z,4` }]);
  await dialog().getByText('seems cut off').waitFor();
  await page.keyboard.press('Escape');
  await dialog().waitFor({ state: 'detached' });
  expect(await tripNames()).toEqual(before);
});

test('unnamed columns and a doubtful date are settled in the preview, and can be changed later', async () => {
  const file = { name: 'bare.txt', content: '03/04/2025 10:00;10,5;45,5;9000\n03/04/2025 12:00;30,5;45,5;9000\n' };
  await dropFiles(page, [file]);
  await dialog().getByText('could have the day first or the month first').waitFor();
  expect(await dialog().getByRole('button', { name: 'Open' }).isDisabled()).toBe(true);
  await dialog().getByLabel('Date order').selectOption('mdy');
  await dialog().getByText('from 2025-03-04 10:00 UTC').waitFor();
  await dialog().getByLabel('What column 2 is').selectOption('lon');
  await dialog().getByText('names no').or(dialog().getByText('has no header')).waitFor();
  await dialog().getByLabel('What column 3 is').selectOption('lat');
  await dialog().getByText('2 fixes').waitFor();
  for (const colorScheme of ['dark', 'light']) {
    await page.emulateMedia({ colorScheme });
    expect(await accessibilityFaults(page)).toEqual([]);
  }
  await press('Open');
  const flags = ['--columns', 'time,lon,lat,alt', '--date-order', 'mdy'];
  await expectGain('bare', [file], ...flags);

  await page.getByRole('button', { name: 'Change how bare.txt is read' }).click();
  await dialog().getByLabel('Altitude unit').selectOption('ft');
  await dialog().getByText('up to 2743 m').waitFor();
  await press('Apply');
  await expectGain('bare', [file], ...flags, '--altitude-unit', 'ft');
  await page.keyboard.press('Control+z');
  await expectGain('bare', [file], ...flags);
});

test('a column that is chosen before the preview has caught up leaves the choice before it standing', async () => {
  const file = { name: 'quick.txt', content: '2025-03-04 10:00;10,5;45,5;9000\n2025-03-04 12:00;30,5;45,5;9000\n' };
  await dropFiles(page, [file]);
  await dialog().getByText('2 fixes').waitFor();
  const selects = [2, 3].map((column) => dialog().getByLabel(`What column ${column} is`).elementHandle());
  await page.evaluate(
    (both) =>
      both.forEach((select, index) => {
        select.value = ['lon', 'lat'][index];
        select.dispatchEvent(new Event('change', { bubbles: true }));
      }),
    await Promise.all(selects),
  );
  await press('Open');
  await expectGain('quick', [file], '--columns', 'time,lon,lat,alt');
});

test('one of several aircraft is chosen, and its name stays text', async () => {
  const rows = [0, 600].flatMap((s) => [
    `${1740823200 + s},aaa111,<b>X</b>,45,${s / 400},9000`,
    `${1740823200 + s},bbb222,WEST2,45,${-s / 400},9000`,
  ]);
  const file = { name: 'states.csv', content: `time,icao24,callsign,lat,lon,baroaltitude\n${rows.join('\n')}\n` };
  await dropFiles(page, [file]);
  await dialog().getByRole('radio', { name: '<b>X</b> aaa111' }).waitFor();
  await dialog().getByRole('radio', { name: 'WEST2' }).check();
  expect(await accessibilityFaults(page)).toEqual([]);
  await press('Open');
  await expectGain('WEST2', [file], '--track', 'bbb222');
});

test('a pasted log of speed and heading asks where it starts', async () => {
  const content = 'time\taltitude (m)\tspeed (kt)\theading\n10:00\t9000\t450\t90\n12:00\t9000\t450\t90\n';
  await page.evaluate((text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', text);
    document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  }, content);
  await dialog().getByLabel('Start position').fill('45, -10');
  await page.keyboard.press('Enter');
  await press('Open');
  await expectGain('Pasted text', [{ name: 'log.txt', content }], '--start-position', '45,-10');
});

test('a track with no altitudes asks for one', async () => {
  const file = { name: 'flat.csv', content: flight('', '01', 0, 20).content.replace(/,alt_m|,9000/g, '') };
  await dropFiles(page, [file]);
  await dialog().getByLabel('Height throughout').fill('8000');
  await page.keyboard.press('Enter');
  await press('Open');
  await expectGain('flat', [file], '--height', '8000m');
});

test('a route opens as a plan', async () => {
  const content =
    '<gpx><rte><name>Alpine hop</name><rtept lat="47.46" lon="8.55"><name>ZRH</name></rtept><rtept lat="41.8" lon="12.25"><name>FCO</name></rtept></rte></gpx>';
  await dropFiles(page, [{ name: 'route.gpx', content }]);
  await page.locator('li.selected', { hasText: 'Alpine hop' }).locator('.gain', { hasText: 'ns' }).waitFor();
  await page.getByText('The file is a route with no times').waitFor({ state: 'attached' });
});

test('several files become legs, once the one that cannot be read is removed', async () => {
  const legs = [flight('out.csv', '01', 0, 20), flight('back.csv', '02', 20, 0)];
  await dropFiles(page, [...legs, { name: 'nothing.csv', content: '' }]);
  await dialog().getByText('nothing.csv is empty').waitFor();
  expect(await dialog().getByRole('button', { name: 'Open' }).isDisabled()).toBe(true);
  expect(await accessibilityFaults(page)).toEqual([]);
  await press('Remove nothing.csv');
  await press('Open');
  await expectGain('out + back', legs);
});

test('files that overlap cannot be legs, but can be separate trips', async () => {
  const earlier = flight('earlier.csv', '01', 0, 20);
  await dropFiles(page, [earlier]);
  await expectGain('earlier', [earlier]);
  const before = await tripNames();
  await dropFiles(page, [flight('one.csv', '05', 0, 20), flight('two.csv', '05', 20, 0)]);
  await press('Legs of one trip');
  await press('Open');
  await dialog()
    .getByRole('alert')
    .filter({ hasText: /one\.csv.*two\.csv|two\.csv.*one\.csv/ })
    .waitFor();
  expect(await tripNames()).toEqual(before);
  await press('Separate trips');
  await press('Open');
  await expect.poll(tripNames, { timeout: 30_000 }).toEqual([...before, 'one', 'two']);
});

test('a long import shows its progress and can be cancelled', async () => {
  const before = await tripNames();
  await page.evaluate(() => {
    const rows = new Blob(['1 Mar 2025 10:00:00,45°30′N,10°15′E,9000\n'.repeat(100_000)]);
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File(['time,lat,lon,alt\n', ...Array(30).fill(rows)], 'long.csv'));
    document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
  });
  await page.getByRole('progressbar', { name: /Reading.*long\.csv/ }).waitFor();
  await page.getByRole('button', { name: 'Cancel' }).click();
  await page
    .getByRole('status')
    .filter({ hasText: /cancel/i })
    .waitFor();
  expect(await tripNames()).toEqual(before);
});

const hourly = (hour) => `2025-03-01T${String(hour).padStart(2, '0')}:00:00Z,${hour < 11 ? 1 : 8}.${hour % 3}\n`;
const LOG = {
  name: 'clock.csv',
  content: `time,offset_ns\n${[2, 4, 6, 8, 9, 13, 15, 17, 19, 21].map(hourly).join('')}`,
};

test('a clock log that is dropped with its track goes to that trip', async () => {
  await dropFiles(page, [LOG, flight('carried.csv', '01', 0, 20)]);
  await page.getByRole('button', { name: "Use as this trip's measurement" }).waitFor();
  expect(await dialog().count()).toBe(0);
});

test('a clock log with no trip of its own shows its stability', async () => {
  await dropFiles(page, [LOG]);
  await page.getByRole('status').filter({ hasText: 'clock.csv is a clock log' }).waitFor();
  expect(await page.getByRole('button', { name: 'Stability', exact: true }).getAttribute('aria-pressed')).toBe('true');
  expect(await dialog().count()).toBe(0);
});

test("a note's cure is a button in the preview", async () => {
  const rows = Array.from({ length: 30 }, (_, i) => `2005-07-29T10:${10 + i}:00Z,45,${i / 10},9000\n`);
  await dropFiles(page, [{ name: 'old.csv', content: `time,lat,lon,alt_m\n${rows.join('')}` }]);
  await page.getByRole('button', { name: 'Change how old.csv is read' }).click();
  await dialog().getByRole('button', { name: 'It was 2025-03-14' }).click();
  await dialog().getByText('from 2025-03-14 10:10 UTC').waitFor();
  expect(await dialog().getByLabel('First day').inputValue()).toBe('2025-03-14');
});

import { expect, test } from 'vitest';
import { geodesic } from '../../shared/earth/geodesic';
import { runJson, scratchFile } from '../support/cli';
import { expectGain, openTrips } from '../support/trips-page';
import { accessibilityFaults, dropFiles } from '../support/window';

/** Frankfurt to New York as a watch's barometer logs it. */
function cabinCsv() {
  const course = geodesic({ latDeg: 50.03, lonDeg: 8.57 }, { latDeg: 40.64, lonDeg: -73.78 });
  const rows = Array.from({ length: 241 }, (_, i) => {
    const step = Math.min(220, Math.max(0, i - 10));
    const { latDeg, lonDeg } = course.at(step / 220);
    const heightM = Math.min(2300 + 20 * Math.sin(i), 111 + 200 * step, 4 + 200 * (220 - step));
    return [new Date(Date.UTC(2025, 2, 14, 8, 2 * i)).toISOString(), latDeg, lonDeg, heightM].join();
  });
  return ['time,lat,lon,altitude (m)', ...rows, ''].join('\n');
}

test("each alternative to a cabin's altitude is one click, and can be taken back", async () => {
  const track = scratchFile('watch.csv', cabinCsv());
  const predicted = (...flags) => runJson('analyze', track, ...flags);
  const { page } = await openTrips();
  await dropFiles(page, [track]);
  await expectGain(page, predicted());
  expect(await accessibilityFaults(page)).toEqual([]);

  await page.getByRole('button', { name: /Cruise at 12/ }).click();
  await expectGain(page, predicted('--cruise-height', '12000m'));
  await page.keyboard.press('Control+z');
  await expectGain(page, predicted());

  await page.getByRole('button', { name: /Keep the recorded heights/ }).click();
  await expectGain(page, predicted('--doubtful-heights', 'keep'));
  const choice = page.getByRole('combobox', { name: 'Doubtful heights' });
  expect(await choice.inputValue()).toBe('keep');
  await choice.selectOption('');
  await expectGain(page, predicted());
});

import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runJson, scratchFile, scratchFolder } from '../support/cli';
import { expectNear } from '../support/numbers';
import { centreOf, choose, drag } from '../support/page-actions';
import { expectGain, openTrips, PATIENCE, shownGain } from '../support/trips-page';

test('a route is drawn with the mouse, mirrored, edited, undone, saved, reopened after a restart and exported', async () => {
  const [dataFolder, path] = [scratchFolder(), join(scratchFolder(), 'Lap.flyingclock')];
  const first = await openTrips({ dataFolder });
  let { page } = first;
  await choose(page, 'File', 'New project');
  await choose(page, 'New plan', 'Draw or type');
  await page.getByText('Add two waypoints').waitFor();

  const map = await page.getByRole('application').boundingBox();
  const at = (across, down) => ({ x: map.x + across * map.width, y: map.y + down * map.height });
  for (const { x, y } of [at(0.12, 0.62), at(0.42, 0.66), at(0.72, 0.7)]) await page.mouse.click(x, y);
  await page.getByRole('group', { name: 'Leg 2' }).waitFor();
  await page.getByRole('button', { name: 'Close loop' }).click();
  await page.getByRole('group', { name: 'Leg 3' }).waitFor();
  await page.getByRole('button', { name: 'Mirror' }).click();
  await page.getByRole('heading', { name: 'My route (mirror)' }).waitFor();
  await expect.poll(async () => (await shownGain(page)).gainNs, PATIENCE).toBeGreaterThan(200);
  const mirrored = await shownGain(page);

  const corner = await centreOf(page.getByRole('button', { name: /^Waypoint 2,/ }));
  await drag(page, corner, { x: corner.x, y: corner.y - 170 });
  await expect.poll(() => shownGain(page), PATIENCE).not.toEqual(mirrored);
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect.poll(() => shownGain(page), PATIENCE).toEqual(mirrored);

  await first.choosePath(path, () => choose(page, 'File', 'Save as'));
  await page.getByText(`Saved ${path}`).waitFor();
  await first.close();

  const [east, west] = runJson('analyze', path).trips;
  expect([east.direction, west.direction]).toEqual(['east', 'west']);
  expectNear(west.gainNs, mirrored.gainNs, 0.5);
  expectNear(west.terms.sagnacNs, -east.terms.sagnacNs, 0.02);
  expectNear(west.terms.speedNs, east.terms.speedNs, 0.001);

  const second = await openTrips({ dataFolder });
  page = second.page;
  await choose(page, 'File', 'Lap');
  await expectGain(page, west);
  await page.getByTitle('My route', { exact: true }).click();
  await expectGain(page, east);
  await page.getByRole('button', { name: /^My route \(mirror\)/ }).click();
  await expectGain(page, west);

  const series = await second.download(() => choose(page, 'Export', 'Series as CSV'));
  const { latDeg, lonDeg, heightM } = west.master;
  const readBack = runJson(
    'analyze',
    scratchFile(series.name, series.bytes),
    '--master',
    `${latDeg},${lonDeg},${heightM}`,
  );
  expectNear(readBack.gainNs, west.gainNs, 0.002);
  const report = await second.download(() => choose(page, 'Export', 'Report on the whole project'));
  expect(String(report.bytes)).toContain(`+${mirrored.gainNs}`);
  const image = await second.download(() => choose(page, 'Save as an image: Running gain, ns', 'PNG'));
  expect([image.name, String(image.bytes.subarray(1, 4))]).toEqual(['Running-gain-ns.png', 'PNG']);
});

// One walk through all that is loaded only when it is needed, to show that a host or a package leaves nothing out.
import { expect } from 'vitest';
import { cabinCsv } from './cabin-track';
import { runJson, scratchFile } from './cli';
import { plainTile, pmtilesFile, wholeWorld } from './map-files';
import { choose, type } from './page-actions';
import { geoTiff } from './terrain-files';
import { coloursOf, expectGain, PATIENCE } from './trips-page';
import { era5, FLIGHT_CSV, netcdf4 } from './weather-files';
import { dropFiles } from './window';

const mapOf = (page) => page.getByRole('region', { name: 'Map', exact: true });
const groundColours = (page, sidePx = undefined) => coloursOf(mapOf(page).locator('canvas').first(), sidePx);

async function presentAndReadManual(page) {
  await page.getByRole('button', { name: 'Present', exact: true }).click();
  await page.getByRole('dialog', { name: 'Presentation' }).locator('canvas').waitFor();
  await page.keyboard.press('Escape');
  await page.keyboard.press('F1');
  const picture = page.getByRole('article').locator('img').first();
  await picture.scrollIntoViewIfNeeded();
  await expect.poll(() => picture.evaluate((image) => image.naturalWidth), PATIENCE).toBeGreaterThan(0);
  await page.keyboard.press('Escape');
}

/** NetCDF-4 is read by HDF5, in WebAssembly. */
async function readWeather(page) {
  const [track, weather] = [scratchFile('flight.csv', FLIGHT_CSV), scratchFile('day.nc', await netcdf4(era5()))];
  await dropFiles(page, [track, weather]);
  await expectGain(page, runJson('analyze', track, '--atmosphere', weather));
}

async function auditTrack(page) {
  await dropFiles(page, [{ name: 'watch.csv', content: cabinCsv() }]);
  await page.getByRole('button', { name: /Keep the recorded heights/ }).waitFor();
}

async function readPlacesAndTerrain(page) {
  await choose(page, 'New plan', 'Draw or type');
  await page.getByLabel('Add a place').fill('tacom');
  await page
    .getByRole('option', { name: /^Tacoma \d+ m/ })
    .first()
    .click();
  await type(page.getByLabel('Add a place'), '46.786,-121.735');
  const waypoint = page.getByRole('group', { name: 'Waypoint 2' });
  await waypoint.getByText('from the bundled grid').waitFor();
  await expect.poll(async () => (await groundColours(page)).length, PATIENCE).toBeGreaterThan(1000);
  const content = geoTiff({ rows: Array(2).fill([1650, 1650]), corner: [-121.75, 46.8], step: 0.02 });
  await dropFiles(page, [{ name: 'dem.tif', content }]);
  await expect.poll(() => waypoint.getByLabel('Height', { exact: true }).inputValue(), PATIENCE).toBe('1650');
}

async function readTiles(page) {
  const tiles = wholeWorld([0, 1, 2], () => plainTile([255, 0, 0]));
  await dropFiles(page, [{ name: 'red.pmtiles', content: pmtilesFile(tiles) }]);
  await page.getByText('red.pmtiles is now the base map').waitFor();
  await choose(page, 'Map layers', 'Go to the base map');
  const isRed = (colour) => colour.split(',')[0] - colour.split(',')[1] > 100;
  await expect.poll(async () => (await groundColours(page, 4)).some(isRed), PATIENCE).toBe(true);
}

/** From the first screen: presenting, the manual, the weather, the audit, places, relief, terrain and tiles. */
export async function useEveryPart(page) {
  await page.getByLabel('Gain', { exact: true }).waitFor();
  for (const step of [presentAndReadManual, readWeather, auditTrack, readPlacesAndTerrain, readTiles]) await step(page);
}

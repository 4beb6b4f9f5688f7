import { expect, test } from 'vitest';
import { OMEGA } from '../../shared/earth/constants';
import { toEarthFixed } from '../../shared/earth/ellipsoid';
import { runJson } from '../support/cli';
import { expectNear } from '../support/numbers';
import { choose, type } from '../support/page-actions';
import { expectGain, numbersIn, openTrips, PATIENCE } from '../support/trips-page';
import { accessibilityFaults } from '../support/window';

const PROJECTOR = { viewport: { width: 1280, height: 720 } };
const NAMES = ['Eastward, 1971', 'Westward, 1971'];
const press = (within, name) => within.getByRole('button', { name, exact: true }).click();
const card = (page, name) => page.getByRole('region', { name, exact: true });
const rounded = (ns) => Number(ns.toFixed(1));

async function present(page) {
  await page.getByRole('button', { name: /^Westward, 1971 \+/ }).waitFor();
  await press(page, 'Present');
  const dialog = page.getByRole('dialog', { name: 'Presentation' });
  const read = async (label) => numbersIn(await dialog.getByLabel(label).innerText())[0];
  await dialog.waitFor();
  return {
    dialog,
    gains: () => Promise.all(NAMES.map((name) => read(`Reading of ${name}`))),
    speeds: () => Promise.all(['Master', ...NAMES].map((name) => read(`Speed of ${name}`))),
    globe: () => dialog.locator('canvas').evaluate((canvas) => canvas.toDataURL()),
  };
}

test('the lesson plays, and shows the westward clock slowest through space and furthest ahead', async () => {
  const { trips } = runJson('replay');
  const window = await openTrips(PROJECTOR);
  const { page } = window;
  const { dialog, gains, speeds } = await present(page);
  await expect.poll(async () => (await gains())[1], PATIENCE).toBeGreaterThan(1);
  // Space pauses, and does not press the control that has the focus.
  await press(dialog, 'Slow');
  await dialog.getByRole('switch').focus();
  await page.keyboard.press('Space');
  await dialog.getByRole('button', { name: 'Play' }).waitFor();

  await dialog.getByLabel('Time since the start').fill('75');
  const [[master, east, west], readings] = [await speeds(), await gains()];
  expectNear(master, OMEGA * toEarthFixed(trips[0].master.latDeg, 0, 0).x, 2);
  expect([east > master + 150, west < master - 150]).toEqual([true, true]);
  expect(await dialog.innerText()).toMatch(/To London[^]*To Los Angeles/);
  expect(await accessibilityFaults(page)).toEqual([]);

  const slide = String((await window.download(() => choose(dialog, 'Save as an image: Globe', 'SVG'))).bytes);
  const texts = slide.match(/(?<=>)[^<]+(?=<\/text>)/g);
  expect(texts).toEqual(expect.arrayContaining(['Master', 'London', 'Tokyo', `+${readings[1].toFixed(1)} ns`]));
  expect(texts.join()).toContain('model-recalled');

  await dialog.getByRole('switch', { name: 'Turn with the Earth', checked: false }).click();
  await expect.poll(async () => (await speeds())[0], PATIENCE).toBe(0);
  for (const speedMS of (await speeds()).slice(1)) expectNear(speedMS, 235, 25);
  expect(await gains()).toEqual(readings);

  await page.keyboard.press('End');
  expect(await gains()).toEqual(trips.map(({ gainNs }) => rounded(gainNs)));
  await dialog.getByText('Measured +273 ± 7 ns').waitFor();
  await page.keyboard.press('Escape');
  await dialog.waitFor({ state: 'detached' });
  expect(await page.locator(':focus').innerText()).toMatch(/Present/);
});

test('with reduced motion the lesson opens on a telling still, and moves only when asked', async () => {
  const { page } = await openTrips(PROJECTOR);
  await page.emulateMedia({ reducedMotion: 'reduce' });
  const { gains, speeds, globe } = await present(page);
  const [master, east, west] = await speeds();
  expect([east > master, west < master]).toEqual([true, true]);
  await page.waitForTimeout(500);
  const [still, [, westNs]] = [await globe(), await gains()];
  await page.waitForTimeout(500);
  expect((await globe()) === still).toBe(true);
  await page.keyboard.press('Space');
  await expect.poll(async () => (await gains())[1], PATIENCE).toBeGreaterThan(westNs);
  expect((await globe()) === still).toBe(false);
});

test.each(['light', 'dark'])(
  'Compare gives the reasons, and a what-if that edits nothing (%s)',
  async (colorScheme) => {
    const [real, imagined] = [runJson('replay').trips, runJson('replay', '--what-if', 'height=2,spin=0').trips];
    const window = await openTrips({ ...PROJECTOR, colorScheme });
    const { page } = window;
    await press(page, 'Compare');
    await page.getByText(`Westward, 1971 ends ${(real[1].gainNs - real[0].gainNs).toFixed(1)} ns ahead`).waitFor();
    const sagnac = await card(page, NAMES[1])
      .getByRole('row', { name: /^Sagnac/ })
      .innerText();
    expect(numbersIn(sagnac)).toEqual([rounded(real[1].terms.sagnacNs)]);
    expect(sagnac).toMatch(/Going west .* gained time/);
    await card(page, NAMES[0]).getByText('1.8σ from the prediction: they agree').waitFor();
    const { gravityNs, speedNs, sagnacNs } = real[0].terms;
    await page.getByText(`breaks even at spin × ${(-(gravityNs + speedNs) / sagnacNs).toFixed(2)}`).waitFor();

    await page.getByLabel('Earth’s spin').fill('0');
    await page.getByLabel('Height', { exact: true }).fill('2');
    for (const [index, name] of NAMES.entries()) {
      await expectGain(card(page, name), imagined[index], 'What-if gain');
      await expectGain(card(page, name), real[index], 'Real gain');
    }
    await page.getByRole('img', { name: 'Gain against height, ns (spin × 0)' }).waitFor();
    expect(await page.getByRole('button', { name: 'Undo' }).isDisabled()).toBe(true);
    expect(await accessibilityFaults(page)).toEqual([]);

    const { bytes } = await window.download(() => choose(page, 'Save as an image: Comparison', 'PNG'));
    expect([bytes.readUInt32BE(16), bytes.readUInt32BE(20)]).toEqual([1920, 1080]);
    const slide = await window.download(() => choose(page, 'Save as an image: Comparison', 'SVG'));
    expect(String(slide.bytes)).toContain('Dashed: what if height × 2, spin × 0.');

    await press(page, 'Back to the real trips');
    await page.getByLabel('What-if gain').first().waitFor({ state: 'detached' });
    await page.getByRole('checkbox', { name: NAMES[0] }).uncheck();
    await card(page, NAMES[0]).waitFor({ state: 'detached' });
  },
);

test('the atmosphere is tried on a plan without changing it', async () => {
  const { page } = await openTrips();
  await choose(page, 'New plan', 'Out and back');
  await page.getByRole('heading', { name: 'Out and back' }).waitFor();
  await press(page, 'What if');
  const real = await page.getByLabel('Real gain').innerText();
  await page.getByRole('complementary', { name: 'Settings' }).getByLabel('Atmosphere').selectOption('standard');
  await expectGain(page, runJson('plan', 'LHR-IAD-LHR', '--atmosphere', 'standard'), 'What-if gain');
  expect(await page.getByLabel('Real gain').innerText()).toBe(real);
});

test('an idealised circuit is added both ways, and only its Sagnac terms differ', async () => {
  const { page } = await openTrips();
  await choose(page, 'New plan', 'Idealised circuit');
  await type(page.getByLabel('Latitude'), '95');
  await press(page, 'Add both trips');
  await page.getByRole('dialog').getByRole('alert').waitFor();
  await type(page.getByLabel('Latitude'), '-60');
  expect(await accessibilityFaults(page)).toEqual([]);
  await press(page, 'Add both trips');
  await press(page, 'Compare');
  const summary = await page.getByText(/^Westward, 60° S ends .* makes all of that/).innerText();
  expectNear(
    numbersIn(summary)[1],
    (4e9 * Math.PI * OMEGA * toEarthFixed(60, 0, 10_000).x ** 2) / 299_792_458 ** 2,
    0.1,
  );
});

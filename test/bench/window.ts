import { centreOf, choose, type } from '../support/page-actions';
import { openWindow } from '../support/window';
import { writeCsv } from './inputs';

const GAIN = 'output[aria-label="Gain"]';
const THIRTY_LEGS =
  'IAD-BOS-KEF-LHR-CDG-FRA-FCO-ATH-IST-CAI-DXB-DEL-BOM-BKK-SIN-HKG-TPE-ICN-HND-GUM-SYD-AKL-NAN-HNL-SFO-LAX-DEN-DFW-ORD-JFK-IAD';
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** From asking for the page to the first frame that shows the gain, each time in a new host and browser. */
async function firstResult() {
  const rounds = [];
  for (let round = 0; round < 5; round++) {
    const { page, close } = await openWindow();
    const ms = await page.evaluate(`new Promise(function look(done) {
      requestAnimationFrame(() => (document.querySelector('${GAIN}') ? done(performance.now()) : look(done)));
    })`);
    rounds.push(ms);
    await close();
  }
  return { name: 'Window: first result', value: median(rounds) / 1000, unit: 's', most: 1 };
}

/** From each move of a dragged waypoint to the change of the gain's text. */
async function liveDrag(page) {
  await choose(page, 'New plan', 'Draw or type');
  await type(page.getByLabel('Add a place'), THIRTY_LEGS);
  await page.getByRole('group', { name: 'Leg 30' }).waitFor();
  await page.waitForTimeout(1500);
  await page.evaluate(`{
    const gain = document.querySelector('${GAIN}');
    let movedMs;
    window.delays = [];
    addEventListener('pointermove', (event) => event.buttons && (movedMs = event.timeStamp), true);
    new MutationObserver(() => {
      if (movedMs) delays.push(performance.now() - movedMs);
      movedMs = undefined;
    }).observe(gain, { characterData: true, subtree: true });
  }`);
  const { x, y } = await centreOf(page.getByRole('button', { name: /^Waypoint 21,/ }));
  await page.mouse.move(x, y);
  await page.mouse.down();
  for (let step = 0; step < 60; step++) {
    await page.mouse.move(x - 20 * (step % 2), y + 10 + 40 * (step % 2) + step / 4);
    await page.waitForTimeout(120);
  }
  await page.mouse.up();
  const delays = await page.evaluate('delays');
  const detail = `median of ${delays.length} moves; slowest ${Math.max(...delays).toFixed(0)} ms`;
  return { name: 'Window: gain after a drag, 30 legs', value: median(delays), unit: 'ms', most: 33, detail };
}

/** Frames a second while an action is repeated for three seconds. */
async function framesDuring(page, action) {
  await page.evaluate(`{
    const count = (window.count = { frames: 0, startMs: performance.now() });
    requestAnimationFrame(function tick() {
      count.frames++;
      if (window.count === count) requestAnimationFrame(tick);
    });
  }`);
  for (let step = 0, endMs = Date.now() + 3000; Date.now() < endMs; step++) await action(step);
  return page.evaluate('(1000 * count.frames) / (performance.now() - count.startMs)');
}

async function* millionFixes(page, folder) {
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Open track' }).click();
  await (await chooser).setFiles(writeCsv(folder, 1_000_000));
  await page.getByLabel('Crop from').waitFor({ timeout: 120_000 });
  await page.waitForTimeout(2000);
  const map = await centreOf(page.getByRole('application'));
  const chart = await centreOf(page.getByRole('img', { name: /Running gain/ }));
  const sway = (step, size) => size * Math.sin(step / 12);
  const actions = {
    async panning(step) {
      await page.mouse.move(map.x + sway(step, 300), map.y + 150 + sway(1.7 * step, 60));
      if (step === 0) await page.mouse.down();
    },
    async zooming(step) {
      if (step === 0) await page.mouse.move(map.x, map.y);
      await page.mouse.wheel(0, step % 16 < 8 ? -100 : 100);
      await page.waitForTimeout(150);
    },
    'the cursor': (step) => page.mouse.move(chart.x + sway(step, 120), chart.y),
  };
  const idle = await framesDuring(page, () => page.waitForTimeout(100));
  for (const [name, action] of Object.entries(actions)) {
    const value = await framesDuring(page, action);
    await page.mouse.up();
    const detail = `${(value / idle).toFixed(2)} × the idle page's ${idle.toFixed(0)}`;
    yield { name: `Window: ${name}, a million fixes`, value, unit: 'fps', least: 30, detail };
  }
}

/** The 1971 lesson as it plays on a projector. */
async function presenting(page) {
  const wait = () => page.waitForTimeout(100);
  await page.waitForTimeout(1500);
  const idle = await framesDuring(page, wait);
  await page.getByRole('button', { name: 'Present' }).click();
  await page.getByLabel('Reading of Master').waitFor();
  await page.waitForTimeout(3000);
  const value = await framesDuring(page, wait);
  const detail = `${(value / idle).toFixed(2)} × the idle page's ${idle.toFixed(0)}`;
  return { name: 'Window: presenting, 1280 × 720', value, unit: 'fps', least: 30, detail };
}

async function* inWindow(measure, options = {}) {
  const { page, close } = await openWindow(options);
  try {
    await page.locator(GAIN).waitFor();
    yield* measure(page);
  } finally {
    await close();
  }
}

export async function* windowFigures(folder) {
  yield await firstResult();
  yield* inWindow((page) => [liveDrag(page)]);
  yield* inWindow((page) => [presenting(page)], { viewport: { width: 1280, height: 720 } });
  yield* inWindow((page) => millionFixes(page, folder));
}

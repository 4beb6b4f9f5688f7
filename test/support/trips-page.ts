// Reads the Trips page as a user would.
import { expect, onTestFinished } from 'vitest';
import { runJson } from './cli';
import { openWindow } from './window';

export const numbersIn = (text) =>
  [
    ...text
      .replaceAll('−', '-')
      .replaceAll('\u202f', '')
      .matchAll(/[-+]?\d+(\.\d+)?/g),
  ].map(([number]) => Number(number));

/** Opens the window for the running test and waits for its first result. The test fails on any error in the page. */
export async function openTrips(options = {}) {
  const window = await openWindow(options);
  onTestFinished(async () => {
    const { errors, foreignRequests } = structuredClone({
      errors: window.errors,
      foreignRequests: window.foreignRequests,
    });
    await window.close();
    expect({ errors, foreignRequests }).toEqual({ errors: [], foreignRequests: [] });
  });
  await window.page.getByLabel('Gain', { exact: true }).waitFor();
  return window;
}

export async function shownGain(page, label = 'Gain') {
  const [gainNs, uncertaintyNs] = numbersIn(await page.getByLabel(label, { exact: true }).innerText());
  return { gainNs, uncertaintyNs };
}

/** Waits until the page shows a prediction, such as the command line's, to the last digit that it gives. */
export async function expectGain(page, { gainNs, uncertaintyNs }, label = 'Gain') {
  const decimals = Math.max(0, 1 - Math.floor(Math.log10(Number(uncertaintyNs.toPrecision(2)))));
  const rounded = (value) => Number(value.toFixed(decimals));
  await expect
    .poll(() => shownGain(page, label), PATIENCE)
    .toEqual({ gainNs: rounded(gainNs), uncertaintyNs: rounded(uncertaintyNs) });
}

/** Gives `plan` on the command line the start of the plan being edited, since the season changes the air. */
export async function plannerFor(page) {
  const start = await page.getByLabel('Start', { exact: true }).inputValue();
  return (route, ...flags) => runJson('plan', route, '--start', start, ...flags);
}

/** The opaque colours of a canvas, or of a square in its middle. */
export function coloursOf(canvas, sidePx = undefined) {
  return canvas.evaluate((canvas, side) => {
    const [width, height] = side ? [side, side] : [canvas.width, canvas.height];
    const { data } = canvas
      .getContext('2d')
      .getImageData((canvas.width - width) / 2, (canvas.height - height) / 2, width, height);
    const colours = new Set();
    for (let i = 0; i < data.length; i += 4) if (data[i + 3] === 255) colours.add(data.slice(i, i + 3).join());
    return [...colours];
  }, sidePx);
}

export const PATIENCE = { timeout: 30_000 };

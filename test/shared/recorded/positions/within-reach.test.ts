import { expect, test } from 'vitest';
import { destination } from '../../../../shared/earth/geodesic';
import { expectNear } from '../../../support/numbers';
import { budgetLine, cruise, noise, orbit, predict, sample, told } from '../../../support/recordings';

const MOTIONS = { flight: cruise(), 'low orbit': orbit(6.8e6, 0.001, 0.9) };

async function compare(motion, stepS, edit) {
  const fixes = sample(10_800, stepS, MOTIONS[motion]);
  const result = await predict(fixes.map((fix, i) => ({ ...fix, ...edit(i, fix, fixes.length - 1) })));
  const truth = await predict(fixes);
  return { result, errorNs: Math.abs(result.gainNs - truth.gainNs), percentNs: -truth.terms.speedNs / 100 };
}

test.each([
  ['low orbit', 30, 300_000],
  ['low orbit', 60, 300_000],
  ['flight', 60, 30_000],
  ['flight', 120, 30_000],
])('a %s with a fix every %d s, and 5 percent of them %d m off, keeps its gain', async (motion, stepS, offM) => {
  for (const seed of [1, 2, 3]) {
    const random = noise(seed);
    const spike = (i, fix, last) => i > 0 && i < last && random() > 0.9 && destination(fix, 180 * random(), offM);
    const { errorNs, percentNs } = await compare(motion, stepS, spike);
    expectNear(errorNs, 0, percentNs / 2);
  }
});

test.each([
  ['beside its ends', (i, last) => i === 1 || i === last - 1, 30_000],
  ['at its ends', (i, last) => i === 0 || i === last, 3e6],
])('a flight with false fixes %s keeps its gain', async (_, isFalse, offM) => {
  const { errorNs, percentNs } = await compare(
    'flight',
    60,
    (i, fix, last) => isFalse(i, last) && destination(fix, 0, offM),
  );
  expectNear(errorNs, 0, percentNs / 10);
});

test.each([60, 120])('a spoofed run within reach of fixes %d s apart is dropped', async (stepS) => {
  const held = destination(MOTIONS.flight(5400), 340, 40_000);
  const { result, errorNs } = await compare(
    'flight',
    stepS,
    (_, { t }) => t > 5400 && t < 6300 && destination(held, t, 300),
  );
  expectNear(errorNs, 0, 1e-3);
  expect(told(result)).toMatch(/^Dropped/);
});

test.each([120, 180, 400])('what mistimed fixes %d s apart leave is within the Speed line', async (stepS) => {
  const random = noise();
  const mistime = (i, { t }, last) => i > 0 && i < last && MOTIONS.flight(t + 0.4 * stepS * random());
  const { result, errorNs } = await compare('flight', stepS, mistime);
  expect(errorNs).toBeLessThan(2 * budgetLine(result, 'speed'));
});

test('so is what a jump adds when it is spread out', async () => {
  const { result, percentNs } = await compare('flight', 10, (_, fix) => fix.t > 5400 && MOTIONS.flight(fix.t + 200));
  expectNear(budgetLine(result, 'speed'), -result.terms.speedNs - 100 * percentNs, 0.02);
});

test('and what a step adds that no aircraft could fly', async () => {
  const result = await predict([0, 300, 600].map((t) => ({ ...MOTIONS.flight(t < 600 ? t : 3000), t })));
  expect(result.warnings.join()).toContain('Check its times and positions');
  expectNear(budgetLine(result, 'speed'), -result.terms.speedNs, 0.2);
});

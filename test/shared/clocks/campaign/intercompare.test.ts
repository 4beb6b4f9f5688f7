import { describe, expect, test } from 'vitest';
import { measureCampaign } from '../../../../shared/clocks/campaign/measure-campaign';
import { pairNamed } from '../../../../shared/clocks/campaign/pair-names';
import { threeCorneredHat } from '../../../../shared/clocks/campaign/three-cornered-hat';
import { rateChange, simulateEnsemble, thermalPhase, thermometer, weatherOf } from '../../../support/campaigns';
import { DAY, normalSource, QUIET, rms, shareWithin, simulateClock } from '../../../support/clocks';
import { expectNear } from '../../../support/numbers';

const CAESIUM = { ...QUIET, whiteFrequencyAt1s: 8.5e-12 };
const simulate = (count, added, normal = normalSource(4)) =>
  simulateEnsemble(Array(count).fill(CAESIUM), normal, { added });
const measure = ({ records, pairs }, settings = {}) => measureCampaign(records, { pairs, ...settings }).ensemble;
const codesOf = ({ notes }) => notes.map(({ code }) => code);

describe("one clock's change of rate on the way", () => {
  test.each([2, 3, 4])('is found among %d clocks, placed and taken out', (count) => {
    const measured = measure(simulate(count, [undefined, rateChange(0.5, 80)]));
    expect(measured.intercomparison.changes).toMatchObject([{ clock: 'cs2', kind: 'rateChange' }]);
    const [{ timeS, size, uncertainty }] = measured.intercomparison.changes;
    expectNear(timeS / DAY, 0.5, 0.1);
    expectNear(size, 80, 3 * uncertainty);
    expectNear(measured.gainNs, measure(simulate(count, [])).gainNs, 2);
  });

  test('leaves errors that 1σ covers about 68 % of, and smaller ones than without the comparisons', () => {
    const normal = normalSource(1971);
    const runs = Array.from({ length: 60 }, (_, at) => simulate(3, [rateChange((at + 0.5) / 20, 40)], normal));
    const [compared, apart] = [
      runs.map((run) => measureCampaign(run.records, run)),
      runs.map((run) => measureCampaign(run.records)),
    ];
    const sigmas = compared.map(({ ensemble }) => (ensemble.gainNs - 100) / ensemble.uncertaintyNs);
    expectNear(shareWithin(sigmas, 1), 0.683, 0.13);
    const errorOfFirst = (results) => rms(results.map(({ clocks }) => clocks[0].gain.gainNs - 100));
    expect(errorOfFirst(compared)).toBeLessThan(errorOfFirst(apart) / 4);
  });

  test('is found in logs that go on against one reference, with no pairs', () => {
    const { whole } = simulate(3, [rateChange(2, -60)]);
    const { intercomparison } = measureCampaign(whole, { trip: { fromS: 0, toS: 3 * DAY } }).ensemble;
    expect(intercomparison.changes).toMatchObject([{ clock: 'cs1', kind: 'rateChange' }]);
  });
});

test('sound clocks are left alone, and so is one stray reading', () => {
  const run = simulate(4, []);
  run.pairs[1].record.values[30] += 500;
  const measured = measure(run);
  expect(measured.intercomparison.changes).toEqual([]);
  expect(measured.warnings).toEqual([]);
  expect(measured.gainNs).toBe(measure({ records: run.records }).gainNs);
});

test('a step, and a change that is undone before the return, are taken out though home shows neither', () => {
  const undone = (s) => rateChange(0.6, 70)(s) - rateChange(2, 70)(s);
  const measured = measure(simulate(4, [undone, undefined, (s) => (s > 1.3 * DAY ? -45 : 0)]));
  expect(measured.intercomparison.changes.map(({ clock, kind }) => `${clock} ${kind}`)).toEqual([
    'cs1 rateChange',
    'cs3 step',
    'cs1 rateChange',
  ]);
  expectNear(measured.gainNs, measure(simulate(4, [])).gainNs, 3);
});

test('two clocks cannot tell which of them stepped, and say so', () => {
  const measured = measure(simulate(2, [(s) => (s > DAY ? 60 : 0)]));
  expect(codesOf(measured)).toContain('change-undecided');
  expectNear(measured.gainNs, 100, 2 * measured.uncertaintyNs);
});

test('clocks that follow the temperature differently are corrected once, not twice', () => {
  const normal = normalSource(8);
  const run = simulate(
    3,
    [3e-13, -2e-13, 0].map((perK) => thermalPhase(weatherOf({ swingK: 4 }), perK)),
    normal,
  );
  const measured = measure(run, { temperature: { log: thermometer(weatherOf({ swingK: 4 }), normal) } });
  expect(measured.intercomparison.changes).toEqual([]);
  expectNear(measured.gainNs, 100, 2.5 * measured.uncertaintyNs);
});

test('a pair the wrong way round is refused', () => {
  const { records, pairs } = simulate(3, []);
  expect(() => measure({ records, pairs: [pairs[0], { ...pairs[1], first: 2, second: 0 }] })).toThrow(
    /readings of cs1-cs3 fit those at home only with the other sign/,
  );
});

describe('the three-cornered hat', () => {
  test.each([[[1e-11, 1.5e-11, 2e-11]], [[1e-11, 1e-11, 2e-11, 3e-11]]])(
    'holds the deviations %j in 68 %% of its intervals',
    (levels) => {
      const normal = normalSource(6);
      const timeS = Float64Array.from({ length: 400 }, (_, i) => 600 * i);
      const held = Array.from({ length: 150 }, () => {
        // What all the clocks share must not matter.
        const shared = simulateClock({ whiteFrequencyAt1s: 1e-9 }, 400, 600, normal);
        const phasesNs = levels.map((level) =>
          simulateClock({ whiteFrequencyAt1s: level }, 400, 600, normal).map((ns, i) => ns + shared[i]),
        );
        return threeCorneredHat({ timeS, phasesNs }).flatMap((points, clock) =>
          points
            .slice(0, 4)
            .map(
              ({ tauS, interval: [low, high] }) =>
                low <= levels[clock] / Math.sqrt(tauS) && levels[clock] / Math.sqrt(tauS) <= high,
            ),
        );
      }).flat();
      expectNear(held.filter(Boolean).length / held.length, 0.683, 0.05);
    },
  );

  test('names the noisy clock of a campaign, and is not misled by a change of rate', () => {
    const noisy = { ...QUIET, whiteFrequencyAt1s: 4e-11 };
    const run = simulateEnsemble([CAESIUM, CAESIUM, noisy], normalSource(2), { added: [rateChange(1, 300)] });
    const [first, , third] = measure(run).intercomparison.clocks.map(({ stability }) => stability);
    expectNear(third[0].oadev / (4e-11 / 60), 1, 0.25);
    expect(first.at(-1).interval[1]).toBeLessThan(third.at(-1).oadev);
  });
});

test.each([
  ['cs1-cs2 (ns)', ['home.csv (cs1 (ns))', 'home.csv (cs2 (ns))'], [0, 1]],
  ['CS2 − CS1', ['home.csv (cs1_ns)', 'home.csv (cs2_ns)'], [1, 0]],
  ['cs-2_minus_cs-1_ns', ['logs/cs-1.csv', 'logs/cs-2.csv'], [1, 0]],
  ['a-b', ['home.csv (A - master)', 'home.csv (B - master)'], [0, 1]],
  ['3-1', ['x.csv', 'y.csv', 'z.csv'], [2, 0]],
  ['120-361', ['361.txt', '120.txt'], [1, 0]],
  ['cs1-master', ['cs1.csv', 'cs2.csv'], undefined],
  ['cs1-cs1', ['cs1.csv', 'cs2.csv'], undefined],
])('"%s" among %j is the pair %j', (text, names, places) => {
  expect(pairNamed(text, names)).toEqual(places && { first: places[0], second: places[1] });
});

test('more changes than clocks widen the uncertainty of the mean beyond that of any clock', () => {
  const twice = (s) => rateChange(0.5, 150)(s) + rateChange(2.5, 120)(s);
  const { records, pairs } = simulate(3, [twice, rateChange(1.2, -140), rateChange(1.9, 160)]);
  const { clocks, ensemble } = measureCampaign(records, { pairs });
  const doubtOf = ({ budget }) => budget.find(({ cause }) => cause === 'changes').uncertaintyNs;
  expect(codesOf(ensemble)).toContain('changes-many');
  expect(doubtOf(ensemble)).toBeGreaterThan(Math.max(...clocks.map(({ gain }) => doubtOf(gain))));
  expectNear(ensemble.gainNs, 100, 2 * ensemble.uncertaintyNs);
});

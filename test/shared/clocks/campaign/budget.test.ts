import { expect, test } from 'vitest';
import { measureCampaign } from '../../../../shared/clocks/campaign/measure-campaign';
import { simulateEnsemble, thermalPhase, thermometer, weatherOf } from '../../../support/campaigns';
import { normalSource, QUIET } from '../../../support/clocks';
import { expectNear } from '../../../support/numbers';

const clock = { ...QUIET, whitePhaseNs: 0.2, whiteFrequencyAt1s: 8.5e-12 };
const simulate = (added) => simulateEnsemble(Array(4).fill(clock), normalSource(2), { added }).records;

test("the laboratory's lines are added once to the mean, a limit over √3, and k expands the whole", () => {
  const lines = [
    { name: 'Cables', sizeNs: 3 },
    { name: 'Counter', sizeNs: 6, rectangular: true },
  ];
  const plain = measureCampaign(simulate(), { clock }).ensemble;
  const { gainNs, uncertaintyNs, expanded } = measureCampaign(simulate(), {
    clock,
    budget: { lines, coverageFactor: 3 },
  }).ensemble;
  expect(gainNs).toBe(plain.gainNs);
  expectNear(uncertaintyNs ** 2, plain.uncertaintyNs ** 2 + 9 + 12, 1e-9);
  expect(expanded).toEqual({ coverageFactor: 3, uncertaintyNs: 3 * uncertaintyNs });
  expect(plain.expanded.coverageFactor).toBe(2);
});

test('one coefficient given for all the clocks does not average down, and fitted ones do', () => {
  const records = simulate(Array(4).fill(thermalPhase(weatherOf(), 2e-13)));
  const log = thermometer(weatherOf(), normalSource(1));
  const shareOfOne = (tempco) => {
    const { ensemble, clocks } = measureCampaign(records, { clock, temperature: { log, tempco } });
    return ensemble.budget[1].uncertaintyNs / clocks[0].gain.budget[1].uncertaintyNs;
  };
  expectNear(shareOfOne({ perK: 2e-13, sigmaPerK: 2e-14 }), 1, 0.01);
  expectNear(shareOfOne(undefined), 0.5, 0.08);
});

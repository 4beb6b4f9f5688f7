// How often 1σ holds the true gain, with temperature and with changes on the way: npx tsx test/calibration/campaigns.ts [runs] [part of a name]
import { measureCampaign } from '../../shared/clocks/campaign/measure-campaign';
import { findClock } from '../../shared/project/clock-presets';
import { disturbedLog, rateChange, simulateEnsemble, thermalPhase, thermometer, weatherOf } from '../support/campaigns';
import { DAY, normalSource, rms, shareWithin } from '../support/clocks';

const RUNS = Number(process.argv[2] ?? 400);
const [CAESIUM, RUBIDIUM] = ['5071a', 'rubidium'].map((name) => findClock(name).noise);

function report(name, run) {
  if (!name.includes(process.argv[3] ?? '')) return;
  const normal = normalSource(1971);
  const results = Array.from({ length: RUNS }, (_, at) => run(normal, (at + 0.5) / RUNS).ensemble);
  const sigmas = results.map(({ gainNs, uncertaintyNs }) => (gainNs - 100) / uncertaintyNs);
  const found = results.map(({ intercomparison }) => intercomparison?.changes.length ?? 0);
  const figures = [
    ...[1, 2].map((limit) => `${(100 * shareWithin(sigmas, limit)).toFixed(0)} % within ${limit}σ`),
    `rms error ${rms(results.map(({ gainNs }) => gainNs - 100)).toFixed(1)} ns`,
    `${(found.reduce((a, b) => a + b) / RUNS).toFixed(2)} changes found`,
  ];
  console.log(`${name.padEnd(46)}${figures.join(', ')}`);
}

function cold(name, noise, perK, { tempcoOf = () => undefined, weather = weatherOf(), logged } = {}) {
  const phase = thermalPhase(weather, perK);
  report(name, (normal) => {
    const temperature = { log: thermometer(weather, normal, { logged }), tempco: tempcoOf(normal) };
    return measureCampaign([disturbedLog(noise, normal, phase)], { temperature });
  });
}

function several(name, count, addedOf, compared = true) {
  report(name, (normal, share) => {
    const { records, pairs } = simulateEnsemble(Array(count).fill(CAESIUM), normal, {
      added: addedOf(3 * share, normal),
    });
    return measureCampaign(records, compared ? { pairs } : {});
  });
}

const doubted = (normal) => ({ perK: 2e-13 + 1e-14 * normal(), sigmaPerK: 1e-14 });
cold('Caesium, coefficient given with its σ', CAESIUM, 2e-13, { tempcoOf: doubted });
cold('Caesium, coefficient fitted', CAESIUM, 2e-13);
cold('Caesium, fitted in a room steady to 0.4 K', CAESIUM, 2e-13, { weather: weatherOf({ swingK: 0.4 }) });
cold('Rubidium, coefficient fitted', RUBIDIUM, 2e-12);
cold('Caesium, half a day of temperatures missing', CAESIUM, 2e-13, {
  tempcoOf: doubted,
  logged: (s) => s < 0.4 * DAY || s > 0.9 * DAY,
});

const bump = (s) => rateChange(0.7, 40)(s) - rateChange(2.1, 40)(s);
several('Four clocks, no change', 4, () => []);
several('Four clocks, one changes by 40 ns a day', 4, (day) => [rateChange(day, 40)]);
several('Four clocks, one changes, not compared', 4, (day) => [rateChange(day, 40)], false);
several('Three clocks, no change', 3, () => []);
several('Three clocks, one changes by 40 ns a day', 3, (day) => [undefined, rateChange(day, 40)]);
several('Three clocks, one changes by 10 ns a day', 3, (day) => [undefined, rateChange(day, 10)]);
several('Two clocks, one changes by 40 ns a day', 2, (day) => [undefined, rateChange(day, 40)]);
several('Four clocks, one changes and changes back', 4, () => [bump]);
several('Four clocks, all change', 4, (day, normal) =>
  [0, 1, 2, 3].map((i) => rateChange((day + 0.7 * i) % 3, 60 * normal())),
);
several(
  'Four clocks, all change, not compared',
  4,
  (day, normal) => [0, 1, 2, 3].map((i) => rateChange((day + 0.7 * i) % 3, 60 * normal())),
  false,
);
several('Three clocks, each changes twice', 3, (_, normal) =>
  [0, 1, 2].map(() => {
    const [one, other] = [0, 1].map(() => rateChange(Math.abs(1000 * normal()) % 3, 80 * normal()));
    return (s) => one(s) + other(s);
  }),
);

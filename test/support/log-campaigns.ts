// Simulated campaigns, written as the files that a laboratory would have and measured from those.
import { measureCampaign } from '../../shared/clocks/campaign/measure-campaign';
import { parseUtc } from '../../shared/time/utc';
import { clockRecords } from '../../src-main/analysis/clock-records';
import { twoStations } from './cggtts';
import { logCsv, normalSource, simulateCampaign } from './clocks';
import { textLog, textWorkspace } from './logs';

export const FIRST_S = parseUtc('2025-03-01T00:00:00Z');
const CAESIUM = { whitePhaseNs: 0.1, whiteFrequencyAt1s: 8.5e-12 };

/** Six days of readings on each side of two days away. */
export function campaign(seed, options = {}, noise = CAESIUM) {
  const days = { before: 6, away: 2, after: 6, startS: FIRST_S + 6 * 86_400 };
  return simulateCampaign(noise, normalSource(seed), { ...days, ...options });
}

export const wrapped = (log, periodNs, fromNs = 0) => ({
  ...log,
  values: log.values.map((ns) => ns - periodNs * Math.floor((ns - fromNs) / periodNs)),
});

export function sidesOf({ timeS, values }) {
  const half = timeS.length / 2;
  return [
    { timeS: timeS.slice(0, half), values: values.slice(0, half) },
    { timeS: timeS.slice(half), values: values.slice(half) },
  ];
}

/** The gain of the one clock in some logs. */
export async function gainOf(logs, prediction = undefined) {
  const [{ record, error }, ...others] = await clockRecords(logs, textWorkspace);
  if (error || others.length > 0) throw error ?? new Error('The logs were taken for several clocks.');
  const analysis = prediction && { prediction, path: { dated: false, sections: [] } };
  const [clock] = measureCampaign([record], { analysis }).clocks;
  if (clock instanceof Error) throw clock;
  return clock.gain;
}

/** A number from −0.5 to 0.5 that is spread evenly over the seeds. */
const spread = (seed, step = 0.618034) => ((seed * step) % 1) - 0.5;
const csv = (log, name = 'log.csv') => textLog(name, logCsv(log));

function wrapping(periodNs, reach, noise) {
  return (seed) => {
    const gainNs = reach * periodNs * spread(seed);
    const nsPerDay = (seed % 2 ? 1 : -1) * periodNs * (1.5 + 2 * spread(seed, 0.414214));
    return { gainNs, logs: [csv(wrapped(campaign(seed, { gainNs, nsPerDay }, noise), periodNs))] };
  };
}

/** Each makes the files of a campaign from a seed, and gives its true gain. */
export const CAMPAIGNS = {
  'one plain file': (seed) => ({ gainNs: 100, logs: [csv(campaign(seed))] }),
  'wraps at 100 ns, gain within 30 ns': wrapping(100, 0.6),
  'wraps at 200 ns, gain within 60 ns': wrapping(200, 0.6),
  'wraps at 100 ns, gain anywhere in the cycle, noisy clock': wrapping(100, 1, { whiteFrequencyAt1s: 2.7e-11 }),
  'a file from before and one from after': (seed) => ({
    gainNs: 100,
    logs: sidesOf(campaign(seed)).map((side, i) => csv(side, ['mon.csv', 'fri.csv'][i])),
  }),
  'common view': (seed) => {
    const log = campaign(seed, { before: 3, away: 1, after: 3, stepS: 960 });
    const { portable, master } = twoStations(log, FIRST_S, normalSource(-seed));
    return { gainNs: 100, logs: [textLog('portable', portable, {}, [textLog('master', master)])] };
  },
};

/** Each campaign's error in units of its stated uncertainty. */
export async function errorsInSigmas(make, count) {
  const errors = [];
  for (let seed = 1; seed <= count; seed++) {
    const { gainNs, logs } = make(seed);
    const found = await gainOf(logs);
    errors.push((found.gainNs - gainNs) / found.uncertaintyNs);
  }
  return errors;
}

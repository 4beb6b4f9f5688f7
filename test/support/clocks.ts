// A clock simulator that shares nothing with the product's formulas: it adds up random frequencies step by step.
import { defaultLeg, planThrough, stopAt } from '../../shared/plan/editing/defaults';
import { formatUtc } from '../../shared/time/utc';

export const DAY = 86_400;
export const QUIET = { whitePhaseNs: 0, whiteFrequencyAt1s: 0, flickerFloor: 0, randomWalkAt1d: 0, driftPerDay: 0 };

/** Seeded normal deviates: mulberry32 through Box–Muller. */
export function normalSource(seed) {
  const uniform = () => {
    seed = (seed + 0x6d2b79f5) | 0;
    let mixed = Math.imul(seed ^ (seed >>> 15), seed | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return (((mixed ^ (mixed >>> 14)) >>> 0) + 0.5) / 2 ** 32;
  };
  return () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
}

/**
 * `count` readings of a clock in ns, `stepS` apart. Flicker noise is a sum of first-order processes whose time
 * constants are a factor of four apart, each with the variance of the floor.
 */
export function simulateClock(model, count, stepS, normal) {
  const noise = { ...QUIET, ...model };
  const memories = [];
  if (noise.flickerFloor > 0) for (let tau = 0.5; tau < 30 * count; tau *= 4) memories.push(Math.exp(-1 / tau));
  const flickers = memories.map(() => normal());
  const drift = (noise.driftPerDay * normal() * stepS) / DAY;
  const phaseNs = new Float64Array(count);
  let [trueNs, walk] = [0, 0];
  for (let i = 0; i < count; i++) {
    phaseNs[i] = trueNs + noise.whitePhaseNs * normal();
    let frequency = (noise.whiteFrequencyAt1s / Math.sqrt(stepS)) * normal();
    memories.forEach((memory, k) => {
      flickers[k] = memory * flickers[k] + Math.sqrt(1 - memory ** 2) * normal();
      frequency += noise.flickerFloor * flickers[k];
    });
    walk += noise.randomWalkAt1d * Math.sqrt((3 * stepS) / DAY) * normal() + drift;
    trueNs += (frequency + walk) * stepS * 1e9;
  }
  return phaseNs;
}

/** The log of a campaign: readings before and after a trip that starts at `startS` and leaves `gainNs`. */
export function simulateCampaign(noise, normal, options = {}) {
  const { before = 7, away = 3, after = 7, stepS = 3600, gainNs = 100, nsPerDay = 30, startS = 0 } = options;
  const [first, gap, last] = [before, away, after].map((days) => Math.round((days * DAY) / stepS));
  const phaseNs = simulateClock(noise, first + gap + last + 1, stepS, normal);
  const indices = [...phaseNs.keys()].filter(
    (i) => (i <= first || i >= first + gap) && (i * stepS) % DAY < (options.sessionS ?? DAY),
  );
  return {
    name: 'simulated',
    format: 'Table',
    kind: 'phase',
    dated: true,
    timeS: Float64Array.from(indices, (i) => startS + (i - first) * stepS),
    values: Float64Array.from(
      indices,
      (i) => 500 + phaseNs[i] + (nsPerDay * i * stepS) / DAY + (i > first ? gainNs : 0),
    ),
    notes: [],
  };
}

export const rms = (values) => Math.sqrt(values.reduce((sum, value) => sum + value * value, 0) / values.length);
export const shareWithin = (values, limit) => values.filter((value) => Math.abs(value) <= limit).length / values.length;

/** A simulated log as a laboratory's CSV. */
export function logCsv({ timeS, values }) {
  const rows = [...timeS].map((atS, i) => `${formatUtc(atS)},${values[i].toFixed(3)}`);
  return ['time,offset_ns', ...rows, ''].join('\n');
}

/** A round from Washington by Boulder, London and Braunschweig, with half a day at each. */
export function threeSitePlan() {
  const home = { latDeg: 38.92, lonDeg: -77.07, heightM: 80 };
  const stops = [
    stopAt('Washington', home),
    stopAt('Boulder', { latDeg: 39.995, lonDeg: -105.263, heightM: 1650 }, DAY / 2),
    stopAt('London', { latDeg: 51.426, lonDeg: -0.344, heightM: 10 }, DAY / 2),
    stopAt('Braunschweig', { latDeg: 52.296, lonDeg: 10.46, heightM: 80 }, DAY / 2),
    stopAt('Washington', home),
  ];
  return planThrough(stops, defaultLeg('flight'), '2025-03-08T00:00:00Z');
}

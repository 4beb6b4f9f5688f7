// Whole simulated campaigns: a temperature that drives the clock, and several clocks that are compared on the way.
import { formatUtc } from '../../shared/time/utc';
import { DAY, simulateCampaign, simulateClock } from './clocks';

const HOUR = 3600;

/** A daily cycle at home, and a dip of `coldK` in the middle of the three days away. */
export const weatherOf =
  ({ swingK = 1.5, coldK = 12 } = {}) =>
  (sinceS) =>
    22 +
    swingK * Math.sin((2 * Math.PI * sinceS) / DAY) -
    (sinceS > 0 && sinceS < 3 * DAY ? coldK * Math.sin((Math.PI * sinceS) / (3 * DAY)) ** 2 : 0);

/** The phase that a temperature adds from a week before the trip on, summed minute by minute. */
export function thermalPhase(celsiusAt, perK) {
  const sums = [0];
  for (let s = -7 * DAY; s < 10 * DAY; s += 60) sums.push(sums.at(-1) + perK * (celsiusAt(s + 30) - 22) * 60e9);
  return (sinceS) => sums[Math.round((sinceS + 7 * DAY) / 60)];
}

/** A thermometer's log, every twenty minutes. */
export function thermometer(celsiusAt, normal, { startS = 0, scatterK = 0.05, logged = () => true } = {}) {
  const times = Array.from({ length: 17 * 72 + 1 }, (_, i) => i * 1200 - 7 * DAY).filter(logged);
  const celsius = Float64Array.from(times, (s) => celsiusAt(s) + scatterK * normal());
  return { name: 'case.csv', dated: true, timeS: Float64Array.from(times, (s) => startS + s), celsius };
}

/** A campaign's log with a phase added, which is a function of the time since the trip's start. */
export function disturbedLog(noise, normal, addedNs, options = {}) {
  const log = simulateCampaign(noise, normal, options);
  return { ...log, values: log.values.map((ns, i) => ns + addedNs(log.timeS[i] - (options.startS ?? 0))) };
}

export const rateChange = (day, nsPerDay) => (sinceS) => nsPerDay * Math.max(0, sinceS / DAY - day);

/**
 * Clocks that are read hourly against the master for a week on each side of a three-day trip, and against the first
 * of them on the way. `added` holds what happens to each, and `gainAt` is the gain that they share.
 */
export function simulateEnsemble(
  noises,
  normal,
  { added = [], startS = 0, gainAt = (s) => (100 * s) / (3 * DAY) } = {},
) {
  const hours = Array.from({ length: 17 * 24 + 1 }, (_, i) => i - 7 * 24);
  const phases = noises.map((noise, clock) => {
    const own = simulateClock({ ...noise, whitePhaseNs: 0 }, hours.length, HOUR, normal);
    return own.map((ns, i) => {
      const s = hours[i] * HOUR;
      const line = 200 * clock + ((25 * clock - 20) * s) / DAY;
      return ns + line + gainAt(Math.min(3 * DAY, Math.max(0, s))) + (added[clock]?.(s) ?? 0);
    });
  });
  const record = (name, wanted, valueAt) => {
    const indices = [...hours.keys()].filter((i) => wanted(hours[i]));
    const timeS = Float64Array.from(indices, (i) => startS + hours[i] * HOUR);
    const values = Float64Array.from(indices, (i) => valueAt(i) + 0.1 * normal());
    return { name, format: 'Table', kind: 'phase', dated: true, timeS, values, notes: [] };
  };
  const away = (hour) => hour > 0 && hour < 72;
  return {
    records: phases.map((own, clock) =>
      record(
        `cs${clock + 1}`,
        (hour) => !away(hour),
        (i) => own[i],
      ),
    ),
    /** The counter on board has a delay of its own in each channel. */
    pairs: phases.slice(1).map((own, at) => ({
      first: 0,
      second: at + 1,
      record: record(`cs1-cs${at + 2}`, away, (i) => phases[0][i] - own[i] + 7 * (at + 1)),
    })),
    /** Each clock against the master all through. */
    whole: phases.map((own, clock) =>
      record(
        `cs${clock + 1}`,
        () => true,
        (i) => own[i],
      ),
    ),
  };
}

/** Records with the same times as one table, a column each. */
export function tableCsv(records) {
  const rows = [...records[0].timeS].map((s, i) => [
    formatUtc(s),
    ...records.map(({ values }) => values[i].toFixed(2)),
  ]);
  return [['time', ...records.map(({ name }) => `${name} (ns)`)], ...rows, []].join('\n');
}

export function temperatureCsv({ timeS, celsius }) {
  return ['time,temperature_C', ...[...timeS].map((s, i) => `${formatUtc(s)},${celsius[i].toFixed(2)}`), ''].join('\n');
}

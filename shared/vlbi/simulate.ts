import { SECONDS_PER_DAY } from '../units/quantities';
import { InputError } from '../errors';
import type { Baseline, SimulatedClock } from '../project/vlbi';
import { addSeconds } from '../coordinate-time/instant';
import { formatUtcBriefly, parseUtcInstant } from '../coordinate-time/tai';
import { resolveSource, SOURCE_NAMES } from './catalogue';
import { delayNs, stationsOf } from './delay';
import { geometryOf } from './geometry';

const SCANS = 48;
const LOWEST_ELEVATION_DEG = 5;

/** A table of delays to try the solution on: a day around `utc`, with a known clock and Gaussian noise put in. */
export function simulatedTable(baseline: Baseline, utc: string, clock: SimulatedClock, random = Math.random): string {
  const [stations, middle, sources] = [stationsOf(baseline), parseUtcInstant(utc), SOURCE_NAMES.map(resolveSource)];
  const eop = baseline.eop ?? { dut1S: 0, xpArcsec: 0, ypArcsec: 0 };
  const rows = Array.from({ length: SCANS }, (_, scan) => {
    const afterDays = (scan + 0.5) / SCANS - 0.5;
    const at = addSeconds(middle, Math.round(afterDays * SECONDS_PER_DAY));
    const seen = sources
      .map((source) => ({ source, geometry: geometryOf({ stations, source, utc: at, eop }) }))
      .filter(({ geometry }) => Math.min(...geometry.elevationsDeg) > LOWEST_ELEVATION_DEG);
    if (seen.length === 0) return [];
    const { source, geometry } = seen[scan % seen.length];
    const noiseNs = clock.noiseNs * Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
    const observedNs = delayNs(geometry, 'consensus') + clock.offsetNs + clock.nsPerDay * afterDays + noiseNs;
    return [
      formatUtcBriefly(at),
      source.name,
      observedNs.toFixed(3),
      clock.noiseNs,
      eop.dut1S,
      eop.xpArcsec,
      eop.ypArcsec,
    ].join();
  }).flat();
  if (rows.length < 3)
    throw new InputError('These stations see too few of the listed sources together. Choose a nearer pair.');
  const title = `# Simulated: clock 2 is ${clock.offsetNs} ns ahead at ${formatUtcBriefly(middle)} and gains ${clock.nsPerDay} ns a day`;
  return [title, 'time,source,delay (ns),sigma (ns),dut1,xp,yp', ...rows, ''].join('\n');
}

import { SOURCE_NAMES } from '../../shared/vlbi/catalogue';
import { computeDelay } from '../../shared/vlbi/delay';

export const BASELINE = {
  station1: 'Westford',
  station2: 'Wettzell',
  eop: { dut1S: -0.21, xpArcsec: 0.03, ypArcsec: 0.37 },
};
export const EPOCH = '2020-03-10T12:00:00Z';

/** A day of scans around `EPOCH`, each on a source that both stations see, with a clock put in and no noise. */
export function simulateDelays(count, offsetNs, nsPerDay) {
  return Array.from({ length: count }, (_, index) => {
    const afterS = Math.round(((index + 0.5) / count - 0.5) * 86_400);
    const utc = new Date(Date.parse(EPOCH) + afterS * 1000).toISOString();
    for (let turn = index; ; turn++) {
      const { source, warnings, consensusDelayNs } = computeDelay({
        ...BASELINE,
        utc,
        source: SOURCE_NAMES[turn % SOURCE_NAMES.length],
      });
      if (warnings.length === 0)
        return { utc, source, delayNs: consensusDelayNs + offsetNs + (nsPerDay * afterS) / 86_400 };
    }
  });
}

// The Earth-fixed experiment of Section VI: two clocks stay where they are, and a link compares them.

import { allanDeviation, NO_NOISE, noiseAgainst } from '../clocks/noise/noise-model';
import { firstReaching, logSpaced } from '../numbers/search';
import { TARGET_SIGMAS } from '../clocks/outlook/verdict';
import { NS_PER_S, SECONDS_PER_DAY } from '../units/quantities';
import { sourceNotes } from '../clocks/noise/clock-sources';
import { assumption, noted, type Noted } from '../notes';
import { findClock } from '../project/clock-presets';
import type { Clock, NoiseModel } from '../project/clocks';
import type { SitePair } from '../project/network';
import { heightFromRate, siteRate, type Levelling, type SiteRate } from './site-rate';

/** How long the rate difference takes to show. A time of null means never. */
export interface Resolution extends Noted {
  clock: string;
  linkNs: number;
  oneSigmaS: number | null;
  fiveSigmaS: number | null;
  /** To 1 %, the accuracy of Pound and Snider. */
  onePercentS: number | null;
  best: { durationS: number; uncertainty: number };
  curve: { durationS: number; uncertainty: number }[];
}

export interface TwoSites extends SiteRate {
  resolution: Resolution | null;
  /** From the measured rate, if there is one. */
  levelling: Levelling | null;
}

/**
 * The uncertainty of the rate difference after a time apart. The clocks' own rates are calibrated side by side for
 * as long again, and the difference of two such means has twice the Allan variance. The link is read at both ends.
 */
function rateUncertainty(pair: NoiseModel, linkNs: number, durationS: number): number {
  return Math.SQRT2 * Math.hypot(allanDeviation(pair, durationS), linkNs / NS_PER_S / durationS);
}

const SIDE_BY_SIDE =
  'One such clock stands at each site. Their rates are first compared side by side for the same length of time.';

function resolve(rate: number, linkNs: number, clock?: Clock): Resolution {
  const pair = clock ? { ...noiseAgainst(clock.noise, clock.noise), whitePhaseNs: 0 } : NO_NOISE;
  const uncertaintyAfter = (durationS: number): number => rateUncertainty(pair, linkNs, durationS);
  const curve = logSpaced(1, 1000 * SECONDS_PER_DAY, 8).map((durationS) => ({
    durationS,
    uncertainty: uncertaintyAfter(durationS),
  }));
  const sigmasAfter = (durationS: number): number => Math.abs(rate) / uncertaintyAfter(durationS);
  const samples = curve.map(({ durationS }) => [durationS, sigmasAfter(durationS)] as const);
  return {
    clock: clock?.name ?? 'Perfect clocks',
    linkNs,
    oneSigmaS: firstReaching(samples, sigmasAfter, 1),
    fiveSigmaS: firstReaching(samples, sigmasAfter, TARGET_SIGMAS),
    onePercentS: firstReaching(samples, sigmasAfter, 100),
    best: curve.reduce((best, point) => (point.uncertainty < best.uncertainty ? point : best)),
    curve,
    ...noted(
      clock
        ? [...sourceNotes(clock), assumption('rates-calibrated', SIDE_BY_SIDE)]
        : [assumption('link-only', 'No clock was named, so only the link limits the comparison.')],
    ),
  };
}

export function compareSites(pair: SitePair, own: readonly Clock[] = []): TwoSites {
  const { site, master, survey, measured, linkNs } = pair;
  const rate = siteRate(site, master, survey);
  const clock = pair.clock === undefined ? undefined : findClock(pair.clock, own);
  return {
    ...rate,
    resolution: clock || linkNs > 0 ? resolve(rate.fractionalRate, linkNs, clock) : null,
    levelling: measured ? heightFromRate(measured, site, master, survey) : null,
  };
}

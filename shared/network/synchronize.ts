// Section V of Thomas. A portable clock p leaves the master m at t₀, and is read against member clock j at t. Then
//
//     j − m  =  (p − m)(t₀)  +  rate × (t − t₀)  +  Δτ(t₀, t)  +  share × closure  −  (p − j)(t),
//
// where Δτ is the correction of Eqs. (21)–(22), the closure is what the same sum leaves unexplained when the clock
// is back beside the master, and its share grows in step with time. What the clock's temperature and its own changes
// did to it, where that is known, is added like Δτ.

import { phaseOf, type Disturbance } from '../clocks/campaign/disturbances';
import { wanderVariance, type Tap } from '../clocks/noise/noise-model';
import type { Uncertain } from '../clocks/noise/phase-fit';
import { NS_PER_S, SECONDS_PER_DAY } from '../units/quantities';
import type { NoiseModel } from '../project/clocks';
import type { Network, Reading, VlbiOffset } from '../project/network';
import type { TimeRange } from '../trip/track';
import { parseUtc } from '../time/utc';
import type { Estimate } from '../numbers/comparison';

/** The portable clock's journey. */
export interface Transport {
  trip: TimeRange;
  gainOver(range: TimeRange): Estimate;
  /** Of the portable clock against the master. */
  noise: NoiseModel;
  /** For how long before the trip its rate was measured. */
  ratedForS: number;
  /** Its temperature, and the changes that other clocks showed in it. */
  disturbances: readonly Disturbance[];
}

/** The parts of portable minus master at some time, which add up to `offsetNs`. */
export interface Carried extends Reading {
  departureNs: number;
  /** From the clock's own rate. */
  rateNs: number;
  /** Eq. (22) up to this time. */
  relativityNs: number;
  /** From the clock's temperature, and from changes that other clocks showed in it. */
  disturbanceNs: number;
  closureShareNs: number;
  budget: { clockNs: number; relativityNs: number; disturbanceNs: number; masterReadingsNs: number };
}

const SET_TO_MASTER: Reading = { offsetNs: 0, uncertaintyNs: 0 };

/** The doubt in what the disturbances add to a sum of phases. */
function disturbanceSigmaNs({ disturbances }: Transport, taps: readonly Tap[]): number {
  return Math.hypot(
    ...disturbances.map(
      ({ shape, size }) => size.sigma * taps.reduce((sum, tap) => sum + tap.weight * shape(tap.timeS), 0),
    ),
  );
}

/** What the departure, the rate and relativity make of portable minus master, with no closure. */
function deadReckon(network: Network, transport: Transport, timeS: number): Carried {
  const { trip, noise, ratedForS, disturbances } = transport;
  const departure = network.departure ?? SET_TO_MASTER;
  const gain = transport.gainOver({ fromS: trip.fromS, toS: timeS });
  const rateNs = ((network.rateNsPerDay ?? 0) * (timeS - trip.fromS)) / SECONDS_PER_DAY;
  const disturbanceNs = phaseOf(disturbances, timeS) - phaseOf(disturbances, trip.fromS);
  const reach = (timeS - trip.fromS) / ratedForS;
  const taps: Tap[] = [
    { timeS, weight: 1 },
    { timeS: trip.fromS, weight: -1 - reach },
    { timeS: trip.fromS - ratedForS, weight: reach },
  ];
  return carried(
    { departureNs: departure.offsetNs, rateNs, relativityNs: gain.gainNs, disturbanceNs, closureShareNs: 0 },
    {
      clockNs: Math.sqrt(wanderVariance(noise, taps)),
      relativityNs: gain.uncertaintyNs,
      disturbanceNs: disturbanceSigmaNs(transport, taps),
      masterReadingsNs: departure.uncertaintyNs * Math.hypot(1 + reach, reach),
    },
  );
}

function carried(parts: Omit<Carried, keyof Reading | 'budget'>, budget: Carried['budget']): Carried {
  const offsetNs = parts.departureNs + parts.rateNs + parts.relativityNs + parts.disturbanceNs + parts.closureShareNs;
  return { ...parts, offsetNs, uncertaintyNs: Math.hypot(...Object.values(budget)), budget };
}

/** The closing reading minus what was expected of it, with the scatter to be expected of that; null if not closed. */
export function closureOf(network: Network, transport: Transport): Uncertain | null {
  if (!network.closing) return null;
  const expected = deadReckon(network, transport, transport.trip.toS);
  return {
    value: network.closing.offsetNs - expected.offsetNs,
    sigma: Math.hypot(expected.uncertaintyNs, network.closing.uncertaintyNs),
  };
}

/** The error that is left of Eq. (22) once the closure has taken up its share of the whole trip's error. */
function closedRelativityNs({ trip, gainOver }: Transport, timeS: number, share: number): number {
  const [out, back, whole] = [{ ...trip, toS: timeS }, { ...trip, fromS: timeS }, trip].map(
    (range) => gainOver(range).uncertaintyNs ** 2,
  );
  const covariance = (whole - out - back) / 2;
  return Math.sqrt(Math.max(0, (1 - share) ** 2 * out + share ** 2 * back - 2 * share * (1 - share) * covariance));
}

/** Portable minus master at a time during the trip. */
export function portableAt(network: Network, transport: Transport, timeS: number): Carried {
  const open = deadReckon(network, transport, timeS);
  const closure = closureOf(network, transport);
  if (!closure || !network.closing) return open;
  const { trip, noise } = transport;
  const share = (timeS - trip.fromS) / (trip.toS - trip.fromS);
  const taps: Tap[] = [
    { timeS, weight: 1 },
    { timeS: trip.fromS, weight: share - 1 },
    { timeS: trip.toS, weight: -share },
  ];
  const departure = network.departure ?? SET_TO_MASTER;
  return carried(
    { ...open, closureShareNs: share * closure.value },
    {
      clockNs: Math.sqrt(wanderVariance(noise, taps)),
      relativityNs: closedRelativityNs(transport, timeS, share),
      disturbanceNs: disturbanceSigmaNs(transport, taps),
      masterReadingsNs: Math.hypot((1 - share) * departure.uncertaintyNs, share * network.closing.uncertaintyNs),
    },
  );
}

/** Member minus master, from portable minus master and the reading of portable minus member. */
export function memberOffset(portable: Reading, reading: Reading): Reading {
  return {
    offsetNs: portable.offsetNs - reading.offsetNs,
    uncertaintyNs: Math.hypot(portable.uncertaintyNs, reading.uncertaintyNs),
  };
}

/** A VLBI offset carried to another time along its own rate, if it has one. */
export function vlbiAt(vlbi: VlbiOffset, timeS: number): Reading {
  const elapsedNs = (timeS - parseUtc(vlbi.utc)) * NS_PER_S;
  return {
    offsetNs: vlbi.offsetNs + (vlbi.fractionalRate ?? 0) * elapsedNs,
    uncertaintyNs: Math.hypot(vlbi.uncertaintyNs, (vlbi.fractionalRateUncertainty ?? 0) * elapsedNs),
  };
}

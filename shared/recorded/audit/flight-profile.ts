// The likeliest heights of an airliner. The figures are model-recalled, and the gap calibration of docs/uncertainty.md covers them.

import type { TimeRange } from '../../trip/track';

/** A stretch of flight whose heights are unknown, but for those at its ends if they are known. */
export interface UnknownFlight extends TimeRange {
  fromM?: number;
  toM?: number;
}

export interface Cruise {
  heightM: number;
  sigmaM: number;
}

/** Heights in time, and the doubt in their mean. */
export interface Profile {
  heightAt(timeS: number): number;
  sigmaM: number;
}

const [CLIMB_MS, DESCENT_MS] = [8.5, 7];
/** The doubt in those rates, as a share. */
const RATE_DOUBT = 0.25;
const JET: Cruise = { heightM: 11_000, sigmaM: 900 };
const TURBOPROP: Cruise = { heightM: 6200, sigmaM: 2000 };
/** A cruise slower than the first is a turboprop's, and one faster than the second a jet's. */
const [TURBOPROP_MS, JET_MS] = [150, 190];
/** A flight this long gets to 63 % of its kind's height. */
const SHORT_FLIGHT_M = 260_000;
/** A flight that was seen at one level goes on within this of it; and a level that the user gives is kept to that. */
export const [SEEN_LEVEL_SIGMA_M, GIVEN_LEVEL_SIGMA_M] = [650, 250];

/** The likeliest cruise of a flight of some length and top speed over the ground. */
export function usualCruise(lengthM: number, speedMS: number): Cruise {
  const jet = Math.min(1, Math.max(0, (speedMS - TURBOPROP_MS) / (JET_MS - TURBOPROP_MS)));
  const mix = (key: keyof Cruise): number => TURBOPROP[key] + jet * (JET[key] - TURBOPROP[key]);
  const share = 1 - Math.exp(-lengthM / SHORT_FLIGHT_M);
  const heightM = Math.round((mix('heightM') * share) / 100) * 100;
  return { heightM, sigmaM: Math.hypot(mix('sigmaM'), 0.5 * (mix('heightM') - heightM)) };
}

/** A climb to the cruise, as far as time allows, and a descent from it. */
export function flightProfile({ fromS, toS, fromM, toM }: UnknownFlight, cruise: Cruise): Profile {
  const heightAt = (timeS: number, pace = 1): number => {
    const [sinceS, untilS] = [pace * (timeS - fromS), pace * (toS - timeS)];
    const highestM = Math.min((fromM ?? Infinity) + CLIMB_MS * sinceS, (toM ?? Infinity) + DESCENT_MS * untilS);
    const lowestM = Math.max((fromM ?? -Infinity) - DESCENT_MS * sinceS, (toM ?? -Infinity) - CLIMB_MS * untilS);
    // Ends that are too far apart for the usual rates are joined straight.
    if (fromM !== undefined && toM !== undefined && lowestM > highestM)
      return fromM + ((toM - fromM) * sinceS) / (sinceS + untilS);
    return Math.max(lowestM, Math.min(cruise.heightM, highestM));
  };
  const timesS = Array.from({ length: 200 }, (_, k) => fromS + ((k + 0.5) / 200) * (toS - fromS));
  const meanOf = (valueAt: (timeS: number) => number): number =>
    timesS.reduce((sum, t) => sum + valueAt(t), 0) / timesS.length;
  const cruising = meanOf((t) => (heightAt(t) > cruise.heightM - 2 * cruise.sigmaM ? 1 : 0));
  const byRatesM = meanOf((t) => Math.abs(heightAt(t) - heightAt(t, 1 - RATE_DOUBT)));
  return { heightAt, sigmaM: Math.hypot(cruising * cruise.sigmaM, byRatesM, 100) };
}

// How the errors in the heights of a plan's stops, and in the master's, reach the gain.
import { LOCAL_REACH_M } from '../ground/error-model';
import { roughDistanceM } from '../places/box';
import type { Master } from '../project/basics';
import type { Tolerances, Waypoint } from '../project/plan';
import { NS_PER_METRE_SECOND, type Doubt } from '../trip/budget';
import { overlapS, type TimeRange } from '../trip/track';
import { isAirborne, type ScheduledLeg } from './editing/schedule';

export interface Stay extends TimeRange {
  waypoint: Waypoint;
}

/** A place, and the spans of time in which the clock's height follows a share of the place's. */
interface Stop {
  site: Master;
  spans: (TimeRange & { share: number })[];
}

/** A waypoint's place, whose height is never taken to be better known than the plan's tolerance. */
export function siteOfStop(waypoint: Waypoint, { stopHeightM }: Tolerances): Master {
  const { name, latDeg, lonDeg, heightM, heightSigmaM = 0, heightSource } = waypoint;
  const site = { name, latDeg, lonDeg, heightM, heightSigmaM: Math.max(stopHeightM, heightSigmaM) };
  return heightSource ? { ...site, heightSource } : site;
}

const keyOf = ({ latDeg, lonDeg, heightM }: Master): string => [latDeg, lonDeg, heightM].join();

/** One place has one error, and the grid errs alike at places that are near each other. */
function correlation(a: Master, b: Master): number {
  if (a.latDeg === b.latDeg && a.lonDeg === b.lonDeg && a.heightM === b.heightM) return 1;
  return a.heightSource === 'grid' && b.heightSource === 'grid' ? Math.exp(-roughDistanceM(a, b) / LOCAL_REACH_M) : 0;
}

/** A stay has all of its place's error, and a leg on the ground half of that of each end. */
function stopsOf(legs: readonly ScheduledLeg[], stays: readonly Stay[], tolerances: Tolerances): Stop[] {
  const stops = new Map<string, Stop>();
  const add = (waypoint: Waypoint, { fromS, toS }: TimeRange, share: number): void => {
    const site = siteOfStop(waypoint, tolerances);
    const stop = stops.get(keyOf(site)) ?? { site, spans: [] };
    stop.spans.push({ fromS, toS, share });
    stops.set(keyOf(site), stop);
  };
  for (const stay of stays) add(stay.waypoint, stay, 1);
  for (const leg of legs) if (!isAirborne(leg.leg.mode)) for (const end of [leg.from, leg.to]) add(end, leg, 0.5);
  return [...stops.values()];
}

const metres = (sigmaM: number): string => `${Number(sigmaM.toPrecision(2))} m`;

function basisOf(stops: Stop[], { stopHeightM }: Tolerances): string {
  const [worst, ...others] = stops.map(({ site }) => site).sort((a, b) => b.heightSigmaM - a.heightSigmaM);
  if (!worst || others.every(({ heightSigmaM }) => heightSigmaM === worst.heightSigmaM)) {
    return `Each stop's height to ${metres(worst?.heightSigmaM ?? stopHeightM)}.`;
  }
  return `The height of ${worst.name} to ${metres(worst.heightSigmaM)}, and of other stops to ${metres(others[0].heightSigmaM)} or better.`;
}

/**
 * The doubts of the stops' heights and of the master's. The part of a stop's error that it shares with the master is
 * counted with the master's, against which it works: a stay beside the master gains nothing, however high they are.
 */
export function stopHeightDoubts(
  legs: readonly ScheduledLeg[],
  stays: readonly Stay[],
  tolerances: Tolerances,
  master: Master,
): Doubt[] {
  const stops = stopsOf(legs, stays, tolerances);
  const withMaster = stops.map(({ site }) => correlation(site, master));
  /** Each stop's σ times the time for which it counts. */
  const weightsMS = (range: TimeRange): number[] =>
    stops.map(({ site, spans }, i) => {
      const timeS = spans.reduce((sum, span) => sum + span.share * overlapS(span, range), 0);
      return timeS * (withMaster[i] === 1 ? master : site).heightSigmaM;
    });
  return [
    {
      cause: 'height',
      basis: basisOf(
        stops.filter((_, i) => withMaster[i] < 1),
        tolerances,
      ),
      sigmaNs(range) {
        const weights = weightsMS(range);
        let variance = 0;
        stops.forEach((a, i) =>
          stops.forEach((b, j) => {
            variance += weights[i] * weights[j] * (correlation(a.site, b.site) - withMaster[i] * withMaster[j]);
          }),
        );
        return Math.sqrt(Math.max(0, variance)) * NS_PER_METRE_SECOND;
      },
    },
    {
      cause: 'masterHeight',
      basis: `The master's height is known to ${metres(master.heightSigmaM)}.`,
      sigmaNs(range) {
        const sharedMS = weightsMS(range).reduce((sum, weight, i) => sum + weight * withMaster[i], 0);
        return Math.abs(master.heightSigmaM * (range.toS - range.fromS) - sharedMS) * NS_PER_METRE_SECOND;
      },
    },
  ];
}

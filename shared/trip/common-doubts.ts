import { NS_PER_C2, STANDARD_GRAVITY } from '../earth/constants';
import type { Master } from '../project/basics';
import { interpolate } from '../numbers/columns';
import { NS_PER_METRE_SECOND, type Doubt } from './budget';
import type { Series } from './equation22';
import { tideDoubt } from './tides';
import type { TimeRange } from './track';

/** Real gravity differs from normal gravity by about 30 mGal (rms), and the difference fades above 100 km. */
export const ANOMALY_MS2 = 3e-4;
export const ANOMALY_REACH_M = 100_000;
/** EGM96 is good to about 0.5 m, and national height datums differ by as much between places 1000 km apart. */
export const DATUM_M = 0.5;
export const DATUM_REACH_M = 1e6;
/** Sea-level heights place the clock as if the geoid were the ellipsoid: 2 × 30 m / R of the kinematic terms. */
const RADIUS_FRACTION = 1e-5;

/** How much a running column of the series grows over a range. */
export function growthOver(series: Series, column: Float64Array, { fromS, toS }: TimeRange): number {
  const { timeS } = series.track;
  return interpolate(timeS, column, toS) - interpolate(timeS, column, fromS);
}

const earthModel: Doubt = {
  cause: 'earthModel',
  basis: 'Gravity anomalies of 30 mGal, and sea level known to 0.5 m.',
  sigmaNs(range, series) {
    const over = (column: Float64Array): number => Math.abs(growthOver(series, column, range));
    const durationS = range.toS - range.fromS;
    const anomalyNs = Math.min(
      (over(series.gravityNs) * ANOMALY_MS2) / STANDARD_GRAVITY,
      ANOMALY_MS2 * ANOMALY_REACH_M * durationS * NS_PER_C2,
    );
    const { geoid, timeS } = series.track;
    const share = geoid ? 1 : Math.min(1, interpolate(timeS, series.distanceM, range.toS) / DATUM_REACH_M);
    const radiusNs = geoid ? 0 : RADIUS_FRACTION * (over(series.speedNs) + over(series.sagnacNs));
    return Math.hypot(anomalyNs, share * DATUM_M * durationS * NS_PER_METRE_SECOND, radiusNs);
  },
};

/** The doubts that every trip has, whatever its path came from. */
export function commonDoubts(master: Master, dated: boolean): Doubt[] {
  const masterHeight: Doubt = {
    cause: 'masterHeight',
    basis: `The master's height is known to ${Number(master.heightSigmaM.toPrecision(2))} m.`,
    sigmaNs: ({ fromS, toS }) => master.heightSigmaM * (toS - fromS) * NS_PER_METRE_SECOND,
  };
  return [masterHeight, earthModel, tideDoubt(master, dated)];
}

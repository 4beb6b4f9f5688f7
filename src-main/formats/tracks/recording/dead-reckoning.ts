import { ECCENTRICITY_SQUARED, EQUATORIAL_RADIUS_M, RAD_PER_DEG } from '../../../../shared/earth/constants';
import { wrapLongitude, type LatLon } from '../../../../shared/earth/ellipsoid';
import { InputError } from '../../../../shared/errors';
import { Columns } from '../columns';

interface SpeedLog {
  timeS: Float64Array;
  altitudeM: Float64Array;
  speedMS: Float64Array;
  headingDeg: Float64Array;
}

type Reckoned = Record<'timeS' | 'latDeg' | 'lonDeg' | 'altitudeM' | 'speedMS', Float64Array>;

/** Rows closer than this are samples of a smooth motion. Rows further apart are a navigator's: each holds to the next. */
export const SAMPLED_S = 120;
/** A constant heading is no geodesic, so a long leg gets a fix this often. */
const STEP_S = 30;
const MOST_STEPS = 2000;

/** Moves a point at a constant heading, by the radii of curvature at the middle of the step. */
function advance(point: LatLon, northM: number, eastM: number, heightM: number): void {
  const lat = point.latDeg * RAD_PER_DEG + northM / EQUATORIAL_RADIUS_M / 2;
  const squared = 1 - ECCENTRICITY_SQUARED * Math.sin(lat) ** 2;
  const primeVerticalM = EQUATORIAL_RADIUS_M / Math.sqrt(squared);
  const meridianM = (primeVerticalM * (1 - ECCENTRICITY_SQUARED)) / squared;
  point.latDeg += northM / (meridianM + heightM) / RAD_PER_DEG;
  point.lonDeg = wrapLongitude(point.lonDeg + eastM / ((primeVerticalM + heightM) * Math.cos(lat)) / RAD_PER_DEG);
}

/** The positions that a log of ground speed and heading leads to. A row that lacks one keeps that of the row before. */
export function reckon(name: string, log: SpeedLog, start: LatLon): Reckoned {
  const { timeS, altitudeM } = log;
  const fixes = new Columns(name, ['timeS', 'latDeg', 'lonDeg', 'altitudeM', 'speedMS'], timeS.length);
  const point = { ...start };
  const add = (atS: number, heightM: number, speedMS: number): void => {
    const at = fixes.add();
    const { data } = fixes;
    [data.timeS[at], data.latDeg[at], data.lonDeg[at]] = [atS, point.latDeg, point.lonDeg];
    [data.altitudeM[at], data.speedMS[at]] = [heightM, speedMS];
  };
  const or = (value: number, held: number): number => (value >= 0 ? value : held);
  let [from, speedMS, headingDeg, heightM] = [0, or(log.speedMS[0], 0), log.headingDeg[0] || 0, altitudeM[0] || 0];
  add(timeS[0], altitudeM[0], speedMS);
  for (let to = 1; to < timeS.length; to++) {
    const durationS = timeS[to] - timeS[from];
    if (durationS < 0) continue;
    const nextSpeedMS = or(log.speedMS[to], speedMS);
    // −1 is a logger's "unknown"; any other negative heading is west of north.
    const nextHeadingDeg =
      Number.isNaN(log.headingDeg[to]) || log.headingDeg[to] === -1 ? headingDeg : log.headingDeg[to];
    const blend = durationS <= SAMPLED_S ? 1 : 0;
    const steps = Math.min(MOST_STEPS, Math.ceil(durationS / STEP_S));
    for (let step = 1; step <= steps; step++) {
      const middle = (blend * (step - 0.5)) / steps;
      const stepSpeedMS = speedMS + middle * (nextSpeedMS - speedMS);
      const heading = (headingDeg + middle * wrapLongitude(nextHeadingDeg - headingDeg)) * RAD_PER_DEG;
      const stepHeightM =
        step === steps ? altitudeM[to] : altitudeM[from] + (step / steps) * (altitudeM[to] - altitudeM[from]);
      const distanceM = (stepSpeedMS * durationS) / steps;
      if (!Number.isNaN(stepHeightM)) heightM = stepHeightM;
      advance(point, distanceM * Math.cos(heading), distanceM * Math.sin(heading), heightM);
      if (!(Math.abs(point.latDeg) <= 90 && Math.abs(point.lonDeg) <= 180)) {
        throw new InputError(
          `${name}: the speeds and headings lead into a pole, where a heading means nothing. Check them and the start, or give positions.`,
        );
      }
      add(timeS[from] + (step / steps) * durationS, stepHeightM, step === steps ? nextSpeedMS : stepSpeedMS);
    }
    [from, speedMS, headingDeg] = [to, nextSpeedMS, nextHeadingDeg];
  }
  return fixes.done();
}

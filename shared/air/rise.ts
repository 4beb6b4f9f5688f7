import { heightOfPressureAltitude } from '../earth/atmosphere';
import type { Air, AirColumns, AirPoint } from './air';
import { standardHeightsM } from './standard-air';

/** How far a pressure level lies above its place in the standard atmosphere, in geopotential metres: its D-value. */
export type Rise = (level: AirPoint) => number;

/** A rise serves until the fix is this far on, which changes it by a metre or two. */
const NEAR = { heightM: 20, degrees: 0.05, timeS: 300 };

export function pointAt({ timeS, latDeg, lonDeg, heightM }: AirColumns, index: number): AirPoint {
  return { timeS: timeS[index], latDeg: latDeg[index], lonDeg: lonDeg[index], heightM: heightM[index] };
}

/** The level of a point that has a true height, to about 100 m: enough to look up its doubt. */
export function levelOf(at: AirPoint, riseM: Rise): AirPoint {
  return { ...at, heightM: at.heightM - riseM(at) };
}

function risen(levels: AirColumns, riseM: Rise): Float64Array {
  const { timeS, latDeg, lonDeg, heightM } = levels;
  const geopotentialM = heightM.slice();
  let [last, lastRiseM] = [-1, 0];
  for (let i = 0; i < heightM.length; i++) {
    if (Number.isNaN(heightM[i])) continue;
    const near =
      last >= 0 &&
      Math.abs(heightM[i] - heightM[last]) < NEAR.heightM &&
      Math.abs(latDeg[i] - latDeg[last]) < NEAR.degrees &&
      Math.abs(lonDeg[i] - lonDeg[last]) < NEAR.degrees &&
      Math.abs(timeS[i] - timeS[last]) < NEAR.timeS;
    if (!near) [last, lastRiseM] = [i, riseM(pointAt(levels, i))];
    geopotentialM[i] += lastRiseM;
  }
  return geopotentialM;
}

/** The conversions of an air whose levels are raised by `riseM`. */
export function raisedBy(riseM: Rise): Pick<Air, 'heightM' | 'heightsM'> {
  return {
    heightM: (level) => heightOfPressureAltitude(level.heightM + riseM(level), level.latDeg),
    heightsM(levels) {
      const heightM = risen(levels, riseM);
      return standardHeightsM({ ...levels, heightM }, 0, heightM);
    },
  };
}

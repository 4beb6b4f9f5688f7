import { heightOfPressureAltitude } from '../earth/atmosphere';
import type { Air, AirColumns, AirPoint } from './air';

/** How far a pressure level lies above its place in the standard atmosphere, in geopotential metres: its D-value. */
export type Rise = (level: AirPoint) => number;

/** A fix's correction serves until the fix is this far on, which changes it by a metre or two. */
const NEAR = { heightM: 20, degrees: 0.05, timeS: 300 };

export function pointAt({ timeS, latDeg, lonDeg, heightM }: AirColumns, index: number): AirPoint {
  return { timeS: timeS[index], latDeg: latDeg[index], lonDeg: lonDeg[index], heightM: heightM[index] };
}

/** The level of a point that has a true height, to about 100 m: enough to look up its doubt. */
export function levelOf(at: AirPoint, riseM: Rise): AirPoint {
  return { ...at, heightM: at.heightM - riseM(at) };
}

function convertAll(levels: AirColumns, convert: Air['heightM']): Float64Array {
  const { timeS, latDeg, lonDeg, heightM } = levels;
  const converted = new Float64Array(heightM.length);
  let last: AirPoint = { timeS: NaN, latDeg: NaN, lonDeg: NaN, heightM: NaN };
  let correctionM = 0;
  for (let i = 0; i < heightM.length; i++) {
    const near =
      Math.abs(heightM[i] - last.heightM) < NEAR.heightM &&
      Math.abs(latDeg[i] - last.latDeg) < NEAR.degrees &&
      Math.abs(lonDeg[i] - last.lonDeg) < NEAR.degrees &&
      Math.abs(timeS[i] - last.timeS) < NEAR.timeS;
    if (!near && !Number.isNaN(heightM[i])) {
      last = pointAt(levels, i);
      correctionM = convert(last) - last.heightM;
    }
    converted[i] = heightM[i] + correctionM;
  }
  return converted;
}

/** The conversions of an air whose levels are raised by `riseM`. */
export function raisedBy(riseM: Rise): Pick<Air, 'heightM' | 'heightsM'> {
  const heightM = (level: AirPoint): number => heightOfPressureAltitude(level.heightM + riseM(level), level.latDeg);
  return { heightM, heightsM: (levels) => convertAll(levels, heightM) };
}

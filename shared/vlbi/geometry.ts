import { RAD_PER_DEG } from '../earth/constants';
import { toGeodetic } from '../earth/ellipsoid';
import { type Vector, direction, dot, subtract, unit } from '../numbers/vector';
import { earthOrientation, type Placed } from '../ephemeris/orientation';
import { solarSystemAt, type SolarSystem } from '../ephemeris/solar-system';
import type { Eop } from '../project/vlbi';
import type { Instant } from '../coordinate-time/instant';
import { epochOf } from '../coordinate-time/tai';
import type { Source, Station } from './catalogue';

/** A wavefront that reaches station 1 at `utc`. */
export interface Pointing {
  stations: [Station, Station];
  source: Source;
  utc: Instant;
  eop?: Eop;
}

/** All that a delay depends on, on the celestial axes, at the arrival at station 1. */
export interface Geometry {
  system: SolarSystem;
  /** ŝ, the unit vector from the barycentre to the source. */
  toSource: Vector;
  one: Placed;
  two: Placed;
  /** b = x₂ − x₁ */
  baselineM: Vector;
  /** Of the source at each station, without aberration or refraction. */
  elevationsDeg: number[];
}

export function geometryOf(
  { stations, source, utc, eop }: Pointing,
  system: SolarSystem = solarSystemAt(epochOf(utc).ttDays),
): Geometry {
  const place = earthOrientation(epochOf(utc, eop?.dut1S), eop);
  const toSource = direction(source.decDeg * RAD_PER_DEG, source.raDeg * RAD_PER_DEG);
  const [one, two] = stations.map(({ positionM }) => place(positionM));
  const elevationsDeg = stations.map(({ positionM }) => {
    const { latDeg, lonDeg } = toGeodetic(positionM);
    return 90 - angleDeg(place(direction(latDeg * RAD_PER_DEG, lonDeg * RAD_PER_DEG)).positionM, toSource);
  });
  return { system, toSource, one, two, baselineM: subtract(two.positionM, one.positionM), elevationsDeg };
}

export function angleDeg(a: Vector, b: Vector): number {
  return Math.acos(Math.max(-1, Math.min(1, dot(unit(a), unit(b))))) / RAD_PER_DEG;
}

/** Each of the three Earth orientation parameters at its usual size (rms), with the others at zero. */
export const USUAL_EOP: Eop[] = [
  { dut1S: 0.4, xpArcsec: 0, ypArcsec: 0 },
  { dut1S: 0, xpArcsec: 0.15, ypArcsec: 0 },
  { dut1S: 0, xpArcsec: 0, ypArcsec: 0.35 },
];

import { GM, OMEGA, RAD_PER_DEG } from '../earth/constants';
import { toEarthFixed, toGeodetic } from '../earth/ellipsoid';
import { type Vector, add, direction, dot, norm, scale, subtract, turnAboutZ, unit } from '../numbers/vector';
import { spinVelocity } from '../ephemeris/spin';
import type { Ballistic } from '../project/orbit';
import { meanMotion, stateOnEllipse, type Ellipse } from './kepler';

/** The part of an ellipse that is above the ground. */
export interface Arc extends Ellipse {
  flightS: number;
  /** From launch to apogee. */
  climbS: number;
  /** The angle at the Earth's centre from launch to landing, in radians. */
  sweep: number;
}

interface Radii {
  apogeeM: number;
  landingM: number;
}

/** The arc from `start` that has a given horizontal velocity there, seen from axes that do not turn. */
function arcOf(start: Vector, horizontalMS: Vector, radii: Radii): Arc {
  const momentum = norm(start) * norm(horizontalMS);
  const a = GM / ((2 * GM) / radii.apogeeM - (momentum / radii.apogeeM) ** 2);
  const e = Math.min(1, radii.apogeeM / a - 1);
  /** How long before the apogee the arc passes a radius, and at what angle from it. */
  const passing = (radiusM: number): { beforeS: number; angle: number } => {
    const anomaly = Math.acos(Math.max(-1, Math.min(1, (1 - radiusM / a) / e)));
    return {
      beforeS: (Math.PI - anomaly + e * Math.sin(anomaly)) / meanMotion(a),
      angle: Math.atan2(Math.sqrt(1 - e * e) * Math.sin(anomaly), e - Math.cos(anomaly)),
    };
  };
  const [rise, fall] = [passing(norm(start)), passing(radii.landingM)];
  const [up, ahead] = [unit(start), momentum > 0 ? unit(horizontalMS) : horizontalMS];
  return {
    semiMajorAxisM: a,
    eccentricity: e,
    toPerigee: add(scale(up, -Math.cos(rise.angle)), ahead, -Math.sin(rise.angle)),
    alongPerigee: add(scale(up, Math.sin(rise.angle)), ahead, -Math.cos(rise.angle)),
    meanAnomaly: Math.PI - meanMotion(a) * rise.beforeS,
    flightS: rise.beforeS + fall.beforeS,
    climbS: rise.beforeS,
    sweep: rise.angle + fall.angle,
  };
}

/** By bisection, the arc of the slowest speed that is `enough`. A faster one than `fastestMS` never comes down. */
function slowestArc(arcAt: (speedMS: number) => Arc, fastestMS: number, enough: (arc: Arc) => boolean): Arc {
  let [slowMS, fastMS] = [0, fastestMS];
  for (let pass = 0; pass < 50; pass++) {
    const middleMS = (slowMS + fastMS) / 2;
    if (enough(arcAt(middleMS))) fastMS = middleMS;
    else slowMS = middleMS;
  }
  return arcAt(slowMS);
}

/** The unit vector along the part of `towards` that is level at `start`; zero if it has none. */
function levelDirection(start: Vector, towards: Vector): Vector {
  const level = add(towards, start, -dot(towards, start) / dot(start, start));
  return scale(level, norm(level) > 1e-12 * norm(towards) ? 1 / norm(level) : 0);
}

/** The arc that `Ballistic` describes, with its heights taken as above the ellipsoid. */
export function solveArc({ launch, apogeeM, landing, flightS, azimuthDeg = 90 }: Ballistic): Arc {
  const start = toEarthFixed(launch.latDeg, launch.lonDeg, launch.heightM);
  const [lat, lon, azimuth] = [launch.latDeg, launch.lonDeg, azimuthDeg].map((degrees) => degrees * RAD_PER_DEG);
  const [north, east] = [direction(lat + Math.PI / 2, lon), direction(0, lon + Math.PI / 2)];
  const bearing = levelDirection(start, add(scale(north, Math.cos(azimuth)), east, Math.sin(azimuth)));
  const spinMS = spinVelocity(start);

  let radii: Radii = { apogeeM: norm(start) + apogeeM - launch.heightM, landingM: norm(start) };
  let arc = arcOf(start, spinMS, radii);
  // The landing point turns with the Earth, and the ground's radius depends on where the arc goes: so repeat.
  for (let pass = 0; pass < 60; pass++) {
    const lowerM = Math.min(norm(start), radii.landingM);
    const fastestMS =
      (lowerM / norm(start)) * Math.sqrt((2 * GM * radii.apogeeM) / (lowerM * (lowerM + radii.apogeeM)));
    if (landing) {
      const target = turnAboutZ(toEarthFixed(landing.latDeg, landing.lonDeg, launch.heightM), OMEGA * arc.flightS);
      const sweep = 2 * Math.atan2(norm(subtract(unit(target), unit(start))), norm(add(unit(target), unit(start))));
      const arcAt = (speedMS: number): Arc => arcOf(start, scale(levelDirection(start, target), speedMS), radii);
      arc = slowestArc(arcAt, fastestMS, (tried) => tried.sweep >= sweep);
    } else {
      const arcAt = (speedMS: number): Arc => arcOf(start, add(spinMS, bearing, speedMS), radii);
      const helpMS = dot(spinMS, bearing);
      const mostMS = Math.sqrt(Math.max(0, fastestMS ** 2 - dot(spinMS, spinMS) + helpMS ** 2)) - helpMS;
      arc = slowestArc(arcAt, Math.max(0, mostMS), (tried) => tried.flightS >= (flightS ?? 0));
    }
    const radiusAt = (elapsedS: number, heightM: number): number =>
      norm(toEarthFixed(toGeodetic(stateOnEllipse(arc, elapsedS).positionM).latDeg, 0, heightM));
    radii = { apogeeM: radiusAt(arc.climbS, apogeeM), landingM: radiusAt(arc.flightS, launch.heightM) };
  }
  return arc;
}

import { GM, NS_PER_C2, OMEGA, STANDARD_GRAVITY } from '../earth/constants';
import { toEarthFixed, toGeodetic } from '../earth/ellipsoid';
import type { Geoid } from '../earth/geoid';
import { geopotential } from '../earth/potential';
import { spinVelocity } from '../ephemeris/spin';
import { norm, subtract, turnAboutZ } from '../numbers/vector';
import { InputError } from '../errors';
import { assumption, warning } from '../notes';
import type { Ballistic, Orbit } from '../project/orbit';
import { parseUtc } from '../time/utc';
import type { Doubt } from '../trip/budget';
import { formatDuration, formatQuantity } from '../units/format';
import { solveArc, type Arc } from './arc';
import { ellipseDoubt, steadyDoubt } from './doubts';
import { eccentricityTermNs, stateOnEllipse } from './kepler';
import type { Trajectory } from './trajectory';

const LOWEST_CLIMB_M = 100;
const APOGEE_SIGMA_FRACTION = 0.001;
const LAUNCH_SIGMA_M = 1;
const BOOST_MS2 = 4 * STANDARD_GRAVITY;
/** A flight time that no arc has is refused if it is off by more than this share. */
const TIME_TOLERANCE = 0.1;
const MISS_TOLERANCE_M = 100;

/** The gain over a whole arc on a point-mass Earth, in closed form: good for how it changes with the inputs. */
function roughGainNs(arc: Arc, { launch }: Ballistic): number {
  const steadyNs = (geopotential(launch) - (1.5 * GM) / arc.semiMajorAxisM) * arc.flightS * NS_PER_C2;
  return steadyNs + eccentricityTermNs(stateOnEllipse(arc, arc.flightS)) - eccentricityTermNs(stateOnEllipse(arc, 0));
}

/** Reaching a speed v at an acceleration a, and not at once, takes v³ / 12a off ∫ v²/2 dt. */
function boostDoubt(arc: Arc, startS: number): Doubt {
  const { positionM, velocityMS } = stateOnEllipse(arc, 0);
  const speedMS = norm(subtract(velocityMS, spinVelocity(positionM)));
  const boostS = Math.min(speedMS / BOOST_MS2, arc.climbS);
  const done = (timeS: number): number => Math.min(1, (timeS - startS) / boostS);
  return {
    cause: 'speed',
    basis: 'The arc starts at full speed; a rocket reaches it at about 4 g.',
    sigmaNs: ({ fromS, toS }) => (speedMS ** 3 / (12 * BOOST_MS2)) * NS_PER_C2 * (done(toS) - done(fromS)),
  };
}

function checkLanding(arc: Arc, { launch, landing }: Ballistic): void {
  const end = turnAboutZ(stateOnEllipse(arc, arc.flightS).positionM, -OMEGA * arc.flightS);
  const { latDeg, lonDeg } = landing ?? toGeodetic(end);
  const lowestM = Math.min(
    ...[0.01, 0.99].map((at) => toGeodetic(stateOnEllipse(arc, at * arc.flightS).positionM).heightM),
  );
  if (norm(subtract(end, toEarthFixed(latDeg, lonDeg, launch.heightM))) < MISS_TOLERANCE_M && lowestM > launch.heightM)
    return;
  throw new InputError('No free fall with this apogee goes that far. Raise the apogee, or shorten the flight.');
}

export function ballisticTrajectory(given: Ballistic, { startUtc, heightSigmaM }: Orbit, geoid: Geoid): Trajectory {
  const { launch, flightS } = given;
  if (given.apogeeM < launch.heightM + LOWEST_CLIMB_M) {
    throw new InputError(`The apogee must be at least ${LOWEST_CLIMB_M} m above the launch site. Check its unit.`);
  }
  const undulationM = geoid(launch.latDeg, launch.lonDeg);
  const ballistic = {
    ...given,
    launch: { ...launch, heightM: launch.heightM + undulationM },
    apogeeM: given.apogeeM + undulationM,
  };
  const arc = solveArc(ballistic);
  checkLanding(arc, ballistic);
  const lateS = Math.abs(arc.flightS - (flightS ?? arc.flightS));
  const lasts = `Free fall with this apogee takes ${formatDuration(arc.flightS)}, not ${formatDuration(flightS ?? 0)}.`;
  if (lateS > TIME_TOLERANCE * arc.flightS)
    throw new InputError(`${lasts} Change the apogee, or leave the flight time out.`);

  const startS = startUtc ? parseUtc(startUtc) : 0;
  const sigmaM = heightSigmaM ?? Math.max(1, APOGEE_SIGMA_FRACTION * (given.apogeeM - launch.heightM));
  const gainNs = roughGainNs(arc, ballistic);
  // The same flight, a metre higher.
  const landing = toGeodetic(turnAboutZ(stateOnEllipse(arc, arc.flightS).positionM, -OMEGA * arc.flightS));
  const nsPerM = roughGainNs(solveArc({ ...ballistic, landing, apogeeM: ballistic.apogeeM + 1 }), ballistic) - gainNs;
  const apogeeBasis = `The apogee is known to ${formatQuantity(sigmaM, 'height')}.`;
  return {
    name: 'Ballistic arc',
    startS,
    dated: startUtc !== undefined,
    periodS: arc.flightS,
    semiMajorAxisM: arc.semiMajorAxisM,
    eccentricity: arc.eccentricity,
    launch: { name: 'Launch site', ...launch, heightSigmaM: Math.max(LAUNCH_SIGMA_M, launch.heightSigmaM ?? 0) },
    stateAfter: (elapsedS) => stateOnEllipse(arc, elapsedS),
    doubts: [
      steadyDoubt('height', apogeeBasis, (nsPerM * sigmaM) / arc.flightS),
      boostDoubt(arc, startS),
      ellipseDoubt,
      ...(lateS > 1 ? [steadyDoubt('timing', lasts, (gainNs * lateS) / arc.flightS ** 2)] : []),
    ],
    notes: [
      assumption('ballistic-arc', 'The clock falls freely from launch to landing, with no thrust and no air.'),
      ...(given.landing || flightS
        ? []
        : [assumption('straight-up', 'With no landing point and no flight time, the launch is straight up.')]),
      ...(lateS > 1 ? [warning('flight-time-differs', `${lasts} The arc keeps the apogee.`)] : []),
    ],
  };
}

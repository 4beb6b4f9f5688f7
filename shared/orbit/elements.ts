import { EQUATORIAL_RADIUS_M, RAD_PER_DEG } from '../earth/constants';
import { type Vector, turnAboutX, turnAboutZ } from '../numbers/vector';
import { meanSiderealAngle, roughDays } from '../ephemeris/spin';
import { InputError } from '../errors';
import { assumption, warning } from '../notes';
import { HIGHEST_M } from '../project/basics';
import type { Elements, Orbit } from '../project/orbit';
import { parseUtc } from '../time/utc';
import { formatQuantity } from '../units/format';
import { axisDoubt, ellipseDoubt } from './doubts';
import { meanMotion, stateOnEllipse, type Ellipse } from './kepler';
import type { Trajectory } from './trajectory';

const AXIS_SIGMA_M = 100;
/** Below this the air brings a satellite down within a revolution. */
const LOWEST_PERIGEE_M = 100_000;

export function elementsTrajectory(elements: Elements, { startUtc, heightSigmaM }: Orbit): Trajectory {
  const { semiMajorAxisM, eccentricity } = elements;
  const perigeeM = semiMajorAxisM * (1 - eccentricity) - EQUATORIAL_RADIUS_M;
  if (perigeeM < 0) {
    throw new InputError(
      `The perigee lies ${formatQuantity(-perigeeM, 'distance')} under the ground. The semi-major axis counts from ` +
        "the Earth's centre: raise it, lower the eccentricity, or use a ballistic arc.",
    );
  }
  if (semiMajorAxisM * (1 + eccentricity) > HIGHEST_M) {
    throw new InputError(`The apogee lies beyond ${formatQuantity(HIGHEST_M, 'distance')}. Make the orbit smaller.`);
  }
  const startS = startUtc ? parseUtc(startUtc) : 0;
  // With no date there is no sidereal time, and the node is a longitude.
  const node = elements.ascendingNodeDeg * RAD_PER_DEG - (startUtc ? meanSiderealAngle(roughDays(startS)) : 0);
  const orient = (inPlane: Vector): Vector => {
    const fromNode = turnAboutZ(inPlane, elements.argumentOfPerigeeDeg * RAD_PER_DEG);
    return turnAboutZ(turnAboutX(fromNode, elements.inclinationDeg * RAD_PER_DEG), node);
  };
  const ellipse: Ellipse = {
    semiMajorAxisM,
    eccentricity,
    toPerigee: orient({ x: 1, y: 0, z: 0 }),
    alongPerigee: orient({ x: 0, y: 1, z: 0 }),
    meanAnomaly: elements.meanAnomalyDeg * RAD_PER_DEG,
  };
  return {
    name: 'Orbit',
    startS,
    dated: startUtc !== undefined,
    periodS: (2 * Math.PI) / meanMotion(semiMajorAxisM),
    semiMajorAxisM,
    eccentricity,
    stateAfter: (elapsedS) => stateOnEllipse(ellipse, elapsedS),
    doubts: [axisDoubt(semiMajorAxisM, heightSigmaM ?? AXIS_SIGMA_M), ellipseDoubt],
    notes: [
      assumption('orbit-from-elements', 'The clock follows a fixed Keplerian ellipse.'),
      ...(startUtc
        ? []
        : [assumption('node-as-longitude', 'With no start time, the ascending node is taken as a longitude.')]),
      ...(perigeeM < LOWEST_PERIGEE_M
        ? [warning('perigee-in-air', 'The perigee is inside the atmosphere, whose drag is left out.')]
        : []),
    ],
  };
}

import { constants, json2satrec, SatRecError, sgp4 } from 'satellite.js';
import { SECONDS_PER_DAY } from '../units/quantities';
import { meanSiderealAngle, roughDays } from '../ephemeris/spin';
import { scale, turnAboutZ } from '../numbers/vector';
import { InputError } from '../errors';
import { assumption, warning } from '../notes';
import type { Orbit } from '../project/orbit';
import { formatUtc, fromUnix, parseUtc } from '../time/utc';
import { formatNumber } from '../units/format';
import { axisDoubt } from './doubts';
import { readTle, type ElementSet } from './tle-text';
import type { State, Trajectory } from './trajectory';

/** The error of SGP4's semi-major axis at the epoch, and its growth through drag and manoeuvres. Both are assumed. */
const AXIS_SIGMA_M = 200;
const AXIS_SIGMA_M_PER_DAY = 50;
const FRESH_DAYS = 14;

function initialize(set: ElementSet): ReturnType<typeof json2satrec> {
  return json2satrec({
    OBJECT_NAME: set.name,
    OBJECT_ID: '',
    NORAD_CAT_ID: set.catalogueNumber,
    ELEMENT_SET_NO: 0,
    EPOCH: formatUtc(fromUnix(set.epochUnixS), 6),
    MEAN_MOTION: set.revolutionsPerDay,
    ECCENTRICITY: set.eccentricity,
    INCLINATION: set.inclinationDeg,
    RA_OF_ASC_NODE: set.ascendingNodeDeg,
    ARG_OF_PERICENTER: set.argumentOfPerigeeDeg,
    MEAN_ANOMALY: set.meanAnomalyDeg,
    BSTAR: set.dragTerm,
    // SGP4 does not use these two.
    MEAN_MOTION_DOT: 0,
    MEAN_MOTION_DDOT: 0,
  });
}

/** The motion that SGP4 gives a two-line element set. */
export function tleTrajectory(text: string, { startUtc, durationS = 0, heightSigmaM }: Orbit): Trajectory {
  const set = readTle(text, 'The TLE');
  const record = initialize(set);
  const epochS = fromUnix(set.epochUnixS);
  const startS = startUtc ? parseUtc(startUtc) : epochS;
  const siderealAngle = meanSiderealAngle(roughDays(startS));
  const stateAfter = (elapsedS: number): State => {
    const state = sgp4(record, (startS - epochS + elapsedS) / 60);
    if (!state || !Number.isFinite(state.position.x)) {
      const fault = record.error === SatRecError.Decayed ? 'has come down by' : 'has no valid orbit at';
      const cure = `Choose a time nearer its epoch, ${formatUtc(epochS, 0)}, or another TLE.`;
      throw new InputError(`By its TLE, ${set.name} ${fault} ${formatUtc(startS + elapsedS, 0)}. ${cure}`);
    }
    const [positionM, velocityMS] = [state.position, state.velocity].map((km) =>
      turnAboutZ(scale(km, 1000), -siderealAngle),
    );
    return { positionM, velocityMS };
  };
  const ageDays = Math.max(epochS - startS, startS + durationS - epochS) / SECONDS_PER_DAY;
  const semiMajorAxisM = record.a * constants.earthRadius * 1000;
  const stale = `The trip reaches ${formatNumber(ageDays)} days from the TLE's epoch. A nearer TLE would be better.`;
  return {
    name: set.name,
    startS,
    dated: true,
    periodS: (2 * Math.PI * 60) / record.mdot,
    semiMajorAxisM,
    eccentricity: set.eccentricity,
    stateAfter,
    doubts: [axisDoubt(semiMajorAxisM, heightSigmaM ?? AXIS_SIGMA_M + AXIS_SIGMA_M_PER_DAY * ageDays)],
    notes: [
      assumption('orbit-from-tle', `The clock follows SGP4 from the TLE of ${formatUtc(epochS, 0)}.`),
      ...(ageDays > FRESH_DAYS ? [warning('stale-tle', stale)] : []),
    ],
  };
}

import { Rotation_EQD_EQJ, SiderealTime } from 'astronomy-engine';
import { RAD_PER_DEG } from '../earth/constants';
import { type Vector, turnAboutX, turnAboutY, turnAboutZ } from '../numbers/vector';
import { astroTime } from './astro-time';
import { RAD_PER_ARCSEC } from './constants';
import { spinVelocity } from './spin';

/** Days since J2000 on the two scales that turn the Earth. */
export interface Epoch {
  ttDays: number;
  ut1Days: number;
}

/** A point fixed to the Earth, seen from its centre on the celestial (ICRS) axes. */
export interface Placed {
  positionM: Vector;
  velocityMS: Vector;
}

const TURNS_PER_UT1_DAY = 1.0027378119113546;

/** Greenwich apparent sidereal time, in radians. */
function siderealAngle({ ttDays, ut1Days }: Epoch): number {
  // The library keeps its last answer by TT alone, so it is asked with UT = TT and the Earth is turned on from there.
  const turns = SiderealTime(astroTime(ttDays)) / 24 + TURNS_PER_UT1_DAY * (ut1Days - ttDays);
  // It lacks the complementary terms of the equation of the equinoxes, which are worth 0.5 ns across the Earth.
  const moonNode = (125.04455501 - 0.05295376483 * ttDays) * RAD_PER_DEG;
  return 2 * Math.PI * turns + (0.00264096 * Math.sin(moonNode) + 0.00006352 * Math.sin(2 * moonNode)) * RAD_PER_ARCSEC;
}

/** The frame bias: from the mean equator and equinox of J2000 to the ICRS. */
function unbias(mean: Vector): Vector {
  const [xi, eta, alpha] = [-0.016617, -0.0068192, -0.0146].map((arcsec) => arcsec * RAD_PER_ARCSEC);
  return turnAboutZ(turnAboutY(turnAboutX(mean, -eta), xi), alpha);
}

/** Polar motion, spin, nutation (IAU 2000B), precession (IAU 2006) and frame bias, as a function of Earth-fixed points. */
export function earthOrientation(epoch: Epoch, pole = { xpArcsec: 0, ypArcsec: 0 }): (earthFixedM: Vector) => Placed {
  const spin = siderealAngle(epoch);
  const { rot } = Rotation_EQD_EQJ(astroTime(epoch.ttDays));
  const toCelestial = ({ x, y, z }: Vector): Vector => {
    const [meanX, meanY, meanZ] = [0, 1, 2].map((axis) => rot[0][axis] * x + rot[1][axis] * y + rot[2][axis] * z);
    return unbias({ x: meanX, y: meanY, z: meanZ });
  };
  return (earthFixedM) => {
    const tilted = turnAboutX(earthFixedM, -pole.ypArcsec * RAD_PER_ARCSEC);
    const ofDate = turnAboutZ(turnAboutY(tilted, -pole.xpArcsec * RAD_PER_ARCSEC), spin);
    return { positionM: toCelestial(ofDate), velocityMS: toCelestial(spinVelocity(ofDate)) };
  };
}

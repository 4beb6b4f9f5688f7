import { EQUATORIAL_RADIUS_M, GM, NS_PER_C2 } from '../earth/constants';
import { J2 } from '../earth/potential';
import { interpolate } from '../numbers/columns';
import type { Cause, Doubt } from '../trip/budget';
import { formatQuantity } from '../units/format';

/** A doubt that grows evenly with time. */
export function steadyDoubt(cause: Cause, basis: string, nsPerS: number): Doubt {
  return { cause, basis, sigmaNs: ({ fromS, toS }) => Math.abs(nsPerS) * (toS - fromS) };
}

/** The mean rate of an orbit holds −3GM / 2a c², so an error in a never averages out. */
export function axisDoubt(semiMajorAxisM: number, sigmaM: number): Doubt {
  const basis = `The semi-major axis is known to ${formatQuantity(sigmaM, 'height')}.`;
  return steadyDoubt('height', basis, ((1.5 * GM) / semiMajorAxisM ** 2) * sigmaM * NS_PER_C2);
}

const PIECES = 500;

/**
 * The Earth's flattening is in the potential that Eq. (22) integrates, but not in the shape of a two-body ellipse.
 * The real orbit's energy differs by about the flattening's share of the potential, GM J₂ R² / 2r³.
 */
export const ellipseDoubt: Doubt = {
  cause: 'route',
  basis: "The path is a two-body ellipse; the Earth's flattening bends a real one.",
  sigmaNs({ fromS, toS }, { track }) {
    const pieceS = (toS - fromS) / PIECES;
    let integral = 0;
    for (let piece = 0.5; piece < PIECES; piece++) {
      const radiusM = EQUATORIAL_RADIUS_M + interpolate(track.timeS, track.heightM, fromS + piece * pieceS);
      integral += ((GM * J2 * EQUATORIAL_RADIUS_M ** 2) / (2 * radiusM ** 3)) * pieceS;
    }
    return integral * NS_PER_C2;
  },
};

// The leading terms of the Sun's and Moon's motion: enough for tides to 2 %, with no series to load.

import { RAD_PER_DEG } from '../earth/constants';
import { type Vector, direction, scale, turnAboutX, turnAboutZ } from '../numbers/vector';
import { AU_M, OBLIQUITY } from './constants';
import { meanSiderealAngle } from './spin';

function earthFixed(days: number, eclipticLatDeg: number, eclipticLonDeg: number, distanceM: number): Vector {
  const ecliptic = scale(direction(eclipticLatDeg * RAD_PER_DEG, eclipticLonDeg * RAD_PER_DEG), distanceM);
  return turnAboutZ(turnAboutX(ecliptic, OBLIQUITY), -meanSiderealAngle(days));
}

/** The Sun on Earth-fixed axes, in metres, at a number of days since J2000. */
export function roughSun(days: number): Vector {
  const anomaly = (357.529 + 0.98560028 * days) * RAD_PER_DEG;
  const lonDeg = 280.459 + 0.98564736 * days + 1.915 * Math.sin(anomaly);
  return earthFixed(days, 0, lonDeg, AU_M * (1.00014 - 0.01671 * Math.cos(anomaly)));
}

/** The Moon likewise: its ellipse, the evection and the variation. */
export function roughMoon(days: number): Vector {
  const anomaly = (134.963 + 13.06499295 * days) * RAD_PER_DEG;
  const fromNode = (93.272 + 13.22935024 * days) * RAD_PER_DEG;
  const variation = 2 * (297.85 + 12.19074912 * days) * RAD_PER_DEG;
  const evection = variation - anomaly;
  const aheadDeg = 6.289 * Math.sin(anomaly) + 1.274 * Math.sin(evection) + 0.658 * Math.sin(variation);
  const nearerKm = 20_905 * Math.cos(anomaly) + 3699 * Math.cos(evection) + 2956 * Math.cos(variation);
  const latDeg = 5.128 * Math.sin(fromNode + aheadDeg * RAD_PER_DEG);
  return earthFixed(days, latDeg, 218.316 + 13.17639648 * days + aheadDeg, (385_001 - nearerKm) * 1000);
}

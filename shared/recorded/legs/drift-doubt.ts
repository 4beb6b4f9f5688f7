import { MEAN_RADIUS_M, NS_PER_C2, OMEGA, RAD_PER_DEG } from '../../earth/constants';
import { wrapLongitude } from '../../earth/ellipsoid';
import type { Doubt } from '../../trip/budget';
import type { Track } from '../../trip/track';
import { sharedDoubt, type Span } from '../fixes/doubt-spans';

/** The doubt in a logged speed as a fraction, and in a logged heading in radians. */
const DRIFT = 0.03;
const MOST_SPANS = 2000;

/** The doubt in a track that was reckoned from speeds and headings, which are taken to err one way throughout. */
export function driftDoubt({ timeS, latDeg, lonDeg, heightM }: Track): Doubt {
  const last = timeS.length - 1;
  const stride = Math.ceil(last / MOST_SPANS);
  const spans: Span[] = [];
  for (let i = 0, travelledM = 0; i < last; i += stride) {
    const [fromS, toS, stepS] = [timeS[i], timeS[Math.min(last, i + stride)], timeS[i + 1] - timeS[i]];
    const [lat, radiusM] = [latDeg[i] * RAD_PER_DEG, MEAN_RADIUS_M + heightM[i]];
    const fromAxisM = radiusM * Math.cos(lat);
    const northMS = ((latDeg[i + 1] - latDeg[i]) * RAD_PER_DEG * radiusM) / stepS;
    const eastMS = (wrapLongitude(lonDeg[i + 1] - lonDeg[i]) * RAD_PER_DEG * fromAxisM) / stepS;
    travelledM += Math.hypot(northMS, eastMS) * (toS - fromS);
    // What v²/2 + ω r v_east changes by with the speed, with the heading, and with the latitude that has drifted.
    const bySpeed = northMS ** 2 + eastMS ** 2 + OMEGA * fromAxisM * eastMS;
    const byHeading = OMEGA * fromAxisM * northMS;
    const byLatitude = OMEGA * travelledM * Math.sin(lat) * eastMS;
    spans.push({ fromS, toS, sigmaNs: DRIFT * Math.hypot(bySpeed, byHeading, byLatitude) * (toS - fromS) * NS_PER_C2 });
  }
  const degrees = (DRIFT / RAD_PER_DEG).toFixed(1);
  return sharedDoubt(
    'route',
    `Dead reckoning: speeds are known to ${100 * DRIFT} %, and headings to ${degrees}°.`,
    spans,
  );
}

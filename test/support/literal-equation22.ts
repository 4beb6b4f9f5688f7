// Eq. (22) as the paper writes it: attraction and inertial velocity, with the Earth turning under the path.
// It shares no code with the engine: the potential is in ellipsoidal harmonics, and velocities are differenced.
import geographicLib from 'geographiclib-geodesic';

const [a, f, GM, omega, c] = [6378137, 1 / 298.257223563, 3.986004418e14, 7.292115e-5, 299792458];
const b = a * (1 - f);
const E = Math.sqrt(a * a - b * b);

function inertialPosition({ latDeg, lonDeg, heightM }, elapsedS) {
  const lat = (latDeg * Math.PI) / 180;
  const angle = (lonDeg * Math.PI) / 180 + omega * elapsedS;
  const n = (a * a) / Math.hypot(a * Math.cos(lat), b * Math.sin(lat));
  const fromAxis = (n + heightM) * Math.cos(lat);
  return [fromAxis * Math.cos(angle), fromAxis * Math.sin(angle), ((n * b * b) / (a * a) + heightM) * Math.sin(lat)];
}

/** The paper's φ: minus the level ellipsoid's potential of attraction (Heiskanen and Moritz, eq. 2-62). */
function phi([x, y, z]) {
  const k = x * x + y * y + z * z - E * E;
  const u = Math.sqrt((k + Math.sqrt(k * k + 4 * E * E * z * z)) / 2);
  const q = (u) => ((1 + (3 * u * u) / (E * E)) * Math.atan(E / u) - (3 * u) / E) / 2;
  return -((GM / E) * Math.atan(E / u) + (((omega * a) ** 2 * q(u)) / (2 * q(b))) * ((z / u) ** 2 - 1 / 3));
}

/** 2φ − v² of a clock whose place is a function of time. */
function integrand(placeAt, t, h) {
  const [before2, before, now, after, after2] = [-2, -1, 0, 1, 2].map((k) =>
    inertialPosition(placeAt(t + k * h), t + k * h),
  );
  const v = now.map((_, i) => (8 * (after[i] - before[i]) - (after2[i] - before2[i])) / (12 * h));
  return 2 * phi(now) - (v[0] ** 2 + v[1] ** 2 + v[2] ** 2);
}

export function literalGainNs(fixes, master, panels = 64) {
  let sum = 0;
  for (let i = 1; i < fixes.length; i++) {
    const [from, to] = [fixes[i - 1], fixes[i]];
    const durationS = to.timeS - from.timeS;
    const line = geographicLib.Geodesic.WGS84.InverseLine(from.latDeg, from.lonDeg, to.latDeg, to.lonDeg);
    const portable = (t) => {
      const { lat2, lon2 } = line.Position((line.s13 * t) / durationS);
      return { latDeg: lat2, lonDeg: lon2, heightM: from.heightM + ((to.heightM - from.heightM) * t) / durationS };
    };
    for (let node = 0; node <= 2 * panels; node++) {
      const t = (node * durationS) / (2 * panels);
      const weight = node === 0 || node === 2 * panels ? 1 : node % 2 ? 4 : 2;
      sum += (weight * (integrand(portable, t, 2) - integrand(() => master, t, 2)) * durationS) / (6 * panels);
    }
  }
  return (1e9 * sum) / (2 * c * c);
}

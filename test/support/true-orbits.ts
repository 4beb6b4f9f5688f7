import { EQUATORIAL_RADIUS_M, GM, NS_PER_C2, OMEGA } from '../../shared/earth/constants';
import { toGeodetic } from '../../shared/earth/ellipsoid';
import { geopotential, normalPotential } from '../../shared/earth/potential';

/** The Earth's attraction as a potential, with all of its zonal terms. */
const potential = (x, y, z) => normalPotential({ x, y, z }) - (OMEGA ** 2 * (x * x + y * y)) / 2;

/**
 * A satellite flown in small steps by the slope of the potential, with Eq. (22) summed on axes that do not turn.
 * It shares no code with the interpolation that it tests. `thrust(t)` is an acceleration along the motion, in m/s².
 */
export function flyOrbit({
  perigeeM,
  eccentricity = 0.001,
  inclination = 0.9,
  durationS,
  stepS = 10,
  thrust = () => 0,
}) {
  const radiusM = EQUATORIAL_RADIUS_M + perigeeM;
  const speedMS = Math.sqrt((GM * (1 + eccentricity)) / radiusM);
  const masterW = geopotential({ latDeg: 0, lonDeg: 0, heightM: 0 });
  const rates = ([x, y, z, u, v, w], push) => {
    const speed = Math.hypot(u, v, w);
    const slope = (dx, dy, dz) => (potential(x + dx, y + dy, z + dz) - potential(x - dx, y - dy, z - dz)) / 200;
    const pull = [slope(100, 0, 0), slope(0, 100, 0), slope(0, 0, 100)];
    const gain = (masterW - potential(x, y, z) - (speed * speed) / 2) * NS_PER_C2;
    return [u, v, w, ...[u, v, w].map((part, axis) => pull[axis] + (push * part) / speed), gain];
  };
  let state = [radiusM, 0, 0, 0, speedMS * Math.cos(inclination), speedMS * Math.sin(inclination), 0];
  const fixes = [];
  for (let t = 0; t <= durationS; t += stepS) {
    const [x, y, z] = state;
    const [cos, sin] = [Math.cos(OMEGA * t), Math.sin(OMEGA * t)];
    fixes.push({ t, ...toGeodetic({ x: x * cos + y * sin, y: y * cos - x * sin, z }), gainNs: state[6] });
    const after = (rate, share) =>
      rates(
        state.map((value, i) => value + share * stepS * rate[i]),
        thrust(t),
      );
    const k1 = rates(state, thrust(t));
    const k2 = after(k1, 0.5);
    const k3 = after(k2, 0.5);
    const k4 = after(k3, 1);
    state = state.map((value, i) => value + (stepS * (k1[i] + 2 * k2[i] + 2 * k3[i] + k4[i])) / 6);
  }
  return fixes;
}

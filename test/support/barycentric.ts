// Carried clocks as seen from the barycentre, on the full ephemeris.

import { NS_PER_C2 } from '../../shared/earth/constants';
import { toEarthFixed } from '../../shared/earth/ellipsoid';
import { normalPotential } from '../../shared/earth/potential';
import { earthOrientation } from '../../shared/ephemeris/orientation';
import { outerPotential, solarSystemAt } from '../../shared/ephemeris/solar-system';
import { roughDays, spinVelocity } from '../../shared/ephemeris/spin';
import { add, dot, norm, scale, subtract } from '../../shared/numbers/vector';
import { motionOver, timeRangeOf } from '../../shared/trip/track';
import { stepAt } from '../../shared/numbers/columns';

const earthFixed = ({ latDeg, lonDeg, heightM }) => toEarthFixed(latDeg, lonDeg, heightM);
// A minute's error in TT moves the Sun and the Moon alike for both clocks, and by next to nothing.
const turnAt = (days) => earthOrientation({ ttDays: days, ut1Days: days });

/** What the Sun, Moon and planets add beyond the two terms of Eq. (5), on an Earth that does not yield. */
export function rigidTideNs(track, master) {
  const { fromS, toS } = timeRangeOf(track);
  const count = Math.max(100, Math.ceil((toS - fromS) / 900));
  let sum = 0;
  for (let sample = 0.5; sample < count; sample++) {
    const timeS = fromS + ((toS - fromS) * sample) / count;
    const index = stepAt(track.timeS, timeS);
    const fix = motionOver(track, index)((timeS - track.timeS[index]) / (track.timeS[index + 1] - track.timeS[index]));
    const system = solarSystemAt(roughDays(timeS));
    const [p, m] = [fix, master].map((place) => turnAt(roughDays(timeS))(earthFixed(place)).positionM);
    const pull = system.bodies.reduce(
      (a, body) => add(a, body.positionM, body.gm / norm(body.positionM) ** 3),
      scale(p, 0),
    );
    sum += outerPotential(system, p) - outerPotential(system, m) + dot(pull, subtract(p, m));
  }
  return ((sum * (toS - fromS)) / count) * NS_PER_C2;
}

/**
 * Eq. (4) for a carried clock less Eq. (4) for the master, integrated over coordinate time with no use of Eqs. (5) to
 * (7). The terms in v_e² are the same for both and are not summed. Also gives v_e·(x_p − x_m)/c² at the two ends.
 */
export function equation4(track, master, toS = timeRangeOf(track).toS) {
  const { fromS } = timeRangeOf(track);
  const [startDays, m] = [roughDays(fromS), earthFixed(master)];
  const daysAt = (timeS) => startDays + (timeS - fromS) / 86_400;
  const attraction = (point) => -(normalPotential(point) - norm(spinVelocity(point)) ** 2 / 2);
  const apartNs = (timeS, point) =>
    dot(solarSystemAt(daysAt(timeS)).earthVelocityMS, turnAt(daysAt(timeS))(subtract(point, m)).positionM) * NS_PER_C2;

  let [sum, first, last] = [0, undefined, undefined];
  for (let index = 0; track.timeS[index] < toS; index++) {
    const [stepStartS, stepS] = [track.timeS[index], track.timeS[index + 1] - track.timeS[index]];
    const motion = motionOver(track, index);
    const parts = Math.ceil(stepS / 60);
    for (let part = 0; part < parts; part++) {
      const fractions = [part, part + 0.5, part + 1].map((at) => at / parts);
      const points = fractions.map((fraction) => earthFixed(motion(fraction)));
      const turns = fractions.map((fraction) => turnAt(daysAt(stepStartS + fraction * stepS)));
      const [p, q] = [points, [m, m, m]].map((three) => three.map((point, at) => turns[at](point).positionM));
      const dt = stepS / parts;
      const [vp, vm] = [p, q].map(([from, , to]) => scale(subtract(to, from), 1 / dt));
      const system = solarSystemAt(daysAt(stepStartS + fractions[1] * stepS));
      const speeds = 2 * dot(system.earthVelocityMS, subtract(vp, vm)) + dot(vp, vp) - dot(vm, vm);
      // The mean of the ends goes with a velocity that is their difference.
      const outer = ([from, , to]) => outerPotential(system, scale(add(from, to), 0.5));
      sum += (-speeds / 2 + attraction(points[1]) - attraction(m) + outer(p) - outer(q)) * dt;
      first ??= points[0];
      last = { timeS: stepStartS + stepS, point: points[2] };
    }
  }
  return { gainNs: sum * NS_PER_C2, toS: last.timeS, apartNs: apartNs(last.timeS, last.point) - apartNs(fromS, first) };
}

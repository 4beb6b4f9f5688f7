import { loadGeoid } from '../earth/geoid';
import { warning } from '../notes';
import type { Orbit } from '../project/orbit';
import type { Path } from '../trip/path';
import { timeRangeOf } from '../trip/track';
import { formatDuration } from '../units/format';
import { ballisticTrajectory } from './ballistic';
import { elementsTrajectory } from './elements';
import { sampleTrajectory } from './sample';
import type { Trajectory } from './trajectory';

export async function trajectoryOf(orbit: Orbit): Promise<Trajectory> {
  const { motion } = orbit;
  switch (motion.type) {
    case 'elements':
      return elementsTrajectory(motion, orbit);
    case 'tle':
      return (await import('./tle')).tleTrajectory(motion.text, orbit);
    case 'ballistic':
      return ballisticTrajectory(motion, orbit, await loadGeoid());
  }
}

/** The path of a clock in free fall, for the integrator that every other trip goes through. */
export async function orbitPath(orbit: Orbit): Promise<Path> {
  const trajectory = await trajectoryOf(orbit);
  const { name, launch, periodS, dated, doubts, notes } = trajectory;
  const askedS = orbit.durationS ?? periodS;
  const landsFirst = launch !== undefined && askedS > periodS;
  const track = sampleTrajectory(trajectory, landsFirst ? periodS : askedS, await loadGeoid());
  const seaLevel = { name: 'Sea level', latDeg: track.latDeg[0], lonDeg: track.lonDeg[0], heightM: 0, heightSigmaM: 0 };
  return {
    track,
    defaultMaster: launch ?? seaLevel,
    dated,
    sections: [{ name, kind: 'leg', ...timeRangeOf(track) }],
    doubts,
    changes: [],
    notes: landsFirst
      ? [...notes, warning('ends-on-landing', `The trip ends on landing, after ${formatDuration(periodS)}.`)]
      : notes,
  };
}

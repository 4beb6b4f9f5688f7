import { EQUATORIAL_RADIUS_M, GM, OMEGA } from '../../shared/earth/constants';
import type { Orbit } from '../../shared/project/orbit';

export type Motion = Orbit['motion'];

function ellipse(semiMajorAxisM: number, eccentricity: number, inclinationDeg: number): Motion {
  const angles = { inclinationDeg, ascendingNodeDeg: 0, argumentOfPerigeeDeg: 0, meanAnomalyDeg: 0 };
  return { type: 'elements', semiMajorAxisM, eccentricity, ...angles };
}

const hop = (apogeeM: number): Motion => ({
  type: 'ballistic',
  launch: { latDeg: 37.85, lonDeg: -75.47, heightM: 0 },
  apogeeM,
});

/** Places to start from. The historical experiments, with their sources, are in the gallery. */
export const EXAMPLES: Record<string, Motion> = {
  'Like GPS': ellipse(26_561_750, 0.01, 55),
  'Like Galileo 5': ellipse(27_977_600, 0.162, 49.85),
  'Space station, 420 km up': ellipse(EQUATORIAL_RADIUS_M + 420_000, 0, 52),
  Geostationary: ellipse(Math.round(Math.cbrt(GM / OMEGA ** 2)), 0, 0),
  'Like Gravity Probe A': hop(10_224_000),
  'Sounding rocket': hop(300_000),
};

/** What each kind of motion starts as. */
export const FIRST_MOTIONS: Record<Motion['type'], Motion> = {
  elements: EXAMPLES['Like GPS'],
  tle: { type: 'tle', text: '' },
  ballistic: EXAMPLES['Like Gravity Probe A'],
};

import type { Air, AirPoint } from '../air/air';
import type { Note } from '../notes';
import { NS_PER_METRE_SECOND, type Doubt } from '../trip/budget';
import { overlapS, trackOf } from '../trip/track';
import { isAirborne, type ScheduledLeg } from './editing/schedule';
import type { ProfilePoint } from './vertical-profile';

/** A leg is flown at one height: the mean of its flight level over this many equal parts. */
const PARTS = 24;

const onLevel = ({ leg }: ScheduledLeg): boolean => leg.flightLevel && isAirborne(leg.mode);
const mean = (values: number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length;
const middlesOf = (parts: number): number[] => Array.from({ length: parts }, (_, part) => (part + 0.5) / parts);

function pointOn({ course, fromS, toS }: ScheduledLeg, fraction: number, heightM: number): AirPoint {
  // To spread the place into the point would cost more than finding it, on every move of a drag.
  const { latDeg, lonDeg } = course.at(fraction);
  return { latDeg, lonDeg, timeS: fromS + fraction * (toS - fromS), heightM };
}

export function cruiseHeightM(scheduled: ScheduledLeg, air: Air): number {
  if (!scheduled.leg.flightLevel) return scheduled.leg.altitudeM;
  // The standard atmosphere changes only with gravity, which four points follow.
  const fractions = middlesOf(air.model === 'standard' ? 4 : PARTS);
  return mean(fractions.map((fraction) => air.heightM(pointOn(scheduled, fraction, scheduled.leg.altitudeM))));
}

/** What the air adds to a plan's doubts and notes. `profiles` has the height profile of each leg. */
export function airOfPlan(
  legs: readonly ScheduledLeg[],
  profiles: readonly ProfilePoint[][],
  air: Air,
): { doubts: Doubt[]; notes: Note[] } {
  const cruises = legs.flatMap((leg, index) => {
    if (!onLevel(leg)) return [];
    // Only the top of the profile comes from the air: a climb starts from a known field at a known rate.
    const heightM = Math.max(...profiles[index].map((corner) => corner.heightM));
    const points = [0, ...middlesOf(PARTS), 1].map((fraction) => pointOn(leg, fraction, heightM));
    return { leg, track: trackOf(points), sigmaM: mean(points.slice(1, -1).map((point) => air.sigmaM(point))) };
  });
  const notes = air.notesOn(
    cruises.map(({ track }) => track),
    'Flight levels',
  );
  // In the standard atmosphere, the plan's tolerance of altitude stands for the air too.
  if (air.model === 'standard') return { doubts: [], notes };
  const sigmaNs: Doubt['sigmaNs'] = (range) =>
    cruises.reduce((sum, { leg, sigmaM }) => sum + sigmaM * overlapS(leg, range), 0) * NS_PER_METRE_SECOND;
  return { doubts: [{ cause: 'height', basis: air.basis, sigmaNs }], notes };
}

import { trajectoryOf } from '../../shared/orbit/orbit-path';
import { summarizeOrbit, type OrbitSummary } from '../../shared/orbit/summary';
import type { Trajectory } from '../../shared/orbit/trajectory';
import type { Master } from '../../shared/project/basics';
import type { Orbit } from '../../shared/project/orbit';
import type { Analysis } from '../../shared/trip/prediction';
import { analyzeTrip } from './analyze-trip';
import type { Workspace } from './workspace';

/** An orbit's analysis as a trip, with its gain split into a steady rate and the eccentricity term. */
export async function analyzeOrbit(
  trip: { path: Orbit; master?: Master },
  workspace: Workspace,
): Promise<{ analysis: Analysis; trajectory: Trajectory; summary: OrbitSummary }> {
  const analysis = await analyzeTrip(trip, workspace);
  const trajectory = await trajectoryOf(trip.path);
  return { analysis, trajectory, summary: summarizeOrbit(trajectory, analysis) };
}

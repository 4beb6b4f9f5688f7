import { outlookOf, type Outlook } from '../../shared/clocks/outlook/outlook';
import type { Project, Trip } from '../../shared/project/project';
import { inputsOf } from '../../shared/project/trip-inputs';
import { analyzeTrip } from './analyze-trip';
import type { Workspace } from './workspace';

/** Whether the trip's clocks will see its gain; null if the user has chosen none. */
export async function tripOutlook(
  trip: Trip,
  project: Pick<Project, 'clocks' | 'terrain'>,
  workspace: Workspace,
): Promise<Outlook | null> {
  if (!trip.campaign) return null;
  return outlookOf((await analyzeTrip(inputsOf(trip, project), workspace)).prediction, trip.campaign, project.clocks);
}

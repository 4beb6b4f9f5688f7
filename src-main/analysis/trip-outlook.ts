import { outlookOf, type Outlook } from '../../shared/clocks/outlook/outlook';
import type { Project, Trip } from '../../shared/project/project';
import { analyzeTrip } from './analyze-trip';
import type { Workspace } from './workspace';

/** Whether the trip's clocks will see its gain; null if the user has chosen none. */
export async function tripOutlook(
  trip: Trip,
  { clocks }: Pick<Project, 'clocks'>,
  workspace: Workspace,
): Promise<Outlook | null> {
  if (!trip.campaign) return null;
  return outlookOf((await analyzeTrip(trip, workspace)).prediction, trip.campaign, clocks);
}

import { outlookOf, type Outlook } from '../../shared/clocks/outlook/outlook';
import { DEFAULT_CAMPAIGN } from '../../shared/project/clock-choices';
import type { Project, Trip } from '../../shared/project/project';
import { inputsOf } from '../../shared/project/trip-inputs';
import { analyzeTrip } from './analyze-trip';
import type { Workspace } from './workspace';

/** Whether the trip's clocks will see its gain; null if none are chosen. A plan of the user's has the usual clock. */
export async function tripOutlook(
  trip: Trip,
  project: Pick<Project, 'clocks' | 'terrain'>,
  workspace: Workspace,
): Promise<Outlook | null> {
  const campaign = trip.campaign ?? (trip.path.kind === 'plan' && !trip.published && DEFAULT_CAMPAIGN);
  if (!campaign) return null;
  return outlookOf((await analyzeTrip(inputsOf(trip, project), workspace)).prediction, campaign, project.clocks);
}

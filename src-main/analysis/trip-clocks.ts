import { outlookOf, type Outlook } from '../../shared/clocks/outlook/outlook';
import { networkTable, type NetworkTable } from '../../shared/network/network-table';
import { DEFAULT_CAMPAIGN } from '../../shared/project/clock-choices';
import type { Project, Trip } from '../../shared/project/project';
import { analyzeTrip } from './analyze-trip';
import type { Workspace } from './workspace';

type OwnClocks = Pick<Project, 'clocks'>;

/** Whether the trip's clocks will see its gain; null if the user has chosen none. */
export async function tripOutlook(trip: Trip, { clocks }: OwnClocks, workspace: Workspace): Promise<Outlook | null> {
  if (!trip.campaign) return null;
  return outlookOf((await analyzeTrip(trip, workspace)).prediction, trip.campaign, clocks);
}

/** The offsets of the member clocks that a trip visits; null if it visits none. `networkCells` makes it text. */
export async function tripNetwork(
  trip: Trip,
  { clocks }: OwnClocks,
  workspace: Workspace,
): Promise<NetworkTable | null> {
  if (!trip.network?.visits.length) return null;
  return networkTable(await analyzeTrip(trip, workspace), trip.network, trip.campaign ?? DEFAULT_CAMPAIGN, clocks);
}

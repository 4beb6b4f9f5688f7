import { networkTable, type NetworkTable } from '../../shared/network/network-table';
import { DEFAULT_CAMPAIGN } from '../../shared/project/clock-choices';
import type { Project, Trip } from '../../shared/project/project';
import { analyzeTrip } from './analyze-trip';
import type { Workspace } from './workspace';

/** The offsets of the member clocks that a trip visits; null if it visits none. `networkCells` makes it text. */
export async function tripNetwork(
  trip: Trip,
  { clocks }: Pick<Project, 'clocks'>,
  workspace: Workspace,
): Promise<NetworkTable | null> {
  if (!trip.network?.visits.length) return null;
  return networkTable(await analyzeTrip(trip, workspace), trip.network, trip.campaign ?? DEFAULT_CAMPAIGN, clocks);
}

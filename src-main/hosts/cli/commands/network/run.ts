import { InputError } from '../../../../../shared/errors';
import type { NetworkTable } from '../../../../../shared/network/network-table';
import { networkCells } from '../../../../../shared/wording/network-cells';
import { tripNetwork } from '../../../../analysis/trip-network';
import { diskSource } from '../../../../storage/disk-source';
import { print, table, type OutputOptions } from '../../common/output';
import { loadProject } from '../../common/project-workspace';
import { describeNotes } from '../../common/describe-log';

type Named = NetworkTable & { name: string };

function describeTrip(trip: Named, index: number): string[] {
  const { headings, rows, closure } = networkCells(trip);
  return [
    ...(index > 0 ? [''] : []),
    `${trip.name}: from ${trip.departureUtc} to ${trip.returnUtc}, master at ${trip.master.name}`,
    ...table([headings, ...rows], 'll'.padEnd(headings.length, 'r')),
    `  ${closure}`,
    ...describeNotes(trip),
  ];
}

export async function runNetwork(path: string, flags: OutputOptions): Promise<void> {
  const { project, workspace } = await loadProject(diskSource(path));
  const trips: Named[] = [];
  for (const trip of project.trips) {
    const network = await tripNetwork(trip, project, workspace);
    if (network) trips.push({ name: trip.name, ...network });
  }
  if (trips.length === 0)
    throw new InputError(`No trip in ${path} visits a member clock. Add visits on the Network page.`);
  print({ trips }, flags, () => trips.flatMap(describeTrip));
}

import { InputError } from '../../../../../shared/errors';
import { budgetCells, networkCells } from '../../../../../shared/wording/network-cells';
import { networkCsv, type NamedNetwork } from '../../../../../shared/wording/network-csv';
import { tripNetwork } from '../../../../analysis/trip-network';
import { diskSource } from '../../../../storage/disk-source';
import { describeNotes, figures, print, section, table, type OutputFlags } from '../../common/output';
import { numberedPaths, writeOutputs } from '../../common/output-files';
import { loadProject } from '../../common/project-workspace';

export interface NetworkFlags extends OutputFlags {
  csv?: string;
}

function describeTrip(trip: NamedNetwork, index: number): string[] {
  const { headings, rows, closure } = networkCells(trip);
  return [
    ...(index > 0 ? [''] : []),
    `${trip.name}: from ${trip.departureUtc} to ${trip.returnUtc}, master at ${trip.master.name}`,
    ...table([headings, ...rows], 'll'.padEnd(headings.length, 'r')),
    `  ${closure}`,
    ...section('Uncertainty of each offset', figures(budgetCells(trip))),
    ...describeNotes(trip),
  ];
}

export async function runNetwork(path: string, flags: NetworkFlags): Promise<void> {
  const { project, workspace } = await loadProject(diskSource(path));
  const trips: NamedNetwork[] = [];
  for (const trip of project.trips) {
    const network = await tripNetwork(trip, project, workspace);
    if (network) trips.push({ name: trip.name, ...network });
  }
  if (trips.length === 0)
    throw new InputError(`No trip in ${path} visits a member clock. Add visits on the Network page.`);
  const outputs = flags.csv === undefined ? [] : numberedPaths(flags.csv, 1);
  await writeOutputs(
    outputs.map((out) => ({ path: out, pieces: [networkCsv(trips)] })),
    [path],
  );
  print({ trips }, flags, () => trips.flatMap(describeTrip));
}

import type { Replay } from '../../shared/api/experiment-calls';
import type { Analysis } from '../../shared/trip/prediction';
import { analyzeTrip } from '../analysis/analyze-trip';
import type { Workspace } from '../analysis/workspace';
import { comparisonOf } from './comparison';
import { experimentOf } from './experiment';
import type { ExperimentData } from './schema';

/** Runs an experiment's trips, and sets the results beside the published ones. */
export async function runReplay(
  data: ExperimentData,
  workspace: Workspace,
): Promise<{ replay: Replay; analyses: Analysis[] }> {
  const experiment = await experimentOf(data);
  const analyses: Analysis[] = [];
  for (const trip of experiment.trips) analyses.push(await analyzeTrip(trip, workspace));
  const comparisons = data.trips.flatMap(({ name, reported }, index) =>
    reported.map((figures) => comparisonOf(name, figures, analyses[index])),
  );
  return { replay: { ...experiment, comparisons }, analyses };
}

export async function runReplays(all: readonly ExperimentData[], workspace: Workspace): Promise<Replay[]> {
  const replays: Replay[] = [];
  for (const data of all) replays.push((await runReplay(data, workspace)).replay);
  return replays;
}

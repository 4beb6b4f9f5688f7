import { FIRST_EXPERIMENT } from '../../../../../shared/api/experiment-calls';
import { InputError } from '../../../../../shared/errors';
import { allExperiments, findExperiment } from '../../../../experiments/catalogue';
import { runReplay, runReplays } from '../../../../experiments/replay';
import { describeComparisons, describeReplay } from './text';
import { print, section, table, type OutputFlags } from '../../common/output';
import { writeSeries, type SeriesFlags } from '../../common/series-flag';
import { applyWhatIf, type WhatIfFlags } from '../../common/what-if-flag';
import { diskWorkspace } from '../../common/workspace';

export interface ReplayFlags extends OutputFlags, SeriesFlags, WhatIfFlags {
  list?: boolean;
  all?: boolean;
}

const nameTable = (experiments: readonly { name: string; title: string }[]): string[] =>
  table(
    experiments.map(({ name, title }) => [name, title]),
    'll',
  );

async function replayOne(name: string | undefined, flags: ReplayFlags): Promise<void> {
  const { replay, analyses: real } = await runReplay(findExperiment(name ?? FIRST_EXPERIMENT), diskWorkspace);
  const analyses = await Promise.all(real.map((analysis) => applyWhatIf(flags, analysis)));
  const files = await writeSeries(flags, analyses);
  const trips = replay.trips.map(({ name, published, notes }, index) => ({
    name,
    ...analyses[index].prediction,
    published,
    // Here `notes` is the released list of sentences on the trip's inputs.
    notes,
    predictionNotes: analyses[index].prediction.notes,
  }));
  const others = name === undefined ? allExperiments().filter((other) => other.name !== replay.name) : [];
  const written = files.map((file, index) => [file, trips[index].name]);
  print({ ...replay, trips }, flags, () => [
    ...describeReplay(replay, analyses),
    ...section('Series written', table(written, 'll')),
    ...section('Other experiments (flying-clock replay NAME)', nameTable(others)),
  ]);
}

export async function runReplayCommand(name: string | undefined, flags: ReplayFlags): Promise<void> {
  if (!flags.list && !flags.all) return replayOne(name, flags);
  if (name !== undefined) throw new InputError(`Give either a name or ${flags.list ? '--list' : '--all'}, not both.`);
  if (flags.list) {
    const experiments = allExperiments().map(({ name, title, summary }) => ({ name, title, summary }));
    return print({ experiments }, flags, () => nameTable(experiments));
  }
  const replays = await runReplays(allExperiments(), diskWorkspace);
  const experiments = replays.map(({ name, title, comparisons }) => ({ name, title, comparisons }));
  print({ experiments }, flags, () => describeComparisons(replays.flatMap((replay) => replay.comparisons)));
}

import type { Command } from 'commander';
import type { Analysis } from '../../../../shared/trip/prediction';
import type { AtmosphereFlags } from './atmosphere-flag';
import type { TerrainFlags } from './place-flags';

export interface SeriesFlags {
  series?: string;
}

export function addSeriesFlag(command: Command): Command {
  return command.option(
    '--series <out.csv>',
    'write time, position, height and the running terms (several trips: out-1.csv, out-2.csv, …)',
  );
}

/**
 * Does what `--series` asks, if it was given, and returns the files written. Call it before printing, so that a refusal
 * is the only output. `inputs` are the paths that the command read. They are never overwritten, nor is a flag's file.
 */
export async function writeSeries(
  { series, atmosphere, terrain = [] }: SeriesFlags & AtmosphereFlags & TerrainFlags,
  analyses: readonly Analysis[],
  inputs: readonly string[] = [],
): Promise<string[]> {
  if (series === undefined) return [];
  const [{ seriesCsv }, { numberedPaths, writeOutputs }] = await Promise.all([
    import('../../../formats/exports/series-csv'),
    import('./output-files'),
  ]);
  const paths = numberedPaths(series, analyses.length);
  await writeOutputs(
    paths.map((path, index) => ({ path, pieces: seriesCsv(analyses[index]) })),
    [...inputs, ...terrain, ...(atmosphere ? [atmosphere] : [])],
  );
  return paths;
}

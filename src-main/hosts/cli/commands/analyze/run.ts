import { InputError } from '../../../../../shared/errors';
import type { Master } from '../../../../../shared/project/basics';
import type { Recorded, RecordedSettings } from '../../../../../shared/project/recorded';
import { parseUtc } from '../../../../../shared/time/utc';
import type { Analysis } from '../../../../../shared/trip/prediction';
import { parseHeight, parseNumber } from '../../../../../shared/units/quantities';
import { UntimedRoute } from '../../../../formats/tracks/recording/route';
import { analyzeTrip } from '../../../../analysis/analyze-trip';
import type { Workspace } from '../../../../analysis/workspace';
import { atmosphereOf } from '../../common/atmosphere-flag';
import { describePrediction } from '../../common/describe-prediction';
import { loneProject, openingOnce, refuseFlags } from '../../common/inputs';
import { print } from '../../common/output';
import { placeReader, withNotes } from '../../common/place-reader';
import { readOptionsOf } from '../../common/read-flags';
import { writeSeries } from '../../common/series-flag';
import { applyWhatIf } from '../../common/what-if-flag';
import { fileOnDisk } from '../../common/workspace';
import type { AnalyzeFlags } from './flags';

const PROJECT_FLAGS = ['json', 'master', 'atmosphere', 'series', 'trip', 'whatIf'];
const TIMED_FLAGS = ['temperatureOffset', 'heightSigma', 'height', 'doubtfulHeights', 'cruiseHeight', 'from', 'to'];

function within(
  flag: string,
  value: number | undefined,
  least: number,
  most: number,
  unit: string,
): number | undefined {
  if (value === undefined || (value >= least && value <= most)) return value;
  throw new InputError(`${flag} must be from ${least} to ${most} ${unit}.`);
}

function settingsOf(flags: AnalyzeFlags): RecordedSettings {
  const { temperatureOffset, heightSigma, height, doubtfulHeights, cruiseHeight, from, to } = flags;
  if (doubtfulHeights !== undefined && doubtfulHeights !== 'keep' && doubtfulHeights !== 'replace')
    throw new InputError('--doubtful-heights must be keep or replace.');
  const metres = (text?: string): number | undefined => (text === undefined ? undefined : parseHeight(text, 'm'));
  const kelvin =
    temperatureOffset === undefined ? undefined : parseNumber(temperatureOffset.replace(/\s*(K|°?C)$/i, ''));
  for (const time of [from, to]) if (time !== undefined) parseUtc(time);
  return {
    temperatureOffsetK: within('--temperature-offset', kelvin, -60, 60, 'K'),
    heightSigmaM: within('--height-sigma', metres(heightSigma), 0, 100_000, 'm'),
    assumedHeightM: within('--height', metres(height), -500, 100_000, 'm'),
    doubtfulHeights,
    cruiseHeightM: within('--cruise-height', metres(cruiseHeight), 0, 30_000, 'm'),
    cropFromUtc: from,
    cropToUtc: to,
  };
}

async function analyzeFiles(
  files: string[],
  flags: AnalyzeFlags,
  workspace: Workspace,
  master?: Master,
): Promise<Analysis> {
  const options = readOptionsOf(flags);
  const legs = files.map((name) => ({ file: fileOnDisk(name), options }));
  const path: Recorded = { kind: 'recorded', legs, ...settingsOf(flags) };
  try {
    const analysis = await analyzeTrip(
      { path, master, atmosphere: atmosphereOf(flags), terrain: flags.terrain?.map(fileOnDisk) },
      workspace,
    );
    refuseFlags(
      flags,
      (key) => key === 'speed' || key === 'cruise',
      'is for a route without times, and this track has its own.',
    );
    return analysis;
  } catch (error) {
    if (!(error instanceof UntimedRoute)) throw error;
    if (files.length > 1)
      throw new InputError(`${error.message} Give it alone: a route cannot be one leg of a recorded trip.`);
    refuseFlags(
      flags,
      (key) => TIMED_FLAGS.includes(key),
      `is for a recorded track, and ${files[0]} is a route with no times.`,
    );
    return (await import('./fly-route')).flyRoute(error, flags, master);
  }
}

export async function runAnalyze(files: string[], flags: AnalyzeFlags): Promise<void> {
  const places = await placeReader(flags);
  const master = flags.master === undefined ? undefined : await places.read(flags.master);
  const workspace = openingOnce();
  const project = loneProject(files, workspace, 'tracks');
  if (project) {
    refuseFlags(
      flags,
      (key) => !PROJECT_FLAGS.includes(key) && !(key === 'terrain' && master),
      `is for track files. ${project.name} is a project, which holds its own settings.`,
    );
    return (await import('./analyze-project')).analyzeProject(project, flags, master, places.notes);
  }
  refuseFlags(flags, (key) => key === 'trip', 'is for a project. To choose a flight in a track file, use --track.');
  const analysis = await applyWhatIf(
    flags,
    withNotes(await analyzeFiles(files, flags, workspace, master), places.notes),
  );
  await writeSeries(flags, [analysis], files);
  print(analysis.prediction, flags, describePrediction);
}

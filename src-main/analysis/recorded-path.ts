import type { Terrain } from '../../shared/ground/terrain';
import type { Atmosphere } from '../../shared/project/atmosphere';
import type { Recorded } from '../../shared/project/recorded';
import { recordedPath } from '../../shared/recorded/recorded-path';
import type { Path } from '../../shared/trip/path';
import type { Recording } from '../../shared/trip/recording';
import { refuseTooLong } from '../../shared/trip/refine';
import { recordingOf } from './track-files';
import { loadAir } from './load-air';
import type { Workspace } from './workspace';

/** Reads a trip's files and cleans them into a path. A change of settings or of one leg reads no file twice. */
export async function readRecordedPath(
  recorded: Recorded,
  workspace: Workspace,
  atmosphere?: Atmosphere,
  terrain?: Terrain,
): Promise<Path> {
  const recordings: Recording[] = [];
  for (const { file, options } of recorded.legs) recordings.push(await recordingOf(file, options, workspace));
  const { temperatureOffsetK, cropFromUtc, cropToUtc } = recorded;
  if (!cropFromUtc && !cropToUtc) refuseTooLong(recordings);
  const air = await loadAir({ atmosphere, temperatureOffsetK, dated: recordings[0].dated }, workspace);
  workspace.report({ label: 'Cleaning the track' });
  return recordedPath(recordings, recorded, air, terrain);
}

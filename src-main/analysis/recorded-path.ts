import type { Recorded } from '../../shared/project/recorded';
import { recordedPath } from '../../shared/recorded/recorded-path';
import type { Path } from '../../shared/trip/path';
import type { Recording } from '../../shared/trip/recording';
import { recordingOf } from './track-files';
import type { Workspace } from './workspace';

/** Reads a trip's files and cleans them into a path. A change of settings or of one leg reads no file twice. */
export async function readRecordedPath(recorded: Recorded, workspace: Workspace): Promise<Path> {
  const recordings: Recording[] = [];
  for (const { file, options } of recorded.legs) recordings.push(await recordingOf(file, options, workspace));
  workspace.report({ label: 'Cleaning the track' });
  return recordedPath(recordings, recorded);
}

import type { Inspection, Outcome, TrackSummary } from '../../shared/api/import-calls';
import { InputError } from '../../shared/errors';
import type { FileRef } from '../../shared/project/basics';
import type { ReadOptions } from '../../shared/project/read-options';
import { formatUtc } from '../../shared/time/utc';
import type { Recording } from '../../shared/trip/recording';
import { Unsettled } from '../formats/input/unsettled';
import { readRecording, readTrackFile } from '../formats/read-tracks';
import { identify } from '../formats/registry';
import type { Workspace } from './workspace';

const recordingKey = (file: FileRef, options: ReadOptions): unknown => ['recording', file, options];

/** A file's track. It is not read again if it was inspected or used with these options before. */
export function recordingOf(file: FileRef, options: ReadOptions, workspace: Workspace): Promise<Recording> {
  return workspace.remember(recordingKey(file, options), () => {
    workspace.report({ label: `Reading ${file.name}` });
    return readRecording(workspace.open(file), options);
  });
}

function summaryOf({ name, timeS, dated, altitudeM, notes }: Recording): TrackSummary {
  let [fromS, toS, highestM] = [Infinity, -Infinity, -Infinity];
  for (let row = 0; row < timeS.length; row++) {
    fromS = Math.min(fromS, timeS[row]);
    toS = Math.max(toS, timeS[row]);
    if (altitudeM[row] > highestM) highestM = altitudeM[row];
  }
  return {
    name,
    fixes: timeS.length,
    startUtc: dated ? formatUtc(fromS, 0) : undefined,
    durationS: toS - fromS,
    highestM: highestM > -Infinity ? highestM : undefined,
    notes,
  };
}

function outcomeOf(error: unknown): Outcome {
  if (error instanceof Unsettled) {
    return { kind: 'question', setting: error.setting, problem: error.problem, values: [...error.values] };
  }
  if (error instanceof InputError) return { kind: 'refused', message: error.problem };
  throw error;
}

/** How a file reads with some options. Its track is kept for `recordingOf`. */
export async function inspectTrackFile(file: FileRef, options: ReadOptions, workspace: Workspace): Promise<Inspection> {
  const source = workspace.open(file);
  const found: Omit<Inspection, 'outcome'> = { choices: [] };
  try {
    const { format, choices, take } = await readTrackFile(source, options, (table) => (found.table = table));
    Object.assign(found, { format, choices });
    const { recording, route } = await take(options.track);
    if (recording) {
      await workspace.remember(recordingKey(file, options), () => recording);
      return { ...found, outcome: { kind: 'track', summary: summaryOf(recording) } };
    }
    const sketch = await (await import('./route-plan')).sketchPlan(route);
    return { ...found, outcome: { kind: 'route', name: route.name, startUtc: route.startUtc, ...sketch } };
  } catch (error) {
    const outcome = outcomeOf(error);
    // Once the user has set how to read it, a file is meant as a track.
    const isLog = Object.keys(options).length === 0 && (await identify(source)).kind === 'log';
    return { ...found, outcome: isLog ? { kind: 'log' } : outcome };
  }
}

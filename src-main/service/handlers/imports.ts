import type { Handlers } from '../../../shared/api/call';
import type { importCalls, Inspection, Outcome, TrackSummary } from '../../../shared/api/import-calls';
import { InputError } from '../../../shared/errors';
import { formatUtc } from '../../../shared/time/utc';
import type { Recording } from '../../../shared/trip/recording';
import { Unsettled } from '../../formats/input/unsettled';
import type { Workspace } from '../../analysis/workspace';

function summaryOf({ name, timeS, dated, altitudeM, assumptions, warnings }: Recording): TrackSummary {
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
    cutOff: warnings.some((warning) => warning.includes('cut off')),
    assumptions,
    warnings,
  };
}

function outcomeOf(error: unknown): Outcome {
  if (error instanceof Unsettled) {
    return { kind: 'question', setting: error.setting, problem: error.problem, values: [...error.values] };
  }
  if (error instanceof InputError) return { kind: 'refused', message: error.message };
  throw error;
}

export const importHandlers: Handlers<typeof importCalls, Workspace> = {
  async inspectTrackFile({ file, options }, workspace) {
    const { readTrackFile } = await import('../../formats/read-tracks');
    const source = workspace.open(file);
    const found: Omit<Inspection, 'outcome'> = { choices: [] };
    try {
      const { format, choices, take } = await readTrackFile(source, options, (table) => (found.table = table));
      Object.assign(found, { format, choices });
      const { recording, route } = await take(options.track);
      if (recording) return { ...found, outcome: { kind: 'track', summary: summaryOf(recording) } };
      const sketch = await (await import('../../analysis/route-plan')).sketchPlan(route);
      return { ...found, outcome: { kind: 'route', name: route.name, startUtc: route.startUtc, ...sketch } };
    } catch (error) {
      return { ...found, outcome: outcomeOf(error) };
    }
  },
};

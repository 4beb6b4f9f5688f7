import { InputError } from '../../../../../shared/errors';
import { noted, notesAt } from '../../../../../shared/notes';
import type { Prediction } from '../../../../../shared/trip/prediction';
import { notesOfEach } from '../../../../../shared/wording/clock-cells';
import { measureLogs, type Measured } from '../../../../analysis/measure-logs';
import type { ByteSource } from '../../../../formats/input/byte-source';
import { loneProject, openingOnce, refuseFlags } from '../../common/inputs';
import { print, printTrips } from '../../common/output';
import { requestOf, type MeasureFlags } from './flags';
import { describeMeasurement, type Printed } from './text';

/** On the command line, one log that cannot be measured refuses all. */
function printedOf({ clocks, ensemble, predicted }: Measured, prediction?: Prediction): Printed {
  const outcomes = clocks.map(({ outcome }) => {
    if (outcome instanceof InputError) throw outcome;
    return outcome;
  });
  const own = outcomes.map(({ record, gain, running }) => ({
    name: record.name,
    notes: [...(gain ?? record).notes, ...(running?.notes ?? [])],
  }));
  return {
    ...(ensemble ?? { gainNs: null, uncertaintyNs: null }),
    clocks: outcomes.flatMap(({ gain }) => gain ?? []),
    running: outcomes.flatMap(({ running }) => running ?? []),
    predicted,
    ...noted([
      ...notesOfEach(own),
      ...(ensemble?.notes ?? []),
      // Their cures are flags of `analyze`.
      ...notesAt('warning', prediction?.notes ?? []).map(({ code, level, text }) => ({
        code,
        level,
        text: `The prediction: ${text}`,
      })),
    ]),
  };
}

async function printProject(source: ByteSource, flags: MeasureFlags): Promise<void> {
  const why = `is for log files. ${source.name} is a project, which holds its own settings.`;
  refuseFlags(flags, (key) => key !== 'json' && key !== 'trip', why);
  const measured = await (await import('./trips')).measureProject(source, flags.trip);
  const trips = measured.map(({ name, measurement, prediction }) => ({ name, ...printedOf(measurement, prediction) }));
  printTrips(trips, flags, describeMeasurement);
}

export async function runMeasure(paths: string[], flags: MeasureFlags): Promise<void> {
  const workspace = openingOnce();
  const project = loneProject(paths, workspace, 'logs');
  if (project) return printProject(project, flags);

  if (!flags.along)
    refuseFlags(
      flags,
      (key) => ['track', 'master', 'trip'].includes(key),
      "is for the trip's path. Give that too (--along FILE).",
    );
  const request = requestOf(paths, flags);
  const analysis = flags.along && (await (await import('./trips')).analyzeAlong(flags.along, flags, workspace));
  print(
    printedOf(await measureLogs({ ...request, analysis }, workspace), analysis?.prediction),
    flags,
    describeMeasurement,
  );
}

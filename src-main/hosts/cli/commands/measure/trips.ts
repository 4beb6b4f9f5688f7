// The trips that `measure` can take: a path to set the readings against, or a project with its own logs.

import { InputError } from '../../../../../shared/errors';
import { inputsOf } from '../../../../../shared/project/trip-inputs';
import type { Analysis, Prediction } from '../../../../../shared/trip/prediction';
import { analyzeTrip } from '../../../../analysis/analyze-trip';
import type { Measured } from '../../../../analysis/measure-logs';
import { tripMeasurement } from '../../../../analysis/trip-measurement';
import type { Workspace } from '../../../../analysis/workspace';
import type { ByteSource } from '../../../../formats/input/byte-source';
import { chooseTrips } from '../../common/choose-trips';
import { loneProject } from '../../common/inputs';
import { placeReader, withNotes } from '../../common/place-reader';
import { loadProject } from '../../common/project-workspace';
import { fileOnDisk } from '../../common/workspace';
import type { MeasureFlags } from './flags';

/** A satellite as RINEX and SP3 files name it. */
const SATELLITE = /^[A-Z]\d\d$/i;

export async function analyzeAlong(paths: string[], flags: MeasureFlags, workspace: Workspace): Promise<Analysis> {
  const places = await placeReader({});
  const master = flags.master === undefined ? undefined : await places.read(flags.master);
  const source = loneProject(paths, workspace, 'tracks');
  if (!source) {
    const track = flags.track ?? (SATELLITE.test(flags.column ?? '') ? flags.column : undefined);
    const legs = paths.map((path) => ({ file: fileOnDisk(path), options: { track } }));
    return withNotes(await analyzeTrip({ path: { kind: 'recorded', legs }, master }, workspace), places.notes);
  }
  const { project, workspace: inside } = await loadProject(source);
  const [trip, ...others] = chooseTrips(source.name, project.trips, flags.trip);
  if (others.length > 0)
    throw new InputError(`${source.name} has several trips. Choose one.`, { cure: { setting: 'trip' } });
  return withNotes(
    await analyzeTrip({ ...inputsOf(trip, project), master: master ?? trip.master }, inside),
    places.notes,
  );
}

export async function measureProject(
  source: ByteSource,
  wanted?: string,
): Promise<{ name: string; measurement: Measured; prediction: Prediction }[]> {
  const { project, workspace } = await loadProject(source);
  const measured = [];
  for (const trip of chooseTrips(source.name, project.trips, wanted).filter((each) => each.comparisons?.logs.length)) {
    const analysis = await analyzeTrip(inputsOf(trip, project), workspace);
    const measurement = await tripMeasurement(trip, analysis, project, workspace);
    if (measurement) measured.push({ name: trip.name, measurement, prediction: analysis.prediction });
  }
  if (measured.length > 0) return measured;
  throw new InputError(
    `${source.name} has no clock log for ${wanted === undefined ? 'any' : 'that'} trip. Add one on the Clocks page.`,
  );
}

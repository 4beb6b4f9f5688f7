import type { Measurement } from '../../shared/api/clock-calls';
import type { Overlay } from '../../shared/api/map-calls';
import type { Outlook } from '../../shared/clocks/outlook/outlook';
import { InputError } from '../../shared/errors';
import type { Frame } from '../../shared/map/frame';
import type { NetworkTable } from '../../shared/network/network-table';
import { warning, type Note } from '../../shared/notes';
import type { Project, Trip } from '../../shared/project/project';
import { inputsOf } from '../../shared/project/trip-inputs';
import type { Prediction } from '../../shared/trip/prediction';
import { seriesView, type SeriesView } from '../../shared/trip/view';
import { analyzeTrip } from '../analysis/analyze-trip';
import { measurementOf } from '../analysis/measure-logs';
import { reliefOf } from '../analysis/relief';
import { tripMeasurement } from '../analysis/trip-measurement';
import { tripNetwork } from '../analysis/trip-network';
import { tripOutlook } from '../analysis/trip-outlook';
import type { Workspace } from '../analysis/workspace';

/** What the report says of a trip that could be computed. */
export interface TripData {
  trip: Trip;
  prediction: Prediction;
  view: SeriesView;
  /** Shades the ground under its map. */
  relief(frame: Frame): Promise<Overlay[]>;
  /** What its clock logs give. */
  logged: Measurement | null;
  outlook: Outlook | null;
  network: NetworkTable | null;
}

/** Runs parts of a report. One that its inputs do not allow is left out, and the reason is kept. */
export class Omissions {
  readonly notes: Note[] = [];

  async attempt<T>(what: string, compute: () => Promise<T>): Promise<T | null> {
    try {
      return await compute();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.notes.push(warning('left-out-of-report', `${what} is left out. ${error.problem}`, error.details));
      return null;
    }
  }
}

export async function gatherTrips(project: Project, workspace: Workspace, omissions: Omissions): Promise<TripData[]> {
  const gathered: TripData[] = [];
  for (const trip of project.trips) {
    const name = `"${trip.name}"`;
    const analysis = await omissions.attempt(name, () => analyzeTrip(inputsOf(trip, project), workspace));
    if (!analysis) continue;
    const measured = await omissions.attempt(`The measurement of ${name}`, () =>
      tripMeasurement(trip, analysis, project, workspace),
    );
    gathered.push({
      trip,
      prediction: analysis.prediction,
      view: seriesView(analysis.series),
      relief: (frame) => reliefOf(frame, 'light', project.terrain, workspace),
      logged: measured && measurementOf(measured),
      outlook: await omissions.attempt(`The verdict on ${name}`, () => tripOutlook(trip, project, workspace)),
      network: await omissions.attempt(`The network table of ${name}`, () => tripNetwork(trip, project, workspace)),
    });
  }
  return gathered;
}

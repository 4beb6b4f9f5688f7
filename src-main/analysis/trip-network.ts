import { asRefusal, InputError } from '../../shared/errors';
import { networkTable, type Logged, type NetworkTable } from '../../shared/network/network-table';
import { readVisit } from '../../shared/network/visit-logs';
import { notesAt, warning } from '../../shared/notes';
import { DEFAULT_CAMPAIGN } from '../../shared/project/clock-choices';
import type { ClockLog } from '../../shared/project/clock-logs';
import type { Visit } from '../../shared/project/network';
import type { Project, Trip } from '../../shared/project/project';
import { inputsOf } from '../../shared/project/trip-inputs';
import type { ClockRecord } from '../../shared/clocks/readings/record';
import type { Analysis } from '../../shared/trip/prediction';
import { timeRangeOf } from '../../shared/trip/track';
import { analyzeTrip } from './analyze-trip';
import { recordOf } from './clock-records';
import { tripMeasurement } from './trip-measurement';
import type { Workspace } from './workspace';

type Surroundings = Pick<Project, 'clocks' | 'terrain'>;

/** What the trip's measurement took out of its first clock, which is the one that the network table follows. */
async function disturbancesOf(
  trip: Trip,
  analysis: Analysis,
  project: Surroundings,
  workspace: Workspace,
): Promise<Logged> {
  const { temperature, between, logs = [] } = trip.comparisons ?? {};
  const wanted = temperature || between?.length || logs.length > 1;
  const outcome = wanted && (await tripMeasurement(trip, analysis, project, workspace))?.clocks[0].outcome;
  if (outcome instanceof InputError) {
    const text = `What the portable clock went through on the way is not allowed for. ${outcome.problem}`;
    return { disturbances: [], notes: [warning('disturbances-unknown', text)] };
  }
  if (!outcome || outcome.disturbances.length === 0) return { disturbances: [], notes: [] };
  return { disturbances: outcome.disturbances, notes: notesAt('warning', outcome.gain?.notes ?? []) };
}

async function withLogs(visit: Visit, analysis: Analysis, workspace: Workspace): Promise<ReturnType<typeof readVisit>> {
  const open = async (log?: ClockLog): Promise<ClockRecord | InputError | undefined> =>
    log && recordOf(log, workspace).catch(asRefusal);
  const records = { reading: await open(visit.readingLog), link: await open(visit.linkLog) };
  return readVisit(visit, records, timeRangeOf(analysis.series.track));
}

/** The offsets of the member clocks that a trip visits; null if it visits none. `networkCells` makes it text. */
export async function tripNetwork(
  trip: Trip,
  project: Surroundings,
  workspace: Workspace,
): Promise<NetworkTable | null> {
  if (!trip.network?.visits.length) return null;
  const analysis = await analyzeTrip(inputsOf(trip, project), workspace);
  const logged = await disturbancesOf(trip, analysis, project, workspace);
  const visits = [];
  for (const each of trip.network.visits) {
    const { visit, notes } = await withLogs(each, analysis, workspace);
    visits.push(visit);
    logged.notes.push(...notes);
  }
  return networkTable(analysis, { ...trip.network, visits }, trip.campaign ?? DEFAULT_CAMPAIGN, project.clocks, logged);
}

import * as v from 'valibot';
import type { Experiment } from '../../shared/api/experiment-calls';
import { planPath } from '../../shared/plan/plan-path';
import type { Orbit } from '../../shared/project/orbit';
import { DEFAULT_TOLERANCES, Plan, type Tolerances } from '../../shared/project/plan';
import type { Trip } from '../../shared/project/project';
import { PROVENANCE_LABELS, type Published } from '../../shared/project/published';
import { timeRangeOf } from '../../shared/trip/track';
import { formatDuration } from '../../shared/units/format';
import { markProvenance } from '../../shared/wording/published';
import { publishedOf } from './figures';
import { planOf } from './itinerary';
import type { ExperimentData, Input, Itinerary } from './schema';

function tolerancesOf(inputs: readonly Input[]): Tolerances {
  const sum = { ...DEFAULT_TOLERANCES };
  for (const key of Object.keys(sum) as (keyof Tolerances)[]) {
    sum[key] = Math.hypot(...inputs.map(({ tolerances }) => tolerances?.[key] ?? 0));
  }
  return sum;
}

const PLAIN_GAIN = /^[−\d. ±]+ ns$/;

/** What must go wherever the trip goes: the inputs that are not sourced, and how a converted measurement was put. */
function notesOf(inputs: readonly Input[], { measured }: Published, durationS: number): string[] {
  const notes = inputs
    .filter(({ provenance }) => provenance !== 'sourced')
    .map(({ provenance, text }) => `${PROVENANCE_LABELS[provenance].replace(/^./, (c) => c.toUpperCase())}: ${text}`);
  if (!measured?.asPublished || PLAIN_GAIN.test(measured.asPublished)) return notes;
  const original = markProvenance(`“${measured.asPublished}”`, measured.provenance);
  return [
    `The measurement was published as ${original}, and is shown as a gain over ${formatDuration(durationS)}.`,
    ...notes,
  ];
}

async function pathOf(
  given: Itinerary | Orbit,
  data: ExperimentData,
): Promise<{ path: Trip['path']; durationS: number }> {
  const tolerances = tolerancesOf(data.inputs);
  if (given.kind === 'orbit') {
    const { trajectoryOf } = await import('../../shared/orbit/orbit-path');
    const durationS = given.durationS ?? (await trajectoryOf(given)).periodS;
    return { path: { ...given, heightSigmaM: tolerances.altitudeM }, durationS };
  }
  const path = v.parse(Plan, await planOf(given, data, tolerances));
  const { fromS, toS } = timeRangeOf(planPath(path).track);
  return { path, durationS: toS - fromS };
}

/** An experiment as ordinary trips, which run through the same engine as any other. */
export async function experimentOf(data: ExperimentData): Promise<Experiment> {
  const { name, title, summary, discussion, inputs, sources, master } = data;
  const trips: Trip[] = [];
  for (const trip of data.trips) {
    const { path, durationS } = await pathOf(trip.path, data);
    const published = publishedOf(name, trip.reported, durationS);
    trips.push({
      id: `${name}-${trips.length + 1}`,
      name: trip.name,
      path,
      master,
      // A replay keeps its authors' heights, whatever is known today of the air.
      atmosphere: 'standard',
      published,
      notes: notesOf(inputs, published, durationS),
    });
  }
  const facts = inputs.map(({ text, provenance }) => ({ text, provenance }));
  return { name, title, summary, discussion, inputs: facts, sources, trips };
}

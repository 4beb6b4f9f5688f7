import { expand, inQuadrature, ownLines, type Expanded, type MeasuredLine } from '../clocks/campaign/budget';
import type { Disturbance } from '../clocks/campaign/disturbances';
import { noiseAgainst } from '../clocks/noise/noise-model';
import { SECONDS_PER_DAY } from '../units/quantities';
import type { LatLon } from '../earth/ellipsoid';
import { geodesic } from '../earth/geodesic';
import { assumption, noted, warning, type Note, type Noted } from '../notes';
import type { Master } from '../project/basics';
import { describeSource, findClock, masterClockOf } from '../project/clock-presets';
import type { Campaign, Clock } from '../project/clocks';
import type { Network, Reading, Visit } from '../project/network';
import { formatUtc, parseUtc } from '../time/utc';
import { gainOver, type Analysis } from '../trip/prediction';
import { timeRangeOf, type Track } from '../trip/track';
import { formatDuration, formatNumber, formatQuantity } from '../units/format';
import { siteRate, type SiteRate } from './site-rate';
import { positionAt } from './stops';
import { closureOf, memberOffset, portableAt, vlbiAt, type Carried, type Transport } from './synchronize';
import type { ReadVisit } from './visit-logs';

export interface NetworkRow {
  id: string;
  site: Master;
  utc: string;
  /** Portable minus member, as it was read. */
  reading: Reading | null;
  /** Portable minus master; null if the visit is not during the trip. */
  portable: Carried | null;
  /** Member minus master: the result. */
  offset: Reading | null;
  expanded: Expanded | null;
  /** The member's rate on the master by Eq. (23). */
  rate: SiteRate;
  /** Member minus master by VLBI, at the time of the visit. */
  vlbi: Reading | null;
  vlbiMinusPortable: Reading | null;
  /** Member minus master over their own link. Its difference from `offset` is the link's calibration. */
  link: Reading | null;
  linkMinusPortable: Reading | null;
}

/** What the trip's clock logs add to the table. */
export interface Logged {
  disturbances: readonly Disturbance[];
  notes: Note[];
}

/** The table that a laboratory files after a synchronization trip. */
export interface NetworkTable extends Noted {
  master: Master;
  clock: string;
  departureUtc: string;
  returnUtc: string;
  /** Eq. (22) over the whole trip. */
  relativityNs: number;
  /**
   * What the return left unexplained; null if the loop is not closed. `expectedNs` is how large that may be
   * expected to be, and is null if the clock's own rate was not given and so is part of it.
   */
  closure: { errorNs: number; expectedNs: number | null } | null;
  rows: NetworkRow[];
  /** The laboratory's own lines, which count in each offset. */
  budget: MeasuredLine[];
}

/** The last leg from an airport to a laboratory is seldom in the path. */
const NEAR_M = 100_000;
/** A rate is never taken to be known from less than this. */
const SHORTEST_RATING_S = 3600;

/** How far the path is from a place at a time, in words; nothing if it is near. */
function farFrom(place: LatLon, track: Track, timeS: number): string | undefined {
  const distanceM = geodesic(place, positionAt(track, timeS)).lengthM;
  return distanceM > NEAR_M ? formatQuantity(distanceM, 'distance') : undefined;
}

function rowOf(visit: ReadVisit, network: Network, transport: Transport, master: Master): NetworkRow {
  const timeS = parseUtc(visit.utc);
  const during = timeS >= transport.trip.fromS - 1 && timeS <= transport.trip.toS + 1;
  const portable = during ? portableAt(network, transport, timeS) : null;
  const carried = portable && visit.reading ? memberOffset(portable, visit.reading) : null;
  const offset = carried && { ...carried, uncertaintyNs: inQuadrature([carried, ...ownLines(network.budget)]) };
  const link = visit.link ?? null;
  const vlbi = visit.vlbi ? vlbiAt(visit.vlbi, timeS) : null;
  return {
    id: visit.id,
    site: visit.site,
    utc: formatUtc(timeS),
    reading: visit.reading ?? null,
    portable,
    offset,
    expanded: offset && expand(offset.uncertaintyNs, network.budget),
    rate: siteRate(visit.site, master, visit.survey),
    vlbi,
    vlbiMinusPortable: vlbi && offset ? memberOffset(vlbi, offset) : null,
    link,
    linkMinusPortable: link && offset ? memberOffset(link, offset) : null,
  };
}

function visitWarnings(visit: Visit, row: NetworkRow, track: Track): Note[] {
  const { name } = visit.site;
  const warnings: Note[] = [];
  const distance = row.portable ? farFrom(visit.site, track, parseUtc(visit.utc)) : undefined;
  if (!row.portable && visit.reading)
    warnings.push(warning('visit-outside-trip', `${name}: ${row.utc} is not during the trip. Correct the time.`));
  if (distance)
    warnings.push(
      warning(
        'visit-far-from-trip',
        `${name}: at ${row.utc} the trip is ${distance} away. Check the time and the place.`,
      ),
    );
  const apartS = visit.vlbi ? Math.abs(parseUtc(visit.vlbi.utc) - parseUtc(visit.utc)) : 0;
  if (apartS > 60 && visit.vlbi?.fractionalRate === undefined) {
    warnings.push(
      warning(
        'vlbi-not-carried',
        `${name}: the VLBI offset is ${formatDuration(apartS)} from the visit, and has no rate to carry it.`,
      ),
    );
  }
  return warnings;
}

function loopAssumptions({ departure, closing, rateNsPerDay }: Network, { ratedForS }: Transport): Note[] {
  const notes: Note[] = [];
  if (!departure) notes.push(assumption('set-to-master', 'The portable clock was set to the master at the start.'));
  if (closing) notes.push(assumption('closure-spread', 'The closure error is spread over the trip in step with time.'));
  else if (rateNsPerDay !== undefined) {
    const text = `The loop is not closed: the rate of the ${formatDuration(ratedForS)} before the trip is carried on.`;
    notes.push(assumption('rate-carried-on', text));
  }
  return notes;
}

function logAssumptions({ visits, budget }: Network, { disturbances }: Logged): Note[] {
  const notes: Note[] = [];
  if (disturbances.length > 0) {
    const text =
      "The corrections are those that the trip's measurement finds for its first clock: its temperature, and any change that the other clocks show.";
    notes.push(assumption('disturbances-from-logs', text));
  }
  if (visits.some(({ readingLog }) => readingLog) && !budget?.lines.length) {
    const text =
      'A reading from a log has only its noise as uncertainty. Give the delays of cables, counters and receivers budget lines of their own.';
    notes.push(assumption('log-delays-uncounted', text));
  }
  if (visits.some(({ linkLog }) => linkLog)) {
    const text =
      "A link's figure has only its noise as uncertainty. Its difference from the portable clock's is the link's uncalibrated delay.";
    notes.push(assumption('link-uncalibrated', text));
  }
  return notes;
}

function loopWarnings(network: Network, closure: NetworkTable['closure'], { series, prediction }: Analysis): Note[] {
  const { fromS, toS } = timeRangeOf(series.track);
  const [atStart, atEnd] = [fromS, toS].map((timeS) => farFrom(prediction.master, series.track, timeS));
  const rated = network.rateNsPerDay !== undefined;
  const warnings: Note[] = [];
  if (atStart)
    warnings.push(
      warning('start-far-from-master', `The trip starts ${atStart} from the master. Add the way from there.`),
    );
  if (closure && atEnd)
    warnings.push(warning('end-far-from-master', `The trip ends ${atEnd} from the master. Add the way back.`));
  if (!closure && !rated) {
    warnings.push(
      warning(
        'rate-unknown',
        "With no closing reading and no rate, the portable clock's own rate is in every offset, unseen.",
      ),
    );
  }
  if (closure?.expectedNs && Math.abs(closure.errorNs) > 3 * closure.expectedNs) {
    const times = formatNumber(Math.abs(closure.errorNs) / closure.expectedNs, 1);
    warnings.push(
      warning(
        'closure-large',
        `The closure error is ${times} times what this clock should give: the uncertainties may be too small.`,
      ),
    );
  }
  return warnings;
}

/** Each member clock's offset from the master. `own` are the user's clocks, beside the presets. */
export function networkTable(
  analysis: Analysis,
  network: Omit<Network, 'visits'> & { visits: ReadVisit[] },
  campaign: Campaign,
  own: readonly Clock[] = [],
  logged: Logged = { disturbances: [], notes: [] },
): NetworkTable {
  const { track } = analysis.series;
  const { master, gainNs } = analysis.prediction;
  const clock = findClock(campaign.clock, own);
  const masterClock = masterClockOf(campaign, own);
  const transport: Transport = {
    trip: timeRangeOf(track),
    gainOver: (range) => gainOver(analysis, range),
    noise: noiseAgainst(clock.noise, masterClock?.noise),
    ratedForS: Math.max(SHORTEST_RATING_S, campaign.daysBefore * SECONDS_PER_DAY),
    disturbances: logged.disturbances,
  };
  const visits = network.visits.toSorted((a, b) => parseUtc(a.utc) - parseUtc(b.utc));
  const rows = visits.map((visit) => rowOf(visit, network, transport, master));
  const misclosure = closureOf(network, transport);
  const rated = network.rateNsPerDay !== undefined;
  const closure = misclosure && { errorNs: misclosure.value, expectedNs: rated ? misclosure.sigma : null };
  return {
    master,
    clock: clock.name,
    departureUtc: formatUtc(transport.trip.fromS, 0),
    returnUtc: formatUtc(transport.trip.toS, 0),
    relativityNs: gainNs,
    closure,
    rows,
    budget: ownLines(network.budget),
    ...noted([
      assumption('clock-source', `The portable clock's noise is that of "${clock.name}". ${describeSource(clock)}`),
      ...loopAssumptions(network, transport),
      ...logAssumptions(network, logged),
      ...logged.notes,
      ...loopWarnings(network, closure, analysis),
      ...visits.flatMap((visit, index) => visitWarnings(visit, rows[index], track)),
    ]),
  };
}

import { geodesic } from '../../earth/geodesic';
import { InputError } from '../../errors';
import { warning } from '../../notes';
import { loadAirports, nearestAirport } from '../../places/airports';
import type { RecordedSettings } from '../../project/recorded';
import { formatUtc } from '../../time/utc';
import type { Doubt } from '../../trip/budget';
import type { Guess } from '../../trip/guesses';
import { copyFixes, emptyTrack, setFix, Stretch, type Fix, type TimeRange, type Track } from '../../trip/track';
import { formatCount, formatDuration, formatLatLon, formatQuantity } from '../../units/format';
import { DENSE_STEP_S, LONGEST_KNOWN_STEP_S, sampleOf, stepsOver, type Findings } from '../fixes/fixes';
import { flightOver, reportFlights, type FlownGap } from './flown-gaps';
import { hiddenStay } from './hidden-stay';
import { lostDays } from './lost-days';
import { gapSpan } from './gap-doubt';
import { groundAt } from '../heights/ground';
import { type Leg } from '../legs/clean-leg';
import { edgeAt, type Edge } from '../fixes/edge';
import { separateDoubts, type Span } from '../fixes/doubt-spans';
import { planStop, tooSlowToFly, type Stop } from './stops';

/** A run of a leg's fixes, from `start` up to but without `end`, and the fixes that lead on to the next run. */
export interface Part {
  leg: Leg;
  start: number;
  end: number;
  added: Fix[];
}

/** The unrecorded stretches of a trip, as they were filled. */
interface Filling {
  parts: Part[];
  /** The doubt of every long step, whether or not the record counts as having a gap there. */
  spans: Span[];
  gaps: [Edge, Edge][];
  stops: Stop[];
  flights: FlownGap[];
  guesses: Guess[];
  settings: RecordedSettings;
  findings: Findings;
}

/** A clock that ends a long step this near where it began, and no higher than a mountain, was parked. */
const PARKED_WITHIN_M = 300;
const HIGHEST_GROUND_M = 8900;
/** One that is at flying speed on both sides may have circled, and was parked only if it is on the same spot. */
const FLYING_MS = 60;
const WALKING_MS = 3;
const SAME_SPOT_M = 10;
const SAME_TOWN_M = 50_000;
const NAMED_AFTER_AIRPORT_M = 3000;
const MOST_STOPS_DESCRIBED = 20;

function highestOf({ track }: Leg): number {
  return Math.max(...sampleOf(track.heightM, 500));
}

async function stopBetween(before: Leg, from: Edge, after: Leg, to: Edge): Promise<Stop | undefined> {
  const { geoid } = before.track;
  const highestM = Math.max(highestOf(before), highestOf(after));
  const near = geodesic(from, to).lengthM < SAME_TOWN_M;
  const tooSlow = tooSlowToFly(from, to, highestM);
  // An ocean gap ends here, before the ground under it is loaded.
  if (!near && !tooSlow) return undefined;
  const sides = [
    { edge: from, ground: await groundAt(from, before, geoid) },
    { edge: to, ground: await groundAt(to, after, geoid) },
  ];
  const grounded = !sides[0].ground.aloft && !sides[1].ground.aloft;
  // Under an orbit there is no ground to wait on.
  if (sides.some(({ ground }) => ground.conventional)) return undefined;
  if (!grounded && !tooSlow) return undefined;
  const stop = planStop(sides[0], sides[1], highestM, geoid);
  if (stop) stop.where.airport ??= nearestAirport(await loadAirports(), stop.where, NAMED_AFTER_AIRPORT_M);
  return stop;
}

function addStop(filling: Filling, stop: Stop, part: Part): void {
  part.leg.track.stretch[part.end - 1] = stop.stretch;
  part.added = stop.fixes;
  filling.stops.push(stop);
  if (stop.movedM < SAME_TOWN_M) return;
  filling.findings.notes.push(
    warning(
      'moved-during-stop',
      `After ${formatUtc(stop.gapSpan.fromS)} the clock turns up ${formatQuantity(stop.movedM, 'distance')} away. ` +
        'It is taken to have been moved on the ground; if it was flown, add that leg.',
    ),
  );
}

function addGap(filling: Filling, from: Edge, to: Edge, leg: Leg, index: number): void {
  leg.track.stretch[index] = Stretch.Gap;
  filling.gaps.push([from, to]);
}

function addFlight(filling: Filling, flight: FlownGap, from: Edge, to: Edge, part: Part): void {
  part.leg.track.stretch[part.end - 1] = flight.stretch;
  part.added = flight.fixes;
  filling.flights.push(flight);
  // The route and the speed are in doubt as in any gap, over the time aloft.
  const [takeOff, landing] = [
    { ...from, timeS: flight.from.timeS },
    { ...to, timeS: flight.to.timeS },
  ];
  filling.spans.push(gapSpan(takeOff, landing, flight.sigmaNs));
}

/** Adds a flight or, if `mayStop`, a landing to the end of a part, and says whether it did. */
async function fillBetween(
  part: Part,
  from: Edge,
  after: Leg,
  to: Edge,
  mayStop: boolean,
  filling: Filling,
): Promise<boolean> {
  const flight = await flightOver(part.leg, [from, to], filling.settings);
  const taken = flight?.verdict === 'taken';
  const stop = mayStop && !(taken && flight.betweenGrounds) ? await stopBetween(part.leg, from, after, to) : undefined;
  if (stop) addStop(filling, stop, part);
  else if (taken) addFlight(filling, flight, from, to, part);
  else if (flight) filling.flights.push(flight);
  if (!taken) filling.guesses.push(...(await hiddenStay(from, to, part.leg)));
  return stop !== undefined || taken;
}

/** Marks the long steps of a leg, and cuts it into parts where it holds a landing or a flight. */
async function fillLeg(leg: Leg, filling: Filling): Promise<void> {
  const { timeS, stretch } = leg.track;
  const { airliner, source } = leg.recording;

  const waits: TimeRange[] = [];
  let start = 0;
  let slowGap: Edge | undefined;
  for (const i of stepsOver(timeS, LONGEST_KNOWN_STEP_S)) {
    const [from, to] = [edgeAt(leg, i, -1), edgeAt(leg, i + 1, 1)];
    const part: Part = { leg, start, end: i + 1, added: [] };
    if (await fillBetween(part, from, leg, to, airliner, filling)) {
      filling.parts.push(part);
      start = i + 1;
      continue;
    }
    const flying = [from, to].every((edge) => edge.dense && edge.speedMS > FLYING_MS);
    const apartM = Math.hypot(geodesic(from, to).lengthM, to.heightM - from.heightM);
    const waited = apartM < WALKING_MS * (to.timeS - from.timeS) && from.heightM < HIGHEST_GROUND_M && !flying;
    if (waited && leg.usualStepS <= DENSE_STEP_S) waits.push({ fromS: from.timeS, toS: to.timeS });
    if (apartM < (flying ? SAME_SPOT_M : PARKED_WITHIN_M) && from.heightM < HIGHEST_GROUND_M) {
      stretch[i] = Stretch.Stop;
      // The motion before and after says nothing of a wait.
      filling.spans.push(gapSpan({ ...from, dense: false }, { ...to, dense: false }));
      continue;
    }
    filling.spans.push(gapSpan(from, to));
    if (airliner || leg.usualStepS <= DENSE_STEP_S) addGap(filling, from, to, leg, i);
    if (flying && !airliner && tooSlowToFly(from, to, 0)) slowGap ??= from;
  }
  if (slowGap) {
    filling.findings.notes.push(
      warning(
        'gap-too-slow',
        `${source}: the gap after ${formatUtc(slowGap.timeS)} is too slow to have been flown straight, and is filled ` +
          'at the height of its ends. If the aircraft landed, give each flight as a file of its own.',
      ),
    );
  }
  filling.guesses.push(...lostDays(waits, leg.recording));
  filling.parts.push({ leg, start, end: timeS.length, added: [] });
}

function refuseClash(before: Leg, from: Edge, after: Leg, to: Edge): void {
  const [first, second] = [before, after].map((leg) => leg.recording.source);
  const spanS = to.timeS - from.timeS;
  if (spanS < 0) {
    const times = `the first ends at ${formatUtc(from.timeS)}, and the second starts at ${formatUtc(to.timeS)}`;
    throw new InputError(`${first} and ${second} overlap: ${times}. One clock cannot be on both; leave one out.`);
  }
  const { lengthM } = geodesic(from, to);
  if (lengthM > 2000 + (spanS + 5) * Math.max(1000, 3 * from.speedMS, 3 * to.speedMS)) {
    const leap = `${formatQuantity(lengthM, 'distance')} in ${formatDuration(spanS)}`;
    throw new InputError(
      `From the end of ${first} to the start of ${second} is ${leap}. Check their dates and time zones.`,
    );
  }
}

/** Fills the time from the last part so far to the leg that comes next. */
async function joinLegs(part: Part, after: Leg, filling: Filling): Promise<void> {
  const [from, to] = [edgeAt(part.leg, part.end - 1, -1), edgeAt(after, 0, 1)];
  refuseClash(part.leg, from, after, to);
  const spanS = to.timeS - from.timeS;
  // A record that was cut in two may have the same moment in both files.
  if (spanS < 1e-3) part.end--;
  if (spanS <= Math.min(LONGEST_KNOWN_STEP_S, 3 * Math.max(part.leg.usualStepS, after.usualStepS))) return;
  if (await fillBetween(part, from, after, to, true, filling)) return;
  filling.spans.push(gapSpan(from, to));
  addGap(filling, from, to, part.leg, part.end - 1);
}

function report({ gaps, stops, findings }: Filling): void {
  const mark = ({ timeS, latDeg, lonDeg }: Fix): Omit<Fix, 'heightM'> => ({ timeS, latDeg, lonDeg });
  if (gaps.length > 0) {
    const spansS = gaps.map(([from, to]) => to.timeS - from.timeS);
    const [totalS, longestS] = [spansS.reduce((a, b) => a + b), spansS.reduce((a, b) => Math.max(a, b))];
    const length = formatDuration(totalS) + (gaps.length > 1 ? ` in all (at most ${formatDuration(longestS)})` : '');
    const description = `Filled ${formatCount(gaps.length, 'gap')} of ${length} along the geodesic.`;
    findings.changes.push({
      code: 'gaps-filled',
      kind: 'filled',
      count: gaps.length,
      description,
      marks: gaps.slice(0, 200).map(([from]) => mark(from)),
    });
  }
  for (const { where, groundSpan, fixes } of stops.slice(0, MOST_STOPS_DESCRIBED)) {
    const place = `${where.airport?.code ?? formatLatLon(where)}, ${formatQuantity(where.heightM, 'height')}`;
    const landed =
      fixes.some((fix) => fix.stretch === Stretch.Gap) || where.aloft ? ', with the way down and up estimated' : '';
    const description = `Parked the clock for ${formatDuration(groundSpan.toS - groundSpan.fromS)} at ${place}${landed}.`;
    findings.changes.push({
      code: 'parked',
      kind: 'filled',
      count: 1,
      description,
      marks: [mark({ ...where, timeS: groundSpan.fromS })],
    });
  }
  const rest = stops.slice(MOST_STOPS_DESCRIBED);
  if (rest.length > 0) {
    const marks = rest.slice(0, 200).map(({ where, groundSpan }) => mark({ ...where, timeS: groundSpan.fromS }));
    const description = `Parked the clock at ${formatCount(rest.length, 'more stop')}.`;
    findings.changes.push({ code: 'parked', kind: 'filled', count: rest.length, description, marks });
  }
}

function concatenate(parts: Part[]): Track {
  const { track } = parts[0].leg;
  const count = parts.reduce((sum, { start, end, added }) => sum + end - start + added.length, 0);
  if (parts.length === 1) return track;
  const whole = emptyTrack(count, track.geoid);
  let written = 0;
  for (const { leg, start, end, added } of parts) {
    copyFixes(leg.track, start, end, whole, written);
    written += end - start;
    for (const fix of added) setFix(whole, written++, fix);
  }
  return whole;
}

/** Joins legs, in order of time, into one track that leaves no time out. */
export async function chainLegs(
  legs: Leg[],
  settings: RecordedSettings,
  findings: Findings,
): Promise<{ track: Track; parts: Part[]; stops: Stop[]; doubts: Doubt[]; guesses: Guess[] }> {
  const filling: Filling = { parts: [], spans: [], gaps: [], stops: [], flights: [], guesses: [], settings, findings };
  for (const leg of legs) {
    const last = filling.parts.at(-1);
    if (last) await joinLegs(last, leg, filling);
    await fillLeg(leg, filling);
  }
  report(filling);
  const { parts, spans, stops } = filling;
  const guesses = [...filling.guesses, ...reportFlights(filling.flights, legs[0], findings)];
  const doubts = [
    separateDoubts(
      'height',
      'Each stop has its own doubt in the height of the ground.',
      stops.map((stop) => stop.groundSpan),
    ),
    separateDoubts('gaps', 'Route, height and speed are unknown where fixes are over 10 min apart.', spans),
    separateDoubts(
      'gaps',
      'The time spent in the air around a stop is an estimate.',
      stops.map((stop) => stop.gapSpan),
    ),
  ];
  return { track: concatenate(parts), parts, stops, doubts, guesses };
}

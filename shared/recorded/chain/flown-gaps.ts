// Which gaps are filled with a flight in place of the straight line, and what the user is told of them.

import { warning } from '../../notes';
import type { RecordedSettings } from '../../project/recorded';
import { formatEffect, spreadOver, type Guess } from '../../trip/guesses';
import type { TimeRange } from '../../trip/track';
import { formatCount, formatDuration, formatQuantity } from '../../units/format';
import { FLYING_MS } from '../audit/envelope';
import { flightCures, formatSpans, REPLACE } from '../audit/height-notes';
import { replacesHeights } from '../audit/suspect';
import { aircraftOver, balloonOver, type GapFlight } from '../audit/unrecorded-flight';
import type { Edge } from '../fixes/edge';
import { DENSE_STEP_S, isTyped, LONGEST_KNOWN_STEP_S, type Findings } from '../fixes/fixes';
import type { Leg } from '../legs/clean-leg';
import { gapSpan } from './gap-doubt';

/** A flight that is put in, that only counts in the uncertainty, or that the user's word rules out. */
export interface FlownGap extends GapFlight, TimeRange {
  verdict: 'taken' | 'doubted' | 'overruled';
  /** Whether it differs enough from the straight line to be warned of. */
  startling: boolean;
}

const STARTLING_NS = 1;
const TELLING_S = 200;

export async function flightOver(
  leg: Leg,
  edges: [Edge, Edge],
  settings: RecordedSettings,
): Promise<FlownGap | undefined> {
  // In a sparse record a long step is nothing unusual, and the steps beside it say little of a climb.
  const tells = ({ overS, speedMS }: Edge): boolean =>
    overS <= (speedMS > FLYING_MS ? TELLING_S : LONGEST_KNOWN_STEP_S);
  const [from, to] = edges.map((edge) => ({ ...edge, dense: tells(edge) && leg.usualStepS <= DENSE_STEP_S }));
  const balloon = leg.balloon && from.dense && to.dense;
  const flight = balloon ? balloonOver(from, to) : await aircraftOver(from, to, settings.cruiseHeightM, leg.terrain);
  if (!flight) return undefined;
  const startling =
    flight.betweenGrounds || Math.abs(flight.effectNs) > Math.min(STARTLING_NS, 3 * gapSpan(from, to).sigmaNs);
  // To call the recorded heights true says nothing of a flight that was not recorded, unless the record was written by hand.
  const unspoken = flight.betweenGrounds && settings.doubtfulHeights === undefined && !isTyped(leg.track);
  const likely = flight.likelihood > 0.5 || settings.doubtfulHeights === 'replace';
  const free = unspoken || replacesHeights(leg.recording, settings);
  if (!free && !(likely && startling)) return undefined;
  const verdict = !free ? 'overruled' : likely ? 'taken' : 'doubted';
  return { ...flight, fromS: from.timeS, toS: to.timeS, verdict, startling };
}

const sumOf = (flights: FlownGap[], valueOf: (flight: FlownGap) => number): number =>
  flights.reduce((sum, flight) => sum + valueOf(flight), 0);

function reportTaken(taken: FlownGap[], { recording }: Leg, findings: Findings): void {
  const what = taken[0].by === 'balloon' ? "a balloon's rise and fall" : "an airliner's climb, cruise and descent";
  const aloft = formatDuration(sumOf(taken, ({ from, to }) => to.timeS - from.timeS));
  findings.changes.push({
    code: 'gaps-flown',
    kind: 'filled',
    count: taken.length,
    description: `Filled ${formatCount(taken.length, 'gap')} with ${aloft} of ${what}.`,
    marks: taken.slice(0, 200).map(({ from: { timeS, latDeg, lonDeg } }) => ({ timeS, latDeg, lonDeg })),
  });
  const startling = taken.filter((flight) => flight.startling);
  if (startling.length === 0) return;
  const effectNs = sumOf(startling, (flight) => flight.effectNs);
  const { guessedCruiseM } = startling.reduce((a, b) => (b.sigmaNs > a.sigmaNs ? b : a));
  const cruise = guessedCruiseM === undefined ? '' : `, with the cruise at ${formatQuantity(guessedCruiseM, 'height')}`;
  const text =
    `The record has no fixes ${formatSpans(startling, recording)}, when the clock must have been in flight. ` +
    `The heights there were taken from ${what}${cruise}, which changes the gain by ${formatEffect(effectNs)}.`;
  findings.notes.push(warning('gap-flown', text, { ...flightCures(guessedCruiseM), effectNs: -effectNs }));
}

/** Reports the flights, and gives back as guesses those that are only possible. */
export function reportFlights(flights: readonly FlownGap[], leg: Leg, findings: Findings): Guess[] {
  const [taken, doubted, overruled] = ['taken', 'doubted', 'overruled'].map((verdict) =>
    flights.filter((flight) => flight.verdict === verdict),
  );
  if (taken.length > 0) reportTaken(taken, leg, findings);
  if (overruled.length > 0) {
    const effectNs = sumOf(overruled, (flight) => flight.effectNs);
    const text =
      `The clock must have been in flight ${formatSpans(overruled, leg.recording)}, above the straight line between ` +
      `the fixes. That line stands as you set, though a flight would change the gain by ${formatEffect(effectNs)}.`;
    findings.notes.push(warning('gap-flown', text, { cure: REPLACE, effectNs }));
  }
  if (doubted.length === 0) return [];
  const likelihood = doubted.reduce((most, flight) => Math.max(most, flight.likelihood), 0);
  return [
    {
      code: 'gap-maybe-flown',
      text: `The clock is taken straight from fix to fix ${formatSpans(doubted, leg.recording)}, but may have been flown higher.`,
      cause: 'gaps',
      spans: doubted.map(({ fromS, toS }) => ({ fromS, toS })),
      others: [{ cure: { ...REPLACE, label: 'Take it as flown' }, likelihood, effectNs: spreadOver(doubted) }],
    },
  ];
}

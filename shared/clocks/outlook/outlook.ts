import { SECONDS_PER_DAY } from '../../units/quantities';
import { InputError } from '../../errors';
import { assumption, noted, type Note, type Noted } from '../../notes';
import { sourceNotes } from '../noise/clock-sources';
import { findClock, masterClockOf } from '../../project/clock-presets';
import { MOST_CLOCKS } from '../../project/clock-choices';
import type { Campaign, Clock } from '../../project/clocks';
import type { Signal, Stay } from './signal';
import { liftFor } from './lift';
import { plannedBins } from '../noise/bins';
import { noiseAgainst } from '../noise/noise-model';
import { fitPhase, stepEffect } from '../noise/phase-fit';
import { firstReaching, logSpaced } from '../../numbers/search';
import {
  describeNeeds,
  describeVerdict,
  SHORTEST_STAY_S,
  TARGET_SIGMAS,
  verdictOf,
  type Advice,
  type Figures,
  type StayPoint,
} from './verdict';

/** Whether a trip's gain will stand out of the clocks' noise, and what it would take. */
export interface Outlook extends Figures, Noted {
  /** The verdict as a sentence. */
  summary: string;
  advice: Advice;
  curve: StayPoint[];
}

const LONGEST_STAY_S = 1000 * SECONDS_PER_DAY;

/** The uncertainty of the gain that the measurement will give: the same fit, on readings yet to be made. */
export function expectedErrorNs(campaign: Campaign, own: readonly Clock[], awayS: number): number {
  const { clock, count, daysBefore, daysAfter, intervalS } = campaign;
  if (!(Math.max(daysBefore, daysAfter) * SECONDS_PER_DAY >= 1)) {
    throw new InputError("With no comparison before or after the trip the clock's rate is unknown. Allow some days.");
  }
  const master = masterClockOf(campaign, own)?.noise;
  const bins = [
    ...plannedBins(-daysBefore * SECONDS_PER_DAY, daysBefore * SECONDS_PER_DAY, intervalS),
    ...plannedBins(awayS, daysAfter * SECONDS_PER_DAY, intervalS),
  ];
  const noise = noiseAgainst(findClock(clock, own).noise, master, count);
  return fitPhase(bins, noise, [stepEffect(awayS / 2)]).sizes[0].sigma;
}

/** The stop that adds most to the gain per hour, if it adds at least half as fast as the trip does on the whole. */
function stayOf({ gainNs, durationS, sections }: Signal): Stay {
  const pace = (part: { gainNs: number; durationS: number }): number => part.gainNs / part.durationS;
  const share = (part: Signal['sections'][number]): number => pace(part) / pace({ gainNs, durationS });
  const stops = sections.filter((part) => part.kind === 'stop' && part.durationS > 0 && share(part) >= 0.5);
  return stops.toSorted((a, b) => share(b) - share(a)).at(0) ?? { name: null, durationS, gainNs };
}

function fewestClocks(enough: (count: number) => boolean): number | null {
  if (!enough(MOST_CLOCKS)) return null;
  let [tooFew, count] = [0, MOST_CLOCKS];
  while (count - tooFew > 1) {
    const middle = (tooFew + count) >> 1;
    if (enough(middle)) count = middle;
    else tooFew = middle;
  }
  return count;
}

function assumptionsOf(clock: Clock, master?: Clock): Note[] {
  const steady = 'The master is taken to be so much steadier that its noise does not count.';
  const undisturbed =
    'The clocks keep on the way the stability that they have at rest. Heat, shocks and magnetic fields can spoil it.';
  return [
    ...sourceNotes(clock, master),
    ...(master ? [] : [assumption('master-steady', steady)]),
    assumption('clocks-undisturbed', undisturbed),
  ];
}

/** Will the campaign's clocks see this gain? `own` are the user's clocks, beside the presets. */
export function outlookOf(signal: Signal, campaign: Campaign, own: readonly Clock[] = []): Outlook {
  const clock = findClock(campaign.clock, own);
  const master = masterClockOf(campaign, own);
  const errorNs = expectedErrorNs(campaign, own, signal.durationS);
  const sigmas = Math.abs(signal.gainNs) / errorNs;

  const stay = stayOf(signal);
  const sigmasAfter = (stayS: number): number => {
    const gainNs = signal.gainNs + stay.gainNs * (stayS / stay.durationS - 1);
    return Math.abs(gainNs) / expectedErrorNs(campaign, own, signal.durationS - stay.durationS + stayS);
  };
  // A stop can be cut short, but the way itself takes as long as it does.
  const shortestS = stay.name === null ? stay.durationS : Math.min(SHORTEST_STAY_S, stay.durationS);
  const stays = logSpaced(shortestS, Math.max(LONGEST_STAY_S, stay.durationS), 6);
  const curve = [...new Set([...stays, stay.durationS])]
    .sort((a, b) => a - b)
    .map((stayS) => ({ stayS, sigmas: sigmasAfter(stayS) }));

  const figures = {
    clock: clock.name,
    count: campaign.count,
    masterClock: master?.name ?? null,
    daysBefore: campaign.daysBefore,
    daysAfter: campaign.daysAfter,
    signalNs: signal.gainNs,
    expectedErrorNs: errorNs,
    sigmas,
    verdict: verdictOf(sigmas),
    stay: { name: stay.name, durationS: stay.durationS },
    forFiveSigma: {
      stayS: firstReaching(
        curve.map((point) => [point.stayS, point.sigmas]),
        sigmasAfter,
        TARGET_SIGMAS,
      ),
      extraHeightM: sigmas >= TARGET_SIGMAS ? 0 : liftFor(TARGET_SIGMAS * errorNs - signal.gainNs, signal, stay),
      count: fewestClocks(
        (count) =>
          Math.abs(signal.gainNs) >= TARGET_SIGMAS * expectedErrorNs({ ...campaign, count }, own, signal.durationS),
      ),
    },
    best: curve.reduce((best, point) => (point.sigmas > best.sigmas ? point : best)),
  };
  return {
    ...figures,
    summary: describeVerdict(figures),
    advice: describeNeeds(figures),
    curve,
    ...noted(assumptionsOf(clock, master)),
  };
}

import * as v from 'valibot';
import type { Outlook } from '../clocks/outlook/outlook';
import type { LogPlot } from '../clocks/campaign/log-plot';
import type { CampaignGain, MeasuredClock } from '../clocks/campaign/measure-campaign';
import type { RunningGain } from '../clocks/campaign/running-gain';
import type { LogCurves } from '../clocks/stability/log-curves';
import type { Stability } from '../clocks/stability/stability';
import type { Estimate } from '../numbers/comparison';
import { TripInputs } from '../project/trip-inputs';
import { Finite, NonNegative, Positive, Text, Utc } from '../project/basics';
import { ClockLog } from '../project/clock-logs';
import { Campaign, Clock, Comparisons } from '../project/clocks';
import { call } from './call';
import { logCalls } from './log-calls';

export interface Measurement {
  /** One for each clock. It has a `gain` with its `plot`, a `running` gain, both, or else a `problem`. */
  logs: {
    /** The places of its logs among the comparisons. */
    from: number[];
    gain: MeasuredClock | null;
    plot: LogPlot | null;
    running: RunningGain | null;
    problem: string | null;
  }[];
  /** Of the clocks that have a gain. */
  ensemble: CampaignGain | null;
  /** The gain along the trip's path, if that was given. */
  predicted: Estimate | null;
}

export interface StabilityView extends Stability {
  curves: LogCurves;
}

const Signal = v.object({
  gainNs: Finite,
  durationS: Positive,
  distanceM: v.optional(NonNegative),
  terms: v.optional(v.object({ gravityNs: Finite })),
  master: v.optional(v.object({ heightM: Finite })),
  sections: v.array(
    v.object({ name: Text, kind: v.picklist(['leg', 'stop']), durationS: NonNegative, gainNs: Finite }),
  ),
});

const clocks = v.array(Clock);

export const clockCalls = {
  ...logCalls,
  outlook: call(v.object({ signal: Signal, campaign: Campaign, clocks })).returns<Outlook>(),
  measure: call(
    v.object({
      comparisons: Comparisons,
      campaign: Campaign,
      clocks,
      /** The trip's times, if it has a date. */
      trip: v.optional(v.object({ fromUtc: Utc, toUtc: Utc })),
      /** Its path, which readings made on the way are set against. */
      inputs: v.optional(TripInputs),
    }),
  ).returns<Measurement>(),
  stability: call(v.object({ log: ClockLog, clean: v.boolean() })).returns<StabilityView>(),
};

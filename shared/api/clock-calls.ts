import * as v from 'valibot';
import type { Outlook } from '../clocks/outlook/outlook';
import type { Ensemble } from '../clocks/gain/ensemble';
import type { LogPlot } from '../clocks/gain/log-plot';
import type { ClockGain } from '../clocks/gain/measure';
import type { Stability } from '../clocks/stability/stability';
import { Finite, NonNegative, Positive, Text, Utc } from '../project/basics';
import { ClockLog } from '../project/clock-logs';
import { Campaign, Clock, Comparisons } from '../project/clocks';
import { call } from './call';
import { logCalls } from './log-calls';

export interface Measurement {
  /** One for each log. */
  logs: ({ gain: ClockGain; plot: LogPlot; problem: null } | { gain: null; plot: null; problem: string })[];
  /** Of the logs that have a gain. */
  ensemble: Ensemble | null;
}

const Signal = v.object({
  gainNs: Finite,
  durationS: Positive,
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
    }),
  ).returns<Measurement>(),
  stability: call(v.object({ log: ClockLog, clean: v.boolean() })).returns<Stability>(),
};

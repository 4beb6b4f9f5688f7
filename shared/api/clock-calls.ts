import * as v from 'valibot';
import type { Outlook } from '../clocks/outlook/outlook';
import type { Ensemble } from '../clocks/gain/ensemble';
import type { LogPlot } from '../clocks/gain/log-plot';
import type { ClockGain } from '../clocks/gain/measure';
import type { Stability } from '../clocks/stability/stability';
import { Finite, NonNegative, Positive, Text, Utc } from '../project/basics';
import type { LogKind } from '../project/clock-choices';
import { Campaign, Clock, ClockLog, Comparisons } from '../project/clocks';
import { call } from './call';

/** The first rows of a log as they stand in the file. */
export interface LogSample {
  headings: string[];
  rows: string[][];
  /** What `column` can be set to. */
  columns: { value: string; label: string }[];
  /** False for a counter's own format, which has no units or times to settle. */
  table: boolean;
}

/** A log as it was understood, or what stands in the way. */
export interface LogPreview {
  sample: LogSample | null;
  problem: string | null;
  /** The file is no table at all, so no option can mend the problem. */
  foreign: boolean;
  read: {
    format: string;
    kind: LogKind;
    count: number;
    dated: boolean;
    /** The first and last time, as text. */
    span: [string, string];
    assumptions: string[];
    warnings: string[];
  } | null;
}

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
  outlook: call(v.object({ signal: Signal, campaign: Campaign, clocks })).returns<Outlook>(),
  previewLog: call(ClockLog).returns<LogPreview>(),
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

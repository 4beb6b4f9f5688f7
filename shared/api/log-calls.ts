import type { Cure, Noted } from '../notes';
import type { LogKind } from '../project/clock-choices';
import { ClockLog } from '../project/clock-logs';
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
  /** The options that would mend the problem. */
  cures: Cure[];
  /** The file is no table at all, so no option can mend the problem. */
  foreign: boolean;
  read:
    | ({
        format: string;
        kind: LogKind;
        count: number;
        dated: boolean;
        /** Whether the sign of the numbers as written was switched. */
        negated: boolean;
        /** The first and last time, as text. */
        span: [string, string];
      } & Noted)
    | null;
}

export const logCalls = {
  previewLog: call(ClockLog).returns<LogPreview>(),
};

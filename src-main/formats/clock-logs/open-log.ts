import type { LogSample } from '../../../shared/api/log-calls';
import type { ClockRecord } from '../../../shared/clocks/readings/record';
import type { LogOptions } from '../../../shared/project/clock-logs';
import type { TextContent } from '../content/content';

export const SAMPLE_ROWS = 5;

/** A log whose layout is known. Reading it may still need a word from the user. */
export interface OpenLog {
  sample: LogSample;
  read(): ClockRecord;
}

export type LogReader = (content: TextContent, options: LogOptions) => OpenLog;

import type { LogReader } from './clock-logs/open-log';
import { isTicc } from './clock-logs/marks';
import type { Format } from './content/format';

/** The first that recognises a file reads it. Any other file is a table, whose columns `log-columns.ts` explains. */
// prettier-ignore
export const LOG_FORMATS: Format<LogReader>[] = [
  { name: 'TAPR TICC', recognises: isTicc, load: async () => (await import('./clock-logs/ticc')).openTicc },
];

import * as marks from './clock-logs/marks';
import type { LogReader } from './clock-logs/open-log';
import { withHead, type Format } from './content/format';

const isChrony: Format<LogReader>['recognises'] = ({ head }) =>
  marks.CHRONY_HEADING.test(head) || marks.CHRONY_TRACKING.test(head);

/** The first that recognises a file reads it. Any other file is a table, whose columns `log-columns.ts` explains. */
// prettier-ignore
export const LOG_FORMATS: Format<LogReader>[] = [
  { name: 'CGGTTS', recognises: withHead(marks.CGGTTS), load: async () => (await import('./clock-logs/readers/cggtts')).openCggtts },
  { name: 'RINEX clock', recognises: withHead(marks.RINEX_CLOCK), load: async () => (await import('./clock-logs/readers/rinex-clock')).openRinexClock },
  { name: 'TimeLab', recognises: withHead(marks.TIMELAB_FIELD), load: async () => (await import('./clock-logs/readers/timelab')).openTimeLab },
  { name: 'BIPM table', recognises: marks.isBipm, load: async () => (await import('./clock-logs/readers/bipm')).openBipm },
  { name: 'tempo2 clock file', recognises: (content) => marks.tempo2Clocks(content) !== undefined, load: async () => (await import('./clock-logs/readers/tempo2')).openTempo2 },
  { name: 'Optical link', recognises: marks.isOpticalLink, load: async () => (await import('./clock-logs/readers/optical-link')).openOpticalLink },
  { name: 'chrony', recognises: isChrony, load: async () => (await import('./clock-logs/readers/chrony')).openChrony },
  { name: 'linuxptp', recognises: withHead(marks.LINUXPTP), load: async () => (await import('./clock-logs/readers/linuxptp')).openLinuxPtp },
  { name: 'TAPR TICC', recognises: marks.isTicc, load: async () => (await import('./clock-logs/readers/ticc')).openTicc },
];

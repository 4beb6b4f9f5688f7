// chronyd's logs, with their columns numbered from 1 as in chrony.conf(5). The first two are the date and time in UTC.

import { InputError } from '../../../../shared/errors';
import type { LogKind } from '../../../../shared/project/clock-choices';
import type { LogOptions } from '../../../../shared/project/clock-logs';
import { fromUtcMinute } from '../../../../shared/time/utc';
import { NS_PER_S } from '../../../../shared/units/quantities';
import type { TextContent } from '../../content/content';
import { forEachLine } from '../../text/lines';
import { LineReadings } from '../line-readings';
import { CHRONY_HEADING } from '../marks';
import { choose, sampleOfLines, STEERED, type OpenLog } from '../open-log';
import { switchedByFormat } from '../sign';

interface Quantity {
  label: string;
  column: number;
  kind: LogKind;
  /** What 1 stands for, in ns or as a fractional frequency. */
  scale: number;
  /** Positive means that the computer's clock is slow. */
  slow?: boolean;
}

interface Layout {
  name: string;
  /** What its headings alone have. */
  mark: RegExp;
  /** The rows are of several sources, named in column 3. */
  bySource: boolean;
  /** The usual one first. */
  quantities: Quantity[];
}

const offset = (column: number, slow = false): Quantity => ({
  label: 'Offset',
  column,
  kind: 'phase',
  scale: NS_PER_S,
  slow,
});
const frequency = (column: number, scale: number): Quantity => ({ label: 'Freq', column, kind: 'frequency', scale });

const LAYOUTS: Layout[] = [
  { name: 'tracking', mark: /Freq ppm/, bySource: false, quantities: [offset(7), frequency(5, 1e-6)] },
  { name: 'measurements', mark: /Peer del/, bySource: true, quantities: [offset(12, true)] },
  { name: 'statistics', mark: /Est offset/, bySource: true, quantities: [offset(5), frequency(7, 1)] },
  { name: 'refclocks', mark: /Cooked offset/, bySource: true, quantities: [offset(8, true)] },
  { name: 'rtc', mark: /RTC fast/, bySource: false, quantities: [offset(3), frequency(6, 1e-6)] },
];
const ROW = /^\s*\d{4}-\d\d-\d\d\s+\d\d:\d\d:\d\d/;

export function openChrony(content: TextContent, options: LogOptions): OpenLog {
  const { source, head } = content;
  const layout = CHRONY_HEADING.test(head) ? LAYOUTS.find(({ mark }) => mark.test(head)) : LAYOUTS[0];
  if (!layout)
    throw new InputError(`${source.name} is a log of chrony's that holds no offsets. Open its tracking log.`);
  const { quantities, bySource } = layout;
  const names = new Set<string>();
  if (bySource)
    forEachLine(source, (text, _, unended) => ROW.test(text) && !unended && names.add(text.split(/\s+/, 3)[2] ?? ''));
  const sources = [...names].filter(Boolean);
  const labels = quantities.map(({ label }) => label);
  return {
    sample: sampleOfLines(content, ROW, sources.length > 1 ? sources : labels),
    read() {
      const wanted = options.column ?? (options.kind === 'frequency' ? 'Freq' : undefined);
      const named = quantities.find(({ label, column }) =>
        [label.toLowerCase(), String(column)].includes(wanted?.toLowerCase() ?? ''),
      );
      if (!named && !bySource && wanted !== undefined) choose(source.name, 'column of readings', labels, wanted);
      const from = bySource ? choose(source.name, 'source', sources, named ? undefined : wanted) : undefined;
      const { column, kind, scale, slow } = named ?? quantities[0];
      const lines = new LineReadings(source);
      lines.forEach((text) => {
        if (!/^\d/.test(text)) return;
        const cells = text.split(/\s+/);
        // A reference clock's filtered samples stand among its raw ones.
        if ((from !== undefined && cells[2] !== from) || (layout.name === 'refclocks' && cells[3] === '-')) return;
        if (!ROW.test(text)) return lines.skip();
        // Before its first update chronyd writes a row of zeros.
        if (layout.name === 'tracking' && cells[7] === '?') return;
        const minuteS = Date.parse(`${cells[0]}T${cells[1].slice(0, 5)}Z`) / 1000;
        const second = Number(cells[1].slice(6));
        lines.add(second < 61 ? fromUtcMinute(minuteS, second) : NaN, cells[column - 1], scale);
      });
      const series = lines.series();
      return {
        ...series,
        name: sources.length > 1 ? `${source.name} (${from})` : source.name,
        format: `chrony ${layout.name} log`,
        kind,
        dated: true,
        setup: from && `against ${from}`,
        wrap: null,
        reversed: slow ? switchedByFormat("the source minus the computer's clock") : undefined,
        notes: [...(kind === 'phase' && layout.name !== 'rtc' ? [STEERED] : []), ...series.notes],
      };
    },
  };
}

// A tempo2 clock file. Its first line names two clocks, and each row is an MJD and the correction from the first to the
// second, which is the second minus the first, in seconds. Whatever follows the two numbers is a comment.

import { assumption } from '../../../../shared/notes';
import type { LogOptions } from '../../../../shared/project/clock-logs';
import { NS_PER_UNIT } from '../../../../shared/units/quantities';
import type { TextContent } from '../../content/content';
import { LineReadings, timeOfMjd } from '../line-readings';
import { tempo2Clocks } from '../marks';
import { choose, sampleOfLines, type OpenLog } from '../open-log';
import { isReversed, switchedByFormat } from '../sign';

const ROW = /^\s*\d/;
/** Rows at MJD 0 and 99999 only carry the first and the last value on for ever. */
const PADDING = /^(0+|99999)(\.\d*)?$/;

export function openTempo2(content: TextContent, options: LogOptions): OpenLog {
  const { name } = content.source;
  const [first, second] = tempo2Clocks(content) ?? ['', ''];
  return {
    sample: sampleOfLines(content, ROW),
    read() {
      const wanted = options.column?.replace(/^column /, '') ?? '2';
      const column = /^[2-9]$/.test(wanted) ? wanted : choose(name, 'column', ['2'], wanted === second ? '2' : wanted);
      const lines = new LineReadings(content.source);
      lines.forEach((text) => {
        if (!ROW.test(text)) return;
        const cells = text.split(/[\s#]+/, Number(column));
        if (PADDING.test(cells[0])) return;
        lines.add(timeOfMjd(Number(cells[0])), cells[Number(column) - 1], NS_PER_UNIT[options.unit ?? 's']);
      });
      const series = lines.series();
      const reversed = isReversed(second, first);
      const holds = `${second} minus ${first}`;
      return {
        ...series,
        name,
        format: 'tempo2 clock file',
        kind: 'phase',
        dated: true,
        clock: reversed ? first : second,
        setup: `against ${reversed ? second : first}`,
        reversed: reversed ? switchedByFormat(holds) : undefined,
        notes: [...(reversed ? [] : [assumption('log-format', `The file holds ${holds}.`)]), ...series.notes],
      };
    },
  };
}

// TimeLab's .tim: typed fields such as `DBL 0x… "Sample Interval" 0.1`, and then `TIC` with a count, and that many
// phases in seconds, one to a line.

import { InputError } from '../../../../shared/errors';
import { assumption, warning, type Note } from '../../../../shared/notes';
import type { LogOptions } from '../../../../shared/project/clock-logs';
import { formatCount, formatDuration } from '../../../../shared/units/format';
import { NS_PER_S, NS_PER_UNIT } from '../../../../shared/units/quantities';
import { looksBinary, type TextContent } from '../../content/content';
import { LineReadings, plainNumber, timeOfMjd } from '../line-readings';
import { TIMELAB_FIELD } from '../marks';
import { sampleOfLines, type OpenLog } from '../open-log';

const EXPORT = 'Export its phase data from TimeLab as ASCII.';

function scaleNotes(factor: number): Note[] {
  const text = `The phases are multiplied by the file's scale factor, ${factor}. Check them against TimeLab's own plot.`;
  const cure = { setting: 'unit', value: 's', label: 'Take them as seconds' };
  return factor === 1 ? [] : [warning('log-scale', text, { cure })];
}

export function openTimeLab(content: TextContent, options: LogOptions): OpenLog {
  const { source, head } = content;
  const { name } = source;
  const fields = new Map([...head.matchAll(new RegExp(TIMELAB_FIELD, 'gim'))].map(([, key, value]) => [key, value]));
  const field = (key: string): number => plainNumber(fields.get(key)?.trim());
  return {
    sample: sampleOfLines(content, /^\s*-?\d/),
    read() {
      const block = /^TIC[ \t]+(\d+).*/m.exec(head);
      if (!block) throw new InputError(`${name} is a TimeLab file with no block of phases. ${EXPORT}`);
      if (looksBinary(head.slice(block.index))) throw new InputError(`${name} holds its phases in binary. ${EXPORT}`);
      const intervalS = options.intervalS ?? field('Sample Interval');
      if (!(intervalS > 0)) {
        throw new InputError(`${name} gives no sample interval. Say what it is.`, { cure: { setting: 'intervalS' } });
      }
      const factor = options.unit ? 1 : field('Scale Factor') || 1;
      // The file's own start is of the computer's clock, so the user's goes first.
      const startS = options.startUtc === undefined ? timeOfMjd(field('MJD')) : NaN;
      const lines = new LineReadings(source);
      let [blocks, inBlock, count] = [0, false, 0];
      lines.forEach((text) => {
        if (/^[A-Z]{3}\s+\d/.test(text)) inBlock = text.startsWith('TIC') && ++blocks > 0;
        else if (inBlock && !text.startsWith(';') && !TIMELAB_FIELD.test(text)) {
          if (blocks > 1 || /^\S+\s+[-\d]/.test(text))
            throw new InputError(`${name} holds several channels. ${EXPORT}`);
          lines.add(
            (startS || 0) + count++ * intervalS,
            text,
            options.unit ? NS_PER_UNIT[options.unit] : factor * NS_PER_S,
          );
        }
      });
      const series = lines.series();
      const promised = formatCount(Number(block[1]), 'reading');
      const short = warning('cut-off', `The file seems cut off: it promises ${promised}, and holds ${count}.`);
      return {
        ...series,
        name,
        format: 'TimeLab',
        kind: 'phase',
        dated: !Number.isNaN(startS),
        notes: [
          assumption('log-interval', `The readings are ${formatDuration(intervalS)} apart.`),
          ...scaleNotes(factor),
          ...(count < Number(block[1]) ? [short] : []),
          ...series.notes,
        ],
      };
    },
  };
}

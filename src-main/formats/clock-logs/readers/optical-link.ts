// The exchange format of the European optical fibre links: an MJD, a comparator's output, and a flag that is 0 for an
// invalid reading, 1 for an experimental one and 2 for a valid one. The output's scale stands in a YAML file apart.

import { usualValue } from '../../../../shared/clocks/readings/sample';
import { InputError } from '../../../../shared/errors';
import { assumption } from '../../../../shared/notes';
import type { LogOptions } from '../../../../shared/project/clock-logs';
import { formatCount, formatNumber } from '../../../../shared/units/format';
import type { TextContent } from '../../content/content';
import { LineReadings, timeOfMjd } from '../line-readings';
import { sampleOfLines, type OpenLog } from '../open-log';

/** An output above this is a beat note in hertz, and no ratio. */
const LARGEST_RATIO = 1e-7;

export function openOpticalLink(content: TextContent, { nominalHz }: LogOptions): OpenLog {
  const { name } = content.source;
  return {
    sample: sampleOfLines(content, /^\s*\d/),
    read() {
      const lines = new LineReadings(content.source);
      let [invalid, experimental] = [0, 0];
      lines.forEach((text) => {
        if (text.startsWith('#')) return;
        const [mjd, output, flag] = text.split(/\s+/, 3);
        if (flag === '1') experimental++;
        if (flag === '0') invalid++;
        else if (flag === '1' || flag === '2') lines.add(timeOfMjd(Number(mjd)), output, 1 / (nominalHz ?? 1));
        else lines.skip();
      });
      const series = lines.series();
      if (!nominalHz && usualValue(series.values.length, (at) => Math.abs(series.values[at])) > LARGEST_RATIO) {
        const cure = { setting: 'nominalHz', flag: '--nominal 194.4e12' };
        throw new InputError(`${name}: the outputs are a beat note, not a ratio. Give the carrier's frequency.`, {
          cure,
        });
      }
      const text = [
        nominalHz
          ? `The comparator's outputs are taken as hertz on a carrier of ${formatNumber(nominalHz)} Hz.`
          : "The comparator's outputs are taken as fractional frequencies.",
        ...(invalid > 0 ? [`Left out as flagged invalid: ${formatCount(invalid, 'reading')}.`] : []),
        ...(experimental > 0 ? [`Flagged experimental, and kept: ${formatCount(experimental, 'reading')}.`] : []),
      ];
      return {
        ...series,
        name,
        format: 'Optical link',
        kind: 'frequency',
        dated: true,
        clock: /^# *Data for (\S+)/m.exec(content.head)?.[1],
        notes: [assumption('log-format', text.join(' ')), ...series.notes],
      };
    },
  };
}

// RINEX clock files, versions 2 and 3. A record is its type (AS for a satellite, AR for a receiver), a name, an epoch,
// a count of values, and the values. The first is the clock minus the file's reference, in seconds.

import { InputError } from '../../../../shared/errors';
import { assumption } from '../../../../shared/notes';
import type { LogOptions } from '../../../../shared/project/clock-logs';
import { STEADY_LESS_SCALE_S } from '../../../../shared/time/gps-time';
import { fromUtcMinute } from '../../../../shared/time/utc';
import { NS_PER_S } from '../../../../shared/units/quantities';
import type { TextContent } from '../../content/content';
import { quoted } from '../../input/unsettled';
import { forEachLine } from '../../text/lines';
import { LineReadings } from '../line-readings';
import { choose, sampleOfLines, type OpenLog } from '../open-log';

const RECORD = /^A[SR]\s+(\S+)\s+\d{4}\s/;
const { GPS, BDT, TAI } = STEADY_LESS_SCALE_S;
/** What to add to a time of each system for the steady scale. */
const TO_STEADY_S: Record<string, number> = { GPS, GAL: GPS, QZS: GPS, IRN: GPS, BDS: BDT, BDT, TAI };
const AS_UTC = ['UTC', 'GLO'];
const PERIODIC =
  "By convention the periodic relativistic term, −2 r·v/c², has been taken out of a satellite's clock in such a file.";

export function openRinexClock(content: TextContent, options: LogOptions): OpenLog {
  const { source, head } = content;
  const names = new Set<string>();
  forEachLine(source, (text) => names.add(RECORD.exec(text)?.[1] ?? ''));
  const clocks = [...names].filter(Boolean).sort();
  const field = (label: string): string | undefined => new RegExp(String.raw`^ *(\w+) .*${label}`, 'm').exec(head)?.[1];
  return {
    sample: sampleOfLines(content, RECORD, clocks),
    read() {
      // A station may be named by the first four of its nine characters.
      const long = clocks.filter((each) => each.length === 9 && each.slice(0, 4) === options.column?.toUpperCase());
      const clock = long.length === 1 ? long[0] : choose(source.name, 'clock', clocks, options.column);
      const system = field('TIME SYSTEM ID') ?? 'GPS';
      if (!Object.hasOwn(TO_STEADY_S, system) && !AS_UTC.includes(system)) {
        throw new InputError(`${source.name} is timed in ${quoted(system)}, which is no known time system.`);
      }
      const lines = new LineReadings(source);
      const types = new Set<string>();
      lines.forEach((text) => {
        if (!text.includes(clock) || RECORD.exec(text)?.[1] !== clock) return;
        // Numbers that fill their fields run together.
        const cells = text.replace(/(?<=\d)(?=-\d?\.)/g, ' ').split(/\s+/);
        const [year, month, day, hour, minute, second] = cells.slice(2, 8).map(Number);
        const real = year > 1970 && year < 2200 && month <= 12 && day <= 31 && hour < 24 && minute < 60 && second < 61;
        const minuteS = real ? Date.UTC(year, month - 1, day, hour, minute) / 1000 : NaN;
        const timeS = AS_UTC.includes(system) ? fromUtcMinute(minuteS, second) : minuteS + second + TO_STEADY_S[system];
        types.add(cells[0]);
        lines.add(timeS, cells[9], NS_PER_S);
      });
      const series = lines.series();
      const reference = field('ANALYSIS CLK REF') ?? "the file's reference";
      const satellite = types.has('AS');
      return {
        ...series,
        name: clocks.length > 1 ? `${source.name} (${clock})` : source.name,
        format: 'RINEX clock',
        kind: 'phase',
        dated: true,
        clock,
        setup: `against ${reference}`,
        wrap: null,
        ...(satellite && { periodicRemoved: true }),
        notes: [
          assumption('log-format', `The readings are ${clock} minus ${reference}, timed in ${system} time.`),
          ...(satellite ? [assumption('periodic-removed', PERIODIC)] : []),
          ...series.notes,
        ],
      };
    },
  };
}

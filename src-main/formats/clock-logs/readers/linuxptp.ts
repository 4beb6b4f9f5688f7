// What ptp4l, phc2sys and ts2phc print, directly or through syslog. An update gives the clock minus its master in ns, the
// servo's state (s0 unlocked, s1 stepping, s2 and s3 locked) and its correction in ppb, at seconds since the boot.

import { InputError } from '../../../../shared/errors';
import { assumption } from '../../../../shared/notes';
import type { LogOptions } from '../../../../shared/project/clock-logs';
import { fromUtcMinute } from '../../../../shared/time/utc';
import { formatCount } from '../../../../shared/units/format';
import type { TextContent } from '../../content/content';
import { forEachLine } from '../../text/lines';
import { LineReadings } from '../line-readings';
import { choose, sampleOfLines, STEERED, type OpenLog } from '../open-log';

const UPDATE =
  /\b(ptp4l|phc2sys|ts2phc)(?:\[\d+\])?(?:: )?\[ *(\d+\.\d+)\]:? +(.{0,80}?)(?:master |phc |sys )?offset +(-?\d+) +s(\d) +freq +([-+]?\d+)/;
const WALL_CLOCK = /^(\d{4}-\d\d-\d\dT\d\d:\d\d):(\d\d(?:\.\d+)?)(Z|[+-]\d\d:?\d\d)/;
const FREQUENCY = /^freq/i;
const PER_PPB = 1e-9;

/** The program, with the tag or the device that tells one clock from another. */
const clockOf = ([, program, , tag]: RegExpExecArray): string =>
  `${program} ${tag.replace(/[[\]]/g, '').replace(/\s+/g, ' ')}`.trim();
const isLocked = (update: RegExpExecArray): boolean => Number(update[5]) >= 2;

export function openLinuxPtp(content: TextContent, options: LogOptions): OpenLog {
  const { source } = content;
  const locks = new Map<string, boolean>();
  forEachLine(source, (text) => {
    const update = UPDATE.exec(text);
    if (update && !locks.get(clockOf(update))) locks.set(clockOf(update), isLocked(update));
  });
  const clocks = [...locks.keys()];
  return {
    sample: sampleOfLines(content, UPDATE, clocks.length === 1 ? ['offset', 'freq'] : clocks),
    read() {
      if (clocks.length === 0) {
        throw new InputError(
          `${source.name} holds no single offsets. Log with a summary_interval no longer than the sync interval.`,
        );
      }
      const frequency = options.kind === 'frequency' || FREQUENCY.test(options.column ?? '');
      const wanted = /^(freq|offset)/i.test(options.column ?? '') ? undefined : options.column;
      const clock = choose(source.name, 'clock', clocks, wanted);
      const lines = new LineReadings(source);
      let [lastS, unlocked, bootS] = [-Infinity, 0, NaN];
      lines.forEach((text, line) => {
        const update = UPDATE.exec(text);
        if (!update) return /\boffset +-?\d/.test(text) && !/UTC|TAI/.test(text) ? lines.skip() : undefined;
        if (clockOf(update) !== clock) return;
        const sinceBootS = Number(update[2]);
        if (sinceBootS < lastS) {
          throw new InputError(
            `${source.name}, line ${line}: the computer starts again here. Split the file at this line.`,
          );
        }
        const wall = lastS === -Infinity ? WALL_CLOCK.exec(text) : null;
        if (wall) bootS = fromUtcMinute(Date.parse(wall[1] + wall[3]) / 1000, Number(wall[2])) - sinceBootS;
        lastS = sinceBootS;
        // A clock that runs free never locks.
        if (locks.get(clock) && !isLocked(update)) unlocked++;
        else lines.add(sinceBootS + (bootS || 0), update[frequency ? 6 : 4], frequency ? PER_PPB : 1);
      });
      const series = lines.series();
      const early = `Left out as made while the servo was not locked: ${formatCount(unlocked, 'reading')}.`;
      return {
        ...series,
        name: clocks.length > 1 ? `${source.name} (${clock})` : source.name,
        format: 'linuxptp',
        kind: frequency ? 'frequency' : 'phase',
        dated: !Number.isNaN(bootS),
        clock,
        wrap: null,
        notes: [
          ...(locks.get(clock) && !frequency ? [STEERED] : []),
          ...(unlocked > 0 ? [assumption('log-unlocked', early)] : []),
          ...series.notes,
        ],
      };
    },
  };
}

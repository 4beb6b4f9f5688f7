// The TAPR TICC in its timestamp, TimeLab and debug modes: each line ends in the time of a pulse and its channel.

import type { ClockRecord } from '../../../shared/clocks/readings/record';
import { NS_PER_S } from '../../../shared/clocks/noise/noise-model';
import { differences, median } from '../../../shared/numbers/statistics';
import { InputError } from '../../../shared/errors';
import { assumption, warning, type Note } from '../../../shared/notes';
import type { LogOptions } from '../../../shared/project/clock-logs';
import { formatCount } from '../../../shared/units/format';
import type { TextContent } from '../content/content';
import { Skips } from '../input/skips';
import { forEachLine } from '../text/lines';
import { quoted } from '../input/unsettled';
import { TICC_STAMP } from './marks';
import { SAMPLE_ROWS, type OpenLog } from './open-log';

const BOTH = 'A-B';
/** Lines come a little out of order; a count that goes back by more than this has been restarted. */
const RESTART_S = 10;

/** Whole seconds and their fraction stay apart: one number could not hold picoseconds after a few hours. */
interface Stamp {
  wholeS: number;
  fractionS: number;
}

type Channels = Map<string, Stamp[]>;

const timeOf = ({ wholeS, fractionS }: Stamp): number => wholeS + fractionS;

function readChannels({ source }: TextContent): { channels: Channels; notes: Note[] } {
  const channels: Channels = new Map();
  const skips = new Skips('line');
  forEachLine(source, (text, line) => {
    const [, whole, fraction, letter] = TICC_STAMP.exec(text.slice(-300)) ?? [];
    if (letter === undefined) {
      if (/^\d/.test(text) && channels.size > 0) skips.add('skipped for holding no time stamp', line, text);
      return;
    }
    const stamps = channels.get(letter.toUpperCase()) ?? [];
    channels.set(letter.toUpperCase(), stamps);
    if (stamps.length > 1 && Number(whole) < stamps[stamps.length - 1].wholeS - RESTART_S) {
      throw new InputError(`${source.name}, line ${line}: the counter starts again here. Split the file at this line.`);
    }
    stamps.push({ wholeS: Number(whole), fractionS: Number(`0.${fraction}`) });
  });
  for (const stamps of channels.values()) stamps.sort((a, b) => a.wholeS - b.wholeS || a.fractionS - b.fractionS);
  return { channels, notes: skips.notes() };
}

/** What can be read, the usual choice first. */
function channelChoices(channels: Channels): string[] {
  return [...(channels.has('A') && channels.has('B') ? [BOTH] : []), ...[...channels.keys()].sort()];
}

/** How early each pulse came, in ns, by the number of its tick. `origin` is a stamp whose tick is the nearest one. */
function phasesOf(stamps: readonly Stamp[], periodS: number, origin: Stamp): Map<number, number> {
  const phases = new Map<number, number>();
  let [last, tick] = [origin, Math.round(timeOf(origin) / periodS)];
  for (const stamp of stamps) {
    const ticks = (timeOf(stamp) - timeOf(last)) / periodS;
    // A pulse between the ticks is a false trigger.
    if (phases.size > 0 && (ticks < 0.5 || (ticks < 10 && Math.abs(ticks - Math.round(ticks)) > 0.1))) continue;
    [last, tick] = [stamp, tick + Math.round(ticks)];
    phases.set(tick, (tick * periodS - stamp.wholeS - stamp.fractionS) * NS_PER_S);
  }
  return phases;
}

function ticcRecord(name: string, channels: Channels, options: LogOptions): ClockRecord {
  const choices = channelChoices(channels);
  const choice = options.column?.toUpperCase().replace(/CH|\s/g, '') ?? choices[0];
  if (!choices.includes(choice)) {
    throw new InputError(`${name} has no channel ${quoted(choice)}. Choose one of ${choices.join(', ')}.`, {
      cure: { setting: 'column' },
    });
  }
  const [first, second] = choice.split('-').map((letter) => channels.get(letter) ?? []);
  const usualS = median(differences(Float64Array.from(first, timeOf)));
  if (!(usualS > 1e-4)) {
    throw new InputError(`${name}: the stamps do not advance, as in the counter's period mode. Log time stamps.`);
  }
  const periodS = options.intervalS ?? Number(usualS.toPrecision(3));
  const own = phasesOf(first, periodS, first[0]);
  const other = second && phasesOf(second, periodS, first[0]);
  const ticks = [...own.keys()].filter((tick) => !other || other.has(tick));
  const unused = first.length + (second?.length ?? 0) - ticks.length * (second ? 2 : 1);
  const what = second
    ? 'Channel A is the portable clock and B the master'
    : `Channel ${choice} is read against the counter's reference`;
  return {
    name,
    format: 'TAPR TICC',
    kind: 'phase',
    timeS: Float64Array.from(ticks, (tick) => tick * periodS),
    dated: false,
    values: Float64Array.from(ticks, (tick) => (own.get(tick) ?? NaN) - (other?.get(tick) ?? 0)),
    notes: [
      assumption(
        'ticc-channels',
        `${what}, with a pulse every ${periodS} s. A pulse that comes early is a clock that is ahead.`,
      ),
      ...(unused > 0
        ? [
            warning(
              'ticc-pulses-unused',
              `Left out: ${formatCount(unused, 'pulse')} off the beat or without a partner.`,
            ),
          ]
        : []),
    ],
  };
}

export function openTicc(content: TextContent, options: LogOptions): OpenLog {
  const { channels, notes } = readChannels(content);
  const lines = content.head.split(/[\r\n]+/, 500).filter((line) => /^\s*\d/.test(line));
  return {
    sample: {
      headings: ['Time stamps'],
      rows: lines.slice(0, SAMPLE_ROWS).map((line) => [line.trim().slice(-60)]),
      columns: channelChoices(channels).map((choice) => ({ value: choice, label: `Channel ${choice}` })),
      table: false,
    },
    read() {
      const record = ticcRecord(content.source.name, channels, options);
      return { ...record, notes: [...notes, ...record.notes] };
    },
  };
}

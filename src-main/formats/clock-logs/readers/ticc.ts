// The TAPR TICC in its timestamp, TimeLab and debug modes: each line ends in the time of a pulse and its channel.

import type { ClockRecord } from '../../../../shared/clocks/readings/record';
import { usualValue } from '../../../../shared/clocks/readings/sample';
import { InputError } from '../../../../shared/errors';
import { assumption, warning, type Note } from '../../../../shared/notes';
import type { LogOptions } from '../../../../shared/project/clock-logs';
import { formatCount } from '../../../../shared/units/format';
import { NS_PER_S } from '../../../../shared/units/quantities';
import type { TextContent } from '../../content/content';
import { Skips } from '../../input/skips';
import { forEachLine } from '../../text/lines';
import { TICC_STAMP } from '../marks';
import { choose, SAMPLE_ROWS, type OpenLog } from '../open-log';

const BOTH = 'A-B';
/** Lines come a little out of order; a count that goes back by more than this has wrapped or been restarted. */
const RESTART_S = 10;

/** Whole seconds and their fraction stay apart: one number could not hold picoseconds after a few hours. */
interface Stamps {
  wholeS: number[];
  fractionS: number[];
}

type Channels = Map<string, Stamps>;

const timeOf = ({ wholeS, fractionS }: Stamps, at: number): number => wholeS[at] + fractionS[at];

function sorted(stamps: Stamps): Stamps {
  const { wholeS, fractionS } = stamps;
  if (wholeS.every((_, at) => at === 0 || timeOf(stamps, at) >= timeOf(stamps, at - 1))) return stamps;
  const order = [...wholeS.keys()].sort((a, b) => wholeS[a] - wholeS[b] || fractionS[a] - fractionS[b]);
  return { wholeS: order.map((at) => wholeS[at]), fractionS: order.map((at) => fractionS[at]) };
}

function readChannels({ source }: TextContent): { channels: Channels; notes: Note[] } {
  const channels: Channels = new Map();
  const skips = new Skips('line');
  let [lastS, wrapS] = [NaN, 0];
  forEachLine(source, (text, line) => {
    const [, whole, fraction, letter] = TICC_STAMP.exec(text.slice(-300)) ?? [];
    if (letter === undefined) {
      if (/^\d/.test(text) && channels.size > 0) skips.add('skipped for holding no time stamp', line, text);
      return;
    }
    const stamps = channels.get(letter.toUpperCase()) ?? { wholeS: [], fractionS: [] };
    channels.set(letter.toUpperCase(), stamps);
    // The counter can be set to print only the last digits of its seconds.
    const powerS = 10 ** String(lastS).length;
    if (!wrapS && Number(whole) < lastS - powerS / 2 && Number(whole) + powerS - lastS <= RESTART_S) wrapS = powerS;
    const wholeS =
      Number(whole) + (wrapS && wrapS * Math.ceil((lastS - Number(whole)) / wrapS - Math.min(0.25, RESTART_S / wrapS)));
    if (stamps.wholeS.length > 1 && wholeS < stamps.wholeS[stamps.wholeS.length - 1] - RESTART_S) {
      throw new InputError(`${source.name}, line ${line}: the counter starts again here. Split the file at this line.`);
    }
    stamps.wholeS.push((lastS = wholeS));
    stamps.fractionS.push(Number(`0.${fraction}`));
  });
  const wraps = `The counter's seconds start again at ${wrapS}, and were counted on. A pause of that length would not show.`;
  return {
    channels: new Map([...channels].map(([letter, stamps]) => [letter, sorted(stamps)])),
    notes: [...skips.notes(), ...(wrapS ? [assumption('ticc-wraps', wraps)] : [])],
  };
}

/** What can be read, the usual choice first. */
function channelChoices(channels: Channels): string[] {
  return [...(channels.has('A') && channels.has('B') ? [BOTH] : []), ...[...channels.keys()].sort()];
}

/** The number of each pulse's tick, and how early it came. The tick of `originS` is the nearest one. */
function phasesOf(stamps: Stamps, periodS: number, originS: number): { ticks: number[]; earlyNs: number[] } {
  const [ticks, earlyNs]: number[][] = [[], []];
  let [lastS, tick] = [originS, Math.round(originS / periodS)];
  stamps.wholeS.forEach((wholeS, at) => {
    const passed = (timeOf(stamps, at) - lastS) / periodS;
    // A pulse between the ticks is a false trigger.
    if (ticks.length > 0 && (passed < 0.5 || (passed < 10 && Math.abs(passed - Math.round(passed)) > 0.1))) return;
    lastS = timeOf(stamps, at);
    ticks.push((tick += Math.round(passed)));
    earlyNs.push((tick * periodS - wholeS - stamps.fractionS[at]) * NS_PER_S);
  });
  return { ticks, earlyNs };
}

function ticcRecord(name: string, channels: Channels, options: LogOptions): ClockRecord {
  const choices = channelChoices(channels);
  const choice = choose(name, 'channel', choices, options.column?.replace(/ch|\s/gi, '') ?? choices[0]);
  const [first, second] = choice.split('-').flatMap((letter) => channels.get(letter) ?? []) as [Stamps, Stamps?];
  const usualS = usualValue(first.wholeS.length - 1, (at) => timeOf(first, at + 1) - timeOf(first, at));
  if (!(usualS > 1e-4)) {
    throw new InputError(`${name}: the stamps do not advance, as in the counter's period mode. Log time stamps.`);
  }
  const periodS = options.intervalS ?? Number(usualS.toPrecision(3));
  const own = phasesOf(first, periodS, timeOf(first, 0));
  const other = second && phasesOf(second, periodS, timeOf(first, 0));
  const [timeS, values] = [new Float64Array(own.ticks.length), new Float64Array(own.ticks.length)];
  let [count, partner] = [0, 0];
  own.ticks.forEach((tick, at) => {
    while (other && other.ticks[partner] < tick) partner++;
    if (other && other.ticks[partner] !== tick) return;
    timeS[count] = tick * periodS;
    values[count++] = own.earlyNs[at] - (other?.earlyNs[partner] ?? 0);
  });
  const unused = first.wholeS.length + (second?.wholeS.length ?? 0) - count * (second ? 2 : 1);
  const what = second
    ? 'Channel A is the portable clock and B the master'
    : `Channel ${choice} is read against the counter's reference`;
  const leftOut = `Left out: ${formatCount(unused, 'pulse')} off the beat or without a partner.`;
  return {
    name,
    format: 'TAPR TICC',
    kind: 'phase',
    timeS: timeS.subarray(0, count),
    dated: false,
    values: values.subarray(0, count),
    clock: choice,
    notes: [
      assumption(
        'ticc-channels',
        `${what}, with a pulse every ${periodS} s. A pulse that comes early is a clock that is ahead.`,
      ),
      ...(unused > 0 ? [warning('ticc-pulses-unused', leftOut)] : []),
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

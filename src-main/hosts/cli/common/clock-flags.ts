import type { Command } from 'commander';
import { outlookOf, type Outlook } from '../../../../shared/clocks/outlook/outlook';
import type { Signal } from '../../../../shared/clocks/outlook/signal';
import { InputError } from '../../../../shared/errors';
import { CLOCK_PRESETS } from '../../../../shared/project/clock-presets';
import { DEFAULT_CAMPAIGN, MOST_CLOCKS, MOST_DAYS } from '../../../../shared/project/clock-choices';
import type { Campaign } from '../../../../shared/project/clocks';
import { formatCount } from '../../../../shared/units/format';
import { parseNumber } from '../../../../shared/units/quantities';
import { bullets, section, table } from './output';

export interface ClockFlags {
  clock?: string;
  clocks?: string;
  masterClock?: string;
  daysBefore?: string;
  daysAfter?: string;
}

export const CLOCK_NAMES = CLOCK_PRESETS.map(({ id }) => id).join(', ');

/** Adds the flags that ask whether a clock will see a trip's gain. */
export function addClockFlags(command: Command): Command {
  return command
    .option('--clock <name>', `will this clock see the gain? One of ${CLOCK_NAMES}`)
    .option('--clocks <count>', 'how many such clocks travel (default: 1)')
    .option('--master-clock <name>', 'the kind of master clock (default: one whose noise does not count)')
    .option('--days-before <days>', `days of comparison before the trip (default: ${DEFAULT_CAMPAIGN.daysBefore})`)
    .option('--days-after <days>', `days of comparison after the trip (default: ${DEFAULT_CAMPAIGN.daysAfter})`);
}

function parseDays(flag: string, text: string | undefined, usual: number): number {
  const days = text === undefined ? usual : parseNumber(text.replace(/\s*d$/i, ''));
  if (days >= 0 && days <= MOST_DAYS) return days;
  throw new InputError(`${flag} must be from 0 to ${MOST_DAYS}.`);
}

function campaignOf(clock: string, flags: ClockFlags): Campaign {
  const count = parseNumber(flags.clocks ?? '1');
  if (!Number.isInteger(count) || count < 1 || count > MOST_CLOCKS) {
    throw new InputError(`--clocks must be a whole number from 1 to ${MOST_CLOCKS}.`);
  }
  return {
    ...DEFAULT_CAMPAIGN,
    clock,
    count,
    masterClock: flags.masterClock,
    daysBefore: parseDays('--days-before', flags.daysBefore, DEFAULT_CAMPAIGN.daysBefore),
    daysAfter: parseDays('--days-after', flags.daysAfter, DEFAULT_CAMPAIGN.daysAfter),
  };
}

function describeOutlook(outlook: Outlook): string[] {
  const { advice, count, clock, daysBefore, daysAfter } = outlook;
  const days = `compared for ${daysBefore} d before and ${daysAfter} d after`;
  const needs = [
    ['How long', advice.howLong],
    ['How high', advice.howHigh],
    ['How many', advice.howMany],
  ];
  return [
    ...section(`Will it be seen? ${formatCount(count, 'clock')} (${clock}), ${days}`, [`  ${outlook.summary}`]),
    ...section('For 5σ', table(needs, 'll')),
    ...section('About the clocks', bullets(outlook.assumptions)),
  ];
}

/** The campaign that the clock flags describe, if they name a clock. */
export function campaignOfFlags(flags: ClockFlags): Campaign | undefined {
  if (flags.clock !== undefined) return campaignOf(flags.clock, flags);
  if ((flags.clocks ?? flags.masterClock ?? flags.daysBefore ?? flags.daysAfter) === undefined) return undefined;
  throw new InputError(`Name the clock that travels with --clock: one of ${CLOCK_NAMES}.`);
}

/** The answer to the clock flags, as JSON and as lines. Without `--clock` there is no JSON and there are no lines. */
export function answerClockFlags(flags: ClockFlags, prediction: Signal): { campaign?: Outlook; lines: string[] } {
  const asked = campaignOfFlags(flags);
  if (!asked) return { lines: [] };
  const campaign = outlookOf(prediction, asked);
  return { campaign, lines: describeOutlook(campaign) };
}

import type { CampaignGain, MeasuredClock } from '../../../../../shared/clocks/campaign/measure-campaign';
import type { RunningGain } from '../../../../../shared/clocks/campaign/running-gain';
import { formatLogTime } from '../../../../../shared/clocks/gain/time-away';
import { notesAt, type Noted } from '../../../../../shared/notes';
import { compare, type Estimate } from '../../../../../shared/numbers/comparison';
import { formatCount, formatDuration, formatNumber, formatUncertain } from '../../../../../shared/units/format';
import { formatSideRate } from '../../../../../shared/wording/clock-cells';
import {
  formatExpanded,
  HAT_TITLE,
  hatCells,
  measuredBudgetCells,
  residualCells,
  runningRows,
  temperatureRows,
} from '../../../../../shared/wording/measure-cells';
import { WHY_MODELS_DIFFER } from '../../../../../shared/wording/noise-models';
import { describeFlags, describeNoise } from '../../common/describe-log';
import { bullets, describeNotes, figures, section, table } from '../../common/output';

/** What `measure` prints. There is no gain if every log is one of the way alone. */
export type Printed = (CampaignGain | { gainNs: null; uncertaintyNs: null }) &
  Noted & { clocks: MeasuredClock[]; running: RunningGain[]; predicted: Estimate | null };

const MOST_RESIDUALS = 24;

function describeClock(clock: MeasuredClock): string[] {
  const { away, name } = clock;
  const sides = (['before', 'after'] as const).map((key) => {
    const { count, durationS } = clock[key];
    return [
      `Rate ${key}`,
      `${formatSideRate(clock[key])}, from ${formatCount(count, 'reading')} in ${formatDuration(durationS)}`,
    ];
  });
  const from = formatLogTime(away.fromS, away.fromUtc !== null);
  const rows = [
    ['Gain', formatUncertain(clock.gainNs, clock.uncertaintyNs)],
    ['Away', `${formatDuration(away.toS - away.fromS)} from ${from}`],
    ...sides,
    ...temperatureRows(clock.temperature),
  ];
  return [
    ...section(name, table(rows, 'll')),
    ...describeNoise(clock.noiseFrom === 'log' ? 'Noise, from the log' : 'Noise, from the preset', clock.noise),
    ...describeFlags(clock.flags),
  ];
}

function describeGain(gain: CampaignGain, { clocks, predicted }: Printed): string[] {
  const mean = clocks.length > 1 ? `, the weighted mean of ${clocks.length} clocks` : '';
  const sigmas = predicted && formatNumber(Math.abs(compare(gain, predicted).sigmas), 1);
  return [
    `Gain ${formatUncertain(gain.gainNs, gain.uncertaintyNs)} (portable minus master, 1σ)${mean}`,
    `Expanded ${formatExpanded(gain)}`,
    ...(predicted
      ? [`Predicted ${formatUncertain(predicted.gainNs, predicted.uncertaintyNs)}: they differ by ${sigmas}σ`]
      : []),
    ...section('Budget', gain.budget.length > 1 ? figures(measuredBudgetCells(gain)) : []),
    ...clocks.flatMap(describeClock),
    ...(clocks[0].noiseFrom === 'log' ? ['', `  ${WHY_MODELS_DIFFER.measure}`] : []),
    ...section(HAT_TITLE, gain.intercomparison ? figures(hatCells(gain.intercomparison)) : []),
  ];
}

function describeRunning(running: RunningGain): string[] {
  const lines = [...table(runningRows(running), 'll'), '', ...figures(residualCells(running, MOST_RESIDUALS))];
  return section(`On the way: ${running.name}`, lines);
}

export function describeMeasurement(printed: Printed): string[] {
  const lines = [
    ...(printed.gainNs === null ? [] : describeGain(printed, printed)),
    ...printed.running.flatMap(describeRunning),
    ...section('Taken out', bullets(notesAt('change', printed.notes).map(({ text }) => text))),
    ...describeNotes(printed),
  ];
  return lines[0] === '' ? lines.slice(1) : lines;
}

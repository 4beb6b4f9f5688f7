// A measurement's results as text, the same in the window, the report and the terminal.

import type { Intercompared } from '../clocks/campaign/intercompare';
import type { CampaignGain } from '../clocks/campaign/measure-campaign';
import type { RunningGain } from '../clocks/campaign/running-gain';
import type { TemperatureSummary } from '../clocks/campaign/temperature';
import type { HatPoint } from '../clocks/campaign/three-cornered-hat';
import {
  decimalsFor,
  formatCount,
  formatNumber,
  formatScientific,
  formatSigned,
  formatUncertain,
} from '../units/format';

interface Cells {
  headings: string[];
  rows: string[][];
}

const NONE = '–';

/** "+40.2 ± 3.4 ns (k = 2)" */
export function formatExpanded({ gainNs, expanded }: CampaignGain): string {
  return `${formatUncertain(gainNs, expanded.uncertaintyNs)} (k = ${expanded.coverageFactor})`;
}

export function measuredBudgetCells({ budget, uncertaintyNs, expanded }: CampaignGain): Cells {
  const decimals = decimalsFor(uncertaintyNs) + 1;
  const size = (ns: number): string => formatNumber(ns, decimals);
  return {
    headings: ['Source', 'Type', 'Correction (ns)', 'Uncertainty (ns)'],
    rows: [
      ...budget.map((line) => [
        line.name,
        line.type,
        line.correctionNs === 0 ? NONE : formatSigned(line.correctionNs, decimals),
        size(line.uncertaintyNs),
      ]),
      ['Combined, 1σ', '', '', size(uncertaintyNs)],
      [`Expanded, k = ${expanded.coverageFactor}`, '', '', size(expanded.uncertaintyNs)],
    ],
  };
}

export function temperatureRows(temperature: TemperatureSummary | null): string[][] {
  if (!temperature) return [];
  const { homeC, awayC, coefficientPerK, coefficientUncertaintyPerK, coefficientFrom } = temperature;
  const coefficient = `${formatScientific(coefficientPerK)} ± ${formatScientific(coefficientUncertaintyPerK, 2)} per K`;
  return [
    ['Temperature', `${formatNumber(homeC, 1)} °C at home, ${formatNumber(awayC, 1)} °C on the way`],
    ['Its coefficient', `${coefficient}, ${coefficientFrom === 'given' ? 'as given' : 'fitted at home'}`],
  ];
}

export function runningRows({ count, lineFrom, rmsResidualNs, rmsWithoutNs, ratio }: RunningGain): string[][] {
  const rms = (ns: number): string => `${formatNumber(ns, decimalsFor(rmsResidualNs))} ns rms`;
  return [
    ['Read on the way', formatCount(count, 'time')],
    ["The clock's own rate", lineFrom === 'home' ? 'from before the trip' : 'fitted to these readings'],
    ['Residuals', rms(rmsResidualNs)],
    ['Without Eq. (22)', rms(rmsWithoutNs)],
    ...(ratio
      ? [['Measured / predicted', formatUncertain(ratio.value, ratio.uncertainty, '').replace(/^\+/, '')]]
      : []),
  ];
}

/** At most `most` readings on the way, evenly chosen. */
export function residualCells({ points, rmsResidualNs }: RunningGain, most: number): Cells {
  const decimals = decimalsFor(Math.min(rmsResidualNs, points.at(-1)?.expectedNs ?? Infinity));
  const stride = Math.ceil(points.length / most);
  return {
    headings: ['Time (UTC)', 'Measured (ns)', 'Predicted (ns)', 'Residual (ns)', 'Expected (ns)'],
    rows: points
      .filter((_, at) => at % stride === 0)
      .map(({ utc, measuredNs, predictedNs, residualNs, expectedNs }) => [
        utc,
        ...[measuredNs, predictedNs, residualNs].map((ns) => formatSigned(ns, decimals)),
        expectedNs === null ? NONE : `± ${formatNumber(expectedNs, decimals)}`,
      ]),
  };
}

export const HAT_TITLE = "Each clock's own Allan deviation, by the three-cornered hat";

/** A deviation that the other clocks' noise hides is given as its upper limit. There are no rows for two clocks. */
export function hatCells({ clocks }: Intercompared): Cells {
  const cell = ({ oadev, interval: [low, high] }: HatPoint): string =>
    oadev === null || low === 0
      ? `< ${formatScientific(high, 2)}`
      : `${formatScientific(oadev, 2)} ± ${formatNumber((50 * (high - low)) / oadev)} %`;
  return {
    headings: ['τ (s)', ...clocks.map(({ label }) => label)],
    rows: clocks[0].stability.map(({ tauS }, at) => [
      String(tauS),
      ...clocks.map(({ stability }) => cell(stability[at])),
    ]),
  };
}

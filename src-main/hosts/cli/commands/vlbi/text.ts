import { delayRows } from '../../../../../shared/wording/delay-labels';
import {
  formatCount,
  formatNumber,
  formatQuantity,
  formatScientific,
  formatSigned,
  formatUncertain,
} from '../../../../../shared/units/format';
import type { Delay } from '../../../../../shared/vlbi/delay';
import type { ClockSolution } from '../../../../../shared/vlbi/solve';
import { describeNotes, section, table } from '../../common/output';

export function describeDelay(delay: Delay): string[] {
  const stations = delay.stations.map(({ name, elevationDeg }, index) => [
    `Station ${index + 1}`,
    `${name}, source at ${formatNumber(elevationDeg, 1)}° elevation`,
  ]);
  const scan = [
    ...stations,
    ['Baseline', formatQuantity(delay.baselineM, 'distance')],
    ['Source', `${delay.source.name} at ${delay.utc}`],
  ];
  return [
    'Geometric delay in ns, station 2 minus station 1',
    ...table([['', 'Thomas', 'IERS consensus'], ...delayRows(delay)], 'lrr'),
    ...section('Scan', table(scan, 'll')),
    ...describeNotes(delay),
  ];
}

export function describeSolution(solution: ClockSolution): string[] {
  const { fractionalRate, fractionalRateUncertainty, reducedChiSquare } = solution;
  const fractional = `${formatScientific(fractionalRate, 4)} ± ${formatScientific(fractionalRateUncertainty, 2)}`;
  const chiSquare = reducedChiSquare === null ? '' : `, χ² per degree of freedom ${formatNumber(reducedChiSquare, 2)}`;
  const rows = [
    ['Offset', `${formatUncertain(solution.offsetNs, solution.offsetUncertaintyNs)} at ${solution.epochUtc}`],
    ['Rate', `${formatUncertain(solution.nsPerDay, solution.nsPerDayUncertainty, 'ns a day')} (${fractional})`],
    ['Fit', `${formatCount(solution.count, 'delay')}, ${formatNumber(solution.rmsNs, 3)} ns rms${chiSquare}`],
  ];
  const residuals = solution.residuals.map(({ utc, source, residualNs, used }) => [
    utc,
    source,
    `${formatSigned(residualNs, 3)} ns`,
    used ? '' : 'left out',
  ]);
  return [
    'Clock 2 minus clock 1 (1σ)',
    ...table(rows, 'll'),
    ...section('Residuals', table(residuals, 'llrl')),
    ...describeNotes(solution),
  ];
}

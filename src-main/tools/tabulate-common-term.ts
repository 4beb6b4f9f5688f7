// Integrates Eq. (12) from 1977 back to 1959 and on to 2101, and writes the table that the time conversion reads.
// Run it with `npm run tabulate`.

import { writeFileSync } from 'node:fs';
import { T0, TDB0_S } from '../../shared/coordinate-time/constants';
import { integrateCommonRateNs } from '../../shared/coordinate-time/equation12';
import { daysSinceJ2000 } from '../../shared/coordinate-time/instant';

const STEP_DAYS = 5;
// Each end reaches over half a year past the dates that are taken, for the plot of the year around one.
const STEPS_BEFORE = 1300;
const STEPS_AFTER = 9120;

const startDays = daysSinceJ2000(T0);

function tdbMinusTtNs(steps: number, stepDays: number): number[] {
  let sumNs = TDB0_S * 1e9;
  return Array.from(
    { length: steps },
    (_, step) => (sumNs -= integrateCommonRateNs(startDays + step * stepDays, stepDays)),
  );
}

const valuesNs = [
  ...tdbMinusTtNs(STEPS_BEFORE, -STEP_DAYS).reverse(),
  TDB0_S * 1e9,
  ...tdbMinusTtNs(STEPS_AFTER, STEP_DAYS),
];
const table = {
  about: 'TDB - TT at the centre of the Earth, by days of TT since J2000. Made by "npm run tabulate".',
  firstDays: startDays - STEPS_BEFORE * STEP_DAYS,
  stepDays: STEP_DAYS,
  valuesNs: valuesNs.map(Math.round),
};
writeFileSync('shared/coordinate-time/common-term.table.json', `${JSON.stringify(table)}\n`);

import type { OrbitSummary } from '../orbit/summary';
import { formatDuration, formatNumber, formatQuantity, formatScientific, formatSigned } from '../units/format';

/** An orbit's figures, each as its name and its value. */
export function orbitRows(summary: OrbitSummary): [string, string][] {
  const { eccentricityAmplitudeNs: amplitudeNs, eccentricityTermNs: termNs } = summary;
  const periodic: [string, string][] =
    amplitudeNs === null || termNs === null
      ? []
      : [
          ['Eccentricity term', `±${formatNumber(amplitudeNs, 2)} ns`],
          ['Its share of this gain', `${formatSigned(termNs, 2)} ns`],
        ];
  return [
    ['Mean rate', formatScientific(summary.meanFractionalRate, 5)],
    ['Gain in a day at that rate', `${formatSigned(summary.nsPerDay, 1)} ns`],
    ['Lowest rate', formatScientific(summary.lowestFractionalRate, 4)],
    ['Highest rate', formatScientific(summary.highestFractionalRate, 4)],
    ...periodic,
    [amplitudeNs === null ? 'Flight time' : 'Period', formatDuration(summary.periodS)],
    ['Lowest height', formatQuantity(summary.lowestHeightM, 'distance')],
    ['Highest height', formatQuantity(summary.highestHeightM, 'distance')],
  ];
}

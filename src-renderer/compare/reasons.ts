// Why each term is what it is, and why two trips differ, in plain words.
import { compare } from '../../shared/numbers/comparison';
import type { Prediction, Terms } from '../../shared/trip/prediction';
import type { TripView } from '../../shared/trip/view';
import { decimalsFor, formatDuration, formatNumber, formatQuantity, type UnitSystem } from '../../shared/units/format';
import type { Interval } from '../ui/chart/intervals';
import type { Waterfall } from './waterfall';

const CAUSES: Record<keyof Terms, string> = { gravityNs: 'Gravity', speedNs: 'Speed', sagnacNs: 'The Earth’s spin' };

/** Whether a term shows in the digits that are given. */
const shows = (ns: number, { uncertaintyNs }: Prediction): boolean =>
  Number(ns.toFixed(decimalsFor(uncertaintyNs))) !== 0;

export function reasonsOf({ series, prediction }: TripView, units: UnitSystem): Record<keyof Terms, string> {
  const { elapsedS, heightM } = series;
  const { terms, master, durationS, distanceM } = prediction;
  const areaMS = elapsedS
    .slice(1)
    .reduce((sum, atS, i) => sum + ((atS - elapsedS[i]) * (heightM[i] + heightM[i + 1])) / 2, 0);
  const overM = areaMS / durationS - master.heightM;
  const [side, pace] = overM < 0 ? ['below', 'A lower clock ticks slower'] : ['above', 'A higher clock ticks faster'];
  const mean = `${formatQuantity(Math.abs(overM), 'height', units)} ${side} the master`;
  const distance = formatQuantity(distanceM, 'distance', units);
  const spin =
    terms.sagnacNs < 0
      ? 'Going east adds to the Earth’s spin, so it moved faster through space and lost time.'
      : 'Going west takes from the Earth’s spin, so it moved slower through space and gained time.';
  return {
    gravityNs: `${pace}. It averaged ${mean} for ${formatDuration(durationS)}.`,
    speedNs: shows(terms.speedNs, prediction)
      ? `A moving clock ticks slower, whichever way it goes. It covered ${distance}.`
      : 'It moved too slowly for this to show.',
    sagnacNs: shows(terms.sagnacNs, prediction)
      ? spin
      : 'It went about as far east as west, so the Earth’s spin cancels.',
  };
}

export function agreementOf({ value, uncertainty }: Interval, prediction: Prediction): string {
  if (!uncertainty) return 'It has no uncertainty, so how well it agrees cannot be said.';
  const sigmas = Math.abs(compare({ gainNs: value, uncertaintyNs: uncertainty }, prediction).sigmas);
  const verdict = sigmas < 2 ? 'they agree' : sigmas < 3 ? 'more than chance usually gives' : 'they disagree';
  return `It is ${formatNumber(sigmas, 1)}σ from the prediction: ${verdict}.`;
}

/** How far apart the trips that gain most and least end, and which term does most to part them. */
export function summaryOf(falls: readonly Pick<Waterfall, 'name' | 'real'>[]): string {
  if (falls.length < 2) return '';
  const ranked = falls.toSorted((a, b) => a.real.gainNs - b.real.gainNs);
  const [least, most] = [ranked[0], ranked[ranked.length - 1]];
  const { gainNs, uncertaintyNs } = compare(most.real, least.real);
  const ns = (value: number): string => `${formatNumber(value, decimalsFor(uncertaintyNs))} ns`;
  if (ns(gainNs) === ns(0)) return 'These trips gain the same.';
  const [{ cause, shareNs }] = (Object.keys(CAUSES) as (keyof Terms)[])
    .map((key) => ({ cause: CAUSES[key], shareNs: most.real.terms[key] - least.real.terms[key] }))
    .sort((a, b) => b.shareNs - a.shareNs);
  const share =
    ns(shareNs) === ns(gainNs)
      ? 'makes all of that'
      : shareNs > gainNs
        ? `alone would make it ${ns(shareNs)}`
        : `makes ${ns(shareNs)} of that`;
  return `${most.name} ends ${ns(gainNs)} ahead of ${least.name}. ${cause} ${share}.`;
}

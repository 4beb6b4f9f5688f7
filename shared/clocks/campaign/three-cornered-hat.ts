// Independent clocks' variances add in their differences, so three or more clocks give each one's own:
//
//     σ₁² = (σ₁₂² + σ₁₃² − σ₂₃²) / 2,   and for N clocks   σᵢ² = [ Σⱼ σᵢⱼ² − Σⱼ<ₖ σⱼₖ² / (N − 1) ] / (N − 2).

import { differences, median } from '../../numbers/statistics';
import { NS_PER_S } from '../../units/quantities';
import type { SideBySide } from './side-by-side';

/** One clock's overlapping Allan deviation at one averaging time. */
export interface HatPoint {
  tauS: number;
  /** Null where the variance came out negative: the other clocks' noise hides this one's. */
  oadev: number | null;
  /** From the variance less and plus its standard uncertainty; it starts at 0 if that reaches below. */
  interval: [number, number];
}

/** The longest τ fits this many times into the readings. */
const FEWEST_TAUS = 6;
const FEWEST_TERMS = 6;
/** A term's two spans may differ from τ by this share. */
const JITTER = 0.1;

/** Each clock's second differences over `factor` intervals as fractional rates, wherever no reading is missing. */
function termsOf({ timeS, phasesNs }: SideBySide, factor: number, tauS: number): number[][] {
  const terms = phasesNs.map((): number[] => []);
  for (let a = 0, b = factor, c = 2 * factor; c < timeS.length; a++, b++, c++) {
    const [firstS, secondS] = [timeS[b] - timeS[a], timeS[c] - timeS[b]];
    if (Math.max(Math.abs(firstS - tauS), Math.abs(secondS - tauS)) > JITTER * tauS) continue;
    phasesNs.forEach((x, clock) => terms[clock].push(((x[c] - x[b]) / secondS - (x[b] - x[a]) / firstS) / NS_PER_S));
  }
  return terms;
}

/** Of an overlapping Allan variance under white frequency noise, by the usual approximation. */
function degreesOfFreedom(terms: number, factor: number): number {
  const phases = terms + 2 * factor;
  return (((3 * (phases - 1)) / (2 * factor) - (2 * (phases - 2)) / phases) * 4 * factor ** 2) / (4 * factor ** 2 + 5);
}

const sumOf = (values: readonly number[]): number => values.reduce((sum, value) => sum + value, 0);

function pointsAt(terms: number[][], factor: number, tauS: number): HatPoint[] {
  const count = terms.length;
  const ofPair = (a: number[], b: number[]): number => sumOf(a.map((term, at) => (term - b[at]) ** 2)) / a.length / 2;
  const rows = terms.map((own) => sumOf(terms.map((other) => ofPair(own, other))));
  const variances = rows.map((row) => (row - sumOf(rows) / 2 / (count - 1)) / (count - 2));
  const freedom = degreesOfFreedom(terms[0].length, factor);
  return variances.map((variance, clock) => {
    // It is the mean, over all pairs of other clocks, of the covariance of this clock's differences from the two.
    const [own, others] = [Math.max(0, variance), variances.toSpliced(clock, 1).map((each) => Math.max(0, each))];
    const products = (sumOf(others) ** 2 - sumOf(others.map((each) => each ** 2))) / 2;
    const pairs = ((count - 1) * (count - 2)) / 2;
    const spread = 2 * own ** 2 + (4 * own * sumOf(others)) / (count - 1) ** 2 + products / pairs ** 2;
    const sigma = Math.sqrt(spread / freedom);
    const interval: HatPoint['interval'] = [Math.sqrt(Math.max(0, variance - sigma)), Math.sqrt(own + sigma)];
    return { tauS, oadev: variance > 0 ? Math.sqrt(variance) : null, interval };
  });
}

/** For each of three or more clocks, its own deviation at 1, 2, 4… intervals. */
export function threeCorneredHat(clocks: SideBySide): HatPoint[][] {
  const intervalS = Number(median(differences(clocks.timeS)).toPrecision(4));
  const byTau: HatPoint[][] = [];
  for (let factor = 1; factor * FEWEST_TAUS < clocks.timeS.length; factor *= 2) {
    const terms = termsOf(clocks, factor, factor * intervalS);
    if (terms[0].length >= FEWEST_TERMS) byTau.push(pointsAt(terms, factor, factor * intervalS));
  }
  return clocks.phasesNs.map((_, clock) => byTau.map((points) => points[clock]));
}

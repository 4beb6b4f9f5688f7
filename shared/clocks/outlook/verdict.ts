import { MOST_CLOCKS } from '../../project/clock-choices';
import { decimalsFor, formatCount, formatDuration, formatNumber, formatSigned } from '../../units/format';

export const TARGET_SIGMAS = 5;
export const SHORTEST_STAY_S = 60;
const HINT_SIGMAS = 2;

export type Verdict = 'clear' | 'marginal' | 'hidden';

/** What reaches 5σ, as three sentences. */
export interface Advice {
  howLong: string;
  howHigh: string;
  howMany: string;
}

export interface StayPoint {
  stayS: number;
  sigmas: number;
}

/** The numbers that a verdict rests on. */
export interface Figures {
  clock: string;
  count: number;
  /** Null for a master whose noise does not count. */
  masterClock: string | null;
  daysBefore: number;
  daysAfter: number;
  signalNs: number;
  /** The standard uncertainty that the measured gain will have. */
  expectedErrorNs: number;
  sigmas: number;
  verdict: Verdict;
  /** The stop that is made longer or higher; `name` is null where it is the whole trip. */
  stay: { name: string | null; durationS: number };
  /** What reaches 5σ with all else unchanged. Null means never. */
  forFiveSigma: { stayS: number | null; extraHeightM: number | null; count: number | null };
  best: StayPoint;
}

export function verdictOf(sigmas: number): Verdict {
  if (sigmas >= TARGET_SIGMAS) return 'clear';
  return sigmas >= HINT_SIGMAS ? 'marginal' : 'hidden';
}

/** Rounded down, so that 4.97σ does not read as the 5σ that it misses. */
function formatSigmas(sigmas: number): string {
  if (sigmas < 0.001) return 'under 0.001σ';
  const decimals = sigmas >= 10 ? 0 : sigmas >= 0.1 ? 1 : 3;
  return `${formatNumber(Math.floor(sigmas * 10 ** decimals) / 10 ** decimals, decimals)}σ`;
}

const OPENINGS: Record<Verdict, string> = {
  clear: 'Yes, clearly',
  marginal: 'Only just',
  hidden: 'No, it is lost in the noise',
};

export function describeVerdict({ verdict, signalNs, expectedErrorNs, sigmas }: Figures): string {
  const decimals = decimalsFor(Math.min(expectedErrorNs, Math.max(Math.abs(signalNs), expectedErrorNs / 1000)));
  const error = formatNumber(expectedErrorNs, decimalsFor(expectedErrorNs));
  const signal = formatSigned(signalNs, decimals);
  return `${OPENINGS[verdict]}: ${signal} ns against an error of ${error} ns is ${formatSigmas(sigmas)}.`;
}

export function describeNeeds({ verdict, stay, forFiveSigma, best, masterClock }: Figures): Advice {
  const { stayS, extraHeightM, count } = forFiveSigma;
  const part = stay.name === null ? 'the whole trip' : `the stop "${stay.name}"`;
  const atBest = `${formatSigmas(best.sigmas)} at best, after ${formatDuration(best.stayS)}`;
  const where = stay.name === null ? 'while under way' : `for ${part}`;
  const lift = (metres: number): string =>
    metres === 0 ? 'High enough as it is.' : `${formatNumber(metres, metres < 10 ? 2 : 0)} m higher ${where}.`;
  const length = (seconds: number): string => {
    const [needed, now] = [seconds, stay.durationS].map(formatDuration);
    if (stay.name !== null) {
      const anyLength = seconds <= SHORTEST_STAY_S && verdict === 'clear';
      return anyLength ? `Long enough, however short ${part} is.` : `${needed} for ${part}, which now lasts ${now}.`;
    }
    if (verdict === 'clear') return 'Long enough as it is.';
    return `${needed} of such travel without a break, ${formatNumber(seconds / stay.durationS, 1)} times this trip's ${now}.`;
  };
  return {
    howLong: stayS === null ? `Never, with this clock and these days of comparison: ${atBest}.` : length(stayS),
    howHigh:
      extraHeightM === null
        ? 'Never, with this clock: not at any height that such a trip can reach.'
        : lift(extraHeightM),
    howMany:
      count === null
        ? `Never, with this clock${masterClock === null ? '' : ' and master'}: ${MOST_CLOCKS} would be too few.`
        : `${formatCount(count, 'clock')}.`,
  };
}

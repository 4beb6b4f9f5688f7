import { NS_PER_C2 } from '../../earth/constants';
import { NS_PER_METRE_SECOND, type Cause, type Doubt } from '../../trip/budget';
import { overlapS, type TimeRange } from '../../trip/track';

/** The standard uncertainty that one cause gives the gain over a span of time. */
export interface Span extends TimeRange {
  sigmaNs: number;
}

/** The span of a height that is off by the same amount throughout. */
export function heightSpan(fromS: number, toS: number, sigmaM: number): Span {
  return { fromS, toS, sigmaNs: sigmaM * (toS - fromS) * NS_PER_METRE_SECOND };
}

/** The span of a speed term whose ∫v² dt is off by `sigmaM2S`. */
export function speedSpan(fromS: number, toS: number, sigmaM2S: number): Span {
  return { fromS, toS, sigmaNs: (sigmaM2S / 2) * NS_PER_C2 };
}

function shareOf(span: Span, range: TimeRange): number {
  return span.toS > span.fromS ? overlapS(span, range) / (span.toS - span.fromS) : 0;
}

/** A bias: all the spans err the same way, so they add up, and nothing averages out. */
export function sharedDoubt(cause: Cause, basis: string, spans: readonly Span[]): Doubt {
  return {
    cause,
    basis,
    sigmaNs: (range) => spans.reduce((sum, span) => sum + span.sigmaNs * shareOf(span, range), 0),
  };
}

/** Each span errs on its own, so variances add up. A part of a span has its share of the variance. */
export function separateDoubts(cause: Cause, basis: string, spans: readonly Span[]): Doubt {
  const variance = (range: TimeRange): number =>
    spans.reduce((sum, span) => sum + span.sigmaNs ** 2 * shareOf(span, range), 0);
  return { cause, basis, sigmaNs: (range) => Math.sqrt(variance(range)) };
}

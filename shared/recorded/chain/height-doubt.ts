import type { Air } from '../../air/air';
import { standardAir } from '../../air/standard-air';
import { MEAN_RADIUS_M } from '../../earth/constants';
import type { RecordedSettings } from '../../project/recorded';
import type { Doubt } from '../../trip/budget';
import { fixAt } from '../../trip/track';
import { stepAt } from '../../numbers/columns';
import { M_PER_FT } from '../../units/quantities';
import type { Part } from './chain-legs';
import { sampleOf } from '../fixes/fixes';
import type { Leg } from '../legs/clean-leg';
import { heightSpan, sharedDoubt, type Span } from '../fixes/doubt-spans';

/** The bias of a GNSS receiver's heights, with its antenna's distance from the clock and its own model of the geoid. */
const GEOMETRIC_SIGMA_M = 10;
/** What a receiver's own figure leaves out: its antenna's distance from the clock, and its model of the geoid. */
const [ANTENNA_SIGMA_M, OWN_GEOID_SIGMA_M] = [1, 2];
const MOST_SPANS = 2000;
const LEVEL_M = 1000 * M_PER_FT;
const ROUGHLY_M = 35 * M_PER_FT;

/** Whether heights that the file calls geometric keep to whole thousands of feet, as only pressure altitudes do. */
export function keepsFlightLevels({ recording, track }: Leg): boolean {
  if (recording.altitudeKind === 'pressure') return false;
  const high = sampleOf(recording.altitudeM, 400).filter((height) => height > 5500 && height < 16_000);
  const levelsWithin = (withinM: number): number[] =>
    high.flatMap((height) => {
      const level = Math.round(height / LEVEL_M);
      return Math.abs(height - level * LEVEL_M) < withinM ? [level] : [];
    });
  // One level, roughly kept, may be chance. Several that are each kept for a while are not.
  const [exact, rough] = [levelsWithin(2), levelsWithin(ROUGHLY_M)];
  const held = [...new Set(rough)].filter(
    (level) => rough.filter((other) => other === level).length > high.length / 20,
  );
  const onLevels = held.length >= 3 ? rough : exact;
  return track.timeS.length > 50 && high.length > 20 && onLevels.length > high.length / 2;
}

/** The spans of a bias that depends on the fix. Dense fixes are passed over, since the bias changes slowly. */
function spansOver({ leg, start, end }: Part, sigmaAtM: (index: number) => number): Span[] {
  const { timeS, heightM } = leg.track;
  const stepS = (timeS[end - 1] - timeS[start]) / MOST_SPANS;
  // A metre counts for less where gravity is weaker.
  const weighed = (i: number): number => sigmaAtM(i) / (1 + Math.max(0, heightM[i]) / MEAN_RADIUS_M) ** 2;
  const spans: Span[] = [];
  for (let from = start; from < end - 1;) {
    const to = Math.min(end - 1, Math.max(from + 1, stepAt(timeS, timeS[from] + stepS)));
    spans.push(heightSpan(timeS[from], timeS[to], (weighed(from) + weighed(to)) / 2));
    from = to;
  }
  return spans;
}

/**
 * The biases of the recorded heights: one for all geometric heights and one for all pressure altitudes, whatever the
 * leg, since one receiver and one season err the same way throughout.
 */
export function heightDoubts(parts: Part[], { heightSigmaM }: RecordedSettings, air: Air): Doubt[] {
  const [geometric, pressure]: Span[][] = [[], []];
  // Flight levels that stand as heights have not been through the air, and err as the standard atmosphere does.
  const unconverted = air.model === 'standard' ? air : standardAir();
  const airOf = ({ recording }: Leg): Air => (recording.altitudeKind === 'pressure' ? air : unconverted);
  const byPressure = new Set(
    [...new Set(parts.map(({ leg }) => leg))].filter(
      (leg) => leg.recording.altitudeKind === 'pressure' || keepsFlightLevels(leg),
    ),
  );
  let anyStated = false;
  parts.forEach((part, k) => {
    const { leg } = part;
    const { timeS } = leg.track;
    if (byPressure.has(leg) && heightSigmaM === undefined) {
      const sigmaAtM = (i: number): number =>
        leg.onGround?.[i] ? GEOMETRIC_SIGMA_M : airOf(leg).sigmaM(fixAt(leg.track, i));
      pressure.push(...spansOver(part, sigmaAtM));
      return;
    }
    const stated = heightSigmaM === undefined ? leg.heightSigmaM : undefined;
    const unstatedM = Math.hypot(ANTENNA_SIGMA_M, leg.recording.altitudeKind === 'msl' ? OWN_GEOID_SIGMA_M : 0);
    const sigmaAtM = (i: number): number =>
      stated && stated[i] > 0 ? Math.hypot(stated[i], unstatedM) : (heightSigmaM ?? GEOMETRIC_SIGMA_M);
    anyStated ||= stated !== undefined;
    geometric.push(...spansOver(part, sigmaAtM));
    // The time until the next part is spent at heights that come from the same receiver.
    const next = parts[k + 1];
    if (next) geometric.push(heightSpan(timeS[part.end - 1], next.leg.track.timeS[next.start], sigmaAtM(part.end - 1)));
  });
  const airBasis = [...new Set([...byPressure].map((leg) => airOf(leg).basis))].join(' ');
  return [
    sharedDoubt(
      'height',
      anyStated
        ? "The heights have the file's own accuracy, taken as a bias that they share."
        : `The heights share a bias of ${heightSigmaM ?? GEOMETRIC_SIGMA_M} m.`,
      geometric,
    ),
    sharedDoubt('height', airBasis, pressure),
  ];
}

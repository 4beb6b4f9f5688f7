import { warning } from '../../notes';
import { formatUtc } from '../../time/utc';
import type { Doubt } from '../../trip/budget';
import { SECONDS_PER_DAY } from '../../units/quantities';
import { separateDoubts, sharedDoubt, type Span } from '../fixes/doubt-spans';
import type { Findings } from '../fixes/fixes';
import type { Chain } from './join-knots';
import { endsDoubt, jumpSpans, lostSpans, pushSpan, roughnessSpans } from './orbit-doubts';

/** A fault is warned of from this effect on, and ordinary noise or thrust only from the next. */
const WARNED_NS = 0.05;
const ROUGH_NS_PER_DAY = 0.5;

function warnOf(spans: Span[], code: string, say: (when: string) => string, { notes }: Findings): void {
  const effectNs = Math.hypot(...spans.slice(0, 10_000).map(({ sigmaNs }) => sigmaNs));
  if (effectNs < WARNED_NS) return;
  const worst = spans.reduce((a, b) => (b.sigmaNs > a.sigmaNs ? b : a));
  notes.push(warning(code, say(formatUtc(worst.fromS, 0)), { effectNs }));
}

/** The doubts of a chain of falls, with a warning for each that matters. `stepping` is what the integrator misses. */
export function weighOrbit(chain: Chain, stepping: Span, pushMS2: number, findings: Findings): Doubt[] {
  const { fromS, toS } = stepping;
  const [lost, jumps] = [lostSpans(chain), jumpSpans(chain)];
  const lostAt = (when: string): string =>
    `The fixes do not tell which orbit the clock followed after ${when}. Check their times, or analyse the parts apart.`;
  warnOf(lost, 'orbit-lost', lostAt, findings);
  const jumpAt = (when: string): string => `The record jumps along its orbit after ${when}. Check its times.`;
  warnOf(jumps, 'orbit-jumps', jumpAt, findings);
  const [rough, ends] = [roughnessSpans(chain), endsDoubt(chain)];
  const roughNs = Math.hypot(
    rough.reduce((sum, span) => sum + span.sigmaNs, 0),
    ends.sigmaNs({ fromS, toS }),
  );
  if (roughNs > ROUGH_NS_PER_DAY * Math.max(1, (toS - fromS) / SECONDS_PER_DAY) && lost.length + jumps.length === 0) {
    const text =
      'The fixes are far from one free fall. Check them for false positions or rounded times, or add more around a burn.';
    findings.notes.push(warning('orbit-rough', text, { effectNs: roughNs }));
  }
  const push = pushSpan(chain, pushMS2);
  const pushedBy = (): string =>
    `Something besides gravity pushes on the orbit, by ${Number(pushMS2.toPrecision(2))} m/s². Unless an engine was ` +
    'running, check the units, the times, and that latitudes and heights are on the WGS 84 ellipsoid.';
  warnOf([push], 'orbit-pushed', pushedBy, findings);
  return [
    sharedDoubt('route', 'Noise or thrust, by how far the fixes are from one free fall.', [...rough, stepping, push]),
    separateDoubts('gaps', 'The orbit is unknown between some fixes.', lost),
    separateDoubts('timing', 'The record jumps along its orbit.', jumps),
    ends,
  ];
}

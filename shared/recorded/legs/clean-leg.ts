import { InputError } from '../../errors';
import type { Terrain } from '../../ground/terrain';
import { warning } from '../../notes';
import { formatUtc } from '../../time/utc';
import type { Doubt } from '../../trip/budget';
import type { Recording } from '../../trip/recording';
import type { Guess } from '../../trip/guesses';
import { Stretch, type Track } from '../../trip/track';
import { formatQuantity } from '../../units/format';
import { driftDoubt } from './drift-doubt';
import { countFixes, isTyped, pickValues, usualStepOf, type Findings, type Fixes } from '../fixes/fixes';
import { auditHeights } from '../audit/audit-heights';
import { isBalloon } from '../audit/balloon-profile';
import { motionOf } from '../audit/motion';
import { findOddSpeeds } from '../audit/odd-speeds';
import { settleReadings } from '../audit/open-readings';
import type { HeightContext } from '../heights/settle-heights';
import { reachesSpace } from '../orbit/space';
import { putInOrder } from '../positions/time-order';
import { speedMS, type Points } from '../fixes/points';
import { separateDoubts, sharedDoubt, speedSpan, type Span } from '../fixes/doubt-spans';
import { unseenBendSpans } from '../smoothing/hidden-motion';
import { removeNoise } from '../smoothing/remove-noise';
import { dropFalsePositions } from '../positions/false-positions';

/** A cleaned recording. */
export interface Leg {
  recording: Recording;
  track: Track;
  /** The user's elevation files. */
  terrain?: Terrain;
  onGround?: Uint8Array;
  /** The file's own doubt in each height. */
  heightSigmaM?: Float64Array;
  balloon: boolean;
  /** The median time between fixes. */
  usualStepS: number;
  findings: Findings;
  doubts: Doubt[];
  guesses: Guess[];
}

const FASTEST_AIRCRAFT_MS = 1000;
const HIGHEST_AIRCRAFT_M = 30_000;

/**
 * A sparse record has no neighbours to judge by, so steps that no aircraft could fly stay, with a warning.
 * Returns their whole share of the speed term as a doubt.
 */
function doubtFastSteps({ timeS, heightM }: Fixes, points: Points, findings: Findings): Span[] {
  if (timeS.length > 10 && usualStepOf(timeS) < 60) return [];
  const spans: Span[] = [];
  for (let i = 0; i < timeS.length - 1; i++) {
    const stepMS = speedMS(points, i, i + 1);
    if (stepMS < FASTEST_AIRCRAFT_MS || Math.max(heightM[i], heightM[i + 1]) > HIGHEST_AIRCRAFT_M) continue;
    if (spans.push(speedSpan(timeS[i], timeS[i + 1], stepMS ** 2 * (timeS[i + 1] - timeS[i]))) > 1) continue;
    const speed = formatQuantity(stepMS, 'speed');
    findings.notes.push(
      warning('step-too-fast', `The step after ${formatUtc(timeS[i])} needs ${speed}. Check its times and positions.`),
    );
  }
  return spans;
}

export async function cleanLeg(context: HeightContext): Promise<Leg> {
  const { recording, terrain } = context;
  const findings: Findings = { changes: [], notes: [...recording.notes] };
  const { timeS, latDeg, lonDeg, altitudeM, altitudeSigmaM, groundSpeedMS, onGround } = recording;
  const read: Fixes = {
    timeS,
    latDeg,
    lonDeg,
    heightM: altitudeM,
    heightSigmaM: altitudeSigmaM,
    groundSpeedMS,
    onGround,
  };
  const ordered = putInOrder(read, findings);
  if (ordered.timeS.length < 2) {
    const has = timeS.length < 2 ? countFixes(timeS.length) : `${countFixes(timeS.length)}, all with the same time`;
    throw new InputError(`${recording.source} has ${has}. A trip needs at least two, at different times.`);
  }

  const { fixes: sound, points, jumps, speedSpans: jumpSpans } = dropFalsePositions(ordered, findings);
  const motion = motionOf(points, terrain);
  const readings = await settleReadings(sound, motion, recording, findings);
  const audited = await auditHeights(readings.fixes, motion, context, findings);
  const settled = audited.fixes;
  const guesses = [...readings.guesses, ...audited.guesses, ...findOddSpeeds(settled, motion)];
  const balloon = !isTyped(settled) && isBalloon(settled.heightM, motion);
  const fastSpans = jumps.length === 0 ? doubtFastSteps(settled, points, findings) : [];
  const { fixes, speedSpans, guesses: turns = [] } = removeNoise(settled, points, jumps, findings);
  guesses.push(...turns);

  const track: Track = {
    timeS: fixes.timeS,
    latDeg: fixes.latDeg,
    lonDeg: fixes.lonDeg,
    heightM: fixes.heightM,
    stretch: new Uint8Array(fixes.timeS.length),
    geoid: context.keepEllipsoid ? context.geoid : undefined,
  };
  for (const [first, last] of audited.estimated)
    track.stretch.fill(Stretch.Estimated, Math.max(0, first - 1), last + 1);
  const doubts = [
    sharedDoubt('height', 'Heights that were put in are estimates.', audited.spans),
    separateDoubts('height', 'Climbs begin and end between the fixes.', isTyped(fixes) ? [] : unseenBendSpans(fixes)),
    sharedDoubt('speed', 'Noise left in the fixes, and changes of speed between them.', speedSpans),
    sharedDoubt('speed', 'The speed is unknown where the position jumps.', [...jumpSpans, ...fastSpans]),
    ...(recording.reckoned ? [driftDoubt(track)] : []),
  ];
  const leg = { recording, terrain, balloon, usualStepS: usualStepOf(track.timeS), findings, guesses };
  const { onGround: grounded, heightSigmaM } = fixes;
  if (!reachesSpace(track.heightM)) return { ...leg, track, onGround: grounded, heightSigmaM, doubts };
  // Fixes are added in space, so every column that goes with the track is read again at `rows`.
  const { rows, ...coasted } = (await import('../orbit/coasts')).followCoasts(track, findings);
  return {
    ...leg,
    track: coasted.track,
    onGround: grounded && Uint8Array.from(rows, (row) => grounded[row]),
    heightSigmaM: heightSigmaM && pickValues(heightSigmaM, Uint32Array.from(rows)),
    doubts: [...doubts, ...coasted.doubts],
  };
}

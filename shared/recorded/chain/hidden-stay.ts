// A logger stops on the way up a mountain, and starts again on the way down. The straight line misses the stay.

import { geodesic } from '../../earth/geodesic';
import { NS_PER_METRE_SECOND } from '../../trip/budget';
import { spreadOver, type Guess } from '../../trip/guesses';
import { timeRangeOf } from '../../trip/track';
import { FLYING_MS } from '../audit/envelope';
import { formatSpans } from '../audit/height-notes';
import { beyondTerrainM, gridAt } from '../audit/terrain';
import type { Edge } from '../fixes/edge';
import { DENSE_STEP_S } from '../fixes/fixes';
import type { Leg } from '../legs/clean-leg';

/** A car that is being parked is slower than this over its last minute. */
const UNDER_WAY_MS = 6;
const SHORTEST_STAY_S = 3600;
/** A ship's antenna is lower than this. */
const AT_SEA_M = 60;
/** Half of such gaps hide a way to another height, which is this share of the relief nearby away. */
const [ELSEWHERE, RELIEF_SHARE] = [0.5, 0.5];

/** The doubt in a gap on land that the clock enters and leaves under way, if most of its time is to spare. */
export async function hiddenStay(from: Edge, to: Edge, { recording, track, usualStepS }: Leg): Promise<Guess[]> {
  const driven = ({ dense, speedMS }: Edge): boolean => dense && speedMS > UNDER_WAY_MS && speedMS < FLYING_MS;
  if (usualStepS > DENSE_STEP_S || !driven(from) || !driven(to) || recording.airliner) return [];
  const span = { fromS: from.timeS, toS: to.timeS };
  const spanS = span.toS - span.fromS;
  const spareS = spanS - geodesic(from, to).lengthM / Math.min(from.speedMS, to.speedMS);
  if (spareS < Math.max(SHORTEST_STAY_S, spanS / 2) || Math.max(from.heightM, to.heightM) < AT_SEA_M) return [];
  const ground = await gridAt(from);
  if (beyondTerrainM(from.heightM, ground, 2) > 0) return [];
  const riseM = RELIEF_SHARE * (ground.highestM - ground.lowestM) * (from.climbMS < to.climbMS ? -1 : 1);
  const effectNs = spreadOver([{ ...span, effectNs: riseM * spareS * NS_PER_METRE_SECOND }]);
  const text = `The clock is under way before and after the gap ${formatSpans([span], recording)}, so it may have stayed at another height.`;
  // With most of the trip unseen, the clock may have gone far beyond the relief nearby.
  const { fromS, toS } = timeRangeOf(track);
  const evident = spareS > (toS - fromS) / 2;
  const others = [{ likelihood: ELSEWHERE, effectNs }];
  return [{ code: 'gap-may-hide-stay', text, cause: 'gaps', spans: [span], others, evident }];
}

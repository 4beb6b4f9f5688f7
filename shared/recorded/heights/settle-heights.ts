import { nextOutside } from '../../numbers/columns';
import type { Air } from '../../air/air';
import { seaLevelHeight, type Geoid } from '../../earth/geoid';
import type { Terrain } from '../../ground/terrain';
import { InputError } from '../../errors';
import { warning } from '../../notes';
import { loadAirports, nearestAirport, type Airport } from '../../places/airports';
import { HIGHEST_M, LOWEST_M } from '../../project/basics';
import type { RecordedSettings } from '../../project/recorded';
import type { Recording } from '../../trip/recording';
import { formatQuantity } from '../../units/format';
import { reportChange, runsOf, type Findings, type Fixes } from '../fixes/fixes';
import { AT_AIRPORT_M } from './ground';
import { findHeightSpikes } from './height-spikes';
import { distanceM, speedMS, type Points } from '../fixes/points';
import { heightSpan, type Span } from '../fixes/doubt-spans';

export interface HeightContext {
  recording: Recording;
  settings: RecordedSettings;
  air: Air;
  /** The user's elevation files. */
  terrain?: Terrain;
  /** Present if the recording has ellipsoid heights. */
  geoid?: Geoid;
  /** Whether ellipsoid heights stay so. If not, all heights come out above sea level. */
  keepEllipsoid: boolean;
}

/** No airfield is higher than this, and nothing rolls along one faster. */
const HIGHEST_FIELD_M = 4600;
const FASTEST_ROLL_MS = 130;
const CLOSE_BY_S = 300;
/** The airport is looked up again when a fix on the ground is this far from the last look-up. */
const SAME_FIELD_M = 2000;

function convert(fixes: Fixes, { recording, air, geoid, keepEllipsoid }: HeightContext): Float64Array {
  const { latDeg, lonDeg, heightM } = fixes;
  if (recording.altitudeKind === 'pressure') return air.heightsM(fixes);
  return geoid && !keepEllipsoid ? heightM.map((h, i) => seaLevelHeight(geoid, latDeg[i], lonDeg[i], h)) : heightM;
}

/** Gives fixes on the ground their airport's elevation, or NaN if there is none, in place. */
async function setOnAirports(
  fixes: Fixes,
  points: Points,
  grounded: number[],
  context: HeightContext,
  findings: Findings,
): Promise<void> {
  const { latDeg, lonDeg, heightM } = fixes;
  const airports = await loadAirports();
  const placed: number[] = [];
  const used = new Set<string>();
  let [lookedAt, airport]: [number, Airport?] = [-1];
  for (const i of grounded) {
    if (lookedAt < 0 || distanceM(points, lookedAt, i) > SAME_FIELD_M) {
      [lookedAt, airport] = [i, nearestAirport(airports, { latDeg: latDeg[i], lonDeg: lonDeg[i] }, AT_AIRPORT_M)];
      if (airport) used.add(`${airport.code} (${formatQuantity(airport.heightM, 'height')})`);
    }
    heightM[i] = airport?.heightM ?? NaN;
    if (airport && context.keepEllipsoid) heightM[i] += context.geoid?.(airport.latDeg, airport.lonDeg) ?? 0;
    if (airport) placed.push(i);
  }
  const names = [...used].slice(0, 6).join(', ') + (used.size > 6 ? ' and others' : '');
  reportChange(
    findings,
    'adjusted',
    'set-on-airport',
    fixes,
    placed,
    (n) => `Set ${n} on the ground to the elevation of ${names}.`,
  );
}

/** Gives fixes on the ground at no listed airport the height of the lower known neighbour, in place. Returns the doubt. */
function setOnNeighbours(fixes: Fixes, findings: Findings): Span[] {
  const { timeS, heightM, onGround } = fixes;
  if (!onGround) return [];
  const grounded: number[] = [];
  const spans = runsOf(heightM.length, (i) => Number.isNaN(heightM[i])).flatMap(([first, last]) => {
    const [from, to] = [Math.max(0, first - 1), Math.min(heightM.length - 1, last + 1)];
    const lowerM = Math.min(heightM[first > 0 ? from : to], heightM[to > last ? to : from]);
    return runsOf(last - first + 1, (k) => onGround[first + k] === 1).map(([start, end]) => {
      // The longer the wait for a fix in the air, the less it says of the ground.
      const waitS = Math.min(
        first > 0 ? timeS[first + start] - timeS[from] : Infinity,
        to > last ? timeS[to] - timeS[first + end] : Infinity,
      );
      const groundM = lowerM < HIGHEST_FIELD_M || waitS < CLOSE_BY_S ? lowerM : 0;
      for (let i = first + start; i <= first + end; i++) {
        heightM[i] = groundM;
        grounded.push(i);
      }
      const [fromS, toS] = [timeS[Math.max(from, first + start - 1)], timeS[Math.min(to, first + end + 1)]];
      return heightSpan(fromS, toS, Math.min(1000, 30 + 3 * waitS + (lowerM - groundM || 0)));
    });
  });
  const noAirport = 'on the ground at no listed airport the height of the nearest low fix, or else sea level';
  reportChange(findings, 'filled', 'ground-height-guessed', fixes, grounded, (n) => `Gave ${n} ${noAirport}.`);
  return spans;
}

/** The doubt in a height that the user gave for a whole file. */
function assumeHeight({ timeS, heightM }: Fixes, { recording, settings }: HeightContext, findings: Findings): Span {
  const { assumedHeightM, heightSigmaM } = settings;
  if (assumedHeightM === undefined) {
    const advice = 'Use an export that has them, or give one height for the whole track.';
    throw new InputError(`${recording.source} has no altitudes, and the gain depends on them above all. ${advice}`, {
      cure: { setting: 'assumedHeightM', flag: '--height 11000m' },
    });
  }
  heightM.fill(assumedHeightM);
  findings.notes.push(
    warning(
      'height-assumed',
      `The file has no altitudes: ${formatQuantity(assumedHeightM, 'height')} was taken throughout.`,
    ),
  );
  const sigmaM = heightSigmaM === undefined ? Math.hypot(50, assumedHeightM / 10) : 0;
  return heightSpan(timeS[0], timeS[timeS.length - 1], sigmaM);
}

/** Whether the fixes close by show the clock too fast for the ground, on both sides as far as there are any. */
function isFlying(points: Points, i: number): boolean {
  const sides = [i - 3, i + 3].filter((other) => Math.abs(points.timeS[other] - points.timeS[i]) < CLOSE_BY_S);
  return sides.length > 0 && sides.every((other) => speedMS(points, i, other) > FASTEST_ROLL_MS);
}

const isHeight = (heightM: number): boolean => heightM >= LOWEST_M && heightM <= HIGHEST_M;

export function allKnown(heightM: Float64Array): boolean {
  return nextOutside(heightM, LOWEST_M, HIGHEST_M) === heightM.length;
}

/** Makes the heights the track's kind, and NaN where they are unknown. `spans` are the doubts in those that it guessed. */
export async function settleHeights(
  given: Fixes,
  points: Points,
  context: HeightContext,
  findings: Findings,
): Promise<{ fixes: Fixes; spans: Span[] }> {
  const { faceValue } = context.recording;
  const fixes = { ...given };
  const own = (): Float64Array =>
    (fixes.heightM = fixes.heightM === given.heightM ? given.heightM.slice() : fixes.heightM);
  let complete = allKnown(fixes.heightM);
  if (!complete) fixes.heightM = fixes.heightM.map((h) => (isHeight(h) ? h : NaN));
  fixes.heightM = convert(fixes, context);

  const flagged: number[] = [];
  fixes.onGround?.forEach((flag, i) => flag && (!faceValue || Number.isNaN(fixes.heightM[i])) && flagged.push(i));
  const forget = (indices: number[]): void => {
    fixes.onGround = fixes.onGround?.slice();
    for (const i of indices) {
      own()[i] = NaN;
      if (fixes.onGround) fixes.onGround[i] = 0;
    }
  };
  if (flagged.length > 0) {
    complete = false;
    own();
    // In flight, "on the ground" only means that the height was lost.
    const flying = new Set(flagged.filter((i) => isFlying(points, i)));
    forget([...flying]);
    await setOnAirports(
      fixes,
      points,
      flagged.filter((i) => !flying.has(i)),
      context,
      findings,
    );
  }

  const spikes = findHeightSpikes(fixes, !complete);
  if (spikes.length > 0) {
    forget(spikes);
    reportChange(
      findings,
      'dropped',
      'wild-heights',
      fixes,
      spikes,
      (n) => `Dropped the height of ${n}, far from its neighbours'.`,
    );
  } else if (complete) return { fixes, spans: [] };

  const none = fixes.heightM.every(Number.isNaN) && !context.recording.altitudeM.some(isHeight);
  return { fixes, spans: none ? [assumeHeight(fixes, context, findings)] : setOnNeighbours(fixes, findings) };
}

import type { Air } from '../../air/air';
import { seaLevelHeight, type Geoid } from '../../earth/geoid';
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
  /** Present if the recording has ellipsoid heights. */
  geoid?: Geoid;
  /** Whether ellipsoid heights stay so. If not, all heights come out above sea level. */
  keepEllipsoid: boolean;
}

/** A run of zeros that is left or entered faster than this was no height. */
const LEAP_FROM_ZERO_MS = 20;
const LEAP_FROM_ZERO_M = 150;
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

/** Files converted from flight tracking keep its "0 means on the ground" without saying so: the leap to 0 tells. */
function flagZeros({ timeS, heightM, onGround }: Fixes): Uint8Array | undefined {
  if (!heightM.includes(0)) return onGround;
  const leaps = (zero: number, other: number): boolean =>
    heightM[other] > Math.max(LEAP_FROM_ZERO_M, LEAP_FROM_ZERO_MS * Math.abs(timeS[other] - timeS[zero])) &&
    (heightM[other] < HIGHEST_FIELD_M || Math.abs(timeS[other] - timeS[zero]) <= 30);
  const runs = runsOf(heightM.length, (i) => heightM[i] === 0).filter(
    ([first, last]) => leaps(first, first - 1) || leaps(last, last + 1),
  );
  if (runs.length === 0) return onGround;
  const flags = onGround?.slice() ?? new Uint8Array(heightM.length);
  for (const [first, last] of runs) flags.fill(1, first, last + 1);
  return flags;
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

/**
 * Fills unknown heights in place: on the ground with the lower neighbour's, else linearly in time, and at the ends
 * with the nearest. Returns the doubt in that, which grows with the time bridged as a climb at 1 m/s would.
 */
function fillUnknown(fixes: Fixes, points: Points, findings: Findings): Span[] {
  const { timeS, heightM, onGround } = fixes;
  const [grounded, bridged]: number[][] = [[], []];
  const spans = runsOf(heightM.length, (i) => Number.isNaN(heightM[i])).map(([first, last]) => {
    const [from, to] = [Math.max(0, first - 1), Math.min(heightM.length - 1, last + 1)];
    const [fromM, toM] = [heightM[first > 0 ? from : to], heightM[to > last ? to : from]];
    // The longer the wait for a fix in the air, the less it says of the ground.
    const waitS = Math.min(
      first > 0 ? timeS[first] - timeS[from] : Infinity,
      to > last ? timeS[to] - timeS[last] : Infinity,
    );
    const lowerM = Math.min(fromM, toM);
    const groundM = lowerM < HIGHEST_FIELD_M || waitS < CLOSE_BY_S ? lowerM : 0;
    let wayM = 0;
    for (let i = first; i <= last; i++) {
      const fraction = (timeS[i] - timeS[from]) / (timeS[to] - timeS[from]);
      heightM[i] = onGround?.[i] ? groundM : fromM + fraction * (toM - fromM);
      (onGround?.[i] ? grounded : bridged).push(i);
      wayM = Math.max(wayM, distanceM(points, from, i));
    }
    const spanS = timeS[to] - timeS[from];
    const strayM = Math.min(spanS / 4, wayM / 50, 3000);
    const groundSigmaM = Math.min(1000, 30 + 3 * waitS + lowerM - groundM);
    const sigmaM = onGround?.[first] ? groundSigmaM : Math.hypot((toM - fromM) / Math.sqrt(12), strayM);
    return heightSpan(timeS[from], timeS[to], sigmaM);
  });
  const noAirport = 'on the ground at no listed airport the height of the nearest low fix, or else sea level';
  reportChange(findings, 'filled', 'ground-height-guessed', fixes, grounded, (n) => `Gave ${n} ${noAirport}.`);
  reportChange(
    findings,
    'filled',
    'heights-bridged',
    fixes,
    bridged,
    (n) => `Took the height of ${n} from the fixes before and after.`,
  );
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

function allKnown(heightM: Float64Array): boolean {
  for (let i = 0; i < heightM.length; i++) if (!(heightM[i] >= LOWEST_M && heightM[i] <= HIGHEST_M)) return false;
  return true;
}

/** Gives every fix a finite height of the track's kind. `guesses` are the doubts in those that the file lacked. */
export async function settleHeights(
  given: Fixes,
  points: Points,
  context: HeightContext,
  findings: Findings,
): Promise<{ fixes: Fixes; guesses: Span[] }> {
  const { faceValue, altitudeM } = context.recording;
  const fixes = { ...given, onGround: faceValue ? given.onGround : flagZeros(given) };
  const own = (): Float64Array => (fixes.heightM = fixes.heightM === altitudeM ? altitudeM.slice() : fixes.heightM);
  let complete = allKnown(fixes.heightM);
  if (!complete) fixes.heightM = fixes.heightM.map((h) => (h >= LOWEST_M && h <= HIGHEST_M ? h : NaN));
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
  } else if (complete) return { fixes, guesses: [] };

  const none = fixes.heightM.every(Number.isNaN);
  return { fixes, guesses: none ? [assumeHeight(fixes, context, findings)] : fillUnknown(fixes, points, findings) };
}

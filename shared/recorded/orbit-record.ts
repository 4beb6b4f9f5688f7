import { GM, MEAN_RADIUS_M, NS_PER_C2, OMEGA, RAD_PER_DEG } from '../earth/constants';
import { wrapLongitude } from '../earth/ellipsoid';
import { loadGeoid } from '../earth/geoid';
import { meanSiderealAngle, roughDays } from '../ephemeris/spin';
import { aboutFile, distinctNotes, warning } from '../notes';
import { median } from '../numbers/statistics';
import { HIGHEST_M } from '../project/basics';
import type { RecordedSettings } from '../project/recorded';
import type { Doubt } from '../trip/budget';
import type { Path } from '../trip/path';
import type { Recording } from '../trip/recording';
import { timeRangeOf, type Track } from '../trip/track';
import { formatLatLon } from '../units/format';
import { crop, croppedRange } from './chain/crop';
import { noteCrop } from './chain/crop-note';
import { sharedDoubt } from './fixes/doubt-spans';
import { indicesOf, pick, reportChange, sampleOf, type Findings, type Fixes } from './fixes/fixes';
import { followOrbit, type FollowedOrbit } from './orbit/follow-orbit';
import { SPACE_M } from './fixes/points';
import { putInOrder } from './positions/time-order';

/** For a file that states no accuracy of its own. */
const HEIGHT_SIGMA_M = 10;
const MOST_SPANS = 2000;
const FEWEST_TO_TELL_AXES = 5;

/** The files' fixes in a row, if each starts no earlier than the one before ends. A moment in both counts once. */
function joinFiles(recordings: readonly Recording[], findings: Findings): Fixes | undefined {
  const files = recordings.map(({ timeS, latDeg, lonDeg, altitudeM }) =>
    putInOrder({ timeS, latDeg, lonDeg, heightM: altitudeM }, findings),
  );
  const pausesS = files.map(({ timeS }, file) => timeS[0] - (files[file - 1]?.timeS.at(-1) ?? -Infinity));
  if (pausesS.some((pauseS) => pauseS < 0)) return undefined;
  const column = (key: 'timeS' | 'latDeg' | 'lonDeg' | 'heightM'): Float64Array => {
    const parts = files.map((fixes, file) => fixes[key].subarray(pausesS[file] === 0 ? 1 : 0));
    const whole = new Float64Array(parts.reduce((sum, { length }) => sum + length, 0));
    parts.reduce((written, part) => (whole.set(part, written), written + part.length), 0);
    return whole;
  };
  return { timeS: column('timeS'), latDeg: column('latDeg'), lonDeg: column('lonDeg'), heightM: column('heightM') };
}

/** A table does not say whether its axes turn with the Earth, but only one answer gives a free fall. */
function followOnEitherAxes(fixes: Fixes, findings: Findings): FollowedOrbit | undefined {
  const follow = (tried: Fixes): [FollowedOrbit | undefined, Findings] => {
    const own: Findings = { changes: [], notes: [] };
    return [followOrbit(tried, own), own];
  };
  let [orbit, own] = follow(fixes);
  if (!orbit || orbit.pushed) {
    const [startS] = fixes.timeS;
    const turnedDeg = (timeS: number): number =>
      (meanSiderealAngle(roughDays(startS)) + OMEGA * (timeS - startS)) / RAD_PER_DEG;
    const lonDeg = fixes.lonDeg.map((value, fix) => wrapLongitude(value - turnedDeg(fixes.timeS[fix])));
    const [other, otherOwn] = fixes.timeS.length > FEWEST_TO_TELL_AXES ? follow({ ...fixes, lonDeg }) : [];
    if (other && otherOwn && !other.pushed) {
      const text =
        'The positions fit an orbit only on axes that do not turn with the Earth, so they are taken as celestial.';
      [orbit, own] = [other, { ...otherOwn, notes: [warning('celestial-axes', text), ...otherOwn.notes] }];
    }
  }
  findings.changes.push(...own.changes);
  findings.notes.push(...own.notes);
  return orbit;
}

function heightDoubt({ timeS, heightM }: Track, recordings: readonly Recording[], settings: RecordedSettings): Doubt {
  const stated = recordings.map(({ altitudeSigmaM = [] }) => median(sampleOf(altitudeSigmaM, 100)) || HEIGHT_SIGMA_M);
  const sigmaM = settings.heightSigmaM ?? Math.max(...stated);
  const last = timeS.length - 1;
  const stride = Math.ceil(last / MOST_SPANS);
  const spans = Array.from({ length: Math.ceil(last / stride) }, (_, span) => {
    const [fromS, toS] = [timeS[span * stride], timeS[Math.min(last, (span + 1) * stride)]];
    const gravityMS2 = GM / (MEAN_RADIUS_M + heightM[span * stride]) ** 2;
    return { fromS, toS, sigmaNs: sigmaM * gravityMS2 * (toS - fromS) * NS_PER_C2 };
  });
  return sharedDoubt('height', `The heights share a bias of ${Number(sigmaM.toPrecision(2))} m.`, spans);
}

/**
 * The path of recordings that are in free fall from start to end; nothing for any others. Gravity judges their fixes
 * and fills their gaps, so they skip the audit and the cleaning that vehicles get.
 */
export async function orbitRecordPath(
  given: readonly Recording[],
  settings: RecordedSettings,
): Promise<Path | undefined> {
  const recordings = given.toSorted((a, b) => a.timeS[0] - b.timeS[0]);
  const [{ altitudeKind, dated }] = recordings;
  if (altitudeKind === 'pressure' || recordings.some((other) => other.altitudeKind !== altitudeKind)) return undefined;
  const notes = recordings.flatMap(({ source, notes: own }) => {
    const isShared = (text: string): boolean =>
      recordings.every((other) => other.notes.some((note) => note.text === text));
    return own.map((note) => (isShared(note.text) ? note : aboutFile(note, source)));
  });
  const findings: Findings = { changes: [], notes: distinctNotes(notes) };
  const all = joinFiles(recordings, findings);
  if (!all) return undefined;
  const inSpace = Uint8Array.from(all.heightM, (heightM) => Number(heightM > SPACE_M && heightM <= HIGHEST_M));
  const low = indicesOf(inSpace, 0);
  if (2 * low.length > inSpace.length || inSpace.length - low.length < 2) return undefined;
  reportChange(findings, 'dropped', 'below-orbit', all, low, (fixes) => `Dropped ${fixes} with no height in space.`);
  const orbit = followOnEitherAxes(pick(all, indicesOf(inSpace, 1)), findings);
  if (!orbit) return undefined;

  const whole = { ...orbit.track, geoid: altitudeKind === 'ellipsoid' ? await loadGeoid() : undefined };
  const track = crop(whole, croppedRange(whole, settings));
  const { fromS, toS } = timeRangeOf(track);
  noteCrop(timeRangeOf(whole), { fromS, toS }, findings);
  const start = { latDeg: track.latDeg[0], lonDeg: track.lonDeg[0] };
  const cutsS = [fromS, ...recordings.slice(1).map(({ timeS }) => Math.min(toS, Math.max(fromS, timeS[0]))), toS];
  return {
    track,
    defaultMaster: { name: `Sea level at ${formatLatLon(start)}`, ...start, heightM: 0, heightSigmaM: 0 },
    dated,
    sections: recordings
      .map(({ name }, file) => ({ name, kind: 'leg' as const, fromS: cutsS[file], toS: cutsS[file + 1] }))
      .filter((section) => section.toS > section.fromS),
    doubts: [heightDoubt(whole, recordings, settings), ...orbit.doubts],
    ...findings,
  };
}

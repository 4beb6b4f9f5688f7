// A unit or datum that the file leaves open is settled by what vehicles can do and by the ground, if it can be.

import { GM, MEAN_RADIUS_M, OMEGA, RAD_PER_DEG } from '../../earth/constants';
import type { Place } from '../../earth/ellipsoid';
import { assumption, warning } from '../../notes';
import type { AltitudeKind } from '../../project/read-options';
import { growthOver } from '../../trip/common-doubts';
import { fitOf, likelihoodsGiven, type Guess, type OtherAnswer } from '../../trip/guesses';
import type { OpenReading, OtherReading, Recording } from '../../trip/recording';
import { formatNumber } from '../../units/format';
import { M_PER_FT } from '../../units/quantities';
import { isHandMade, sampleOf, type Findings, type Fixes } from '../fixes/fixes';
import {
  AIRCRAFT_CEILING_M,
  BALLOON_CEILING_M,
  FASTEST_AIRLINER_MS,
  FASTEST_GROUND_MS,
  FLYING_MS,
  HIGHEST_TOWN_M,
  LEVEL_MS,
} from './envelope';
import { climbOver, durationOf, topSpeedOf, type Motion, type Stride } from './motion';
import { roughGeoid } from './rough-geoid';
import { beyondTerrainM, placeOf, terrainAt } from './terrain';
import { tooLowStrides } from './too-low';

const UNITS = [
  { value: 'm', words: 'metres', sizeM: 1 },
  { value: 'ft', words: 'feet', sizeM: M_PER_FT },
  { value: 'mm', words: 'millimetres', sizeM: 0.001 },
  { value: 'cm', words: 'centimetres', sizeM: 0.01 },
  { value: 'km', words: 'kilometres', sizeM: 1000 },
];
/** The chance of each of those, when the unit that was taken cannot be right. */
const UNIT_LIKELIHOODS = [0.2, 0.3, 0.2, 0.05, 0.2];
/** How much less likely an answer is for being impossible. A cabin's barometer makes "too low" the less so. */
const [IMPOSSIBLE, TOO_LOW] = [1e-4, 0.03];
/** Faster than this, only rockets and orbits move. */
const ROCKET_MS = 1100;
const FASTEST_CLIMB_MS = 120;
/** No aircraft is supersonic for longer, but the point under a high orbit is. */
const LONGEST_SUPERSONIC_S = 8 * 3600;
/** Pressure altitudes differ from heights by about this share, one way or the other. */
const PRESSURE_SHARE = 0.028;

/** Whether a stride above all the air is held up by something, where a rocket or a satellite would fall. */
function heldUp(stride: Stride, { timeS, latDeg, heightM }: Fixes, factor: number): boolean {
  const radiusM = MEAN_RADIUS_M + factor * heightM[stride.from];
  const turningMS = (stride.speedMS / MEAN_RADIUS_M + OMEGA * Math.cos(latDeg[stride.from] * RAD_PER_DEG)) * radiusM;
  const fallS = Math.sqrt((2 * (radiusM - MEAN_RADIUS_M) * radiusM ** 2) / GM);
  // Far out, the top of a long ellipse is slow too.
  if (turningMS > 0.3 * Math.sqrt(GM / radiusM))
    return Math.abs(factor * climbOver(stride, heightM)) > 1.5 * Math.sqrt((2 * GM) / radiusM);
  return timeS[timeS.length - 1] - timeS[0] > 3 * fallS;
}

/** Whether, with the heights multiplied by a factor, a good part of the record is too high or too deep for anything. */
function outOfRange(fixes: Fixes, { strides }: Motion, factor: number): boolean {
  const known = strides.filter(
    (s) => !s.gap && fixes.heightM[s.from] !== 0 && Number.isFinite(climbOver(s, fixes.heightM)),
  );
  const impossible = known.filter((s) => {
    const heightM = factor * fixes.heightM[s.from];
    if (s.speedMS > ROCKET_MS) return heightM < AIRCRAFT_CEILING_M && topSpeedOf([s]) > 3 * ROCKET_MS;
    if (heightM > BALLOON_CEILING_M) return heldUp(s, fixes, factor);
    if (heightM > AIRCRAFT_CEILING_M && s.speedMS > 1.3 * FASTEST_GROUND_MS && s.speedMS < FASTEST_AIRLINER_MS)
      return true;
    return heightM < BALLOON_CEILING_M / 2 && Math.abs(factor * climbOver(s, fixes.heightM)) > 5 * FASTEST_CLIMB_MS;
  });
  const supersonic = known.filter((s) => s.speedMS > FASTEST_AIRLINER_MS && factor * fixes.heightM[s.from] < BALLOON_CEILING_M);
  if (durationOf(supersonic) > LONGEST_SUPERSONIC_S) return true;
  return durationOf(impossible) > Math.max(600, durationOf(known) / 5);
}

function possibilityOf(fixes: Fixes, motion: Motion, factor: number): number {
  if (outOfRange(fixes, motion, factor)) return IMPOSSIBLE;
  const flown = motion.flights.flat();
  const low = tooLowStrides(flown, fixes.heightM, factor);
  return topSpeedOf(low) < ROCKET_MS && durationOf(low) > durationOf(flown) / 3 ? TOO_LOW : 1;
}

/** How well the heights, multiplied by a factor, fit the ground where the record starts, ends and rests on it. */
async function groundFits(fixes: Fixes, { strides }: Motion): Promise<(factor: number) => number> {
  const { heightM } = fixes;
  const slow = strides.filter(
    (s) => !s.gap && s.speedMS < FLYING_MS && heightM[s.from] && Number.isFinite(climbOver(s, heightM)),
  );
  const resting = slow.filter((s) => s.speedMS < LEVEL_MS);
  const ends = [strides[0], strides[strides.length - 1]].map((s, k) =>
    s.speedMS < 1.3 * FLYING_MS ? [k ? s.to : s.from] : [],
  );
  const indices = [
    ...ends.flat(),
    ...sampleOf(
      resting.map((s) => s.from),
      1,
    ),
  ].filter((i) => heightM[i]);
  const grounds = await Promise.all(indices.map((i) => terrainAt(placeOf(fixes, i))));
  return (factor) =>
    grounds.reduce((product, ground, k) => {
      const atM = factor * heightM[indices[k]];
      // A record may begin or end in the air, but not under the ground.
      const aloft = atM < HIGHEST_TOWN_M && beyondTerrainM(atM, ground, 0) > 0 ? 0.05 : 0;
      return product * Math.max(aloft, fitOf(atM - ground.heightM, ground.sigmaM));
    }, 1);
}

/** The units in which heights that are impossible as read may have been meant. */
function unitsToTry({ altitudeUnit }: Recording): OpenReading {
  const sizeM = altitudeUnit?.sizeM ?? 1;
  const others = UNITS.map(({ value, words, sizeM: otherM }, k) => ({
    cure: { setting: 'altitudeUnit', value, label: `Take them as ${words}` },
    likelihood: UNIT_LIKELIHOODS[k],
    heightFactor: otherM / sizeM,
  })).filter(({ heightFactor }) => heightFactor !== 1);
  return {
    code: 'heights-out-of-range',
    text: 'Nothing moves so at the heights as they were read: their unit must be another.',
    others,
  };
}

const aboveSeaM = (kind: AltitudeKind, place: Place): number =>
  kind === 'ellipsoid' ? -roughGeoid(place) : kind === 'pressure' ? PRESSURE_SHARE * place.heightM : 0;

function answerOf(reading: OtherReading, taken: AltitudeKind): OtherAnswer {
  const { cure, likelihood, altitudeKind = taken, heightFactor = 1, positionFactor: factor } = reading;
  if (factor !== undefined) {
    const effectNs: OtherAnswer['effectNs'] = (range, series) =>
      (factor ** 2 - 1) * growthOver(series, series.speedNs, range) +
      (factor - 1) * growthOver(series, series.sagnacNs, range);
    return { cure, likelihood, effectNs };
  }
  const shiftM = (place: Place): number =>
    (heightFactor - 1) * place.heightM +
    (altitudeKind === taken ? 0 : aboveSeaM(altitudeKind, place) - aboveSeaM(taken, place));
  return { cure, likelihood, shiftM };
}

const isUnit = ({ others }: OpenReading): boolean => others.some(({ heightFactor }) => heightFactor !== undefined);

/** The reading with its likelihoods brought up to date, and the likelihood of the answer taken. */
async function weighed(reading: OpenReading, fixes: Fixes, motion: Motion): Promise<[OpenReading, number]> {
  const given = (fit: (other?: OtherReading) => number, { others, ...rest }: OpenReading): [OpenReading, number] => {
    const [taken, ...likelihoods] = likelihoodsGiven(others, fit);
    return [
      {
        ...rest,
        others: others.map((other, k) => ({ ...other, likelihood: likelihoods[k] })).filter((o) => o.likelihood > 0),
      },
      taken,
    ];
  };
  const topMS = topSpeedOf(motion.strides);
  const [possible, taken] = given(({ heightFactor = 1, positionFactor = 1 } = {} as OtherReading) => {
    const tooFast = topMS < FASTEST_AIRLINER_MS && positionFactor * topMS > 2 * FASTEST_AIRLINER_MS;
    return tooFast ? IMPOSSIBLE : isUnit(reading) ? possibilityOf(fixes, motion, heightFactor) : 1;
  }, reading);
  if (!isUnit(possible)) return [possible, taken];
  const fitAt = await groundFits(fixes, motion);
  return given((other) => fitAt(other?.heightFactor ?? 1), possible);
}

/** Takes the likeliest unit of height, and hands on as guesses the questions that stay open. */
export async function settleReadings(
  read: Fixes,
  motion: Motion,
  recording: Recording,
  findings: Findings,
): Promise<{ fixes: Fixes; guesses: Guess[] }> {
  let readings = recording.guesses ?? [];
  const stated = recording.altitudeUnit?.byUser || recording.faceValue || isHandMade(read);
  if (outOfRange(read, motion, 1)) {
    const units = unitsToTry(recording);
    if (stated)
      findings.notes.push(
        warning(units.code, 'Nothing moves so at these heights. They stand as given; check their unit.'),
      );
    else readings = [units, ...readings.filter((reading) => !isUnit(reading))];
  }
  let fixes = read;
  const guesses: Guess[] = [];
  for (const open of readings) {
    const [reading, taken] = await weighed(open, fixes, motion);
    let { others } = reading;
    const best = others.reduce((a, b) => (b.likelihood > a.likelihood ? b : a), others[0]);
    if (best?.heightFactor && best.likelihood > 2 * taken && !recording.faceValue) {
      const factor = best.heightFactor;
      fixes = { ...fixes, heightM: fixes.heightM.map((heightM) => heightM * factor) };
      const first = UNITS.find(({ sizeM }) => Math.abs(sizeM / (recording.altitudeUnit?.sizeM ?? 1) - 1) < 1e-6);
      const back = first && { setting: 'altitudeUnit', value: first.value, label: `Take them as ${first.words}` };
      const words =
        UNITS.find(({ value }) => value === best.cure.value)?.words ?? `${formatNumber(factor, 3)} times as great`;
      const text = `${open.text} By the speeds and the ground they are in ${words}, and were taken so after all.`;
      findings.notes.push(
        (open.code === 'heights-out-of-range' ? warning : assumption)(
          `${open.code}-settled`,
          text,
          back && { cure: back },
        ),
      );
      others = [
        ...others.filter((other) => other !== best),
        ...(back && taken > 0 ? [{ cure: back, likelihood: taken, heightFactor: 1 }] : []),
      ].map((other) => ({ ...other, heightFactor: (other.heightFactor ?? 1) / factor }));
    }
    if (others.length === 0) continue;
    const spans = [{ fromS: fixes.timeS[0], toS: fixes.timeS[fixes.timeS.length - 1] }];
    const cause = others.some(({ positionFactor }) => positionFactor) ? 'route' : 'height';
    guesses.push({ ...reading, cause, spans, others: others.map((other) => answerOf(other, recording.altitudeKind)) });
  }
  return { fixes, guesses };
}

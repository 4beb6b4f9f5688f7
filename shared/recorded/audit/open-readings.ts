// A unit or datum that the file leaves open is settled by what vehicles can do and by the ground, if it can be.

import type { Place } from '../../earth/ellipsoid';
import { assumption, warning, type Note } from '../../notes';
import type { AltitudeKind } from '../../project/read-options';
import { likelihoodsGiven, type Guess, type OtherAnswer } from '../../trip/guesses';
import type { OpenReading, OtherReading, Recording } from '../../trip/recording';
import { M_PER_FT } from '../../units/quantities';
import { isTyped, sampleOf, type Findings, type Fixes } from '../fixes/fixes';
import { HIGHEST_CABIN_M } from './envelope';
import type { Motion } from './motion';
import { effectOfPositions, isPositionUnit } from './position-unit';
import { groundFits, outOfRange, possibilityOf } from './possible-heights';
import { roughGeoid } from './rough-geoid';

/** Each with its chance, when the unit that was taken cannot be right. */
const UNITS = [
  { value: 'm', words: 'metres', sizeM: 1, likelihood: 0.2 },
  { value: 'ft', words: 'feet', sizeM: M_PER_FT, likelihood: 0.3 },
  { value: 'mm', words: 'millimetres', sizeM: 0.001, likelihood: 0.2 },
  { value: 'cm', words: 'centimetres', sizeM: 0.01, likelihood: 0.08 },
  { value: 'km', words: 'kilometres', sizeM: 1000, likelihood: 0.2 },
  { value: 'FL', words: 'flight levels', sizeM: 100 * M_PER_FT, likelihood: 0.02 },
];
/** Heights in no stated unit that are all below the first may be in kilometres, with the second as their chance. */
const [HIGHEST_IN_KM, IN_KM] = [45, 0.15];
/** A unit that the reader gives more than the first chance keeps at least the second share of it against the ground. */
const [EVIDENT, WRONG_GROUND] = [0.75, 0.1];
const OUT_OF_RANGE = 'heights-out-of-range';
/** Pressure altitudes differ from heights by about this share, one way or the other. */
const PRESSURE_SHARE = 0.028;

/** The record's heights in each of the units. The one that was taken has the factor 1. */
function inEachUnit({ altitudeUnit }: Recording): (OtherReading & { words: string })[] {
  return UNITS.map(({ value, words, sizeM, likelihood }) => ({
    cure: { setting: 'altitudeUnit', value, label: `Take them as ${words}` },
    heightFactor: sizeM / (altitudeUnit?.sizeM ?? 1),
    likelihood,
    words,
  }));
}

const isUnit = ({ others }: OpenReading): boolean => others.some(({ heightFactor }) => heightFactor !== undefined);

/** The reader's questions; but if the heights are impossible as read, every unit is asked in place of the reader's few. */
function questionsOf(fixes: Fixes, motion: Motion, recording: Recording, findings: Findings): OpenReading[] {
  const { guesses = [], altitudeUnit, faceValue } = recording;
  if (!outOfRange(fixes, motion, 1)) {
    if (sampleOf(fixes.heightM, 500).some((heightM) => Math.abs(heightM) > HIGHEST_IN_KM)) return guesses;
    const km = inEachUnit(recording)
      .filter(({ cure }) => cure.value === 'km')
      .map((unit) => ({ ...unit, likelihood: IN_KM }));
    const lacksKm = (open: OpenReading): boolean =>
      isUnit(open) && !open.others.some(({ cure }) => cure.value === 'km');
    return guesses.map((open) => (lacksKm(open) ? { ...open, others: [...open.others, ...km] } : open));
  }
  const text = 'Nothing moves so at the heights as they were read.';
  // One height throughout was typed, not measured.
  const level = fixes.heightM.every((heightM) => heightM === fixes.heightM[0]);
  if (altitudeUnit?.byUser || faceValue || level || isTyped(fixes)) {
    const cure = { setting: 'altitudeUnit' };
    findings.notes.push(warning(OUT_OF_RANGE, `${text} They stand as given; check their unit.`, { cure }));
    return guesses;
  }
  const others = inEachUnit(recording).filter(({ heightFactor }) => heightFactor !== 1);
  return [{ code: OUT_OF_RANGE, text, others }, ...guesses.filter((reading) => !isUnit(reading))];
}

/** The likelihood of the answer taken, and the other answers that the evidence leaves, with theirs. */
type Odds = { taken: number; others: OtherReading[] };

function oddsGiven(others: OtherReading[], fit: (other?: OtherReading) => number): Odds {
  const [taken, ...likelihoods] = likelihoodsGiven(others, fit);
  return {
    taken,
    others: others.map((other, k) => ({ ...other, likelihood: likelihoods[k] })).filter((o) => o.likelihood > 0),
  };
}

/** `placed` says that the unit of the positions is settled. Until then, the ground under them counts against no answer. */
async function oddsOf(reading: OpenReading, fixes: Fixes, motion: Motion, placed: boolean): Promise<Odds> {
  if (!isUnit(reading)) return oddsGiven(reading.others, () => 1);
  const factors = [1, ...reading.others.map(({ heightFactor = 1 }) => heightFactor)];
  const possibilities = new Map(factors.map((factor) => [factor, possibilityOf(fixes, motion, factor)]));
  const possibility = (other?: OtherReading): number => possibilities.get(other?.heightFactor ?? 1) ?? 1;
  // The ground is asked unless the speeds alone bear out the reader, as they would also for a cabin's heights in feet.
  const high = sampleOf(fixes.heightM, 100).some((heightM) => heightM > HIGHEST_CABIN_M / M_PER_FT);
  if (high && reading.others.every((other) => possibility(other) < possibility()))
    return oddsGiven(reading.others, possibility);
  const fitAt = await groundFits(fixes, motion, Math.max(...factors));
  // The positions may be misread too, so the ground cannot rule out a unit that the numbers themselves speak for.
  const leastFit = (other?: OtherReading): number =>
    !placed ? fitAt(1) : other && other.likelihood > EVIDENT ? WRONG_GROUND * fitAt(1) : 0;
  return oddsGiven(
    reading.others,
    (other) => possibility(other) * Math.max(fitAt(other?.heightFactor ?? 1), leastFit(other)),
  );
}

/** Takes the `best` unit in place of the reader's, which becomes one of the other answers. */
function changeUnit(
  open: OpenReading,
  odds: Odds,
  best: OtherReading,
  recording: Recording,
): { others: OtherReading[]; note: Note } {
  const units = inEachUnit(recording);
  const former = units
    .filter(({ heightFactor }) => heightFactor === 1)
    .map((unit) => ({ ...unit, likelihood: odds.taken }));
  const others = [...odds.others.filter((other) => other !== best), ...former]
    .filter(({ likelihood }) => likelihood > 0)
    .map((other) => ({ ...other, heightFactor: (other.heightFactor ?? 1) / (best.heightFactor ?? 1) }));
  const words = units.find(({ cure }) => cure.value === best.cure.value)?.words ?? best.cure.value;
  const text = `${open.text} By the speeds and the ground they are in ${words}, and were taken so after all.`;
  const note = (open.code === OUT_OF_RANGE ? warning : assumption)(
    'unit-settled',
    text,
    former[0] && { cure: former[0].cure },
  );
  return { others, note };
}

/** How much higher above sea level a place is than its number says, if that is of a given kind. */
const aboveSeaM = (kind: AltitudeKind, place: Place): number =>
  kind === 'ellipsoid' ? -roughGeoid(place) : kind === 'pressure' ? PRESSURE_SHARE * place.heightM : 0;

function answerOf(reading: OtherReading, taken: AltitudeKind): OtherAnswer {
  const { cure, likelihood, altitudeKind = taken, heightFactor = 1, positionFactor } = reading;
  if (positionFactor !== undefined) return { cure, likelihood, effectNs: effectOfPositions(positionFactor) };
  const shiftM = (place: Place): number =>
    (heightFactor - 1) * place.heightM + aboveSeaM(altitudeKind, place) - aboveSeaM(taken, place);
  return { cure, likelihood, shiftM };
}

/** Takes the likeliest unit of height, and hands on as guesses the questions that stay open. */
export async function settleReadings(
  read: Fixes,
  motion: Motion,
  recording: Recording,
  findings: Findings,
): Promise<{ fixes: Fixes; guesses: Guess[] }> {
  let fixes = read;
  const guesses: Guess[] = [];
  const spans = [{ fromS: read.timeS[0], toS: read.timeS[read.timeS.length - 1] }];
  for (const open of questionsOf(read, motion, recording, findings)) {
    const odds = await oddsOf(open, fixes, motion, !recording.guesses?.some(isPositionUnit));
    let { others } = odds;
    const [best] = others.toSorted((a, b) => b.likelihood - a.likelihood);
    const factor = best?.heightFactor;
    if (factor && best.likelihood > 2 * odds.taken && !recording.faceValue && !isTyped(read)) {
      fixes = { ...fixes, heightM: fixes.heightM.map((heightM) => heightM * factor) };
      const changed = changeUnit(open, odds, best, recording);
      findings.notes.push(changed.note);
      others = changed.others;
    }
    if (others.length === 0) continue;
    const cause = others.some(({ positionFactor }) => positionFactor) ? 'route' : 'height';
    guesses.push({ ...open, cause, spans, others: others.map((other) => answerOf(other, recording.altitudeKind)) });
  }
  return { fixes, guesses };
}

import { nextOutside } from '../../../../shared/numbers/columns';
import { assumption, warning, type Note } from '../../../../shared/notes';
import { HIGHEST_M, LOWEST_M } from '../../../../shared/project/basics';
import type { AltitudeKind, ReadOptions } from '../../../../shared/project/read-options';
import type { Recording } from '../../../../shared/trip/recording';
import { formatCount } from '../../../../shared/units/format';
import { Unsettled } from '../../input/unsettled';
import { countValues, hasValues, type FileTrack, type Heights, type Measured } from '../file-track';
import { openDatum, openUnit, unitCure } from './open-heights';
import type { Fixes } from './strides';
import { suspectFeet } from './height-unit-signs';
import { HEIGHT_SIZES } from '../units';

const UNIT_WORDS: Record<string, string> = {
  m: 'metres',
  ft: 'feet',
  km: 'kilometres',
  cm: 'centimetres',
  mm: 'millimetres',
  FL: 'flight levels',
};
const KIND_WORDS: Record<AltitudeKind, string> = {
  msl: 'height above sea level',
  ellipsoid: 'height above the WGS 84 ellipsoid',
  pressure: 'pressure altitude',
};

/** The column to use: one of the kind that the user named, or else the best that at least half of the fixes have. */
function choose(candidates: Heights[], wanted?: AltitudeKind): Heights | undefined {
  if (candidates.length < 2) return candidates[0];
  // A logger with no such sensor writes zeros.
  const counts = candidates.map(({ values }) => (values.some(Boolean) ? countValues(values) : 0));
  const usable = candidates.filter((_, index) => counts[index] >= Math.max(...counts) / 2);
  return usable.find(({ kind }) => wanted && kind === wanted) ?? usable[0];
}

/** A field that is filled with nines, or an integer with all its bits set, means "no value". */
const FULL_SCALES = [32_767, 65_535, 99_999, 99_999.9, 999_999, 2 ** 31 - 1, 2 ** 32 - 1];

/** The heights without such codes. A true height comes to the same number by degrees. */
function withoutFullScales(heights: Heights): Heights {
  let { values } = heights;
  let before = 0;
  for (let row = nextOutside(values, -Infinity, FULL_SCALES[0] - 1); row < values.length; row++) {
    if (Number.isFinite(values[row - 1])) before = values[row - 1];
    if (!FULL_SCALES.includes(values[row]) || before > 0.75 * values[row]) continue;
    if (values === heights.values) values = values.slice();
    values[row] = NaN;
  }
  return { ...heights, values };
}

/** The unit of a column of heights, and why, if the file does not state it. */
function unitOfHeights(
  name: string,
  heights: Heights,
  fixes: Fixes | undefined,
  options: ReadOptions,
  notes: Note[],
): [string, string] {
  if (options.altitudeUnit) return [options.altitudeUnit, ' as set'];
  const { unit, label } = heights;
  if (unit && !(unit in HEIGHT_SIZES)) {
    throw new Unsettled(
      'altitudeUnit',
      `${name}: ${label} is in ${unit}, which is no height.`,
      'Give --altitude-unit, or another column with --columns alt=NAME.',
    );
  }
  const doubt = fixes && (unit ?? 'm') === 'm' ? suspectFeet(fixes, heights.values) : undefined;
  if (doubt?.sure && !unit) return ['ft', ` (the file states no unit, but ${doubt.reason})`];
  if (doubt?.sure) {
    const text = `Check the unit of altitude: the file says metres, but ${doubt.reason}.`;
    notes.push(warning('altitude-unit-doubtful', text, { cure: unitCure('ft') }));
  }
  return unit ? [unit, ''] : ['m', ' (the file states no unit)'];
}

/** Fills holes in GNSS heights from pressure altitudes, shifted to meet them on both sides. Returns how many. */
function fillFromPressure(altitudeM: Float64Array, { values, unit = 'm' }: Heights, timeS: Float64Array): number {
  const shiftAt = (row: number): number => altitudeM[row] - values[row] * HEIGHT_SIZES[unit];
  let [filled, before] = [0, -1];
  for (let after = 0; after <= values.length; after++) {
    if (after < values.length && Number.isNaN(shiftAt(after))) continue;
    const [from, to] = [before < 0 ? after : before, after < values.length ? after : before];
    for (let row = before + 1; row < after; row++) {
      if (!Number.isNaN(altitudeM[row])) continue;
      const fraction = Math.min(1, Math.max(0, (timeS[row] - timeS[from]) / (timeS[to] - timeS[from]) || 0));
      altitudeM[row] = values[row] * HEIGHT_SIZES[unit] + shiftAt(from) + fraction * (shiftAt(to) - shiftAt(from));
      if (!Number.isNaN(altitudeM[row])) filled++;
    }
    before = after;
  }
  return filled;
}

function countOutside(values: Float64Array, least: number, most: number): number {
  let count = 0;
  for (let row = nextOutside(values, least, most); row < values.length; row++)
    if (values[row] < least || values[row] > most) count++;
  return count;
}

/** The file's uncertainties in metres. Those of no size are a logger's "unknown". */
function sigmasOf({ values, unit }: Measured, heightSizeM: number): Float64Array | undefined {
  const sizeM = unit === undefined ? heightSizeM : HEIGHT_SIZES[unit];
  const sigmaM = values.map((value) => (value > 0 && value * sizeM < HIGHEST_M ? value * sizeM : NaN));
  return hasValues(sigmaM) ? sigmaM : undefined;
}

export type RecordedHeights = Pick<
  Recording,
  'altitudeM' | 'altitudeKind' | 'altitudeUnit' | 'altitudeSigmaM' | 'guesses'
>;

/** A track's heights in metres, with what they are measured from. `fixes` lets the physics judge their unit. */
export function heightsOf(
  name: string,
  fileTrack: FileTrack,
  fixes: Fixes | undefined,
  options: ReadOptions,
  notes: Note[],
): RecordedHeights {
  const heights = choose(fileTrack.heights.map(withoutFullScales), options.altitude);
  const altitudeKind = options.altitude ?? heights?.kind ?? 'msl';
  if (!heights || !hasValues(heights.values)) {
    return { altitudeM: new Float64Array(fileTrack.latDeg.length).fill(NaN), altitudeKind };
  }
  const [unit, why] = unitOfHeights(name, heights, fixes, options, notes);
  const size = HEIGHT_SIZES[unit];
  // A track may be converted more than once, so its columns are copied before they are changed.
  let altitudeM =
    size === 1 && fileTrack.heights.length === 1 ? heights.values : heights.values.map((value) => value * size);
  const wild = countOutside(altitudeM, LOWEST_M, HIGHEST_M);
  if (wild > 0) {
    altitudeM = altitudeM.map((valueM) => (valueM < LOWEST_M || valueM > HIGHEST_M ? NaN : valueM));
    notes.push(warning('impossible-heights', `${formatCount(wild, 'impossible height')} left out.`));
  }
  const basis = options.altitude
    ? ', as set'
    : heights.otherKind
      ? ', which is the likelier'
      : heights.kind
        ? ''
        : ', since the file does not say';
  notes.push(
    assumption(
      'altitude-source',
      `Altitudes are from ${heights.label}, in ${UNIT_WORDS[unit] ?? unit}${why}, and are taken as ${KIND_WORDS[altitudeKind]}${basis}.`,
    ),
  );
  const pressure = fileTrack.heights.find(({ kind }) => kind === 'pressure');
  if (pressure && heights.kind !== 'pressure' && fileTrack.timeS) {
    const filled = fillFromPressure(altitudeM, { ...pressure, unit: pressure.unit ?? unit }, fileTrack.timeS);
    if (filled > 0)
      notes.push(
        assumption(
          'pressure-stands-in',
          `For ${formatCount(filled, 'fix', 'fixes')} without one, ${pressure.label} stands in, shifted to meet them.`,
        ),
      );
  }
  const byUser = options.altitudeUnit !== undefined;
  const guesses = [
    fixes && !byUser && !heights.unit && unit === 'm' && openUnit(heights, fixes),
    !options.altitude && openDatum(heights, size),
  ];
  const { heightSigma } = fileTrack;
  return {
    altitudeM,
    altitudeKind,
    altitudeUnit: { sizeM: size, byUser },
    altitudeSigmaM: heightSigma && heights.kind !== 'pressure' ? sigmasOf(heightSigma, size) : undefined,
    guesses: guesses.flatMap((guess) => guess || []),
  };
}

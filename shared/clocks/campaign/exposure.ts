// How much warmer than at home a clock was, summed over time.

import { InputError } from '../../errors';
import { interpolate, stepAt } from '../../numbers/columns';
import { differences, median } from '../../numbers/statistics';
import { overlapS, type TimeRange } from '../../trip/track';
import { formatDuration } from '../../units/format';
import { NS_PER_S } from '../../units/quantities';
import type { Effect } from '../noise/phase-fit';

/** A thermometer's readings, at strictly rising times. */
export interface Temperatures {
  name: string;
  timeS: Float64Array;
  dated: boolean;
  celsius: Float64Array;
}

/** The temperature over the time that was logged. */
interface Climate {
  loggedS: number;
  meanC: number;
  spreadK: number;
}

export interface Exposure {
  /** ∫ (T − T at home) dt in K·ns: the phase of a clock whose fractional rate changes by 1 for each kelvin. */
  shape: Effect;
  home: Climate;
  away: Climate;
  /** The stretches without a gap. */
  logged: TimeRange[];
  /** The doubt that the gaps leave in the exposure over the trip, K·ns. */
  gapsSigma: number;
  /** How much of the time away, and of the comparisons at home, has no temperature. */
  missingS: { away: number; home: number };
}

/** A longer step than both of these is a gap. */
const GAP = { intervals: 6, seconds: 3600 };
/** Less than this at home tells of the loading bay, not of the laboratory. */
const ENOUGH_AT_HOME_S = 6 * 3600;
/** The least doubt in a temperature that was not logged: in a room whose mean is known, and anywhere else. */
const [KNOWN_ROOM_K, UNKNOWN_K] = [0.5, 3];

interface Piece extends TimeRange {
  /** NaN in a gap. */
  celsius: number;
  away: boolean;
}

/** The time from the first comparison to the last, cut at each temperature and at the ends of the trip. */
function piecesOf({ timeS, celsius }: Temperatures, away: TimeRange, span: TimeRange): Piece[] {
  const longestS = Math.max(GAP.seconds, GAP.intervals * median(differences(timeS)));
  const inner = timeS.filter((atS) => atS > span.fromS && atS < span.toS);
  const knots = [...new Set(Float64Array.from([...inner, away.fromS, away.toS, span.fromS, span.toS]).sort())];
  return knots.slice(1).map((toS, at) => {
    const middleS = (knots[at] + toS) / 2;
    const step = stepAt(timeS, middleS);
    const logged = middleS > timeS[step] && middleS < timeS[step + 1] && timeS[step + 1] - timeS[step] <= longestS;
    const piece = { fromS: knots[at], toS };
    return { ...piece, celsius: logged ? interpolate(timeS, celsius, middleS) : NaN, away: overlapS(piece, away) > 0 };
  });
}

function climateOf(logged: readonly Piece[]): Climate {
  const total = (term: (celsius: number) => number): number =>
    logged.reduce((sum, piece) => sum + (piece.toS - piece.fromS) * term(piece.celsius), 0);
  const loggedS = total(() => 1);
  const meanC = total((celsius) => celsius) / loggedS;
  return { loggedS, meanC, spreadK: Math.sqrt(total((celsius) => (celsius - meanC) ** 2) / loggedS) };
}

function joined(pieces: readonly Piece[]): TimeRange[] {
  const ranges: TimeRange[] = [];
  for (const { fromS, toS } of pieces) {
    const last = ranges.at(-1);
    if (last?.toS === fromS) last.toS = toS;
    else ranges.push({ fromS, toS });
  }
  return ranges;
}

/** `span` is that of the clock's readings. A gap is filled with the mean at home or on the way, as the case is. */
export function exposureOf(temperatures: Temperatures, trip: TimeRange, span: TimeRange): Exposure {
  const pieces = piecesOf(temperatures, trip, span);
  const logged = pieces.filter(({ celsius }) => !Number.isNaN(celsius));
  const [away, seen] = [true, false].map((wanted) => climateOf(logged.filter((piece) => piece.away === wanted)));
  const awayS = trip.toS - trip.fromS;
  if (away.loggedS < awayS / 2) {
    const share = `${formatDuration(away.loggedS)} of the ${formatDuration(awayS)} away`;
    throw new InputError(`${temperatures.name} covers only ${share}. Check its dates and its time zone.`);
  }
  const homeS = span.toS - span.fromS - awayS;
  const known = seen.loggedS >= Math.min(ENOUGH_AT_HOME_S, homeS / 2) && seen.loggedS > 0;
  const endsC = (logged[0].celsius + logged[logged.length - 1].celsius) / 2;
  const home = known ? seen : { loggedS: seen.loggedS, meanC: endsC, spreadK: UNKNOWN_K };

  const knotsS = [pieces[0].fromS, ...pieces.map(({ toS }) => toS)];
  const sums = new Float64Array(knotsS.length);
  pieces.forEach((piece, at) => {
    const celsius = Number.isNaN(piece.celsius) ? (piece.away ? away : home).meanC : piece.celsius;
    sums[at + 1] = sums[at] + (celsius - home.meanC) * (piece.toS - piece.fromS) * NS_PER_S;
  });
  const missingS = { away: Math.max(0, awayS - away.loggedS), home: Math.max(0, homeS - home.loggedS) };
  const awayDoubt = Math.max(UNKNOWN_K, away.spreadK) * missingS.away;
  // A wrong temperature at home is a wrong rate, which is carried over the whole trip.
  const homeDoubt = Math.max(KNOWN_ROOM_K, home.spreadK) * awayS * (homeS > 0 ? missingS.home / homeS : 0);
  return {
    shape: (timeS) => interpolate(knotsS, sums, timeS),
    home,
    away,
    logged: joined(logged),
    gapsSigma: Math.hypot(awayDoubt, homeDoubt) * NS_PER_S,
    missingS,
  };
}

import { wrapLongitude } from '../earth/ellipsoid';
import { stepAt } from '../numbers/columns';
import type { Master } from '../project/basics';
import type { Series } from './equation22';
import type { Change } from './path';
import type { Analysis, Prediction } from './prediction';
import { timeRangeOf, type TimeRange } from './track';

/** As many fixes of a series as a screen can show. Speed, rate and stretch describe the step that each fix begins. */
export interface SeriesView {
  /** Seconds since the trip's start. */
  elapsedS: number[];
  latDeg: number[];
  /** Continuous over the date line, so it may pass ±180°. */
  lonDeg: number[];
  /** Above sea level. */
  heightM: number[];
  groundSpeedMS: number[];
  rateNsPerH: number[];
  gainNs: number[];
  stretch: number[];
}

export interface TripView {
  prediction: Prediction;
  /** On the steady scale of `time/utc`. */
  startS: number;
  series: SeriesView;
  /** Whether `series` leaves fixes out, so that zooming in can show more. */
  thinned: boolean;
  changes: Change[];
  defaultMaster: Master;
}

/** A part of the map, and the size of one of its pixels in degrees of longitude. `westDeg` may be beyond ±180°. */
export interface MapWindow {
  southDeg: number;
  northDeg: number;
  westDeg: number;
  eastDeg: number;
  pixelDeg: number;
}

const BUCKETS = 500;
const MOST_FIXES = 4000;

/**
 * The fixes that outline a run of them. Buckets are even in time and distance together, and each keeps its first, last,
 * lowest and highest fix, and its first change of stretch, so that stays, peaks and gaps survive.
 */
function outline({ track, seaLevelM, distanceM }: Series, first: number, last: number): number[] {
  if (last - first < BUCKETS) return Array.from({ length: last - first + 1 }, (_, offset) => first + offset);
  const { timeS, stretch } = track;
  const perS = BUCKETS / 2 / (timeS[last] - timeS[first]);
  const perM = BUCKETS / 2 / (distanceM[last] - distanceM[first] || Infinity);
  const place = (i: number): number => (timeS[i] - timeS[first]) * perS + (distanceM[i] - distanceM[first]) * perM;
  const kept: number[] = [];
  for (let start = first, end; start <= last; start = end) {
    const limit = Math.floor(place(start)) + 1;
    let [low, high, change] = [start, start, start];
    for (end = start + 1; end <= last && place(end) < limit; end++) {
      if (seaLevelM[end] < seaLevelM[low]) low = end;
      if (seaLevelM[end] >= seaLevelM[high]) high = end;
      if (change === start && stretch[end] !== stretch[start]) change = end;
    }
    kept.push(start, low, high, change, end - 1);
  }
  return kept;
}

/** The fixes in a part of the map that are a pixel or more apart, with their neighbours just outside it. */
function visible({ track: { latDeg, lonDeg } }: Series, window: MapWindow): number[] {
  const [middleDeg, halfWidthDeg] = [(window.westDeg + window.eastDeg) / 2, (window.eastDeg - window.westDeg) / 2];
  for (let apartDeg = window.pixelDeg; ; apartDeg *= 2) {
    const kept: number[] = [];
    let [last, wasInside] = [0, false];
    for (let i = 0; i < latDeg.length && kept.length <= MOST_FIXES; i++) {
      const inside =
        latDeg[i] >= window.southDeg &&
        latDeg[i] <= window.northDeg &&
        Math.abs(wrapLongitude(lonDeg[i] - middleDeg)) <= halfWidthDeg;
      const moved = Math.abs(latDeg[i] - latDeg[last]) + Math.abs(lonDeg[i] - lonDeg[last]) > apartDeg;
      if (moved && (inside || wasInside)) kept.push(Math.max(0, i - 1), (last = i));
      if (moved || inside) wasInside = inside;
    }
    if (kept.length <= MOST_FIXES) return kept;
  }
}

function viewOf(series: Series, fixes: number[]): SeriesView {
  const kept = [...new Set(fixes)].sort((a, b) => a - b);
  const { timeS, latDeg, lonDeg, stretch } = series.track;
  const gainAt = (i: number): number => series.gravityNs[i] + series.speedNs[i] + series.sagnacNs[i];
  const perSecond = (valueAt: (index: number) => number): number[] =>
    kept.map((_, place) => {
      const step = Math.min(place, kept.length - 2);
      const [from, to] = [kept[step], kept[step + 1]];
      return (valueAt(to) - valueAt(from)) / (timeS[to] - timeS[from]);
    });
  let unwrappedDeg = lonDeg[0];
  return {
    elapsedS: kept.map((i) => timeS[i] - timeS[0]),
    latDeg: kept.map((i) => latDeg[i]),
    lonDeg: kept.map((i) => (unwrappedDeg += wrapLongitude(lonDeg[i] - unwrappedDeg))),
    heightM: kept.map((i) => series.seaLevelM[i]),
    groundSpeedMS: perSecond((i) => series.distanceM[i]),
    rateNsPerH: perSecond((i) => 3600 * gainAt(i)),
    gainNs: kept.map(gainAt),
    stretch: kept.map((i) => stretch[i]),
  };
}

interface Focus {
  range?: TimeRange;
  window?: MapWindow;
  /** The times of fixes that must show, such as a plan's waypoints. */
  cornersS?: number[];
}

/** The whole trip in outline, and in finer detail over a range of times or within a part of the map. */
export function seriesView(series: Series, focus: Focus = {}): SeriesView {
  const { timeS } = series.track;
  const { range, window, cornersS = [] } = focus;
  return viewOf(series, [
    ...outline(series, 0, timeS.length - 1),
    ...cornersS.map((cornerS) => stepAt(timeS, cornerS + 1e-4)),
    ...(range ? outline(series, stepAt(timeS, range.fromS), stepAt(timeS, range.toS) + 1) : []),
    ...(window ? visible(series, window) : []),
  ]);
}

export function tripView({ prediction, series, path }: Analysis): TripView {
  const view = seriesView(series, { cornersS: path.sections.map(({ fromS }) => fromS) });
  const thinned = view.elapsedS.length < series.track.timeS.length;
  return {
    prediction,
    startS: timeRangeOf(series.track).fromS,
    series: view,
    thinned,
    changes: path.changes,
    defaultMaster: path.defaultMaster,
  };
}

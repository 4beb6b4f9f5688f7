import { wrapLongitude } from '../earth/ellipsoid';
import { assumption, change, noted, type Note, type Noted } from '../notes';
import type { Master } from '../project/basics';
import type { Factors } from '../project/what-if';
import { formatUtc } from '../time/utc';
import { formatLatLon, formatQuantity } from '../units/format';
import { budgetOf, type BudgetLine, type Doubt } from './budget';
import { commonDoubts, growthOver } from './common-doubts';
import { integrate, type Series } from './equation22';
import { weighGuesses } from './guesses';
import type { Change, Path, Section } from './path';
import { timeRangeOf, type TimeRange, type Track } from './track';

export interface Terms {
  gravityNs: number;
  speedNs: number;
  sagnacNs: number;
}

/** Portable minus master over a span of time, with its standard uncertainty. */
export interface Gain {
  gainNs: number;
  uncertaintyNs: number;
  terms: Terms;
  durationS: number;
  budget: BudgetLine[];
}

export type Direction = 'east' | 'west' | 'neither';

export interface Prediction extends Gain, Noted {
  /** Null if the times have no calendar date. */
  startUtc: string | null;
  endUtc: string | null;
  distanceM: number;
  direction: Direction;
  /** Present if this is not the real trip: the factors on it, and what the real one gains. */
  whatIf?: Factors & { real: Pick<Gain, 'gainNs' | 'uncertaintyNs' | 'terms'> };
  master: Master;
  sections: { name: string; kind: Section['kind']; startsAfterS: number; durationS: number; gainNs: number }[];
  changes: Pick<Change, 'kind' | 'count' | 'description'>[];
}

/** A path with Eq. (22) integrated along it. */
export interface Analysis {
  path: Path;
  series: Series;
  doubts: Doubt[];
  prediction: Prediction;
}

function termsOver(series: Series, range: TimeRange): Terms {
  return {
    gravityNs: growthOver(series, series.gravityNs, range),
    speedNs: growthOver(series, series.speedNs, range),
    sagnacNs: growthOver(series, series.sagnacNs, range),
  };
}

const total = ({ gravityNs, speedNs, sagnacNs }: Terms): number => gravityNs + speedNs + sagnacNs;

/** The gain over a range of times, which is cut to the trip. */
export function gainOver({ series, doubts }: Pick<Analysis, 'series' | 'doubts'>, asked: TimeRange): Gain {
  const trip = timeRangeOf(series.track);
  const within = (timeS: number): number => Math.min(trip.toS, Math.max(trip.fromS, timeS));
  const range = { fromS: within(asked.fromS), toS: within(Math.max(asked.fromS, asked.toS)) };
  const terms = termsOver(series, range);
  const budget = budgetOf(doubts, range, series);
  const uncertaintyNs = Math.hypot(...budget.map((line) => line.uncertaintyNs));
  return { gainNs: total(terms), uncertaintyNs, terms, durationS: range.toS - range.fromS, budget };
}

/** East or west if the trip ends over a degree that way, by at least a third of all its travel in longitude. */
function directionOf({ lonDeg }: Track): Direction {
  let [netDeg, travelledDeg] = [0, 0];
  for (let i = 1; i < lonDeg.length; i++) {
    const stepDeg = wrapLongitude(lonDeg[i] - lonDeg[i - 1]);
    netDeg += stepDeg;
    travelledDeg += Math.abs(stepDeg);
  }
  if (Math.abs(netDeg) < Math.max(1, travelledDeg / 3)) return 'neither';
  return netDeg > 0 ? 'east' : 'west';
}

function defaultMasterNote(master: Master): Note {
  const place = `${formatLatLon(master)}, ${formatQuantity(master.heightM, 'height')}`;
  return assumption(
    'default-master',
    `No master clock was named, so it stands on the ground at the trip's start (${place}).`,
  );
}

/** Predicts the gain along a path, against `chosenMaster` or else the ground at the start. */
export function analyze(path: Path, chosenMaster?: Master): Analysis {
  const master = chosenMaster ?? path.defaultMaster;
  const series = integrate(path.track, master);
  const heights = path.heightDoubtsAgainst?.(master);
  const common = commonDoubts(master, path.dated).filter(({ cause }) => !heights || cause !== 'masterHeight');
  const known = [...path.doubts, ...(heights ?? []), ...common];
  const guessed = weighGuesses(path.guesses ?? [], series, { master, chosen: chosenMaster !== undefined }, known);
  const doubts = [...known, ...guessed.doubts];
  const range = timeRangeOf(path.track);
  const prediction: Prediction = {
    ...gainOver({ series, doubts }, range),
    startUtc: path.dated ? formatUtc(range.fromS) : null,
    endUtc: path.dated ? formatUtc(range.toS) : null,
    distanceM: growthOver(series, series.distanceM, range),
    direction: directionOf(series.track),
    master,
    sections: path.sections.map((section) => ({
      name: section.name,
      kind: section.kind,
      startsAfterS: section.fromS - range.fromS,
      durationS: section.toS - section.fromS,
      gainNs: total(termsOver(series, section)),
    })),
    changes: path.changes.map(({ kind, count, description }) => ({ kind, count, description })),
    ...noted([
      ...(chosenMaster ? [] : [defaultMasterNote(master)]),
      ...path.notes,
      ...guessed.notes,
      ...path.changes.map(({ code, description }) => change(code, description)),
    ]),
  };
  return { path, series, doubts, prediction };
}

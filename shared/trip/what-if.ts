// A trip as it would be higher, faster, or on an Earth that spins otherwise.

import { InputError } from '../errors';
import { assumption, noted } from '../notes';
import { interpolate } from '../numbers/columns';
import { HIGHEST_M, LOWEST_M } from '../project/basics';
import { describeFactors, type Factors } from '../project/what-if';
import { formatUtc } from '../time/utc';
import { formatQuantity } from '../units/format';
import type { Cause, Doubt } from './budget';
import { commonDoubts, growthOver } from './common-doubts';
import { integrate, type Series } from './equation22';
import { gainOver, type Analysis } from './prediction';
import { TooLong } from './refine';
import { stillSteps, stopsOf } from './stillness';
import { overlapS, timeRangeOf, type TimeRange } from './track';

/** Eq. (22) along the same route at the same times, with each height over the master multiplied. */
export function raised({ series, prediction: { master } }: Analysis, factor: number): Series {
  if (factor === 1) return series;
  const { track, seaLevelM } = series;
  const heightM = track.heightM.map((realM, i) => realM + (factor - 1) * (seaLevelM[i] - master.heightM));
  const beyondM = heightM.find((metres) => metres < LOWEST_M || metres > HIGHEST_M);
  const refusal = (outcome: string): InputError =>
    new InputError(`At ${factor} times its height over the master, the clock would ${outcome}. Try less.`);
  if (beyondM !== undefined) throw refusal(`pass ${formatQuantity(beyondM < 0 ? LOWEST_M : HIGHEST_M, 'height')}`);
  try {
    return integrate({ ...track, heightM }, master);
  } catch (error) {
    throw error instanceof TooLong ? refusal('cover too much distance to integrate') : error;
  }
}

/** Over a fixed path, a step's gravity term goes as its duration, its speed term inversely, and Sagnac not at all. */
function repaced(series: Series, still: Uint8Array, { speed, spin }: Factors): Series {
  const scaled = (column: Float64Array, factor: number): Float64Array => {
    if (factor === 1) return column;
    const result = column.slice();
    for (let i = 1, added = 0; i < column.length; i++) {
      if (!still[i - 1]) added += (factor - 1) * (column[i] - column[i - 1]);
      result[i] += added;
    }
    return result;
  };
  return {
    ...series,
    track: { ...series.track, timeS: scaled(series.track.timeS, 1 / speed) },
    gravityNs: scaled(series.gravityNs, 1 / speed),
    speedNs: scaled(series.speedNs, speed),
    sagnacNs: series.sagnacNs.map((ns) => spin * ns + 0),
  };
}

/** How many times larger an error of the real trip becomes, in a part that takes `longer` times as long. */
function growthOf(cause: Cause, { height, speed, spin }: Factors, longer: number): number {
  if (cause === 'height' || cause === 'masterHeight') return height * longer;
  if (cause === 'speed') return speed;
  // Any other error may lie in any term, so it grows as the term that grows most.
  return Math.max(cause === 'route' ? 0 : height * longer, speed, Math.abs(spin));
}

/** The trip under the factors. Its uncertainty is the real trip's, each share grown with the term that it lies in. */
export function whatIf(real: Analysis, factors: Factors): Analysis {
  const { path, prediction } = real;
  const high = raised(real, factors.height);
  const series = repaced(high, stillSteps(high.track, stopsOf(real.series.track, path.sections)), factors);
  const mapped = (from: Series, to: Series) => (range: TimeRange) => ({
    fromS: interpolate(from.track.timeS, to.track.timeS, range.fromS),
    toS: interpolate(from.track.timeS, to.track.timeS, range.toS),
  });
  const [imagined, asItWas] = [mapped(high, series), mapped(series, high)];
  const lengthS = ({ fromS, toS }: TimeRange): number => toS - fromS;
  const sections = path.sections.map((section) => ({ ...section, ...imagined(section) }));

  const grown = (doubt: Doubt): Doubt => ({
    ...doubt,
    sigmaNs(range) {
      const was = asItWas(range);
      let [weights, weighted] = [0, 0];
      path.sections.forEach((section, index) => {
        if (overlapS(section, was) === 0) return;
        const weight = doubt.sigmaNs(section, real.series);
        weights += weight;
        weighted += weight * growthOf(doubt.cause, factors, lengthS(sections[index]) / lengthS(section));
      });
      const growth = weights > 0 ? weighted / weights : growthOf(doubt.cause, factors, lengthS(range) / lengthS(was));
      return lengthS(was) > 0 ? growth * doubt.sigmaNs(was, real.series) : 0;
    },
  });
  // The Earth model and the tides follow from the series alone, so they are taken afresh.
  const afresh = commonDoubts(prediction.master, path.dated).filter(({ cause }) => cause !== 'masterHeight');
  const doubts = [
    ...real.doubts.filter(({ cause }) => !afresh.some((one) => one.cause === cause)).map(grown),
    ...afresh,
  ];

  const range = timeRangeOf(series.track);
  const columns = [series.gravityNs, series.speedNs, series.sagnacNs];
  const note = assumption(
    'what-if',
    `This is not the real trip, but a what-if with ${describeFactors(factors) || 'nothing changed'}. ` +
      "The route, the length of the stops, and the Earth's shape and gravity stay as they are.",
  );
  return {
    path: { ...path, track: series.track, sections, doubts },
    series,
    doubts,
    prediction: {
      ...prediction,
      ...gainOver({ series, doubts }, range),
      endUtc: path.dated ? formatUtc(range.toS) : null,
      distanceM: growthOver(series, series.distanceM, range),
      sections: sections.map((section, index) => ({
        ...prediction.sections[index],
        startsAfterS: section.fromS - range.fromS,
        durationS: lengthS(section),
        gainNs: columns.reduce((sum, column) => sum + growthOver(series, column, section), 0),
      })),
      ...noted([note, ...prediction.notes]),
      whatIf: {
        ...factors,
        real: { gainNs: prediction.gainNs, uncertaintyNs: prediction.uncertaintyNs, terms: prediction.terms },
      },
    },
  };
}

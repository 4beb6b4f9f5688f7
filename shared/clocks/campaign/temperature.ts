// A clock's rate follows its temperature. The coefficient is given, or fitted to the readings at home.

import { InputError } from '../../errors';
import { assumption, warning, type Note } from '../../notes';
import { differences, median } from '../../numbers/statistics';
import type { NoiseModel, Tempco } from '../../project/clocks';
import type { TimeRange } from '../../trip/track';
import { formatDuration, formatNumber, formatScientific } from '../../units/format';
import { countOf, nearestRuns, SIDES, splitRuns } from '../gain/before-and-after';
import type { ClockFit } from '../gain/measure';
import { sidesOf } from '../gain/time-away';
import type { Readings } from '../noise/bins';
import { fitNoise } from '../noise/fit-noise';
import { rateEffect, type Uncertain } from '../noise/phase-fit';
import { screen } from '../readings/find-jumps';
import { spanOf, type ClockRecord } from '../readings/record';
import type { MeasuredLine } from './budget';
import type { Disturbance } from './disturbances';
import { exposureOf, type Exposure, type Temperatures } from './exposure';
import { fitShape, SHAPE_BINS } from './fit-shape';

export interface TemperatureSummary {
  /** The mean temperatures. */
  homeC: number;
  awayC: number;
  coefficientPerK: number;
  coefficientUncertaintyPerK: number;
  coefficientFrom: 'given' | 'fitted';
}

export interface Thermal {
  disturbance: Disturbance;
  summary: TemperatureSummary;
  /** What it adds to the budget and the notes of the gain that is fitted once it is taken out. */
  account(fit: ClockFit): { lines: MeasuredLine[]; notes: Note[] };
}

/** The noise is fitted again to what each estimate leaves, as the temperature's own mark would pass for noise. */
const ROUNDS = 3;
const MOST_STRETCHES = 4;
/** Where the thermometer's scatter is more than this share of the variance at home, it is what a fit would follow. */
const MOST_SENSOR_SHARE = 0.2;
/** The doubt in a coefficient that comes with none, unless the readings at home confirm it more closely. */
const UNSTATED_SHARE = 0.1;
const DISAGREES_SIGMAS = 4;
const TEMPCO = { setting: 'tempco' };
const UNKNOWN: Uncertain = { value: 0, sigma: Infinity };

const perKelvin = ({ value, sigma }: Uncertain): string =>
  `${formatScientific(value)} ± ${formatScientific(sigma, 2)} for each kelvin`;

/** The readings at home that have a temperature, without their outliers and cut at their steps. */
function runsAtHome(record: ClockRecord, away: TimeRange, { logged }: Exposure): Readings[][] {
  const sides = sidesOf(record, away);
  const stretches = logged
    .toSorted((a, b) => b.toS - b.fromS - (a.toS - a.fromS))
    .slice(0, MOST_STRETCHES)
    .sort((a, b) => a.fromS - b.fromS);
  return SIDES.map((side) => {
    const runs = nearestRuns(screen(sides[side]).runs, side);
    return stretches
      .flatMap(({ fromS, toS }) => splitRuns(splitRuns(runs, fromS).after, toS + 1).before)
      .filter(({ timeS }) => timeS.length > 1);
  });
}

/** The share of the variance at home that is the thermometer's own scatter, once it is averaged as the fit does. */
function sensorShare({ timeS, celsius }: Temperatures, { home }: Exposure): number {
  const bends = differences(differences(celsius)).map(Math.abs);
  // The median of |x| is 0.6745 σ, and a second difference has six times the variance of a reading.
  const variance = (median(bends) / 0.6745) ** 2 / 6;
  const averaged = Math.max(1, home.loggedS / median(differences(timeS)) / SHAPE_BINS);
  return variance / averaged / Math.max(0, home.spreadK ** 2 - variance * (1 - 1 / averaged));
}

function fitAtHome(sides: Readings[][], { shape }: Exposure, away: TimeRange, model?: NoiseModel): Uncertain {
  const runs = sides.flat();
  // The trip may have changed the rate, so each side speaks for itself.
  const effects = sides.every((side) => countOf(side) > 0) ? [rateEffect((away.fromS + away.toS) / 2)] : [];
  let fitted = UNKNOWN;
  for (let round = 0; round < ROUNDS; round++) {
    const rest = runs.map(({ timeS, offsetNs }) => ({
      timeS,
      offsetNs: offsetNs.map((ns, at) => ns - fitted.value * shape(timeS[at])),
    }));
    const noise = fitNoise(rest)?.noise ?? model;
    if (!noise) break;
    const last = fitted;
    fitted = fitShape(runs, shape, noise, effects);
    if (Math.abs(fitted.value - last.value) < fitted.sigma / 4) break;
  }
  return fitted;
}

/** A given coefficient is obeyed. The readings at home check it, and say how good it is if the user does not. */
function weighGiven({ perK, sigmaPerK }: Tempco, fitted: Uncertain): { sigma: number; notes: Note[] } {
  const apart = Math.abs(perK - fitted.value);
  const unstated = UNSTATED_SHARE * Math.abs(perK);
  if (apart > DISAGREES_SIGMAS * Math.hypot(fitted.sigma, sigmaPerK ?? 0) && apart > unstated) {
    const counted = sigmaPerK === undefined ? ' The difference is counted in the uncertainty.' : '';
    const text = `The readings at home give a temperature coefficient of ${perKelvin(fitted)}, not ${formatScientific(perK)}.${counted} Check its sign and size, or leave it to be fitted.`;
    return { sigma: sigmaPerK ?? apart, notes: [warning('tempco-disagrees', text)] };
  }
  if (sigmaPerK !== undefined) return { sigma: sigmaPerK, notes: [] };
  const confirmed = Math.max(fitted.sigma, apart);
  const sigma = Math.min(unstated, confirmed);
  const basis = confirmed < unstated ? 'the readings at home confirm it to' : 'it is taken to be known to';
  const text = `The temperature coefficient has no uncertainty, so ${basis} ${formatScientific(sigma, 2)}.`;
  const cure = { ...TEMPCO, flag: '--tempco VALUE,SIGMA' };
  return { sigma, notes: sigma > 0 ? [assumption('tempco-uncertainty', text, { cure })] : [] };
}

function gapNotes({ missingS, home }: Exposure, { uncertaintyNs }: MeasuredLine, noiseNs: number): Note[] {
  const parts = [
    ...(missingS.away >= 1 ? [`${formatDuration(missingS.away)} of the trip`] : []),
    ...(missingS.home >= 1 ? [`${formatDuration(missingS.home)} at home`] : []),
  ];
  const text = `There is no temperature for ${parts.join(' and ')}. The trip's mean is taken on the way, and ${formatNumber(home.meanC, 1)} °C at home.`;
  return [(uncertaintyNs > noiseNs / 2 ? warning : assumption)('temperature-gaps', text, { effectNs: uncertaintyNs })];
}

/** What temperature did to a clock. `model` is its noise, for a log too short to show it. */
export function thermalOf(
  record: ClockRecord,
  away: TimeRange,
  temperatures: Temperatures,
  tempco?: Tempco,
  model?: NoiseModel,
): Thermal {
  const { name, dated } = temperatures;
  if (dated !== record.dated) {
    throw new InputError(`only one of this log and ${name} has dates. Give the other the time of its first reading.`);
  }
  const exposure = exposureOf(temperatures, away, spanOf(record));
  const blur = sensorShare(temperatures, exposure);
  const seen =
    blur <= MOST_SENSOR_SHARE ? fitAtHome(runsAtHome(record, away, exposure), exposure, away, model) : UNKNOWN;
  // Scatter in the temperatures pulls a fitted coefficient towards zero.
  const fitted = Number.isFinite(seen.sigma) ? { ...seen, sigma: Math.hypot(seen.sigma, blur * seen.value) } : UNKNOWN;
  if (!tempco && fitted === UNKNOWN) {
    const problem = `${name} shows too little change of temperature at home to fit the clock's coefficient. Give it.`;
    throw new InputError(problem, { cure: TEMPCO });
  }
  const given = tempco && weighGiven(tempco, fitted);
  const size = given ? { value: tempco.perK, sigma: given.sigma } : fitted;

  function account({ estimate }: ClockFit): ReturnType<Thermal['account']> {
    const lever = estimate.gainFrom(exposure.shape);
    const line: MeasuredLine = {
      cause: 'temperature',
      name: 'Temperature',
      type: given ? 'B' : 'A',
      correctionNs: -size.value * lever,
      uncertaintyNs: size.sigma * Math.abs(lever),
    };
    const gaps: MeasuredLine = {
      cause: 'temperatureGaps',
      name: 'Temperatures not logged',
      type: 'B',
      correctionNs: 0,
      uncertaintyNs: Math.hypot(size.value, size.sigma) * exposure.gapsSigma,
    };
    const noiseNs = estimate.gain.sigma;
    const gapped = gaps.uncertaintyNs > noiseNs / 100;
    const notes = [...(given?.notes ?? []), ...(gapped ? gapNotes(exposure, gaps, noiseNs) : [])];
    if (!given && Math.abs(size.value) < 2 * size.sigma && line.uncertaintyNs > noiseNs) {
      const text = `The readings at home hardly show the temperature coefficient, ${perKelvin(size)}, and that sets the uncertainty. Give it if you know it.`;
      notes.push(warning('tempco-weak', text, { cure: TEMPCO, effectNs: line.uncertaintyNs }));
    }
    return { lines: gapped ? [line, gaps] : [line], notes };
  }

  return {
    disturbance: { shape: exposure.shape, size },
    summary: {
      homeC: exposure.home.meanC,
      awayC: exposure.away.meanC,
      coefficientPerK: size.value,
      coefficientUncertaintyPerK: size.sigma,
      coefficientFrom: given ? 'given' : 'fitted',
    },
    account,
  };
}

import { InputError } from '../../errors';
import { assumption, noted, type Noted } from '../../notes';
import type { LogKind } from '../../project/clock-choices';
import type { NoiseModel } from '../../project/clocks';
import { sliceReadings, type Readings } from '../noise/bins';
import { confidenceInterval, degreesOfFreedom } from './confidence';
import { deviationsAt, ESTIMATORS, lacksNothing, type Deviations } from './deviations';
import { checkedModel, modelAdev, type BoundedTerm, type LogModel } from './log-model';
import { fitNoise } from '../noise/fit-noise';
import { jumpFlags, type Flag } from '../gain/flagged-readings';
import { gridOf, readingsOf, usualInterval, type Grid } from '../readings/grid';
import { NO_NOISE } from '../noise/noise-model';
import { withName, type ClockRecord } from '../readings/record';
import { screen, type Jump, type Screened } from '../readings/find-jumps';

export type Statistic = keyof typeof ESTIMATORS | 'tdev';

/** The deviations at one averaging time; null where the log is too short. TDEV is in seconds. */
export interface StabilityPoint extends Record<Statistic, number | null> {
  tauS: number;
  /** The 68.3 % confidence interval of each. */
  intervals: Record<Statistic, [number, number] | null>;
  /** The Allan deviation of the fitted noise model. */
  modelAdev: number | null;
}

export interface Stability extends Noted {
  name: string;
  kind: LogKind;
  count: number;
  intervalS: number;
  points: StabilityPoint[];
  /** Fitted without the outliers and steps; null if the readings are too few. */
  noise: NoiseModel | null;
  /** The parts of `noise.whitePhaseNs` that do not change from each reading to the next. */
  boundedTerms: BoundedTerm[];
  flags: Flag[];
}

interface StabilitySettings {
  /** Absent: the usual interval between the readings. */
  intervalS?: number;
  /** Absent: 1, 2, 4, 10, 20, 40… intervals. */
  tausS?: readonly number[];
  /** Leave out the outliers and close up the phase steps. */
  clean?: boolean;
}

/** Stands in for the noise model, in the confidence intervals of a log too short to fit. */
const WHITE_FREQUENCY: NoiseModel = { ...NO_NOISE, whiteFrequencyAt1s: 1 };

const ACROSS_GAP = assumption(
  'deviations-across-gap',
  'At long τ the deviations reach across a long gap, and take in any step there, such as the gain of a trip. The model is fitted to each side alone, so it may lie below them.',
);

function factorsOf({ phaseNs, intervalS }: Grid, tausS?: readonly number[]): number[] {
  if (!tausS) {
    const all = Array.from({ length: 24 }, (_, at) => [1, 2, 4][at % 3] * 10 ** Math.floor(at / 3));
    return all.filter((factor) => factor === 1 || factor <= (phaseNs.length - 1) / 4);
  }
  return tausS.map((tauS) => {
    const factor = Math.round(tauS / intervalS);
    if (factor < 1 || Math.abs(tauS / intervalS / factor - 1) > 1e-3) {
      throw new InputError(`τ = ${tauS} s is not a multiple of the interval, ${intervalS} s. Choose one that is.`);
    }
    return factor;
  });
}

function pointAt(deviations: Deviations, factor: number, intervalS: number, model?: LogModel): StabilityPoint {
  const tauS = Number((factor * intervalS).toPrecision(12));
  const [adev, oadev, mdev, hdev, ohdev] = (['adev', 'oadev', 'mdev', 'hdev', 'ohdev'] as const).map((name) => {
    const found = deviations[name];
    if (!found) return { value: null, interval: null };
    const freedom = degreesOfFreedom(ESTIMATORS[name], model?.noise ?? WHITE_FREQUENCY, {
      factor,
      intervalS,
      ...found,
    });
    return { value: found.value, interval: confidenceInterval(found.value, freedom) };
  });
  const toTime = (value: number): number => (value * tauS) / Math.sqrt(3);
  return {
    tauS,
    adev: adev.value,
    oadev: oadev.value,
    mdev: mdev.value,
    tdev: mdev.value === null ? null : toTime(mdev.value),
    hdev: hdev.value,
    ohdev: ohdev.value,
    intervals: {
      adev: adev.interval,
      oadev: oadev.interval,
      mdev: mdev.interval,
      tdev: mdev.interval && [toTime(mdev.interval[0]), toTime(mdev.interval[1])],
      hdev: hdev.interval,
      ohdev: ohdev.interval,
    },
    modelAdev: model ? modelAdev(model, tauS) : null,
  };
}

function cleaned(grid: Grid, { outliers, steps }: Screened): Grid {
  if (outliers.length + steps.length === 0) return grid;
  const slotOf = (timeS: number): number => Math.round(timeS / grid.intervalS);
  const phaseNs = grid.phaseNs.slice();
  let shiftNs = 0;
  steps.forEach(({ timeS, sizeNs }, index) => {
    shiftNs += sizeNs;
    const end = index + 1 < steps.length ? slotOf(steps[index + 1].timeS) : phaseNs.length;
    for (let at = slotOf(timeS); at < end; at++) phaseNs[at] -= shiftNs;
  });
  for (const { timeS } of outliers) phaseNs[slotOf(timeS)] = NaN;
  return { ...grid, phaseNs };
}

/** A long gap may hide a step, or a trip, which would pass for noise. */
function cutAtGaps(run: Readings, longS: number): Readings[] {
  const starts = [0];
  for (let at = 1; at < run.timeS.length; at++) if (run.timeS[at] - run.timeS[at - 1] > longS) starts.push(at);
  return starts.map((start, index) => sliceReadings(run, start, starts[index + 1]));
}

/** The part of the grid that a run of its readings spans. */
function partOf({ intervalS, phaseNs, filled }: Grid, { timeS }: Readings): Grid {
  const [first, last] = [timeS[0], timeS[timeS.length - 1]].map((atS) => Math.round(atS / intervalS));
  return { intervalS, phaseNs: phaseNs.subarray(first, last + 1), filled: filled?.subarray(first, last + 1) };
}

function analyze(record: ClockRecord, { intervalS, tausS, clean = false }: StabilitySettings): Stability {
  const { name, kind, timeS, dated } = record;
  if (timeS.length < 3) throw new InputError('a deviation needs three readings at least.');
  const { grid, timeOf, notes } = gridOf(record, intervalS ?? usualInterval(timeS));
  const screened = screen(readingsOf(grid));
  const longGapS = grid.intervalS * Math.max(10, grid.phaseNs.length / 20);
  const runs = screened.runs.flatMap((run) => cutAtGaps(run, longGapS));
  const [noise, sound] = [fitNoise(runs)?.likeliest, cleaned(grid, screened)];
  const model =
    noise &&
    checkedModel(
      noise,
      runs.map((run) => partOf(sound, run)),
    );
  const used = clean ? sound : grid;
  const whole = lacksNothing(used);
  const points = factorsOf(grid, tausS).map((factor) =>
    pointAt(deviationsAt(used, factor, whole), factor, grid.intervalS, model),
  );
  const onLogScale = (jump: Jump): Jump => ({ ...jump, timeS: timeOf(Math.round(jump.timeS / grid.intervalS)) });
  const jumps = { outliers: screened.outliers.map(onLogScale), steps: screened.steps.map(onLogScale) };
  const acrossGap = model && runs.length > screened.runs.length;
  const kept = 'kept in the deviations';
  return {
    name,
    kind,
    count: timeS.length,
    intervalS: grid.intervalS,
    points: tausS ? points : points.filter((point) => point.oadev !== null),
    noise: model?.noise ?? null,
    boundedTerms: model?.terms ?? [],
    flags: jumpFlags(jumps, dated, clean ? ['left out', 'closed up'] : [kept, kept]),
    ...noted([...record.notes, ...notes, ...(model?.notes ?? []), ...(acrossGap ? [ACROSS_GAP] : [])]),
  };
}

/** The Allan family of a log, and the noise model that fits it. */
export function stabilityOf(record: ClockRecord, settings: StabilitySettings = {}): Stability {
  return withName(record, () => analyze(record, settings));
}

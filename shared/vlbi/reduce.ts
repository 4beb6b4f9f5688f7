import { InputError } from '../errors';
import { assumption, type Note } from '../notes';
import { DELAY_UNITS, type DelayModel, type Eop } from '../project/vlbi';
import { secondsBetween, type Instant } from '../coordinate-time/instant';
import { utcToTai } from '../coordinate-time/tai';
import { NS_PER_UNIT } from '../units/quantities';
import { median } from '../numbers/statistics';
import type { Source } from './catalogue';
import { delayNs, eopShiftsNs } from './delay';
import { geometryOf, type Pointing } from './geometry';
import { resistantResiduals, type Point } from '../numbers/line-fit';

export interface Observation {
  /** Where it stands in its file. */
  line: number;
  /** The arrival at station 1. */
  utc: Instant;
  source: Source;
  /** Station 2's clock at the arrival there, minus station 1's at the arrival there. In the unit of its `Delays`. */
  delay: number;
  sigma?: number;
  eop?: Eop;
}

/** A table of observed delays. Either all have a `sigma` or none has. */
export interface Delays {
  name: string;
  observations: Observation[];
  /** Nanoseconds in the unit of `delay`; absent if the table names none. */
  delayUnitNs?: number;
  /** Absent: the same as the delay's. */
  sigmaUnitNs?: number;
  notes: Note[];
}

/** An observation less its geometric delay: `y` in nanoseconds, against `x` in seconds since the first. */
export interface Reduced extends Point {
  observation: Observation;
  belowHorizon: boolean;
  /** Empty where the Earth's orientation is known. */
  eopShiftsNs: number[];
}

/** A way to read the delays wins if it leaves this many times less scatter than another. */
const CLEAR_WIN = 30;
const FEWEST_TO_COMPARE = 4;

/** Only the right unit and sign take the Earth's turning out of the delays: so they can be found, and checked. */
function unitOf({ name, delayUnitNs }: Delays, scatterNs: (unitNs: number) => number, count: number): number {
  const tried = DELAY_UNITS.flatMap((unit) =>
    [1, -1].map((sign) => ({ unit, sign, scatterNs: scatterNs(sign * NS_PER_UNIT[unit]) })),
  );
  const [best, next] = tried.sort((a, b) => a.scatterNs - b.scatterNs);
  if (count < FEWEST_TO_COMPARE || !(best.scatterNs * CLEAR_WIN < next.scatterNs)) {
    if (delayUnitNs !== undefined) return delayUnitNs;
    throw new InputError(`${name}: the delays have no unit. Put it in the heading, like "delay (ns)", or set it.`, {
      cure: { setting: 'delayUnit' },
    });
  }
  if (best.sign < 0) {
    throw new InputError(
      `${name}: the delays fit only with their sign turned. They must be station 2 minus station 1: swap the stations.`,
    );
  }
  if (delayUnitNs !== undefined && delayUnitNs !== NS_PER_UNIT[best.unit]) {
    throw new InputError(
      `${name}: the delays fit only as ${best.unit}, which is not the unit given. Mend the heading, or set the unit.`,
      { cure: { setting: 'delayUnit', value: best.unit } },
    );
  }
  return NS_PER_UNIT[best.unit];
}

/** UT1 − UTC jumps with UTC, so one value cannot serve on both sides of a leap second. */
function checkNoStepOfUtc(observations: readonly Observation[], name: string): void {
  const aheadS = ({ utc }: Observation): number => secondsBetween(utc, utcToTai(utc));
  const after = observations.find((each) => !each.eop && Math.abs(aheadS(each) - aheadS(observations[0])) > 0.5);
  if (!after) return;
  const cure = 'Give Earth orientation in the columns dut1, xp and yp, or split the table here.';
  throw new InputError(`${name}, line ${after.line}: a leap second has changed UT1 − UTC. ${cure}`);
}

/** Takes the geometric delay from each observation. `start` is the TAI of the first. */
export function reduce(
  delays: Delays,
  { stations, eop, model }: Pick<Pointing, 'stations' | 'eop'> & { model: DelayModel },
  onProgress?: (fraction: number) => void,
): { points: Reduced[]; start: Instant; notes: Note[] } {
  const observations = delays.observations.toSorted((a, b) => a.utc.mjd - b.utc.mjd || a.utc.second - b.utc.second);
  if (observations.length === 0) throw new InputError(`${delays.name} has no delays.`);
  const start = utcToTai(observations[0].utc);
  if (eop) checkNoStepOfUtc(observations, delays.name);
  const modelled = observations.map((observation, index) => {
    onProgress?.(index / observations.length);
    const pointing = { stations, source: observation.source, utc: observation.utc, eop: observation.eop ?? eop };
    const geometry = geometryOf(pointing);
    return {
      observation,
      x: secondsBetween(start, utcToTai(observation.utc)),
      geometricNs: delayNs(geometry, model),
      belowHorizon: Math.min(...geometry.elevationsDeg) < 0,
      eopShiftsNs: eopShiftsNs(pointing, geometry),
    };
  });
  const pointsIn = (unitNs: number): Reduced[] =>
    modelled.map(({ geometricNs, ...point }) => {
      const { delay, sigma } = point.observation;
      const weight = sigma === undefined ? 1 : (sigma * (delays.sigmaUnitNs ?? unitNs)) ** -2;
      return { ...point, y: delay * unitNs - geometricNs, weight };
    });
  const unitNs = unitOf(delays, (tried) => median(resistantResiduals(pointsIn(tried)).map(Math.abs)), modelled.length);
  const unit = DELAY_UNITS.find((name) => NS_PER_UNIT[name] === unitNs);
  const notes =
    delays.delayUnitNs === undefined
      ? [assumption('delay-unit-found', `The delays have no unit, and fit only as ${unit}.`)]
      : [];
  return { points: pointsIn(unitNs), start, notes };
}

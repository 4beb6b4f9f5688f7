// A clock's place, motion and reading at any moment of its trip, on a globe whose radius is 1.
import { MEAN_RADIUS_M, OMEGA, RAD_PER_DEG } from '../../shared/earth/constants';
import type { LatLon } from '../../shared/earth/ellipsoid';
import { interpolate, stepAt } from '../../shared/numbers/columns';
import { add, direction, norm, scale, subtract, type Vector } from '../../shared/numbers/vector';
import { scheduleOf } from '../../shared/plan/editing/schedule';
import type { Master } from '../../shared/project/basics';
import type { ShownTrip } from '../state/stage.svelte';

export interface Stop {
  name: string;
  up: Vector;
  fromS: number;
  toS: number;
}

/** Vectors are fixed to the Earth. */
export interface Moment {
  /** The unit vector from the Earth's centre. */
  up: Vector;
  heightM: number;
  /** The velocity over the ground, and what the spin adds to it in the frame that does not turn. */
  ownMS: Vector;
  carriedMS: Vector;
}

const ZERO: Vector = { x: 0, y: 0, z: 0 };
/** Slower than this share of its top speed, a clock is not under way. */
const UNDER_WAY = 0.2;
const AIRCRAFT = { leastSpeedMS: 50, mostHeightM: 30_000 };

/** The unit vector, or zero for zero. */
export const wayOf = (vector: Vector): Vector => scale(vector, 1 / (norm(vector) || 1));

export function upAt({ latDeg, lonDeg }: LatLon): Vector {
  return direction(latDeg * RAD_PER_DEG, lonDeg * RAD_PER_DEG);
}

function momentOf(up: Vector, heightM: number, ownMS: Vector): Moment {
  return { up, heightM, ownMS, carriedMS: scale({ x: -up.y, y: up.x, z: 0 }, OMEGA * (MEAN_RADIUS_M + heightM)) };
}

export const masterMoment = (master: Master): Moment => momentOf(upAt(master), master.heightM, ZERO);

/** `space` is 1 in the frame that does not turn, 0 in the one that does, and between them during a change of view. */
export const velocityOf = ({ ownMS, carriedMS }: Moment, space: number): Vector => add(ownMS, carriedMS, space);

export class Traveller {
  readonly ups: Vector[];
  readonly stops: Stop[];
  readonly flies: boolean;
  readonly topHeightM: number;
  readonly #topSpeedMS: number;
  /** The way that it faces over each step. A standing clock keeps the way that it came. */
  readonly #headings: Vector[];

  constructor(readonly shown: ShownTrip) {
    const { latDeg, lonDeg, heightM, groundSpeedMS } = shown.view.series;
    this.ups = latDeg.map((_, i) => upAt({ latDeg: latDeg[i], lonDeg: lonDeg[i] }));
    [this.topHeightM, this.#topSpeedMS] = [Math.max(...heightM), Math.max(...groundSpeedMS)];
    this.flies = this.#topSpeedMS > AIRCRAFT.leastSpeedMS && this.topHeightM < AIRCRAFT.mostHeightM;
    const steps = this.ups.slice(1).map((up, i) => wayOf(subtract(up, this.ups[i])));
    let heading = steps.find((step) => norm(step) > 0) ?? ZERO;
    this.#headings = steps.map((step) => (heading = norm(step) > 0 ? step : heading));
    this.stops = this.#findStops();
  }

  get durationS(): number {
    return this.shown.view.prediction.durationS;
  }

  stepAt(elapsedS: number): number {
    return stepAt(this.shown.view.series.elapsedS, elapsedS);
  }

  headingAt(elapsedS: number): Vector {
    return this.#headings[this.stepAt(elapsedS)];
  }

  gainAt(elapsedS: number): number {
    const { series } = this.shown.view;
    return interpolate(series.elapsedS, series.gainNs, elapsedS);
  }

  isUnderWay(elapsedS: number): boolean {
    return norm(this.#velocityAt(elapsedS)) > UNDER_WAY * this.#topSpeedMS;
  }

  /** The velocity is the mean over `blurS`, so that a take-off is not a jolt. */
  at(elapsedS: number, blurS = 0): Moment {
    const { series } = this.shown.view;
    const i = this.stepAt(elapsedS);
    const share = Math.min(1, (elapsedS - series.elapsedS[i]) / (series.elapsedS[i + 1] - series.elapsedS[i]));
    const up = wayOf(add(this.ups[i], subtract(this.ups[i + 1], this.ups[i]), share));
    const offsets = [-0.5, -0.25, 0, 0.25, 0.5];
    const ownMS = offsets.reduce(
      (sum, at) => add(sum, this.#velocityAt(elapsedS + at * blurS), 1 / offsets.length),
      ZERO,
    );
    return momentOf(up, interpolate(series.elapsedS, series.heightM, elapsedS), ownMS);
  }

  /** The leg or stop that it is on. */
  whereAt(elapsedS: number): string {
    const stop = this.stops.find(({ toS }) => toS >= elapsedS);
    if (elapsedS >= this.durationS) return 'Arrived';
    if (this.shown.trip.path.kind === 'plan' && stop) return `${stop.fromS <= elapsedS ? 'At' : 'To'} ${stop.name}`;
    return this.shown.view.prediction.sections.findLast(({ startsAfterS }) => startsAfterS <= elapsedS)?.name ?? '';
  }

  #velocityAt(elapsedS: number): Vector {
    if (elapsedS < 0 || elapsedS > this.durationS) return ZERO;
    const i = this.stepAt(elapsedS);
    return scale(this.#headings[i], this.shown.view.series.groundSpeedMS[i]);
  }

  #findStops(): Stop[] {
    const { trip, view } = this.shown;
    const stop = (name: string, fromS: number, toS: number): Stop => ({ name, up: this.at(fromS).up, fromS, toS });
    if (trip.path.kind !== 'plan') {
      const stops = view.prediction.sections.filter(({ kind }) => kind === 'stop');
      return stops.map(({ name, startsAfterS, durationS }) => stop(name, startsAfterS, startsAfterS + durationS));
    }
    const legs = scheduleOf(trip.path);
    return trip.path.waypoints.flatMap(({ name, stop: halts, stayS }, index) => {
      const fromS = index === 0 ? 0 : legs[index - 1].toS - view.startS;
      return halts || index === 0 || index === legs.length ? stop(name, fromS, fromS + stayS) : [];
    });
  }
}

import type { Atmosphere } from '../../shared/project/atmosphere';
import type { Trip } from '../../shared/project/project';
import type { TripInputs } from '../../shared/project/trip-inputs';
import { AS_IT_IS, describeFactors, type Factor, type Factors } from '../../shared/project/what-if';
import type { Prediction } from '../../shared/trip/prediction';
import type { WhatIfCurve } from '../../shared/trip/what-if-curve';
import { api } from '../state/api';
import { query, type Query } from '../state/query.svelte';
import type { Session } from '../state/session.svelte';

export const SLIDERS: Record<Factor, { label: string; meaning: string; range: [number, number] }> = {
  height: { label: 'Height', meaning: 'The height over the master', range: [0, 4] },
  speed: { label: 'Speed', meaning: 'The speed along the same path; stops keep their length', range: [0.25, 4] },
  spin: { label: 'Earth’s spin', meaning: 'The Sagnac term; below zero the Earth turns backwards', range: [-2, 3] },
};

export const ATMOSPHERES = { climate: 'the usual air of the season', standard: 'the standard atmosphere' };

/** A curve is renewed only once the other sliders have held still for this long. */
const CALM_MS = 150;

/** The what-if that is being asked of some trips, and its answers by trip id. It is made in a component, and edits nothing. */
export class WhatIf {
  factors = $state<Factors>({ ...AS_IT_IS });
  /** Absent: each trip's own. */
  atmosphere = $state<Extract<Atmosphere, string>>();
  /** The slider that the gain is plotted against. */
  varied = $state<Factor>('spin');
  readonly answers: Query<Question, Record<string, Prediction>>;
  readonly curves: Query<Question & { varied: Factor }, { varied: Factor; byTrip: Record<string, WhatIfCurve> }>;

  constructor(session: Session, trips: () => Trip[]) {
    const asked = (): [string, TripInputs][] =>
      trips().map((trip) => [trip.id, session.inputsOf({ ...trip, atmosphere: this.atmosphere ?? trip.atmosphere })]);
    this.answers = query(
      () => this.description !== '' && { inputs: asked(), factors: { ...this.factors } },
      ({ inputs, factors }: Question) => ofEach(inputs, (trip) => api.whatIf({ trip, factors })),
    );
    this.curves = query(
      () => ({ inputs: asked(), factors: { ...this.factors, [this.varied]: 1 }, varied: this.varied }),
      async ({ inputs, factors, varied }: Question & { varied: Factor }) => ({
        varied,
        byTrip: await ofEach(inputs, (trip) =>
          api.whatIfCurve({ trip, factors, varied, range: SLIDERS[varied].range }),
        ),
      }),
      CALM_MS,
    );
  }

  /** "spin × 0, the standard atmosphere"; empty if nothing is asked. */
  get description(): string {
    return this.describe(this.factors);
  }

  describe(factors: Factors): string {
    return [describeFactors(factors), this.atmosphere && ATMOSPHERES[this.atmosphere]].filter(Boolean).join(', ');
  }

  reset(): void {
    [this.factors, this.atmosphere] = [{ ...AS_IT_IS }, undefined];
  }
}

interface Question {
  inputs: [string, TripInputs][];
  factors: Factors;
}

async function ofEach<T>(
  inputs: Question['inputs'],
  ask: (trip: TripInputs) => Promise<T>,
): Promise<Record<string, T>> {
  return Object.fromEntries(await Promise.all(inputs.map(async ([id, trip]) => [id, await ask(trip)])));
}

import type { Prediction } from '../../trip/prediction';

/** What the planner needs of a prediction. */
export interface Signal extends Pick<Prediction, 'gainNs' | 'durationS'> {
  sections: Omit<Prediction['sections'][number], 'startsAfterS'>[];
  distanceM?: number;
  terms?: { gravityNs: number };
  master?: { heightM: number };
}

/** The stop that is made longer or higher; `name` is null where it is the whole trip. */
export interface Stay {
  name: string | null;
  durationS: number;
  gainNs: number;
}

import { createContext, tick } from 'svelte';
import { campaignTrips } from '../../shared/project/one-master';
import type { Plan } from '../../shared/project/plan';
import type { Trip } from '../../shared/project/project';
import type { Recorded } from '../../shared/project/recorded';
import type { TimeRange } from '../../shared/trip/track';
import type { TripView } from '../../shared/trip/view';
import { drag } from './drag.svelte';
import type { Session } from './session.svelte';
import type { Color } from '../theme/colors';

/** A trip on the map and the charts. */
export interface ShownTrip {
  trip: Trip;
  view: TripView;
  color: Color;
  selected: boolean;
}

/** Trips of one experiment, or of much the same length and duration, as a trip and its mirror are. */
function areAlike(a: ShownTrip, b: ShownTrip): boolean {
  if (a.trip.published && a.trip.published.experiment === b.trip.published?.experiment) return true;
  return (['distanceM', 'durationS'] as const).every((key) => {
    const sizes = [a.view.prediction[key], b.view.prediction[key]];
    return Math.max(...sizes) <= 1.5 * Math.min(...sizes);
  });
}

/** During a drag, gives the last list again until a prediction changes, so that a move draws everything once. */
function steadyInDrags(): (trips: ShownTrip[]) => ShownTrip[] {
  let last: ShownTrip[] = [];
  return (trips) => {
    const unchanged = trips.length === last.length && trips.every(({ view }, index) => view === last[index].view);
    return drag.active && unchanged ? last : (last = trips);
  };
}

/** What the parts of the Trips page share. Its times count from the start of each trip, so that trips run abreast. */
export class Stage {
  /** Where the time slider stands; undefined until it is moved. */
  sliderS = $state<number>();
  /** The time under the pointer, on a chart or the map. */
  hoverS = $state<number>();
  /** The range whose gain is read out. */
  range = $state.raw<TimeRange>();
  /** The range that the charts show. */
  zoom = $state.raw<TimeRange>();
  /** Whether the next click on the map places the master clock. */
  pickingMaster = $state(false);
  /** Counts the requests to bring the shown trips into view. */
  fits = $state(0);
  #editedId = $state<string>();
  readonly #session: Session;
  readonly #steady = { shown: steadyInDrags(), related: steadyInDrags() };

  constructor(session: Session) {
    this.#session = session;
  }

  readonly shown: ShownTrip[] = $derived.by(() => {
    const session = this.#session;
    const shown = session.project.trips.flatMap((trip) => {
      const view = session.resultOf(trip)?.value;
      const selected = trip === session.trip;
      const color = session.colors.get(trip.id);
      return view && color && session.isShown(trip) ? [{ trip, view, color, selected }] : [];
    });
    return this.#steady.shown(shown);
  });

  get selected(): ShownTrip | undefined {
    return this.shown.find(({ selected }) => selected);
  }

  /** The shown trips that belong with the selected one, itself included. The charts draw these alone. */
  readonly related: ShownTrip[] = $derived.by(() => {
    const { selected } = this;
    if (!selected) return this.shown;
    const ids = campaignTrips(this.#session.project.trips, selected.trip).map(({ id }) => id);
    return this.#steady.related(this.shown.filter((other) => ids.includes(other.trip.id) || areAlike(selected, other)));
  });

  get cursorS(): number | undefined {
    return this.hoverS ?? this.sliderS;
  }

  /** The time that the slider and the charts cover: the longest related trip's, unless that would dwarf the selected one. */
  get spanS(): number {
    const longestS = Math.max(0, ...this.related.map(({ view }) => view.prediction.durationS));
    const selectedS = this.selected?.view.prediction.durationS ?? longestS;
    return longestS > 2 * selectedS ? selectedS : longestS;
  }

  /** The selected trip's plan, while its route is being edited. */
  get editedPlan(): Plan | undefined {
    const { trip } = this.#session;
    return trip && trip.id === this.#editedId && trip.path.kind === 'plan' ? trip.path : undefined;
  }

  /** Starts editing the selected trip's route, or stops. */
  setEditing(editing: boolean): void {
    drag.active = false;
    if (editing) this.#session.preferences.panels.left.folded = false;
    this.#editedId = editing ? this.#session.trip?.id : undefined;
  }

  /** Changes the selected trip, as one undoable edit. */
  editTrip(label: string, change: (trip: Trip) => Trip, gesture?: object): void {
    const { trip, history } = this.#session;
    if (trip) history.editTrip(trip.id, label, change, gesture);
  }

  editPlan(label: string, change: (plan: Plan) => Plan, gesture?: object): void {
    this.editTrip(label, (trip) => (trip.path.kind === 'plan' ? { ...trip, path: change(trip.path) } : trip), gesture);
  }

  editRecorded(label: string, change: Partial<Recorded>): void {
    this.editTrip(label, (trip) =>
      trip.path.kind === 'recorded' ? { ...trip, path: { ...trip.path, ...change } } : trip,
    );
  }

  /** Brings the trips into view once the selected one's prediction is up to date. */
  async fitWhenReady(): Promise<void> {
    await tick();
    await this.#session.resultOf(this.#session.trip)?.settled;
    this.fits++;
  }

  /** Forgets the times that were picked out, which mean nothing on another trip. */
  clearTimes(): void {
    this.sliderS = this.hoverS = this.range = this.zoom = undefined;
  }
}

export const [useStage, provideStage] = createContext<Stage>();

/** A range of the stage on the steady scale, as the API takes it. */
export function absoluteRange({ startS }: TripView, { fromS, toS }: TimeRange): TimeRange {
  return { fromS: startS + fromS, toS: startS + toS };
}

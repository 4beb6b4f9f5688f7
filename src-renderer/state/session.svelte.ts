import { createContext, untrack } from 'svelte';
import { SvelteMap, SvelteSet } from 'svelte/reactivity';
import type { RequestOf } from '../../shared/api/call';
import type { Contract } from '../../shared/api/contract';
import { messageOf } from '../../shared/errors';
import { withOneMaster } from '../../shared/project/one-master';
import type { Project, Trip } from '../../shared/project/project';
import { inputsOf, type TripInputs } from '../../shared/project/trip-inputs';
import type { MapState, View } from '../../shared/project/view';
import type { TripView } from '../../shared/trip/view';
import type { Color } from '../theme/colors';
import { api, ApiError } from './api';
import { History } from './history.svelte';
import { Messages, type Message } from './messages.svelte';
import { Preferences } from './preferences.svelte';
import { Query } from './query.svelte';
import { tripColors } from './trip-colors';

export type TripResult = Query<RequestOf<Contract['predict']>, TripView>;

/** The state that the window's pages share. Components get it from `useSession()`. */
export class Session {
  readonly history = new History((before, after) => this.#complete(before, after));
  readonly preferences = new Preferences();
  /** The id of a page in `pages.ts`. */
  page = $state('trips');
  readonly messages = new Messages();
  /** Trips left off the map and the charts. */
  readonly hiddenIds = new SvelteSet<string>();
  /** Where the map stands. It is saved with the project. */
  map = $state.raw<MapState>({});
  /** Counts the projects that have been opened. */
  openings = $state(0);
  #selectedId = $state<string>();
  /** The trips that the window came with, which leave when the user's own arrive. */
  #examples: readonly Trip[] = [];
  readonly #results = new SvelteMap<string, TripResult>();

  get project(): Project {
    return this.history.project;
  }

  /** The selected trip; undefined only in a project without trips. */
  get trip(): Trip | undefined {
    const { trips } = this.project;
    const shown = trips.filter(({ id }) => !this.hiddenIds.has(id));
    return trips.find(({ id }) => id === this.#selectedId) ?? shown[0] ?? trips[0];
  }

  /** What a trip's prediction depends on, as the trip calls take it. */
  inputsOf(trip: Trip): TripInputs {
    return inputsOf(trip, this.project);
  }

  select(id: string): void {
    this.#selectedId = id;
    this.hiddenIds.delete(id);
  }

  /** A trip's prediction, kept up to date. It is undefined for a moment after the trip is added. */
  resultOf(trip: Trip | undefined): TripResult | undefined {
    return trip && this.#results.get(trip.id);
  }

  isShown(trip: Trip): boolean {
    return trip === this.trip || !this.hiddenIds.has(trip.id);
  }

  /** Each computed trip's colour, by its id. The trips on show choose first. */
  readonly colors: Map<string, Color> = $derived.by(() => {
    const computed = this.project.trips
      .toSorted((a, b) => Number(this.isShown(b)) - Number(this.isShown(a)))
      .flatMap((trip) => {
        const direction = this.resultOf(trip)?.value?.prediction.direction;
        return direction ? { id: trip.id, direction } : [];
      });
    const colors = tripColors(computed.map(({ direction }) => direction));
    return new SvelteMap(computed.map(({ id }, index) => [id, colors[index]]));
  });

  /**
   * Adds trips as one undoable edit, and selects the first. The examples leave, unless the user has changed one or the
   * trips were made `beside` one. Other replays and the user's own trips hide each other.
   */
  addTrips(label: string, drafts: Omit<Trip, 'id'>[], beside?: Trip): Trip[] {
    const added = drafts.map((draft) => ({ ...draft, id: crypto.randomUUID() }));
    const { trips } = this.project;
    const leaving = !beside && trips.every((trip) => this.#examples.includes(trip));
    const kept = leaving ? [] : trips;
    const replay = added.some(({ published }) => published);
    for (const trip of kept) if (trip !== beside && (replay || trip.published)) this.hiddenIds.add(trip.id);
    this.history.edit(label, (project) => ({ ...project, trips: [...kept, ...added] }));
    if (added.length > 0) this.select(added[0].id);
    return added;
  }

  /** Replaces the open project, and forgets the old one's history. */
  open({ view = {}, ...project }: Project, { saved = true, examples = false } = {}): void {
    this.history.open(project, { saved });
    this.#examples = examples ? project.trips : [];
    this.hiddenIds.clear();
    for (const id of view.hiddenIds ?? []) this.hiddenIds.add(id);
    this.#selectedId = view.selectedId;
    this.page = view.page ?? this.page;
    this.map = view.map ?? {};
    this.openings++;
  }

  /** How the window stands, to be saved with the project. */
  get view(): View {
    const hiddenIds = this.project.trips.map(({ id }) => id).filter((id) => this.hiddenIds.has(id));
    return { page: this.page, selectedId: this.trip?.id, hiddenIds, map: this.map };
  }

  #complete(before: Project, after: Project): Project {
    this.messages.dismiss(...this.messages.errors);
    return withOneMaster(before, after, (trip) => this.resultOf(trip)?.value?.defaultMaster);
  }

  /** Shows a message. A bad one stays until the next message, edit or success, or until it is dismissed. */
  say(text: string, kind: Message['kind'] = 'info'): void {
    this.messages.add({ kind, text });
  }

  /** Runs what the user asked for, and shows the reason if it fails. */
  async attempt<T>(action: () => T | Promise<T>): Promise<T | undefined> {
    const earlier = untrack(() => this.messages.errors);
    try {
      const result = await action();
      this.messages.dismiss(...earlier);
      return result;
    } catch (error) {
      this.say(messageOf(error), error instanceof ApiError && error.kind === 'cancelled' ? 'info' : 'bad');
      return undefined;
    }
  }

  /** Asks for the prediction of every trip that has changed. The shell runs this in an effect. */
  refreshResults(): void {
    const { trips } = this.project;
    for (const id of this.#results.keys()) if (!trips.some((trip) => trip.id === id)) this.#results.delete(id);
    for (const trip of trips) {
      const result = this.#results.get(trip.id) ?? new Query(api.predict);
      this.#results.set(trip.id, result);
      result.ask({ trip: this.inputsOf(trip) });
    }
  }
}

export const [useSession, provideSession] = createContext<Session>();

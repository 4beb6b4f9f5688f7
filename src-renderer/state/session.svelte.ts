import { createContext } from 'svelte';
import { SvelteMap, SvelteSet } from 'svelte/reactivity';
import type { RequestOf } from '../../shared/api/call';
import type { Contract } from '../../shared/api/contract';
import { messageOf } from '../../shared/errors';
import type { Project, Trip } from '../../shared/project/project';
import { inputsOf as inputsIn, type TripInputs } from '../../shared/project/trip-inputs';
import type { MapState } from '../../shared/project/view';
import type { TripView } from '../../shared/trip/view';
import { api, ApiError } from './api';
import { History } from './history.svelte';
import { Preferences } from './preferences.svelte';
import { Query } from './query.svelte';

export type TripResult = Query<RequestOf<Contract['predict']>, TripView>;

export interface Message {
  kind: 'info' | 'bad';
  text: string;
}

const INFO_SHOWN_MS = 5000;

/** The part of a trip that its prediction depends on, as the trip calls take it. */
export function inputsOf({ path, master, atmosphere }: Trip): TripInputs {
  return { path, master, atmosphere };
}

/** The state that the window's pages share. Components get it from `useSession()`. */
export class Session {
  readonly history = new History();
  readonly preferences = new Preferences();
  /** The id of a page in `pages.ts`. */
  page = $state('trips');
  messages = $state.raw<Message[]>([]);
  /** Trips left off the map and the charts. */
  readonly hiddenIds = new SvelteSet<string>();
  /** Where the map stands. It is saved with the project. */
  map = $state.raw<MapState>({});
  #selectedId = $state<string>();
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
    return inputsIn(trip, this.project);
  }

  select(id: string): void {
    this.#selectedId = id;
    this.hiddenIds.delete(id);
  }

  /** A trip's prediction, kept up to date. It is undefined for a moment after the trip is added. */
  resultOf(trip: Trip | undefined): TripResult | undefined {
    return trip && this.#results.get(trip.id);
  }

  /** Adds trips as one undoable edit, and selects the first. Replays and the user's own trips give way to each other. */
  addTrips(label: string, drafts: Omit<Trip, 'id'>[]): Trip[] {
    const added = drafts.map((draft) => ({ ...draft, id: crypto.randomUUID() }));
    const replay = added.some(({ published }) => published);
    for (const { id, published } of this.project.trips) if (replay || published) this.hiddenIds.add(id);
    this.history.edit(label, (project) => ({ ...project, trips: [...project.trips, ...added] }));
    if (added.length > 0) this.select(added[0].id);
    return added;
  }

  /** Replaces the open project, and forgets the old one's history. */
  open(project: Project, options?: { saved: boolean }): void {
    this.history.open(project, options);
    this.hiddenIds.clear();
    this.#selectedId = undefined;
  }

  /** Shows a message. A bad one stays until it is dismissed. */
  say(text: string, kind: Message['kind'] = 'info'): void {
    const message = { kind, text };
    this.messages = [...this.messages.filter((other) => other.text !== text).slice(-3), message];
    if (kind === 'info') setTimeout(() => this.dismiss(message), INFO_SHOWN_MS);
  }

  dismiss(message: Message): void {
    this.messages = this.messages.filter((other) => other !== message);
  }

  /** Runs what the user asked for, and shows the reason if it fails. */
  async attempt<T>(action: () => T | Promise<T>): Promise<T | undefined> {
    try {
      return await action();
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

import { SECONDS_PER_DAY } from '../../shared/units/quantities';
import { planThrough } from '../../shared/plan/editing/defaults';
import type { FileRef } from '../../shared/project/basics';
import type { Trip } from '../../shared/project/project';
import type { Recorded } from '../../shared/project/recorded';
import { api } from '../state/api';
import type { Session } from '../state/session.svelte';
import type { Incoming } from './incoming.svelte';
import { openLogs } from './open-logs';

/** Where opened files go, if not into trips of their own. */
export interface Destination {
  /** The id of a recorded trip that gets them as further legs. */
  asLegsOf?: string;
  /** With `asLegsOf`: the index of the leg that they replace. */
  replacing?: number;
  /** The id of a plan: they become one trip with that `planId`, and the plan's master and clocks. */
  flightOf?: string;
}

const MS_PER_HOUR = 3_600_000;

/** Files a month or more apart are more likely separate trips. Times here are rounded to the second. */
const isStopover = (seconds: number): boolean => seconds >= -1 && seconds < 30 * SECONDS_PER_DAY;

const nextHourUtc = (): string => new Date(Math.ceil(Date.now() / MS_PER_HOUR) * MS_PER_HOUR).toISOString();

/** Files that were opened together, until they become trips or are given up. */
export class Batch {
  files = $state.raw<Incoming[]>([]);
  /** Whether several tracks are to be the legs of one trip. */
  joined = $state(true);
  /** For files with no altitudes. */
  assumedHeightM = $state<number>();
  readonly destination: Destination;
  /** Clock logs that came with the files, and go to the trip that these make. */
  readonly logs: FileRef[];
  readonly #session: Session;

  constructor(session: Session, files: Incoming[], destination: Destination, logs: FileRef[] = []) {
    this.#session = session;
    this.files = files;
    this.logs = logs;
    this.destination = destination;
    const path = this.#target?.path;
    if (path?.kind === 'recorded') this.assumedHeightM = path.assumedHeightM;
    this.joined = this.hasTarget || this.#followInTime();
  }

  get #target(): Trip | undefined {
    const { asLegsOf, flightOf } = this.destination;
    return this.#session.project.trips.find(({ id }) => id === (asLegsOf ?? flightOf));
  }

  get hasTarget(): boolean {
    return this.#target !== undefined;
  }

  /** The files that are tracks, or may yet prove to be. */
  get tracks(): Incoming[] {
    return this.files.filter(({ outcome }) => outcome?.kind !== 'route');
  }

  #followInTime(): boolean {
    const spans = this.files.flatMap(({ outcome }) => {
      if (outcome?.kind !== 'track' || !outcome.summary.startUtc) return [];
      const fromS = Date.parse(outcome.summary.startUtc) / 1000;
      return { fromS, toS: fromS + outcome.summary.durationS };
    });
    return spans
      .sort((a, b) => a.fromS - b.fromS)
      .every(({ fromS }, index) => index === 0 || isStopover(fromS - spans[index - 1].toS));
  }

  /** Why a file that reads well still cannot go where it is meant to. */
  misfitOf({ file, outcome }: Incoming): string | undefined {
    if (outcome?.kind !== 'route' || !this.hasTarget) return undefined;
    return `${file.name} is a route with no times, so it cannot be part of a recorded trip. Open it by itself, as a plan.`;
  }

  isReady(file: Incoming): boolean {
    const readable = file.outcome?.kind === 'track' || file.outcome?.kind === 'route';
    return readable && !this.misfitOf(file) && !(file.lacksHeights && this.assumedHeightM === undefined);
  }

  #recorded(files: Incoming[]): Recorded {
    const { asLegsOf, replacing } = this.destination;
    const target = this.#target?.path;
    const earlier = asLegsOf && target?.kind === 'recorded' ? target : undefined;
    const added = files.map(({ file, options }) => ({ file, options }));
    const legs = (earlier?.legs ?? []).toSpliced(replacing ?? Infinity, 1, ...added);
    const assumedHeightM = files.some(({ lacksHeights }) => lacksHeights)
      ? this.assumedHeightM
      : earlier?.assumedHeightM;
    return { ...earlier, kind: 'recorded', legs, assumedHeightM };
  }

  #drafts(): Omit<Trip, 'id'>[] {
    const target = this.#target;
    const nameOf = ({ outcome, file }: Incoming): string =>
      outcome?.kind === 'track' ? outcome.summary.name : file.name;
    const groups = this.joined ? [this.tracks].filter(({ length }) => length > 0) : this.tracks.map((file) => [file]);
    const recorded = groups.map((files) => ({
      name: files.length > 2 ? `${nameOf(files[0])} and ${files.length - 1} more` : files.map(nameOf).join(' + '),
      path: this.#recorded(files),
      ...(target && { planId: this.destination.flightOf, master: target.master, campaign: target.campaign }),
    }));
    const plans = this.files.flatMap(({ outcome }) => {
      if (outcome?.kind !== 'route') return [];
      const { name, waypoints, leg, startUtc = nextHourUtc(), notes } = outcome;
      return { name, path: planThrough(waypoints, leg, startUtc), notes: notes.map(({ text }) => text) };
    });
    return [...recorded, ...plans];
  }

  /** Computes each trip, and only if all succeed changes the project, in one undoable edit. */
  async commit(isWanted: () => boolean = () => true): Promise<void> {
    const session = this.#session;
    const { asLegsOf, replacing } = this.destination;
    const drafts = this.#drafts();
    const kept = asLegsOf ? this.#target : undefined;
    for (const draft of drafts)
      if (draft.path.kind === 'recorded') await api.predict({ trip: session.inputsOf({ id: '', ...kept, ...draft }) });
    if (!isWanted()) return;
    if (asLegsOf && this.hasTarget) {
      const label = replacing === undefined ? 'Add leg' : 'Change how a file is read';
      session.history.editTrip(asLegsOf, label, (trip) => ({ ...trip, path: drafts[0].path }));
    } else session.addTrips(this.tracks.length > 0 ? 'Open track' : 'Open route', drafts);
    if (this.tracks.length < this.files.length)
      session.say('A route has no times, so it opens as a plan. Set its speed and altitude.');
    session.page = 'trips';
    if (this.logs.length > 0) openLogs(session, this.logs);
  }
}

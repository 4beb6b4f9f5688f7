import { createContext } from 'svelte';
import { InputError } from '../../shared/errors';
import type { FileRef } from '../../shared/project/basics';
import { api } from '../state/api';
import { addBaseMap, isBaseMapFile } from '../state/base-map';
import { addTerrain, isTerrainFile } from '../state/ground.svelte';
import type { Session } from '../state/session.svelte';
import { takeWeather } from '../state/weather-files';
import { Batch, type Destination } from './batch.svelte';
import { Incoming } from './incoming.svelte';
import { openLogs } from './open-logs';

/** Turns the user's files into trips. Nothing changes in the project until every file of a batch has been computed. */
export class Importer {
  /** The files that wait for the user's answers. */
  batch = $state.raw<Batch>();
  readonly #session: Session;

  constructor(session: Session) {
    this.#session = session;
  }

  /** One file that raises no question opens at once. Anything else is shown first. Clock logs go to the Clocks page. */
  async openFiles(files: File[], destination: Destination = {}): Promise<void> {
    for (const [isOfKind, add] of [
      [isTerrainFile, addTerrain],
      [isBaseMapFile, addBaseMap],
    ] as const) {
      if (!files.some(isOfKind)) continue;
      await add(this.#session, files.filter(isOfKind));
      const others = files.filter((file) => !isOfKind(file));
      return others.length > 0 ? this.openFiles(others, destination) : undefined;
    }
    await this.#session.attempt(async () => {
      if (await takeWeather(this.#session, files, (tracks) => this.openFiles(tracks, destination))) return;
      const incoming: Incoming[] = [];
      const logs: FileRef[] = [];
      for (const file of files) {
        const next = new Incoming(await api.addFile({ name: file.name, bytes: file }));
        await next.read();
        if (next.outcome?.kind === 'log') logs.push(next.file);
        else incoming.push(next);
      }
      if (incoming.length === 0) return logs.length > 0 ? openLogs(this.#session, logs) : undefined;
      const batch = new Batch(this.#session, incoming, destination, logs);
      const [first] = incoming;
      if (incoming.length === 1) {
        const refusal =
          first.outcome?.kind === 'refused' && !first.guessedBecause ? first.outcome.message : batch.misfitOf(first);
        if (refusal) throw new InputError(refusal);
        if (first.isPlain) return batch.commit();
      }
      this.batch = batch;
    });
  }

  openText(text: string): Promise<void> {
    return this.openFiles([new File([text], 'Pasted text')]);
  }

  /** Shows how a leg's file is read, and lets the user change it. */
  async reviewLeg(tripId: string, index: number): Promise<void> {
    const path = this.#session.project.trips.find(({ id }) => id === tripId)?.path;
    if (path?.kind !== 'recorded') return;
    await this.#session.attempt(async () => {
      const leg = new Incoming(path.legs[index].file);
      await leg.read(path.legs[index].options);
      this.batch = new Batch(this.#session, [leg], { asLegsOf: tripId, replacing: index });
    });
  }
}

export const [useImporter, provideImporter] = createContext<Importer>();

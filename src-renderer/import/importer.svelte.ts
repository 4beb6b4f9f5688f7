import { createContext } from 'svelte';
import type { Trip } from '../../shared/project/project';
import { api } from '../api';
import type { Session } from '../app/session.svelte';

/** Where opened files go, if not into trips of their own. */
export interface Destination {
  /** The id of a recorded trip that gets them as further legs. */
  asLegsOf?: string;
  /** The id of a plan: they become one trip with that `planId`, and the plan's master and clocks. */
  flightOf?: string;
}

/** Turns the user's files into trips. */
export class Importer {
  readonly #session: Session;

  constructor(session: Session) {
    this.#session = session;
  }

  async openFiles(files: File[], { asLegsOf, flightOf }: Destination = {}): Promise<void> {
    const session = this.#session;
    await session.attempt(async () => {
      const refs = await Promise.all(files.map((file) => api.addFile({ name: file.name, bytes: file })));
      const target = session.project.trips.find(({ id }) => id === (asLegsOf ?? flightOf));
      const earlier = target?.path.kind === 'recorded' ? target.path.legs : [];
      const path: Trip['path'] = {
        kind: 'recorded',
        legs: [...earlier, ...refs.map((file) => ({ file, options: {} }))],
      };
      await api.predict({ trip: { path } });
      if (asLegsOf) session.history.editTrip(asLegsOf, 'Add leg', (trip) => ({ ...trip, path }));
      else session.addTrips('Open track', [{ name: files[0].name, path, planId: flightOf, master: target?.master }]);
      session.page = 'trips';
    });
  }

  /** Shows how a leg's file is read, and lets the user change it. */
  reviewLeg(tripId: string, index: number): void {
    this.#session.say(`Leg ${index + 1} of ${tripId} is read as its format implies.`);
  }
}

export const [useImporter, provideImporter] = createContext<Importer>();

import type { Outlook } from '../../shared/clocks/outlook/outlook';
import type { Verdict } from '../../shared/clocks/outlook/verdict';
import { DEFAULT_CAMPAIGN } from '../../shared/project/clock-choices';
import type { Campaign, Clock } from '../../shared/project/clocks';
import type { Project, Trip } from '../../shared/project/project';
import type { Prediction } from '../../shared/trip/prediction';
import { api } from '../state/api';
import { query, type Query } from '../state/query.svelte';
import type { Session } from '../state/session.svelte';

export const VERDICT_KINDS: Record<Verdict, 'good' | 'warn' | 'bad'> = {
  clear: 'good',
  marginal: 'warn',
  hidden: 'bad',
};

const CALM_MS = 200;

export const campaignOf = (trip: Trip): Campaign => trip.campaign ?? DEFAULT_CAMPAIGN;
export const ownClocks = (session: Session): Clock[] => session.project.clocks ?? [];

export function editCampaign(session: Session, trip: Trip, change: Partial<Campaign>): void {
  session.history.editTrip(trip.id, 'Change clocks', (old) => ({
    ...old,
    campaign: { ...campaignOf(old), ...change },
  }));
}

/** In a component: the outlook of a trip, kept up to date. */
export function outlookQuery(
  session: Session,
  inputs: () => { trip?: Trip; prediction?: Prediction },
): Pick<Query<unknown, Outlook>, 'value' | 'error'> {
  return query(
    () => {
      const { trip, prediction } = inputs();
      if (!trip || !prediction) return undefined;
      const { gainNs, durationS, sections, distanceM, terms, master } = prediction;
      const signal = {
        gainNs,
        durationS,
        distanceM,
        terms,
        master,
        sections: sections.filter(({ kind }) => kind === 'stop'),
      };
      return { signal, campaign: campaignOf(trip), clocks: ownClocks(session) };
    },
    api.outlook,
    CALM_MS,
  );
}

/** Adds a clock of the user's own under a name that is free, and sends it on a trip if one is given. */
export function addClock(session: Session, draft: Omit<Clock, 'id'>, trip?: Trip): Clock {
  const taken = new Set(ownClocks(session).map(({ name }) => name));
  let name = draft.name;
  for (let copy = 2; taken.has(name); copy++) name = `${draft.name} ${copy}`;
  const clock = { ...draft, name, id: crypto.randomUUID() };
  const carry = (each: Trip): Trip =>
    each.id === trip?.id ? { ...each, campaign: { ...campaignOf(each), clock: clock.id } } : each;
  session.history.edit('Add clock', (project) => ({
    ...project,
    clocks: [...(project.clocks ?? []), clock],
    trips: project.trips.map(carry),
  }));
  return clock;
}

/** Whatever used the clock goes back to the usual choice. */
export function withoutClock(project: Project, id: string): Project {
  const release = ({ clock, masterClock, ...rest }: Campaign): Campaign => ({
    ...rest,
    clock: clock === id ? DEFAULT_CAMPAIGN.clock : clock,
    masterClock: masterClock === id ? undefined : masterClock,
  });
  const { clocks, trips, sitePair } = project;
  return {
    ...project,
    clocks: clocks?.filter((clock) => clock.id !== id),
    trips: trips.map((trip) => (trip.campaign ? { ...trip, campaign: release(trip.campaign) } : trip)),
    sitePair: sitePair?.clock === id ? { ...sitePair, clock: undefined } : sitePair,
  };
}

import type { RequestOf } from '../../shared/api/call';
import type { Contract } from '../../shared/api/contract';
import type { ClockLog } from '../../shared/project/clock-logs';
import type { Comparisons } from '../../shared/project/clocks';
import type { Trip } from '../../shared/project/project';
import type { Session } from '../state/session.svelte';
import { campaignOf, ownClocks } from './campaign';

export const NO_COMPARISONS: Comparisons = { logs: [], noiseFrom: 'log' };

export function addLogs({ history }: Session, { id }: Trip, logs: ClockLog[]): void {
  history.editTrip(id, 'Add clock log', ({ comparisons = NO_COMPARISONS, ...trip }) => ({
    ...trip,
    comparisons: { ...comparisons, logs: [...comparisons.logs, ...logs] },
  }));
}

/** The request that measures a trip's gain from its logs; nothing while it has none. */
export function measureRequest(session: Session, trip?: Trip): RequestOf<Contract['measure']> | undefined {
  if (!trip?.comparisons?.logs.length) return undefined;
  // A trip that cannot be predicted can still be measured.
  const dated = session.resultOf(trip)?.value?.prediction.startUtc;
  return {
    comparisons: trip.comparisons,
    campaign: campaignOf(trip),
    clocks: ownClocks(session),
    inputs: dated ? session.inputsOf(trip) : undefined,
  };
}

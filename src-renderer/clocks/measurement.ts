import type { RequestOf } from '../../shared/api/call';
import type { Contract } from '../../shared/api/contract';
import type { Trip } from '../../shared/project/project';
import type { Session } from '../app/session.svelte';
import { campaignOf, ownClocks } from './campaign';

/** The request that measures a trip's gain from its logs; nothing while it has none. */
export function measureRequest(session: Session, trip?: Trip): RequestOf<Contract['measure']> | undefined {
  if (!trip?.comparisons?.logs.length) return undefined;
  const { startUtc, endUtc } = session.resultOf(trip)?.value?.prediction ?? {};
  return {
    comparisons: trip.comparisons,
    campaign: campaignOf(trip),
    clocks: ownClocks(session),
    trip: startUtc && endUtc ? { fromUtc: startUtc, toUtc: endUtc } : undefined,
  };
}

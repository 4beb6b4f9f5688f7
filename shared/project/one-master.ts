import type { Master } from './basics';
import type { Project, Trip } from './project';

/** A plan and the recordings of it, plan first. Any other trip is a campaign by itself. */
export function campaignTrips(trips: readonly Trip[], trip: Trip): Trip[] {
  const lead = trips.find(({ id }) => id === trip.planId) ?? trip;
  return [lead, ...trips.filter((other) => other !== lead && other.planId === lead.id)];
}

const hasReadings = ({ comparisons, network }: Trip): boolean => !!(comparisons?.logs.length || network?.visits.length);

/**
 * Completes an edit so that each campaign that it touched has one master. Moving the master of one trip moves that of
 * all. Once a campaign is more than a path, its default master is pinned, so that no later edit moves it unasked.
 */
export function withOneMaster(before: Project, after: Project, defaultOf: (trip: Trip) => Master | undefined): Project {
  const earlier = new Map(before.trips.map((trip) => [trip.id, trip]));
  const masters = new Map<string, Master | undefined>();
  for (const trip of after.trips) {
    const old = earlier.get(trip.id);
    if (old === trip) continue;
    const members = campaignTrips(after.trips, trip);
    if (members.length === 1 && !hasReadings(trip)) continue;
    const moved = old !== undefined && old.master !== trip.master;
    const joined = trip.planId !== undefined && old?.planId !== trip.planId;
    // Trips that were saved with different masters keep them until the user sets one.
    if (!moved && !joined && members.some(({ master }) => master)) continue;
    const chosen = moved ? trip.master : members.find(({ master }) => master)?.master;
    for (const { id } of members) masters.set(id, chosen ?? defaultOf(members[0]));
  }
  const settle = (trip: Trip): Trip =>
    masters.has(trip.id) && masters.get(trip.id) !== trip.master ? { ...trip, master: masters.get(trip.id) } : trip;
  return masters.size > 0 ? { ...after, trips: after.trips.map(settle) } : after;
}

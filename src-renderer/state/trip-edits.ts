import { reversePlan } from '../../shared/plan/editing/edits';
import type { Trip } from '../../shared/project/project';
import type { Session } from './session.svelte';

export function duplicateTrip(session: Session, trip: Trip): void {
  session.addTrips('Duplicate', [{ ...trip, name: `${trip.name} (copy)` }], trip);
}

/** The same route the other way, against the same master and with the same clocks. What was measured stays behind. */
export function mirrorTrip(session: Session, trip: Trip): void {
  const { name, path, master, atmosphere, campaign } = trip;
  if (path.kind !== 'plan') return;
  session.addTrips(
    'Mirror',
    [{ name: `${name} (mirror)`, path: reversePlan(path), master, atmosphere, campaign }],
    trip,
  );
}

export function removeTrip({ history }: Session, { id }: Trip): void {
  history.edit('Delete trip', (project) => ({
    ...project,
    trips: project.trips
      .filter((trip) => trip.id !== id)
      .map((trip) => (trip.planId === id ? { ...trip, planId: undefined } : trip)),
  }));
}

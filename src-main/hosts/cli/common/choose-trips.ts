import { InputError } from '../../../../shared/errors';
import type { Trip } from '../../../../shared/project/project';
import { listed, quoted } from '../../../formats/input/unsettled';

/** The trip that `--trip` names, by its name or number; without the flag, all of them. */
export function chooseTrips(file: string, trips: Trip[], wanted?: string): Trip[] {
  if (trips.length === 0) throw new InputError(`${file} has no trips. Open it in the window and add one.`);
  if (wanted === undefined) return trips;
  const named = trips.filter(({ name }) => name.trim().toLowerCase() === wanted.trim().toLowerCase());
  const chosen = named.length > 0 ? named : trips.filter((_, index) => String(index + 1) === wanted.trim());
  if (chosen.length === 1) return chosen;
  const names = listed(trips.map(({ name }, index) => `${index + 1} ${quoted(name)}`));
  throw new InputError(
    `${file} has ${chosen.length > 1 ? 'several trips' : 'no trip'} named ${quoted(wanted)}. Give one of: ${names}.`,
  );
}

/** Work on one of a project's trips, whose refusal says which trip it is. */
export function forTrip<T>(file: string, { name }: Trip, work: Promise<T>): Promise<T> {
  return work.catch((error: unknown) => {
    throw error instanceof InputError ? new InputError(`${file}, trip ${quoted(name)}: ${error.message}`) : error;
  });
}

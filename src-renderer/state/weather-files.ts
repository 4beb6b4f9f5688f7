import { InputError } from '../../shared/errors';
import type { Atmosphere } from '../../shared/project/atmosphere';
import type { Trip } from '../../shared/project/project';
import { api } from './api';
import type { Session } from './session.svelte';

/** GRIB counts too, so that it gets the weather reader's advice. */
export async function isWeatherFile(file: File): Promise<boolean> {
  const [...head] = new Uint8Array(await file.slice(0, 4).arrayBuffer());
  const signatures = ['CDF\x01', 'CDF\x02', 'CDF\x05', '\x89HDF', 'GRIB'];
  return signatures.includes(String.fromCharCode(...head)) || /\.(nc4?|gri?b2?)$/i.test(file.name);
}

/** A temperature offset is one from the standard atmosphere, so any other air ends it. */
export function withAtmosphere(trip: Trip, atmosphere: Atmosphere): Trip {
  const { path } = trip;
  const ends = path.kind === 'recorded' && atmosphere !== 'standard';
  return { ...trip, atmosphere, path: ends ? { ...path, temperatureOffsetK: undefined } : path };
}

/** Gives the selected trip the weather of a file, as one undoable edit. A file that is refused changes nothing. */
export async function addWeather(session: Session, [dropped, ...more]: File[]): Promise<void> {
  const { trip } = session;
  if (more.length > 0) throw new InputError('A trip takes one weather file. Download all its hours as one.');
  if (!trip || trip.path.kind === 'orbit')
    throw new InputError(`${dropped.name} is a weather file. Select the flight that it is for, and add it again.`);
  const atmosphere = { file: await api.addFile({ name: dropped.name, bytes: dropped }) };
  await api.predict({ trip: session.inputsOf(withAtmosphere(trip, atmosphere)) });
  session.history.editTrip(trip.id, 'Add weather', (old) => withAtmosphere(old, atmosphere));
  session.say(`${dropped.name} is now the weather of ${trip.name}.`);
}

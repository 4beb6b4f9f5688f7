import { InputError } from '../../shared/errors';
import { withAtmosphere } from '../../shared/project/with-atmosphere';
import { api } from './api';
import type { Session } from './session.svelte';

/** GRIB counts too, so that it gets the weather reader's advice. */
async function isWeatherFile(file: File): Promise<boolean> {
  const [...head] = new Uint8Array(await file.slice(0, 4).arrayBuffer());
  const signatures = ['CDF\x01', 'CDF\x02', 'CDF\x05', '\x89HDF', 'GRIB'];
  return signatures.includes(String.fromCharCode(...head)) || /\.(nc4?|gri?b2?)$/i.test(file.name);
}

/** Gives the selected trip the weather of a file, as one undoable edit. A file that is refused changes nothing. */
export async function addWeather(session: Session, [dropped, ...more]: File[]): Promise<void> {
  const { trip } = session;
  if (more.length > 0) throw new InputError('A trip takes one weather file. Download all its hours as one.');
  if (!trip || trip.path.kind === 'orbit')
    throw new InputError(`${dropped.name} is a weather file. Select the flight that it is for, and add it again.`);
  const atmosphere = { file: await api.addFile({ name: dropped.name, bytes: dropped }) };
  const { prediction } = await api.predict({ trip: session.inputsOf(withAtmosphere(trip, atmosphere)) });
  session.history.editTrip(trip.id, 'Add weather', (old) => withAtmosphere(old, atmosphere));
  const doubt = prediction.notes.find(({ code, level }) => level === 'warning' && code.startsWith('weather-'));
  if (doubt) session.say(doubt.text, 'bad');
  else session.say(`${dropped.name} is now the weather of ${trip.name}.`);
}

/**
 * Takes the files if one is a weather file, and says whether it did. The others go to `openTracks` first, so that a
 * track and its weather can be dropped together.
 */
export async function takeWeather(
  session: Session,
  files: File[],
  openTracks: (files: File[]) => Promise<void>,
): Promise<boolean> {
  const kinds = await Promise.all(files.map(isWeatherFile));
  const [weather, others] = [true, false].map((wanted) => files.filter((_, index) => kinds[index] === wanted));
  if (weather.length === 0) return false;
  const before = session.trip;
  if (others.length > 0) await openTracks(others);
  if (others.length === 0 || session.trip !== before) await addWeather(session, weather);
  else session.say(`${weather[0].name} was left out. Drop it again when its trip is open.`, 'bad');
  return true;
}

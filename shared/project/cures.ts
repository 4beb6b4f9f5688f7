import type { Cure } from '../notes';
import { Trip } from './project';
import { ReadOptions } from './read-options';
import { RecordedSettings } from './recorded';

/** The trip with a cure applied: to the files that it names, to the recording, or to the trip. Undefined if it fits none. */
export function withCure(trip: Trip, { setting, value, file }: Cure): Trip | undefined {
  const { path } = trip;
  if (value === undefined) return undefined;
  if (path.kind === 'recorded' && setting in ReadOptions.entries) {
    const legs = path.legs.map((leg) =>
      file === undefined || leg.file.name === file ? { ...leg, options: { ...leg.options, [setting]: value } } : leg,
    );
    return { ...trip, path: { ...path, legs } };
  }
  if (path.kind === 'recorded' && setting in RecordedSettings.entries)
    return { ...trip, path: { ...path, [setting]: value } };
  return setting in Trip.entries ? { ...trip, [setting]: value } : undefined;
}

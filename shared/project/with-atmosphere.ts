import type { Atmosphere } from './atmosphere';
import type { Trip } from './project';

/** A temperature offset is one from the standard atmosphere, so any other air ends it. */
export function withAtmosphere(trip: Trip, atmosphere: Atmosphere): Trip {
  const { path } = trip;
  const ends = path.kind === 'recorded' && atmosphere !== 'standard';
  return { ...trip, atmosphere, path: ends ? { ...path, temperatureOffsetK: undefined } : path };
}

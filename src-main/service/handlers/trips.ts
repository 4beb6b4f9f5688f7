import type { Handlers } from '../../../shared/api/call';
import type { tripCalls } from '../../../shared/api/trip-calls';
import { loadAirports, nearestAirport, searchAirports } from '../../../shared/places/airports';
import { resolvePlace } from '../../../shared/places/resolve';
import type { Workspace } from '../workspace';

export const tripHandlers: Handlers<typeof tripCalls, Workspace> = {
  resolvePlace: ({ text }) => resolvePlace(text),
  searchAirports: async ({ query }) => searchAirports(await loadAirports(), query),
  nearestAirport: async ({ point, withinM }) => nearestAirport(await loadAirports(), point, withinM) ?? null,
};

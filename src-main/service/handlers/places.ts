import type { Handlers } from '../../../shared/api/call';
import type { placeCalls } from '../../../shared/api/place-calls';
import { loadAirports, nearestAirport, searchAirports } from '../../../shared/places/airports';
import { resolvePlace } from '../../../shared/places/resolve';
import { resolveRoute } from '../../../shared/plan/route';
import type { Workspace } from '../../analysis/workspace';

export const placeHandlers: Handlers<typeof placeCalls, Workspace> = {
  resolvePlace: ({ text }) => resolvePlace(text),
  resolveRoute: ({ text, layoverS }) => resolveRoute(text, layoverS),
  searchAirports: async ({ query }) => searchAirports(await loadAirports(), query),
  async nearestAirport({ point, withinM, largeFirst }) {
    const airports = await loadAirports();
    const preferred = largeFirst ? airports.filter(({ large }) => large) : [];
    return nearestAirport(preferred, point, withinM) ?? nearestAirport(airports, point, withinM) ?? null;
  },
  listAirports: async () =>
    (await loadAirports()).map(({ code, city, large, latDeg, lonDeg }) => ({ code, city, large, latDeg, lonDeg })),
};

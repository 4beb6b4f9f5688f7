import type { Handlers } from '../../../shared/api/call';
import type { placeCalls } from '../../../shared/api/place-calls';
import { loadAirports, nearestAirport, searchAirports } from '../../../shared/places/airports';
import { groundHeight } from '../../../shared/places/ground-height';
import type { Height } from '../../../shared/places/named-place';
import { placesIn, placesToOffer } from '../../../shared/places/nearby';
import { resolvePlace, suggestPlaces } from '../../../shared/places/resolve';
import { highPlacesNear } from '../../../shared/plan/high-places';
import { readRoute } from '../../../shared/plan/route';
import { openTerrain } from '../../analysis/terrain';
import type { Workspace } from '../../analysis/workspace';

export const placeHandlers: Handlers<typeof placeCalls, Workspace> = {
  resolvePlace: async ({ text, terrain }, workspace) => resolvePlace(text, await openTerrain(terrain, workspace)),
  resolveRoute: async ({ text, layoverS, terrain }, workspace) =>
    (await readRoute(text, layoverS, await openTerrain(terrain, workspace))).waypoints,
  searchPlaces: async ({ query, terrain }, workspace) => suggestPlaces(query, await openTerrain(terrain, workspace)),
  async groundAt({ points, terrain }, workspace) {
    const files = await openTerrain(terrain, workspace);
    const heights: Height[] = [];
    for (const point of points) heights.push(await groundHeight(point, files));
    return heights;
  },
  groundUnderPointer: async ({ point, terrain }, workspace) => ({
    ...point,
    ...(await groundHeight(point, await openTerrain(terrain, workspace))),
  }),
  placesToOffer: ({ point }) => placesToOffer(point),
  placesIn: ({ limit, ...box }) => placesIn(box, limit),
  highPlaces: highPlacesNear,
  searchAirports: async ({ query }) => searchAirports(await loadAirports(), query),
  async nearestAirport({ point, withinM, largeFirst }) {
    const airports = await loadAirports();
    const preferred = largeFirst ? airports.filter(({ large }) => large) : [];
    return nearestAirport(preferred, point, withinM) ?? nearestAirport(airports, point, withinM) ?? null;
  },
  listAirports: async () =>
    (await loadAirports()).map(({ code, city, large, latDeg, lonDeg }) => ({ code, city, large, latDeg, lonDeg })),
};

import * as v from 'valibot';
import type { Airport } from '../places/airports';
import type { Height, NamedPlace, Site } from '../places/named-place';
import type { NearbyPlace } from '../places/nearby';
import type { HighPlaces } from '../plan/high-places';
import { between, FileRef, LatLon, Master, NonNegative, Positive, Text } from '../project/basics';
import { Campaign, Clock } from '../project/clocks';
import { LONGEST_S, type Waypoint } from '../project/plan';
import { call } from './call';

const terrain = v.optional(v.array(FileRef));
const [Latitude, Longitude] = [between(-1000, 1000), between(-100_000, 100_000)];

export const HighPlacesRequest = v.object({
  laboratory: Master,
  withinM: between(1000, 2e6),
  stayS: between(60, LONGEST_S),
  campaign: v.optional(Campaign),
  clocks: v.optional(v.array(Clock)),
});

export const placeCalls = {
  resolvePlace: call(v.object({ text: Text, terrain })).returns<Site>(),
  resolveRoute: call(v.object({ text: Text, layoverS: NonNegative, terrain })).returns<Waypoint[]>(),
  /** The named places that fit a text, the best first; or the one position that it is. */
  searchPlaces: call(v.object({ query: Text, terrain })).returns<(NamedPlace | Site)[]>(),
  searchAirports: call(v.object({ query: Text })).returns<Airport[]>(),
  /** The best height at hand for each point. It also refuses an elevation file that cannot be read. */
  groundAt: call(v.object({ points: v.pipe(v.array(LatLon), v.maxLength(2000)), terrain })).returns<Height[]>(),
  groundUnderPointer: call(v.object({ point: LatLon, terrain })).returns<v.InferOutput<typeof LatLon> & Height>(),
  /** The named places that may have been meant by a point in rough country. */
  placesToOffer: call(v.object({ point: LatLon })).returns<NearbyPlace[]>(),
  /** For labelling the map: about `limit` of a box's largest towns, and all its stations, laboratories and high places. */
  placesIn: call(
    v.object({
      southDeg: Latitude,
      northDeg: Latitude,
      westDeg: Longitude,
      eastDeg: Longitude,
      limit: between(1, 5000),
    }),
  ).returns<NamedPlace[]>(),
  highPlaces: call(HighPlacesRequest).returns<HighPlaces>(),
  /** The nearest airport of known height, if there is one within the distance. */
  nearestAirport: call(
    v.object({ point: LatLon, withinM: Positive, largeFirst: v.boolean() }),
  ).returns<Airport | null>(),
  /** For labelling the map. */
  listAirports: call(v.object({})).returns<Pick<Airport, 'code' | 'city' | 'large' | 'latDeg' | 'lonDeg'>[]>(),
};

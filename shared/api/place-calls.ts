import * as v from 'valibot';
import type { Airport } from '../places/airports';
import { LatLon, NonNegative, Positive, Text, type Master } from '../project/basics';
import type { Waypoint } from '../project/plan';
import { call } from './call';

export const placeCalls = {
  resolvePlace: call(v.object({ text: Text })).returns<Master>(),
  resolveRoute: call(v.object({ text: Text, layoverS: NonNegative })).returns<Waypoint[]>(),
  searchAirports: call(v.object({ query: Text })).returns<Airport[]>(),
  /** The nearest airport of known height, if there is one within the distance. */
  nearestAirport: call(
    v.object({ point: LatLon, withinM: Positive, largeFirst: v.boolean() }),
  ).returns<Airport | null>(),
  /** For labelling the map. */
  listAirports: call(v.object({})).returns<Pick<Airport, 'code' | 'city' | 'large' | 'latDeg' | 'lonDeg'>[]>(),
};

import * as v from 'valibot';
import type { Airport } from '../places/airports';
import { LatLon, Positive, Text, type Master } from '../project/basics';
import { call } from './call';

export const tripCalls = {
  resolvePlace: call(v.object({ text: Text })).returns<Master>(),
  searchAirports: call(v.object({ query: Text })).returns<Airport[]>(),
  nearestAirport: call(v.object({ point: LatLon, withinM: Positive })).returns<Airport | null>(),
};

import type { LatLon } from '../earth/ellipsoid';
import { loadAirports } from './airports';
import { boxAround, isInBox, roughDistanceM, type Box } from './box';
import { gazetteerIn } from './gazetteer';
import { airportAsPlace, type NamedPlace } from './named-place';
import { OWN_LIST } from './own-list';

export interface NearbyPlace extends NamedPlace {
  awayM: number;
}

const TWINS_M = 2000;
const TWINS_RISE_M = 100;

/** The towns, stations and entries of our own list in a box. With `most`, small towns give way to larger ones. */
export async function placesIn(box: Box, most?: number): Promise<NamedPlace[]> {
  const own = OWN_LIST.map(({ place }) => place).filter(({ latDeg, lonDeg }) => isInBox(box, latDeg, lonDeg));
  // Our own entry says how to get there, which a weather station on the same spot does not.
  const isTwin = (place: NamedPlace): boolean =>
    place.kind === 'station' &&
    own.some(
      (other) => roughDistanceM(place, other) < TWINS_M && Math.abs(place.heightM - other.heightM) < TWINS_RISE_M,
    );
  return [...own, ...(await gazetteerIn(box, most)).filter((place) => !isTwin(place))];
}

/** The named places of known height within a distance, airports included. */
export async function placesWithin(point: LatLon, reachM: number): Promise<NearbyPlace[]> {
  const box = boxAround(point, reachM);
  const airports = (await loadAirports()).filter((at) => at.heightKnown && isInBox(box, at.latDeg, at.lonDeg));
  return [...(await placesIn(box)), ...airports.map(airportAsPlace)]
    .map((place) => ({ ...place, awayM: roughDistanceM(point, place) }))
    .filter(({ awayM }) => awayM <= reachM);
}

const OFFER_REACH_M = 30_000;
const MOST_OFFERS = 3;

/** The places that may have been meant by a position in rough country. A high place counts as if it were nearer. */
export async function placesToOffer(point: LatLon): Promise<NearbyPlace[]> {
  const remoteness = ({ kind, awayM }: NearbyPlace): number => awayM / (kind === 'town' ? 1 : 2);
  const places = await placesWithin(point, OFFER_REACH_M);
  return places.sort((a, b) => remoteness(a) - remoteness(b)).slice(0, MOST_OFFERS);
}

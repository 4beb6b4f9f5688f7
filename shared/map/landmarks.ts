// Which places a map names at a zoom, and in which words.
import type { LatLon } from '../earth/ellipsoid';
import type { Airport } from '../places/airports';
import { isInBox, type Box } from '../places/box';
import type { NamedPlace } from '../places/named-place';
import { SUMMITS } from '../places/summits';
import { formatQuantity, type UnitSystem } from '../units/format';

export interface Landmark extends LatLon {
  name: string;
  /** The name, and for a peak its height. */
  text: string;
  mark: 'town' | 'peak' | 'laboratory' | 'airport';
  /** On the scale of towns: the logarithm of the population. */
  importance: number;
  /** Too small for the zoom, so it is named only in empty country. */
  minor?: boolean;
}

export type ListedAirport = Pick<Airport, 'code' | 'large' | 'latDeg' | 'lonDeg'>;

/** A map of the whole world has no names. */
export const NAMES_FROM_ZOOM = 2.3;
export const AIRPORTS_FROM_ZOOM = 4;
/** It follows a height that is model-recalled. */
export const RECALLED_MARK = '*';
export const RECALLED_NOTE = `${RECALLED_MARK} model-recalled`;
export const MAP_CREDIT = 'Natural Earth · NOAA · GeoNames (CC BY 4.0) · ECMWF · OurAirports';

const HEIGHTS_FROM_ZOOM = 6;
const [BANDS, TOWNS_PER_BAND] = [4, 300];
const IMPORTANCE = { laboratory: 5, 'high place': 4.6, station: 3.9, largeAirport: 4.9, airport: 3.9 };
const leastImportance = (zoom: number): number => 7.4 - 0.46 * zoom;

/** Asks for a box's places in bands of latitude, so that crowded country does not use up the share of empty country. */
export async function placesForMap(
  box: Box,
  placesIn: (band: Box, most: number) => Promise<NamedPlace[]>,
): Promise<NamedPlace[]> {
  const [southDeg, northDeg] = [Math.max(-90, box.southDeg), Math.min(90, box.northDeg)];
  const edgeDeg = (band: number): number => southDeg + (band * (northDeg - southDeg)) / BANDS;
  const places: NamedPlace[] = [];
  for (let band = 0; band < BANDS; band++) {
    places.push(...(await placesIn({ ...box, southDeg: edgeDeg(band), northDeg: edgeDeg(band + 1) }, TOWNS_PER_BAND)));
  }
  return places;
}

/** The places worth naming in a box, the most important first. */
export function landmarksIn(
  box: Box,
  zoom: number,
  { places, airports = [] }: { places: readonly NamedPlace[]; airports?: readonly ListedAirport[] },
  system: UnitSystem,
): Landmark[] {
  const inBox = ({ latDeg, lonDeg }: LatLon): boolean => isInBox(box, latDeg, lonDeg);
  const plain = (at: LatLon, name: string, mark: Landmark['mark'], importance: number): Landmark => ({
    latDeg: at.latDeg,
    lonDeg: at.lonDeg,
    name,
    text: name,
    mark,
    importance,
  });
  const peak = (at: NamedPlace, importance: number, recalled: boolean): Landmark => ({
    ...plain(at, at.name, 'peak', importance),
    ...(zoom >= HEIGHTS_FROM_ZOOM && {
      text: `${at.name} ${formatQuantity(at.heightM, 'height', system)}${recalled ? RECALLED_MARK : ''}`,
    }),
  });
  function landmarkOf(place: NamedPlace): Landmark {
    const { kind, name } = place;
    if (kind === 'station' || kind === 'high place')
      return peak(place, IMPORTANCE[kind], place.heightSource === 'recalled');
    return plain(place, name, kind, kind === 'laboratory' ? IMPORTANCE.laboratory : place.importance);
  }
  const all = [
    ...SUMMITS.map(({ place }) => place)
      .filter(inBox)
      .map((summit) => peak(summit, 5 + summit.heightM / 7000, true)),
    ...places.filter(inBox).map(landmarkOf),
    ...airports
      .filter(inBox)
      .map((at) => plain(at, at.code, 'airport', IMPORTANCE[at.large ? 'largeAirport' : 'airport'])),
  ].sort((a, b) => b.importance - a.importance);
  return all
    .map((one) => ({ ...one, minor: one.importance < leastImportance(zoom) }))
    .filter(({ minor, mark }) => !minor || mark === 'town');
}

import type { HeightSource, Master } from '../project/basics';
import type { Airport } from './airports';

/** A place whose height says where it is from. */
export interface Site extends Master {
  heightSource: HeightSource;
}

export const isSite = (place: Master): place is Site => place.heightSource !== undefined;

export type Height = Pick<Site, 'heightM' | 'heightSigmaM' | 'heightSource'>;

export type Access = 'road' | 'railway' | 'cable car';

/** An entry of any of the lists. An airport's name is its code. */
export interface NamedPlace extends Site {
  kind: 'town' | 'airport' | 'station' | 'laboratory' | 'high place';
  /** The full name of an airport or a laboratory, or what a high place is. */
  description?: string;
  /** The two letters of ISO 3166. */
  country: string;
  /** The state or province, in the United States, Canada and Australia. */
  region?: string;
  /** For a town, the logarithm of its population; for the rest, that of a town that is as well known. */
  importance: number;
  /** How a clock gets there, where we know. */
  access?: Access;
  /** Where an entry of our own list has its figures from. */
  reference?: string;
}

/** The place alone, as a project keeps it. */
export function siteOf({ name, latDeg, lonDeg, heightM, heightSigmaM, heightSource }: Site): Site {
  return { name, latDeg, lonDeg, heightM, heightSigmaM, heightSource };
}

export const TYPED_SIGMA_M = 1;

/** Whether the user should be told where a height is from. It goes without saying for one that they gave, and an airport's. */
export function needsTelling({ heightSource }: Height): boolean {
  return heightSource !== 'typed' && heightSource !== 'track' && heightSource !== 'airport';
}

/** A height from the grid with a larger σ is called a guess. Such an error makes 1 ns in a day. */
const GUESS_SIGMA_M = 100;

export function isGuess({ heightSource, heightSigmaM = 0 }: Partial<Height>): boolean {
  return heightSource === 'grid' && heightSigmaM > GUESS_SIGMA_M;
}

/** An airport's elevation is the highest point of its runways. */
export const AIRPORT_SIGMA_M = 5;

export function airportAsPlace(airport: Airport): NamedPlace {
  const { code, name, latDeg, lonDeg, heightM, country, large, heightKnown, recalled } = airport;
  const heightSource = recalled ? 'recalled' : heightKnown ? 'airport' : 'pending';
  const site = { name: code, latDeg, lonDeg, heightM, heightSigmaM: AIRPORT_SIGMA_M, heightSource } as const;
  return { ...site, kind: 'airport', description: name, country, importance: large ? 5 : 4 };
}

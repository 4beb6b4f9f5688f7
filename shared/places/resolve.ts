import { InputError } from '../errors';
import type { Terrain } from '../ground/terrain';
import { assumption, warning, type Note } from '../notes';
import { formatLatLon } from '../units/format';
import { airportByCode, loadAirports } from './airports';
import { roughDistanceM } from './box';
import { groundHeight } from './ground-height';
import { fullName } from './labels';
import { airportAsPlace, siteOf, TYPED_SIGMA_M, type NamedPlace, type Site } from './named-place';
import { OWN_LIST } from './own-list';
import { isPosition, looksLikePosition, parsePosition } from './position';
import { isExact, isWhole, searchPlaces, type Match } from './search';

/** How a text was understood. */
interface Resolved {
  site: Site;
  /** Absent for a position. */
  named?: NamedPlace;
  notes: Note[];
}

/** Another place of the same name is worth a warning if it is this far off, and has a fifth of the population. */
const RIVAL_AWAY_M = 20_000;
const RIVAL_IMPORTANCE = 0.7;

const looksLikeCode = (text: string): boolean => /^[A-Z\d]{3,4}$/.test(text);

/** A few airports and towns are listed without a height. */
export async function withHeight(place: NamedPlace, terrain?: Terrain): Promise<NamedPlace> {
  return place.heightSource === 'pending' ? { ...place, ...(await groundHeight(place, terrain)) } : place;
}

async function resolvePosition(text: string, terrain?: Terrain): Promise<Site> {
  const { heightM, ...point } = parsePosition(text);
  const where = { name: formatLatLon(point), ...point };
  if (heightM === undefined) return { ...where, ...(await groundHeight(point, terrain)) };
  return { ...where, heightM, heightSigmaM: TYPED_SIGMA_M, heightSource: 'typed' };
}

/** What else an airport's code may mean: a laboratory, or a town if it is written like a name. */
async function otherMeaning(code: string, airport: NamedPlace): Promise<Note[]> {
  const listed = OWN_LIST.find(
    ({ place, names }) => place.kind === 'laboratory' && names.split('|').includes(code.toUpperCase()),
  );
  const towns = !listed && /^[A-Z][a-z]+$/.test(code) ? await searchPlaces(code) : [];
  const other = listed?.place ?? towns.find(({ place, fit }) => place.kind === 'town' && fit === 'name')?.place;
  if (!other || roughDistanceM(other, airport) < RIVAL_AWAY_M) return [];
  const taken = `"${code}" was taken as the airport ${fullName(airport)}.`;
  return [
    warning(
      'code-has-two-meanings',
      `${taken} For the ${other.kind} ${fullName(other)}, write "${code}, ${other.country}".`,
    ),
  ];
}

function notesOnChoice(text: string, best: Match, others: Match[]): Note[] {
  const taken = `"${text}" was taken as ${fullName(best.place)} (${formatLatLon(best.place)}).`;
  if (looksLikeCode(text) && best.fit !== 'code')
    return [warning('code-taken-as-name', `${taken} No listed airport has that code.`)];
  if (!isExact(best) && !/\bairport\b/i.test(text))
    return [warning('place-by-part-of-name', `${taken} No listed place has just that name.`)];
  const rivals = others
    .filter((other) => isExact(other) === isExact(best))
    .filter(
      ({ place }) =>
        place.importance > best.place.importance - RIVAL_IMPORTANCE && roughDistanceM(place, best.place) > RIVAL_AWAY_M,
    )
    .slice(0, 3)
    .map(({ place }) => fullName(place));
  if (rivals.length === 0) return [assumption('place-by-name', taken)];
  return [warning('place-has-namesakes', `${taken} Add a country or state if you mean ${rivals.join(' or ')}.`)];
}

/** The places that a text names in full, the best first. A part of a word names nothing, nor does a code a part of a name. */
export async function namedBy(text: string): Promise<Match[]> {
  return (await searchPlaces(text, 20)).filter(looksLikeCode(text) ? isExact : isWhole);
}

async function refusalOf(text: string): Promise<InputError> {
  const near = (await searchPlaces(text, 3)).map(({ place }) => fullName(place));
  const cure = near.length > 0 ? `Did you mean ${near.join(' or ')}?` : 'Give a name, an airport code, or LAT,LON.';
  return new InputError(`${looksLikeCode(text) ? 'No airport has the code' : 'No place is called'} "${text}". ${cure}`);
}

/** A position with or without a height, an airport's code, or else the most important place of that name. */
export async function findPlace(typed: string, terrain?: Terrain): Promise<Resolved> {
  const text = typed.trim();
  const airport = text.includes(',') ? undefined : airportByCode(await loadAirports(), text);
  if (airport) {
    const named = await withHeight(airportAsPlace(airport), terrain);
    return { site: siteOf(named), named, notes: await otherMeaning(text, named) };
  }
  if (looksLikePosition(text)) return { site: await resolvePosition(text, terrain), notes: [] };
  const [best, ...others] = await namedBy(text);
  if (!best) throw await refusalOf(text);
  const named = await withHeight(best.place, terrain);
  return { site: siteOf(named), named, notes: notesOnChoice(text, best, others) };
}

export async function resolvePlace(text: string, terrain?: Terrain): Promise<Site> {
  return (await findPlace(text, terrain)).site;
}

/** "MAD-MEX" is a route, though it also starts Madero, Mexico. */
async function isRouteOfCodes(text: string): Promise<boolean> {
  const parts = text.trim().split(text === text.toUpperCase() ? /[\s,>→–-]+/ : /\s*[>→–-]+\s*/);
  const airports = await loadAirports();
  return parts.length > 1 && parts.every((part) => airportByCode(airports, part));
}

/** What to offer for a text as it is typed. A position that is not yet whole gives nothing. */
export async function suggestPlaces(text: string, terrain?: Terrain): Promise<(NamedPlace | Site)[]> {
  if (isPosition(text)) return [await resolvePosition(text, terrain)];
  if (await isRouteOfCodes(text)) return [];
  return Promise.all((await searchPlaces(text)).map(({ place }) => withHeight(place, terrain)));
}

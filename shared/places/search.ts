import { loadAirports, type Airport } from './airports';
import { roughDistanceM } from './box';
import { fold } from './fold';
import { placeOf, tilesIn, type OpenTile } from './gazetteer';
import { countryName } from './labels';
import { airportAsPlace, type NamedPlace } from './named-place';
import { OWN_LIST } from './own-list';
import { SUMMITS } from './summits';

/** How a query fits a name, and what that is worth in tenfolds of population. */
const WORTH = { code: 6, name: 4, alias: 3.5, words: 1.5, start: 1.2, starts: 0, aliasStart: -1.5 };
type Fit = keyof typeof WORTH;

export interface Match {
  place: NamedPlace;
  fit: Fit;
  /** The folded name that fitted. */
  name: string;
  score: number;
}

/** Whether the query was all of one of the place's names or codes, and not a part. */
export const isExact = ({ fit }: Match): boolean => WORTH[fit] >= WORTH.alias;
/** Whether every word of the query was whole. */
export const isWhole = ({ fit }: Match): boolean => WORTH[fit] >= WORTH.words;

/** A place with its folded names, and the words that may follow a name to say which is meant. */
interface Entry {
  place: NamedPlace;
  codes?: string[];
  names: string[];
  /** Names that are never exact, such as what a code stands for. */
  phrases?: string[];
  context: string;
}

const OTHER_COUNTRY_NAMES: Record<string, string> = {
  US: 'USA',
  GB: 'UK Great Britain England Scotland Wales',
  CZ: 'Czech Republic',
  TR: 'Turkey',
};
const areaWords = new Map<string, string>();

function contextOf(country: string, ...more: (string | undefined)[]): string {
  const key = [country, ...more].join(' ');
  const words = areaWords.get(key) ?? fold(`${key} ${countryName(country)} ${OTHER_COUNTRY_NAMES[country] ?? ''}`);
  areaWords.set(key, words);
  return words;
}

/** "London Heathrow Airport" is known as Heathrow. */
function ownNamesOf({ name, city }: Airport): string[] {
  const [full, start] = [fold(name).replace(/( international)? airport$/, ''), `${fold(city)} `];
  return full.startsWith(start) ? [full.slice(start.length)] : [];
}

async function shortLists(): Promise<Entry[]> {
  const own = [...OWN_LIST, ...SUMMITS].map(({ place, names }): Entry => {
    const [folded, description] = [fold(names).split('|'), fold(place.description ?? '')];
    const context = `${contextOf(place.country, place.region)} ${description}`;
    return place.kind === 'laboratory'
      ? { place, codes: folded, names: [fold(place.description?.split(',')[0] ?? '')], phrases: [description], context }
      : { place, names: folded, context };
  });
  const airports = (await loadAirports()).map((airport): Entry => ({
    place: airportAsPlace(airport),
    codes: [airport.code, airport.icao, airport.gpsCode].map((code) => code.toLowerCase()),
    names: airport.large ? ownNamesOf(airport) : [],
    phrases: [fold(`${airport.name} ${airport.city}`)],
    context: `${contextOf(airport.country)} airport`,
  }));
  return [...own, ...airports];
}

interface Index {
  short: Entry[];
  tiles: { tile: OpenTile; folded: string[] }[];
}

let index: Promise<Index> | undefined;

async function buildIndex(): Promise<Index> {
  const tiles = await tilesIn({ southDeg: -90, northDeg: 90, westDeg: 0, eastDeg: 360 });
  return {
    short: await shortLists(),
    tiles: tiles.map((tile) => ({ tile, folded: fold(tile.names.join('\n')).split('\n') })),
  };
}

/** The towns and stations that have a word that starts so. */
function gazetteerEntries({ tiles }: Index, start: string): Entry[] {
  const [afterSpace, afterBar] = [` ${start}`, `|${start}`];
  const entries: Entry[] = [];
  for (const { tile, folded } of tiles) {
    folded.forEach((names, i) => {
      if (!names.includes(start)) return;
      if (!names.startsWith(start) && !names.includes(afterSpace) && !names.includes(afterBar)) return;
      const context = contextOf(...tile.areas[tile.area[i]]);
      entries.push({ place: placeOf(tile, i), names: names.split('|'), context });
    });
  }
  return entries;
}

const hasWords = (text: string, words: string[], end = ''): boolean =>
  words.every((word) => ` ${text} `.includes(` ${word}${end}`));

/** The best fit of some words to any of an entry's names. Other names of a town count only in full, or as a start. */
function fitOf({ place, codes, names, phrases = [] }: Entry, words: string[]): [Fit, string] | undefined {
  const phrase = words.join(' ');
  if (codes?.includes(phrase)) return ['code', phrase];
  const isTown = place.kind === 'town';
  const isAlias = isTown ? names[0] !== phrase : place.kind === 'airport';
  if (names.includes(phrase)) return [isAlias ? 'alias' : 'name', phrase];
  const open = [...(isTown ? names.slice(0, 1) : names), ...phrases];
  const partial: [Fit, string | undefined][] = [
    ['words', open.find((name) => hasWords(name, words, ' '))],
    ['start', open.find((name) => name.startsWith(phrase))],
    ['starts', open.find((name) => hasWords(name, words))],
    ['aliasStart', names.find((name) => name.startsWith(phrase))],
  ];
  return partial.find((found): found is [Fit, string] => found[1] !== undefined);
}

/** The query's first words are a name, and any others say where it is: "Boulder Colorado". */
function matchOf(entry: Entry, words: string[]): Match | undefined {
  let best: Match | undefined;
  for (let count = words.length; count > 0; count--) {
    const rest = words.slice(count);
    if (!hasWords(entry.context, rest)) break;
    const [named, name] = fitOf(entry, words.slice(0, count)) ?? [];
    if (!named || name === undefined) continue;
    const fit = hasWords(entry.context, rest, ' ') || WORTH[named] < 0 ? named : 'starts';
    const score = entry.place.importance + WORTH[fit];
    if (!best || score > best.score) best = { place: entry.place, fit, name, score };
  }
  return best;
}

/** Two entries of one name that are this near are one place in two lists. */
const SAME_PLACE_M = 3000;
const LONGEST_QUERY = 200;

/** Towns, airports, stations, summits and our own list, by any name or code, whatever the case and accents. The best first. */
export async function searchPlaces(query: string, most = 8): Promise<Match[]> {
  const words = fold(query.slice(0, LONGEST_QUERY).replace(/[\s|]/g, ' ')).split(' ').filter(Boolean);
  if (words.length === 0) return [];
  const lists = await (index ??= buildIndex());
  // Folding drops the E of a code such as OEJN.
  const code = query.trim().toLowerCase();
  const byCode = lists.short
    .filter(({ codes }) => codes?.includes(code))
    .map(({ place }): Match => ({ place, fit: 'code', name: code, score: place.importance + WORTH.code }));
  const matches = [...lists.short, ...gazetteerEntries(lists, words[0])]
    .flatMap((entry) => matchOf(entry, words) ?? [])
    .concat(byCode)
    .sort((a, b) => b.score - a.score);
  const kept: Match[] = [];
  for (const match of matches) {
    const isTwin = ({ place, name }: Match): boolean =>
      place === match.place || (name === match.name && roughDistanceM(place, match.place) < SAME_PLACE_M);
    if (!kept.some(isTwin) && kept.push(match) === most) break;
  }
  return kept;
}

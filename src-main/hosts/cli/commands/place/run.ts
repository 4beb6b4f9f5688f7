import * as v from 'valibot';
import { HighPlacesRequest } from '../../../../../shared/api/place-calls';
import { InputError } from '../../../../../shared/errors';
import { noted } from '../../../../../shared/notes';
import { heightNotes } from '../../../../../shared/places/height-notes';
import { areaOf, briefHeight, describeHeight, fullName } from '../../../../../shared/places/labels';
import type { NamedPlace, Site } from '../../../../../shared/places/named-place';
import { placesToOffer } from '../../../../../shared/places/nearby';
import { findPlace, withHeight } from '../../../../../shared/places/resolve';
import { searchPlaces } from '../../../../../shared/places/search';
import { highPlacesNear, type HighPlaces } from '../../../../../shared/plan/high-places';
import { formatLatLon, formatQuantity } from '../../../../../shared/units/format';
import { parseDuration, parseHeight } from '../../../../../shared/units/quantities';
import { HIGH_PLACES_CAVEAT, highPlaceCells, whatItIs } from '../../../../../shared/wording/place-cells';
import { campaignOfFlags, type ClockFlags } from '../../common/clock-flags';
import { bullets, print, section, table, type OutputFlags } from '../../common/output';
import type { TerrainFlags } from '../../common/place-flags';
import { placeReader } from '../../common/place-reader';

export interface PlaceFlags extends TerrainFlags, ClockFlags, OutputFlags {
  high?: boolean;
  within?: string;
  stay?: string;
}

/** Any of the flags that belong to the question asks it. */
async function askHighPlaces(laboratory: Site, flags: PlaceFlags): Promise<HighPlaces | undefined> {
  const { high, within, stay } = flags;
  const campaign = campaignOfFlags(flags);
  if (!(high ?? within ?? stay ?? campaign)) return undefined;
  if (stay && !campaign) throw new InputError('--stay is for judging a clock. Name the clock with --clock.');
  const [withinM, stayS] = [parseHeight(within ?? '200km', 'km'), parseDuration(stay ?? '2d')];
  if (!v.is(HighPlacesRequest.entries.withinM, withinM)) throw new InputError('--within must be from 1 to 2000 km.');
  if (!v.is(HighPlacesRequest.entries.stayS, stayS)) throw new InputError('--stay must be from a minute to ten years.');
  return highPlacesNear({ laboratory, withinM, stayS, campaign });
}

function describeHighPlaces({ summary, places, neededRiseM }: HighPlaces): string[] {
  const heading = ['Place', 'Height', 'Away', 'Gain per day', neededRiseM ? 'Signal' : '', ''];
  const rows = places.map((place) => {
    const { about, height, away, gain, signal } = highPlaceCells(place);
    return [place.name, height, away, gain, signal, about];
  });
  return ['', summary, ...(rows.length > 0 ? [...table([heading, ...rows], 'llrrrl'), HIGH_PLACES_CAVEAT] : [])];
}

const rowOf = (place: NamedPlace, where: string): string[] => [
  place.name,
  briefHeight(place),
  where,
  `${whatItIs(place)}; ${areaOf(place)}`,
];

export async function runPlace(words: string[], flags: PlaceFlags): Promise<void> {
  const unknown = words.find((word) => /^--?\p{L}/u.test(word));
  if (unknown) throw new InputError(`unknown option '${unknown}'`);
  const query = words.join(' ');
  const { terrain } = await placeReader(flags);
  const { site, named, notes } = await findPlace(query, terrain);
  const others = (named ? await searchPlaces(query) : [])
    .map(({ place }) => place)
    .filter(({ name, latDeg, lonDeg }) => name !== site.name || latDeg !== site.latDeg || lonDeg !== site.lonDeg);
  const matches = await Promise.all(others.map((place) => withHeight(place, terrain)));
  const nearby = named ? [] : await placesToOffer(site);
  const highPlaces = await askHighPlaces(site, flags);
  const told = noted([...notes, ...(await heightNotes([site], terrain))]);
  const facts = [
    ['Position', formatLatLon(site, 4)],
    ['Height', `${describeHeight(site)}${named?.reference ? ` (${named.reference})` : ''}`],
    ...(named?.access ? [['What', whatItIs(named)]] : []),
  ];
  const lists = [
    ...section(
      'Other matches',
      table(
        matches.map((place) => rowOf(place, formatLatLon(place))),
        'llll',
      ),
    ),
    ...section(
      'Named places nearby',
      table(
        nearby.map((place) => rowOf(place, formatQuantity(place.awayM, 'distance'))),
        'llrl',
      ),
    ),
  ];
  print({ ...site, ...named, matches, nearby, highPlaces, ...told }, flags, () => [
    named ? fullName(named) : site.name,
    ...table(facts, 'll'),
    ...(highPlaces ? describeHighPlaces(highPlaces) : lists),
    ...section('Warnings', bullets(told.warnings)),
  ]);
}

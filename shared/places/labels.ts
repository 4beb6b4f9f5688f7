// The words for places and their heights, which the window, the notes and the terminal share.
import type { HeightSource } from '../project/basics';
import { formatNumber, formatQuantity, UNITS, type UnitSystem } from '../units/format';
import { isGuess, type Height, type NamedPlace } from './named-place';

const SOURCE_LABELS: Record<HeightSource, string> = {
  typed: 'as typed',
  airport: 'from the airport list',
  town: 'from the town list',
  station: 'from the list of weather stations',
  surveyed: 'from its GNSS station',
  recalled: 'model-recalled',
  terrain: 'from your elevation file',
  grid: 'from the bundled grid',
  sea: 'on the open sea',
  track: 'from the track',
  pending: 'being looked up',
};

export function sourceLabel(height: Height): string {
  return isGuess(height) ? `a guess ${SOURCE_LABELS.grid}` : SOURCE_LABELS[height.heightSource];
}

/** "549 ± 23 m, from the town list" */
export function describeHeight(height: Height, system: UnitSystem = 'metric'): string {
  const amount = formatNumber(height.heightM / UNITS[system].height.size);
  return `${amount} ± ${formatQuantity(height.heightSigmaM, 'height', system)}, ${sourceLabel(height)}`;
}

/** "1647 m", or "1647 m, model-recalled" */
export function briefHeight({ heightM, heightSource }: Height, system?: UnitSystem): string {
  return formatQuantity(heightM, 'height', system) + (heightSource === 'recalled' ? `, ${SOURCE_LABELS.recalled}` : '');
}

let countries: Intl.DisplayNames | undefined;

export function countryName(code: string): string {
  countries ??= new Intl.DisplayNames('en', { type: 'region' });
  return countries.of(code) ?? code;
}

/** "Colorado, United States" */
export function areaOf({ region, country }: Pick<NamedPlace, 'region' | 'country'>): string {
  return region ? `${region}, ${countryName(country)}` : countryName(country);
}

/** "Boulder, Colorado, United States", or "LHR (London Heathrow Airport), United Kingdom" */
export function fullName(place: NamedPlace): string {
  const isCode = place.kind === 'airport' || place.kind === 'laboratory';
  return `${place.name}${isCode ? ` (${place.description})` : ''}, ${areaOf(place)}`;
}

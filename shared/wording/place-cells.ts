import { areaOf, briefHeight } from '../places/labels';
import type { NamedPlace } from '../places/named-place';
import type { HighPlace } from '../plan/high-places';
import { formatNumber, formatQuantity, formatUncertain, type UnitSystem } from '../units/format';

/** "town", "summit, by road", or the full name of an airport or a laboratory. */
export function whatItIs({ kind, description, access }: NamedPlace): string {
  if (kind === 'station') return 'weather station';
  return access ? `${description}, by ${access}` : (description ?? kind);
}

export const HIGH_PLACES_CAVEAT =
  'Distances are in a straight line, and the journey is left out of the gain. A weather station may have no road.';

export function highPlaceCells(
  place: HighPlace,
  system?: UnitSystem,
): Record<'about' | 'height' | 'away' | 'gain' | 'signal', string> {
  return {
    about: `${whatItIs(place)}; ${areaOf(place)}`,
    height: briefHeight(place, system),
    away: formatQuantity(place.awayM, 'distance', system),
    gain: formatUncertain(place.gainNsPerDay, place.uncertaintyNsPerDay),
    // Rounded down, so that 4.97σ does not read as the 5σ that it misses.
    signal:
      place.sigmas === undefined
        ? ''
        : `${formatNumber(Math.floor(10 * place.sigmas) / 10, place.sigmas < 100 ? 1 : 0)}σ`,
  };
}

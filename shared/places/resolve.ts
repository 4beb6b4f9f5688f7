import { wrapLongitude } from '../earth/ellipsoid';
import { InputError } from '../errors';
import { HIGHEST_M, LOWEST_M, type Master } from '../project/basics';
import { formatLatLon } from '../units/format';
import { parseHeight, parseNumber } from '../units/quantities';
import { airportByCode, loadAirports, searchAirports, type Airport } from './airports';

/** How well a height is known when it is typed, and when it is an airport's (the highest point of its runways). */
const TYPED_SIGMA_M = 1;
const AIRPORT_SIGMA_M = 5;

export function airportAsMaster({ code, latDeg, lonDeg, heightM }: Airport): Master {
  return { name: code, latDeg, lonDeg, heightM, heightSigmaM: AIRPORT_SIGMA_M };
}

/** Degrees with a sign, or with the letter of their hemisphere: -77.07 or 77.07° W. */
function parseDegrees(text: string, letters: 'NS' | 'EW'): number {
  const [, digits, letter] = new RegExp(`^\\s*([\\d.]+)\\s*°?\\s*([${letters}])\\s*$`, 'i').exec(text) ?? [];
  return letter
    ? parseNumber(digits) * (letter.toUpperCase() === letters[1] ? -1 : 1)
    : parseNumber(text.replace('°', ''));
}

function parseCoordinates(text: string): Master {
  const parts = text.split(',');
  if (parts.length !== 3) {
    throw new InputError(`"${text}" is not a place. Write LAT,LON,HEIGHT in degrees and metres, like 38.92,-77.07,80.`);
  }
  const [latDeg, lonDeg, heightM] = [
    parseDegrees(parts[0], 'NS'),
    parseDegrees(parts[1], 'EW'),
    parseHeight(parts[2], 'm'),
  ];
  if (Math.abs(latDeg) > 90) throw new InputError(`"${text}": the latitude comes first and must be within ±90°.`);
  if (lonDeg < -180 || lonDeg > 360) throw new InputError(`"${text}": the longitude must be from −180° to 360°.`);
  if (heightM < LOWEST_M || heightM > HIGHEST_M) {
    throw new InputError(`"${text}": the height must be from ${LOWEST_M} m to ${HIGHEST_M / 1000} km.`);
  }
  const point = { latDeg, lonDeg: wrapLongitude(lonDeg) };
  return { name: formatLatLon(point), ...point, heightM, heightSigmaM: TYPED_SIGMA_M };
}

/** A place written as LAT,LON,HEIGHT or as an airport's IATA or ICAO code. */
export async function resolvePlace(text: string): Promise<Master> {
  if (text.includes(',') || /^\s*[-−+.\d][^a-z]*$/i.test(text)) return parseCoordinates(text);
  const airports = await loadAirports();
  const airport = airportByCode(airports, text);
  if (airport?.heightKnown) return airportAsMaster(airport);
  if (airport) {
    const cure = `Write it as ${airport.latDeg.toFixed(3)},${airport.lonDeg.toFixed(3)},HEIGHT`;
    throw new InputError(`The airport list has no height for ${airport.code} (${airport.name}). ${cure}.`);
  }
  const near = searchAirports(airports, text, 3).map(({ code, name }) => `${code} (${name})`);
  const cure = near.length > 0 ? `Did you mean ${near.join(' or ')}?` : 'Give an IATA or ICAO code, or LAT,LON,HEIGHT.';
  throw new InputError(`No airport has the code "${text.trim()}". ${cure}`);
}

import { wrapLongitude, type LatLon } from '../earth/ellipsoid';
import { InputError } from '../errors';
import { HIGHEST_M, LOWEST_M } from '../project/basics';
import { parseHeight } from '../units/quantities';

export interface Position extends LatLon {
  heightM?: number;
}

const AMOUNT = String.raw`(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?`;
/** Minutes and seconds need their marks, unless a hemisphere's letter shows where the angle ends. */
const MARKED = String.raw`${AMOUNT}(?:(?: ?°(?: ?${AMOUNT} ?'(?: ?${AMOUNT} ?")?)?)|(?::${AMOUNT}){1,2})?`;
const LOOSE = String.raw`${AMOUNT}(?:(?: ?[°d:] ?| )${AMOUNT}(?:(?: ?[':m] ?| )${AMOUNT})?)?(?: ?[°'"])?`;
const GAP = String.raw`(?: ?[,;/] ?| )`;
const HEIGHT = String.raw`(?:${GAP}([-+]?${AMOUNT} ?(?:km|m|ft)?))?`;
const LAYOUTS = [
  `([-+]?${MARKED})${GAP}([-+]?${MARKED})`,
  `(${LOOSE} ?[NSEW])${GAP}?(${LOOSE} ?[NSEW])`,
  `([NSEW] ?${LOOSE})${GAP}?([NSEW] ?${LOOSE})`,
  `(${LOOSE} ?[NS]|[-+]?${MARKED}), ?(${LOOSE} ?[EW]|[-+]?${MARKED})`,
].map((layout) => new RegExp(`^${layout}${HEIGHT}$`, 'i'));
const LONGEST_TEXT = 120;

/** With the marks that keyboards, word processors and web pages give, each made the plain one. */
function tidy(text: string): string {
  return text
    .replace(/[−–]/g, '-')
    .replace(/[º˚]/g, '°')
    .replace(/[′’‘´]/g, "'")
    .replace(/''|[″”“]/g, '"')
    .replace(/\p{Cf}/gu, '')
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/^(?:geo:|@)|^[([] ?| ?[)\]]$/g, '');
}

function degreesOf(angle: string, whole: string): number {
  const [degrees, minutes = 0, seconds = 0, ...rest] = angle.match(new RegExp(AMOUNT, 'gi'))?.map(Number) ?? [];
  const parts = [degrees, minutes, seconds, ...rest];
  if (minutes >= 60 || seconds > 60 || parts.some((part, index) => part % 1 !== 0 && parts[index + 1] > 0)) {
    throw new InputError(`"${whole}": minutes and seconds must be under 60, and only the last may have decimals.`);
  }
  return (/^-|[SW]/i.test(angle) ? -1 : 1) * (degrees + minutes / 60 + seconds / 3600);
}

/** Whether a text can only be meant as a position: it has digits, and no word but units and hemispheres. */
export function looksLikePosition(text: string): boolean {
  return /\d/.test(text) && /^[-+.\d]|^[NSEW] ?\d/i.test(tidy(text)) && !/\p{L}{3}/u.test(tidy(text));
}

/** A latitude and a longitude in degrees, or degrees, minutes and seconds, and perhaps a height after them. */
export function parsePosition(text: string): Position {
  const tidied = tidy(text);
  const match = tidied.length <= LONGEST_TEXT && LAYOUTS.map((layout) => layout.exec(tidied)).find(Boolean);
  // In "46,786 7,45" the commas may be decimal ones.
  if (!match || /^-?\d+,\d+[ ;]/.test(tidied)) {
    const examples = `38.92,-77.07,80 or 38°55'14"N 77°04'W`;
    throw new InputError(`"${text}" is not a place. Write LAT,LON or LAT,LON,HEIGHT, like ${examples}.`);
  }
  const isLongitude = (angle: string): boolean => /^[EW]|[EW]$/i.test(angle);
  const [lat, lon] = isLongitude(match[1]) ? [match[2], match[1]] : [match[1], match[2]];
  if (isLongitude(lat) || /[NS]/i.test(lon)) throw new InputError(`"${text}" needs one latitude and one longitude.`);
  const [latDeg, lonDeg] = [degreesOf(lat, text), degreesOf(lon, text)];
  if (Math.abs(latDeg) > 90) throw new InputError(`"${text}": the latitude comes first and must be within ±90°.`);
  if (lonDeg < -180 || lonDeg > 360) throw new InputError(`"${text}": the longitude must be from −180° to 360°.`);
  const heightM = match[3] === undefined ? undefined : parseHeight(match[3], 'm');
  if (heightM !== undefined && (heightM < LOWEST_M || heightM > HIGHEST_M)) {
    throw new InputError(`"${text}": the height must be from ${LOWEST_M} m to ${HIGHEST_M / 1000} km.`);
  }
  return { latDeg, lonDeg: wrapLongitude(lonDeg), heightM };
}

export function isPosition(text: string): boolean {
  try {
    return Boolean(parsePosition(text));
  } catch {
    return false;
  }
}

import { toGeodetic } from '../earth/ellipsoid';
import { type Vector } from '../numbers/vector';
import { InputError } from '../errors';
import { parseNumber } from '../units/quantities';

export interface Station {
  name: string;
  /** Earth-fixed. */
  positionM: Vector;
  catalogued: boolean;
}

/** On the ICRS. */
export interface Source {
  name: string;
  raDeg: number;
  decDeg: number;
}

/**
 * Name, other names, X, Y, Z. The three DSN antennas are as in JPL's handbook 810-005, module 301; the others are from
 * position.cat of the IVS scheduling catalogues (NASA GSFC solution 2020c, at 2021-01-01).
 */
const STATIONS: [string, string, number, number, number][] = [
  ['Goldstone', 'DSS-14', -2353621.42, -4641341.472, 3677052.318],
  ['Madrid', 'DSS-63', 4849092.518, -360180.348, 4115109.251],
  ['Canberra', 'DSS-43', -4460894.917, 2682361.507, -3674748.152],
  ['Effelsberg', 'EFLSBERG', 4033947.2023, 486990.9122, 4900431.152],
  ['Hartebeesthoek', 'HARTRAO', 5085442.7673, 2668263.935, -2768696.6109],
  ['Haystack', 'HAYSTACK', 1492404.3732, -4457266.5506, 4296881.8933],
  ['Hobart', 'HOBART26', -3950237.6577, 2522347.7265, -4311561.5598],
  ['Kashima', 'KASHIM34', -3997649.2768, 3276690.9135, 3724278.6708],
  ['Kokee Park', 'KOKEE', -5543837.8378, -2054566.3664, 2387852.7011],
  ['Medicina', 'MEDICINA', 4461369.5583, 919597.2638, 4449559.4908],
  ['Ny-Ålesund', 'NYALES20', 1202462.41, 252734.5652, 6237766.2981],
  ['Onsala', 'ONSALA60', 3370605.6897, 711917.8242, 5349830.9927],
  ['Westford', 'WESTFORD', 1492206.2228, -4458130.5523, 4296015.6288],
  ['Wettzell', 'WETTZELL', 4075539.5053, 931735.6625, 4801629.6156],
];

/**
 * Name, other name, position. 3C 273 is from the Radio Fundamental Catalog, 3C 345 from a VLBA schedule, and the others
 * from source.cat.geodetic.good of the IVS scheduling catalogues (ICRF2, and GSFC solution 2010a).
 */
const SOURCES: [string, string, string][] = [
  ['3C 273', '3C273B', '12:29:06.699755,+02:03:08.59833'],
  ['3C 345', '3C345', '16:42:58.809967,+39:48:36.99399'],
  ['3C 274', '1228+126', '12:30:49.423382,+12:23:28.04385'],
  ['3C 371', '1807+698', '18:06:50.680650,+69:49:28.10855'],
  ['3C 418', '2037+511', '20:38:37.034738,+51:19:12.66259'],
  ['3C 446', '2223-052', '22:25:47.259293,-04:57:01.39076'],
  ['OJ 287', '0851+202', '08:54:48.874927,+20:06:30.64089'],
  ['0059+581', '0059+581', '01:02:45.762382,+58:24:11.13660'],
  ['0537-441', '0537-441', '05:38:50.361552,-44:05:08.93892'],
  ['0552+398', '0552+398', '05:55:30.805612,+39:48:49.16497'],
  ['1741-038', '1741-038', '17:43:58.856134,-03:50:04.61665'],
  ['1803+784', '1803+784', '18:00:45.683916,+78:28:04.01845'],
  ['1921-293', '1921-293', '19:24:51.055955,-29:14:30.12105'],
];

export const STATION_NAMES = STATIONS.map(([name]) => name);
export const SOURCE_NAMES = SOURCES.map(([name]) => name);

/** A name without its case, accents, spaces and signs. */
const keyOf = (name: string): string =>
  name
    .normalize('NFD')
    .replace(/[^a-z\d]/gi, '')
    .toLowerCase();

function find<Entry extends [string, string, ...unknown[]]>(entries: Entry[], text: string): Entry | undefined {
  return text.includes(',')
    ? undefined
    : entries.find(([name, alias]) => [name, alias].map(keyOf).includes(keyOf(text)));
}

const FURTHEST_FROM_GROUND_M = 20_000;

/** A station by its name, or as X,Y,Z in metres. */
export function resolveStation(text: string): Station {
  const entry = find(STATIONS, text);
  if (entry) return { name: entry[0], positionM: { x: entry[2], y: entry[3], z: entry[4] }, catalogued: true };
  const parts = text.split(',');
  if (parts.length !== 3) {
    throw new InputError(`"${text}" is not a station. Write X,Y,Z in metres, or one of: ${STATION_NAMES.join(', ')}.`);
  }
  const [x, y, z] = parts.map(parseNumber);
  if (!(Math.abs(toGeodetic({ x, y, z }).heightM) < FURTHEST_FROM_GROUND_M)) {
    throw new InputError(`"${text}" is not on the ground. A station is X,Y,Z in metres from the Earth's centre.`);
  }
  return { name: text.trim(), positionM: { x, y, z }, catalogued: false };
}

const SEXAGESIMAL = /^([-+−]?)(\d{1,3})\s*([hd°:\s])\s*([0-5]?\d)\s*[m'′:\s]\s*([0-5]?\d(?:\.\d*)?)\s*[s"″]?$/i;

/** Degrees, or three parts. Those are hours for a right ascension, unless they are marked as degrees. */
function parseAngleDeg(text: string, hours: boolean): number {
  const [, sign, whole, mark, minutes, seconds] = SEXAGESIMAL.exec(text.trim()) ?? [];
  if (whole === undefined) return parseNumber(text);
  const size = Number(whole) + Number(minutes) / 60 + Number(seconds) / 3600;
  return (sign === '' || sign === '+' ? size : -size) * (hours && !/[d°]/i.test(mark) ? 15 : 1);
}

/** A source by its name, or as RA,DEC: in degrees, or like 12:29:06.7,+02:03:08.6. */
export function resolveSource(text: string): Source {
  const entry = find(SOURCES, text);
  if (entry) return { ...resolveSource(entry[2]), name: entry[0] };
  const parts = text.split(',');
  if (parts.length !== 2) {
    throw new InputError(`"${text}" is not a source. Write RA,DEC in degrees, or one of: ${SOURCE_NAMES.join(', ')}.`);
  }
  const [raDeg, decDeg] = [parseAngleDeg(parts[0], true), parseAngleDeg(parts[1], false)];
  if (raDeg < -180 || raDeg > 360 || Math.abs(decDeg) > 90) {
    throw new InputError(`"${text}": the right ascension comes first, up to 360°, then the declination, within ±90°.`);
  }
  return { name: text.trim(), raDeg, decDeg };
}

import { readFileSync } from 'node:fs';
import type { Place } from '../../shared/earth/ellipsoid';

export interface Station extends Place {
  /** Its number in the list of the World Meteorological Organization. */
  wmo: number;
  name: string;
}

/**
 * The stations in Metview's stations-n.db, a GNU dbm file. A record is three 64-bit integers (the number, and the
 * position in hundredths of a degree), 16 bytes of kind, four 32-bit integers (the first is the height), and the name.
 */
export function readStations(path: string): Station[] {
  const bytes = readFileSync(path);
  const stations = new Map<string, Station>();
  for (const { index, 1: name } of bytes.toString('latin1').matchAll(/(?<=\0{4}[\b]\0{7}[^]{16})([ -~]+)\0/g)) {
    if (index < 56) continue;
    const [wmo, lat, lon] = [56, 48, 40].map((back) => Number(bytes.readBigInt64LE(index - back)));
    const station = { wmo, name, latDeg: lat / 100, lonDeg: lon / 100, heightM: bytes.readInt32LE(index - 16) };
    const isSound =
      Math.abs(lat) <= 9000 && Math.abs(lon) <= 18_000 && station.heightM > -450 && station.heightM < 9000;
    if (isSound) stations.set(`${wmo} ${name}`, station);
  }
  return [...stations.values()].sort((a, b) => a.wmo - b.wmo);
}

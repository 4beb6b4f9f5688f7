import { wrapLongitude } from '../../../shared/earth/ellipsoid';
import { InputError } from '../../../shared/errors';
import type { ByteSource } from '../input/byte-source';
import { headOf } from '../text/windows';
import type { Raster } from './raster';

/** The samples along a side, at 3″ and at 1″. */
const SIDES = [1201, 3601];
const CORNER = /([NS])(\d\d)([EW])(\d{3})(?!\d)/i;

export const hasSrtmSize = (bytes: number): boolean => SIDES.some((side) => bytes === 2 * side * side);

/**
 * One square degree of big-endian 16-bit heights, in rows from the north, with samples on all four edges. Only the
 * file's name says where it is: by its south-west corner.
 */
export function readSrtm(name: string, fileName: string, source: ByteSource): Raster {
  if (!hasSrtmSize(source.size)) {
    throw new InputError(`${name} is cut off or damaged: an SRTM tile has 1201² or 3601² heights. Download it again.`);
  }
  const [, ns, lat, ew, lon] = CORNER.exec(fileName.replace(/.*[/\\]/, '')) ?? [];
  if (!ns || Number(lat) > 90 || Number(lon) > 180) {
    throw new InputError(`${name} has lost the name that says where an SRTM tile is, like N46W122.hgt. Rename it.`);
  }
  const [southDeg, westDeg] = [Number(lat) * (/s/i.test(ns) ? -1 : 1), Number(lon) * (/w/i.test(ew) ? -1 : 1)];
  const bytes = headOf(source, Infinity);
  const side = Math.sqrt(bytes.length / 2);
  return {
    file: bytes,
    columns: side,
    rows: side,
    locate: ({ latDeg, lonDeg }) => [
      wrapLongitude(lonDeg - westDeg) * (side - 1),
      (southDeg + 1 - latDeg) * (side - 1),
    ],
    read: async ({ column, row, columns, rows }) =>
      new Float64Array(columns * rows).map((_, i) =>
        bytes.readInt16BE(2 * ((row + Math.floor(i / columns)) * side + column + (i % columns))),
      ),
  };
}

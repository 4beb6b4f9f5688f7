import { InputError } from '../../../shared/errors';
import { inflate } from '../archives/inflate';
import { zipEntries } from '../archives/zip';
import type { ByteSource } from '../input/byte-source';
import { tooLarge } from '../input/limits';
import { headOf } from '../text/windows';
import type { Raster } from './raster';
import { hasSrtmSize, readSrtm } from './srtm';

/** A file is held in memory. The USGS's 10 m tiles, the largest in common use, are below this. */
const MOST_BYTES = 600e6;
const TIFF_MARKS = ['II*\0', 'MM\0*', 'II+\0', 'MM\0+'];

/** A tile is often downloaded in a zip or a gzip file. */
async function unpacked(file: ByteSource, mark: string): Promise<{ source: ByteSource; fileName: string }> {
  const { name } = file;
  if (mark.startsWith('\x1f\x8b\x08'))
    return { source: await inflate(name, headOf(file, Infinity), 'gzip'), fileName: name };
  if (mark !== 'PK\x03\x04') return { source: file, fileName: name };
  const entries = zipEntries(name, headOf(file, Infinity)).filter(({ path }) => /\.(hgt|tiff?)$/i.test(path));
  if (entries.length !== 1) {
    throw new InputError(
      `${name} holds ${entries.length > 0 ? 'several' : 'no'} .hgt or .tif files. Unpack it and give the one with the heights.`,
    );
  }
  return { source: await entries[0].open(), fileName: entries[0].path };
}

function markOf(name: string, source: ByteSource): string {
  if (source.size === 0) throw new InputError(`${name} is empty. Download or export it again.`);
  if (source.size > MOST_BYTES) {
    throw tooLarge(name, MOST_BYTES, 'an elevation file', 'Cut out the area that you need.');
  }
  return headOf(source, 4).toString('latin1');
}

/** An SRTM tile or a GeoTIFF, packed or not. */
export async function readTerrain(file: ByteSource): Promise<Raster> {
  const { name } = file;
  const { source, fileName } = await unpacked(file, markOf(name, file));
  if (TIFF_MARKS.includes(markOf(name, source))) {
    return (await import('./geotiff')).readGeoTiff(name, headOf(source, Infinity));
  }
  if (hasSrtmSize(source.size) || /\.hgt(\.gz)?$/i.test(fileName)) return readSrtm(name, fileName, source);
  throw new InputError(`${name} is not an elevation file. Give an SRTM .hgt tile or a GeoTIFF.`);
}

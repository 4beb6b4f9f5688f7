import { InputError } from '../../../shared/errors';
import type { ByteSource } from '../input/byte-source';
import { megabytes } from '../input/limits';
import type { Variable } from './variable';

/** The file is read whole, and a project keeps a copy. A flight's own area and hours take a tenth of this. */
const MOST_BYTES = 250e6;
export const ASK_FOR_LESS = "Download only the geopotential, for the trip's area and hours.";

function versionOf(source: ByteSource): 3 | 4 {
  const [first = new Uint8Array()] = source.chunks();
  const head = String.fromCharCode(...first.subarray(0, 64));
  if (head.startsWith('\x89HDF')) return 4;
  if (head.startsWith('CDF\x01') || head.startsWith('CDF\x02')) return 3;
  const refusal = (problem: string): InputError => new InputError(`${source.name} ${problem}`);
  if (head === '') throw refusal('is empty. Download it again.');
  if (head.startsWith('CDF\x05')) throw refusal('is in the CDF-5 form of NetCDF. Convert it with "nccopy -k nc4".');
  if (head.includes('GRIB') || /\.gri?b2?$/i.test(source.name))
    throw refusal('is a GRIB file, which cannot be read. Download the same data as NetCDF.');
  if (head.startsWith('PK') || head.startsWith('\x1f\x8b'))
    throw refusal('is an archive. Unpack the NetCDF file in it.');
  throw refusal('is not a NetCDF file. Give ERA5 or GFS data on pressure levels, as NetCDF.');
}

function bytesOf(source: ByteSource): Uint8Array {
  if (source.size > MOST_BYTES) {
    const sizes = `${megabytes(source.size)}, and a weather file may have ${megabytes(MOST_BYTES)}`;
    throw new InputError(`${source.name} has ${sizes}. ${ASK_FOR_LESS}`);
  }
  const bytes = new Uint8Array(source.size);
  let filled = 0;
  for (const chunk of source.chunks()) {
    bytes.set(chunk, filled);
    filled += chunk.length;
  }
  return bytes;
}

/** Opens a NetCDF file for as long as `use` runs. The HDF5 library loads only for a file of version 4. */
export async function withNetcdf<T>(source: ByteSource, use: (variables: Variable[]) => T): Promise<T> {
  const version = versionOf(source);
  const bytes = bytesOf(source);
  const open =
    version === 3 ? (await import('./netcdf3')).openNetcdf3 : await (await import('./netcdf4')).loadNetcdf4();
  try {
    return open(bytes, use);
  } catch (error) {
    if (error instanceof InputError) throw error;
    const packed = version === 4 ? ', or is compressed by other means than deflate' : '';
    throw new InputError(`${source.name} is damaged or cut short${packed}. Download it again.`);
  }
}

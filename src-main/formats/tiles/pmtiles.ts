// A raster base map in the PMTiles format, version 3. Only the ranges that are asked for are read.
import { brotliDecompressSync, gunzipSync } from 'node:zlib';
import { bytesToHeader, Compression, PMTiles, readVarint, ResolvedValueCache, tileIdToZxy, TileType } from 'pmtiles';
import type { Header, Source } from 'pmtiles';
import { TILES_HEADER_BYTES, type BaseMapFacts } from '../../../shared/api/map-calls';
import { InputError } from '../../../shared/errors';
import { tooLarge } from '../input/limits';
import { plainText } from './plain-text';

export interface RangeSource {
  name: string;
  size: number;
  /** Fewer bytes come back at the end of the file. */
  read(offset: number, length: number): Promise<Uint8Array>;
}

export interface BaseMap {
  facts: BaseMapFacts;
  /** A tile as a `data:` address, if the file has it. */
  tile(zoom: number, x: number, y: number): Promise<string | undefined>;
}

/** A saved project holds a copy of the file. */
const MOST_BYTES = 1e9;
/** For one tile, one directory or the metadata, packed or not. */
const MOST_PART_BYTES = 8e6;
const MOST_ZOOM = 26;
const KEPT_DIRECTORIES = 32;
const MEDIA_TYPES: Partial<Record<TileType, string>> = {
  [TileType.Png]: 'image/png',
  [TileType.Jpeg]: 'image/jpeg',
  [TileType.Webp]: 'image/webp',
  [TileType.Avif]: 'image/avif',
};
/** How a picture of any of those types begins. */
const PICTURE_START = /^(?:\x89PNG|\xff\xd8\xff|RIFF[^]{4}WEBP|[^]{4}ftyp)/;
const CONVERT = 'Convert it with pmtiles convert.';

const damaged = (name: string): InputError => new InputError(`${name} is damaged. Download or export it again.`);

/** The header of a file that can be a base map, as far as its first bytes and its size tell. */
export function checkHeader(name: string, size: number, bytes: Uint8Array): Header {
  const mark = Buffer.from(bytes.subarray(0, 8)).toString('latin1');
  if (size === 0) throw new InputError(`${name} is empty. Download or export it again.`);
  if (mark.startsWith('SQLite')) throw new InputError(`${name} is an MBTiles file, not a PMTiles one. ${CONVERT}`);
  if (!mark.startsWith('PMTiles')) throw new InputError(`${name} is not a PMTiles file, which a base map must be.`);
  const cutOff = new InputError(`${name} is cut off. Download or export it again.`);
  if (bytes.length < TILES_HEADER_BYTES) throw cutOff;
  if (bytes[7] !== 3) throw new InputError(`${name} is in version ${bytes[7]} of PMTiles. A base map must be in 3.`);
  const header = bytesToHeader(new Uint8Array(bytes).buffer);
  if (header.tileType === TileType.Mvt || header.tileType === TileType.Mlt) {
    throw new InputError(`${name} holds vector tiles. A base map needs raster tiles: PNG, JPEG, WebP or AVIF.`);
  }
  if (!MEDIA_TYPES[header.tileType]) throw new InputError(`${name} holds no PNG, JPEG, WebP or AVIF tiles.`);
  if (size > MOST_BYTES) {
    throw tooLarge(name, MOST_BYTES, 'a base map', 'Cut out your area with pmtiles extract.');
  }
  const ends = [
    header.rootDirectoryOffset + header.rootDirectoryLength,
    header.jsonMetadataOffset + header.jsonMetadataLength,
    header.leafDirectoryOffset + (header.leafDirectoryLength ?? 0),
    header.tileDataOffset + (header.tileDataLength ?? 0),
  ];
  if (Math.max(...ends) > size) throw cutOff;
  if ([header.internalCompression, header.tileCompression].includes(Compression.Zstd)) {
    throw new InputError(`${name} is packed with Zstandard, which cannot be read here. Export it with gzip.`);
  }
  if (header.minZoom > header.maxZoom || header.maxZoom > MOST_ZOOM) throw damaged(name);
  return header;
}

async function unpack(packed: ArrayBuffer, compression: Compression): Promise<ArrayBuffer> {
  if (compression !== Compression.Gzip && compression !== Compression.Brotli) return packed;
  const inflate = compression === Compression.Gzip ? gunzipSync : brotliDecompressSync;
  return new Uint8Array(inflate(packed, { maxOutputLength: MOST_PART_BYTES })).buffer;
}

/** The library trusts a directory's count of entries, though each takes at least four bytes. */
async function unpackDirectory(packed: ArrayBuffer, compression: Compression): Promise<ArrayBuffer> {
  const bytes = await unpack(packed, compression);
  if (4 * readVarint({ buf: new Uint8Array(bytes), pos: 0 }) > bytes.byteLength) throw new RangeError('Too short.');
  return bytes;
}

/** Some writers leave the bounds at zero. */
function boxOf({ minLat, maxLat, minLon, maxLon }: Header): BaseMapFacts['box'] {
  const isSound = minLat < maxLat && minLat >= -90 && maxLat <= 90 && Math.abs(minLon) <= 180 && maxLon !== minLon;
  if (!isSound) return { southDeg: -85, northDeg: 85, westDeg: -180, eastDeg: 180 };
  return { southDeg: minLat, northDeg: maxLat, westDeg: minLon, eastDeg: maxLon < minLon ? maxLon + 360 : maxLon };
}

/** Opens a file, and tries its metadata, its root directory and its first tile. */
export async function readBaseMap(file: RangeSource): Promise<BaseMap> {
  const { name } = file;
  const header = checkHeader(name, file.size, await file.read(0, TILES_HEADER_BYTES));
  const source: Source = {
    getKey: () => name,
    async getBytes(offset, length) {
      if (!(length <= MOST_PART_BYTES && offset >= 0 && offset <= file.size)) throw damaged(name);
      return { data: new Uint8Array(await file.read(offset, length)).buffer };
    },
  };
  const directories = new ResolvedValueCache(KEPT_DIRECTORIES, true, unpackDirectory);
  const archive = new PMTiles(source, directories, unpack);
  const guarded = <T>(work: Promise<T>): Promise<T> =>
    work.catch((error: unknown) => Promise.reject(error instanceof InputError ? error : damaged(name)));

  async function tile(zoom: number, x: number, y: number): Promise<string | undefined> {
    const found = Math.max(x, y) < 2 ** zoom ? await archive.getZxy(zoom, x, y) : undefined;
    if (!found) return undefined;
    const bytes = Buffer.from(found.data);
    if (!PICTURE_START.test(bytes.toString('latin1', 0, 12))) throw damaged(name);
    return `data:${MEDIA_TYPES[header.tileType]};base64,${bytes.toString('base64')}`;
  }

  async function describe(): Promise<BaseMapFacts> {
    const [first] = await directories.getDirectory(
      source,
      header.rootDirectoryOffset,
      header.rootDirectoryLength,
      header,
    );
    await tile(...tileIdToZxy(first.tileId));
    const metadata = header.jsonMetadataLength > 0 ? await archive.getMetadata() : undefined;
    const { attribution } = (metadata ?? {}) as { attribution?: unknown };
    const { minZoom, maxZoom } = header;
    return {
      minZoom,
      maxZoom,
      box: boxOf(header),
      attribution: typeof attribution === 'string' ? plainText(attribution) : '',
    };
  }

  return { facts: await guarded(describe()), tile: (zoom, x, y) => guarded(tile(zoom, x, y)) };
}

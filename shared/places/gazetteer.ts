// The bundled towns (GeoNames) and mountain weather stations (ECMWF Metview), in tiles.
import { TILE_COLUMNS, TILE_DEG, tileRowsBetween, type PackedRow } from '../ground/tiles';
import { isInBox, type Box } from './box';
import type { NamedPlace } from './named-place';

/** Positions are stored in whole steps, of which a degree has this many. */
export const STEPS_PER_DEG = 1000;

/** The places of one tile, as columns: the towns, and after them the stations. */
export interface Tile {
  towns: number;
  /** A line for each place. Bars part its names, of which the first is the one that shows. */
  names: string;
  areas: [country: string, region?: string, regionCode?: string][];
  /** An index into `areas`. */
  area: number[];
  /** In steps. On disk, each is counted from the one before. */
  lat: number[];
  lon: number[];
  heightM: number[];
  /** 0 for the few towns that have no height. */
  sigmaM: number[];
  /** Ten times the importance. */
  rank: number[];
}

export interface OpenTile extends Omit<Tile, 'names'> {
  names: string[];
}

const tiles = new Map<number, OpenTile>();

function open(text: string): OpenTile {
  const tile = JSON.parse(text) as Tile;
  for (const steps of [tile.lat, tile.lon]) for (let i = 1; i < steps.length; i++) steps[i] += steps[i - 1];
  return { ...tile, names: tile.names.split('\n') };
}

export async function tilesIn({ southDeg, northDeg, westDeg, eastDeg }: Box): Promise<OpenTile[]> {
  const first = Math.floor(westDeg / TILE_DEG);
  const count = Math.min(TILE_COLUMNS, Math.floor(eastDeg / TILE_DEG) - first + 1);
  const { unpackText } = await import('../ground/unpack');
  const found: OpenTile[] = [];
  for (const row of tileRowsBetween(southDeg, northDeg)) {
    const packed: PackedRow = (await import(`./gazetteer/places-${row}.table.json`)).default;
    for (let step = 0; step < count; step++) {
      const column = (((first + step) % TILE_COLUMNS) + TILE_COLUMNS) % TILE_COLUMNS;
      if (!packed[column]) continue;
      const tile = tiles.get(row * TILE_COLUMNS + column) ?? open(unpackText(packed[column]));
      tiles.set(row * TILE_COLUMNS + column, tile);
      found.push(tile);
    }
  }
  return found;
}

export function placeOf(tile: OpenTile, index: number): NamedPlace {
  const kind = index < tile.towns ? 'town' : 'station';
  const [country, region] = tile.areas[tile.area[index]];
  return {
    name: tile.names[index].split('|', 1)[0],
    latDeg: tile.lat[index] / STEPS_PER_DEG,
    lonDeg: tile.lon[index] / STEPS_PER_DEG,
    heightM: tile.heightM[index],
    heightSigmaM: tile.sigmaM[index],
    heightSource: tile.sigmaM[index] > 0 ? kind : 'pending',
    kind,
    country,
    region,
    importance: tile.rank[index] / 10,
  };
}

/** The towns and stations of known height in a box. With `most`, the towns are only about that many of the largest. */
export async function gazetteerIn(box: Box, most = Infinity): Promise<NamedPlace[]> {
  const inside = (await tilesIn(box)).map((tile) => {
    const indices: number[] = [];
    for (let i = 0; i < tile.lat.length; i++) {
      if (tile.sigmaM[i] > 0 && isInBox(box, tile.lat[i] / STEPS_PER_DEG, tile.lon[i] / STEPS_PER_DEG)) indices.push(i);
    }
    return { tile, indices };
  });
  const ranks = most < Infinity ? inside.flatMap(({ tile, indices }) => indices.map((i) => tile.rank[i])) : [];
  const leastRank = Uint8Array.from(ranks).sort().at(-most) ?? 0;
  return inside.flatMap(({ tile, indices }) =>
    indices.filter((i) => tile.rank[i] >= leastRank || i >= tile.towns).map((i) => placeOf(tile, i)),
  );
}

// Makes the bundled grid of heights from NOAA's ETOPO5, as Debian's package ferret-datasets has it:
//
//     npx tsx src-main/tools/tabulate-ground.ts /usr/share/ferret-vis/data/etopo5.cdf

import { readFileSync } from 'node:fs';
import { NetCDFReader } from 'netcdfjs';
import { wrapLongitude } from '../../shared/earth/ellipsoid';
import { CELLS_PER_DEG, HEIGHT_STEP_M, TILE_CELLS } from '../../shared/ground/grid';
import { writeTiles } from './write-tiles';

type Box = [southDeg: number, northDeg: number, westDeg: number, eastDeg: number];

/**
 * ETOPO5 gives the beds of seas and of some lakes. Nothing is let lie below sea level, except that in these boxes the
 * floor is a lake's surface or the bottom of a dry basin, in metres (model-recalled).
 */
const FLOORS: Record<string, [Box, number]> = {
  'Lake Superior': [[46.4, 49.1, -92.2, -84.3], 183],
  'Lakes Michigan and Huron': [[41.6, 46.4, -88.1, -79.9], 176],
  'Lake Erie': [[41.3, 42.95, -83.5, -78.8], 174],
  'Lake Ontario': [[43.15, 44.3, -79.9, -76], 75],
  'Caspian Sea': [[36.4, 49.5, 45, 55], -28],
  'Jordan valley': [[30.6, 33, 35.25, 35.75], -430],
  'Qattara depression': [[28.5, 30.6, 25, 31], -133],
  'Death Valley': [[35.8, 36.8, -117.2, -116.5], -86],
  'Salton Sea': [[32.5, 33.8, -116.4, -115.2], -72],
  'Turpan depression': [[42.4, 43.1, 88.4, 90], -154],
  'Danakil depression': [[13, 14.5, 40, 40.75], -125],
};
const AUSTRALASIA: Box = [-50, -10, 112, 180];
const COLUMNS = 360 * CELLS_PER_DEG;

const source = new NetCDFReader(readFileSync(process.argv[2])).getDataVariable('ROSE') as number[];

function stepsAt(row: number, column: number): number {
  const [latDeg, lonDeg] = [(row + 0.5) / CELLS_PER_DEG - 90, wrapLongitude((column + 0.5) / CELLS_PER_DEG)];
  const holds = ([south, north, west, east]: Box): boolean =>
    latDeg > south && latDeg < north && lonDeg > west && lonDeg < east;
  // The file's axes misplace its values. They fit the heights of towns best half a cell further south and one and a
  // half further east; in Australasia, half a cell further north and two and a half further east.
  const [up, back] = holds(AUSTRALASIA) ? [0, 2] : [1, 1];
  const heightM = source[(row + up) * COLUMNS + ((column - back + COLUMNS) % COLUMNS)];
  const floorM = Object.values(FLOORS).find(([box]) => holds(box))?.[1] ?? 0;
  // The lowest land must not round to the sea.
  return Math.round(Math.max(heightM, floorM) / HEIGHT_STEP_M) || Number(heightM > 0);
}

writeTiles('shared/ground/grid/heights', (tileRow, tileColumn) => {
  const count = TILE_CELLS ** 2;
  const bytes = new Uint8Array(2 * count);
  for (let i = 0, before = 0; i < count; i++) {
    const steps = stepsAt(
      tileRow * TILE_CELLS + Math.floor(i / TILE_CELLS),
      tileColumn * TILE_CELLS + (i % TILE_CELLS),
    );
    const folded = ((steps - before) << 1) ^ ((steps - before) >> 31);
    [bytes[i], bytes[i + count], before] = [folded & 255, folded >> 8, steps];
  }
  return bytes;
});

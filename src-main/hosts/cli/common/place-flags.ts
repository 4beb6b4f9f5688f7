import { Option } from 'commander';
import { repeated } from './command';

export interface TerrainFlags {
  terrain?: string[];
}

/** For the help of any flag that takes a place. */
export const A_PLACE = 'a name, an airport code, or LAT,LON with or without a height';

export function terrainOption(): Option {
  return new Option(
    '--terrain <file>',
    'an SRTM .hgt or GeoTIFF file for the height of the ground; may be repeated',
  ).argParser(repeated);
}

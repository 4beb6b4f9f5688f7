import type { ExportFormat } from '../../../shared/api/export-calls';
import type { Analysis } from '../../../shared/trip/prediction';
import { geoJson } from './geojson';
import { gpx } from './gpx';
import { kml } from './kml';
import type { Piece } from './pieces';
import { seriesCsv } from './series-csv';

interface Exporter {
  /** What the file holds, for its name. */
  holds: 'series' | 'path';
  mediaType: string;
  write(analysis: Analysis, name: string): Iterable<Piece> | Promise<Iterable<Piece>>;
}

export const EXPORTERS: Record<ExportFormat, Exporter> = {
  csv: { holds: 'series', mediaType: 'text/csv', write: seriesCsv },
  geojson: { holds: 'path', mediaType: 'application/geo+json', write: geoJson },
  gpx: { holds: 'path', mediaType: 'application/gpx+xml', write: gpx },
  kml: { holds: 'path', mediaType: 'application/vnd.google-earth.kml+xml', write: kml },
};

const MOST_LETTERS = 50;

/** "eastward-1971-path.gpx". Only letters and digits are kept, so no name can be a path, a flag or a formula. */
export function fileNameFor(name: string, ending: string): string {
  const words = name.toLowerCase().match(/[\p{L}\p{N}][\p{L}\p{M}\p{N}]*/gu) ?? ['untitled'];
  return `${[...words.join('-')].slice(0, MOST_LETTERS).join('').replace(/-$/, '')}-${ending}`;
}

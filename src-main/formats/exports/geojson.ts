import { loadGeoid, seaLevelHeight } from '../../../shared/earth/geoid';
import { formatUtc } from '../../../shared/time/utc';
import type { Analysis } from '../../../shared/trip/prediction';
import type { Fix } from '../../../shared/trip/track';
import { cutAtDateLine, type Part } from './date-line';
import { describePath } from './describe-path';
import { DECIMALS, inPieces, plainNumber, type Piece } from './pieces';

/** An array with an entry for each fix; for several parts, an array of those. */
function* perFix(parts: readonly Part[], entry: (fix: Fix) => string): Iterable<Piece> {
  yield parts.length > 1 ? '[[' : '[';
  for (const [index, part] of parts.entries()) {
    if (index > 0) yield '],[';
    yield* inPieces(0, part.length, (i) => `${i > 0 ? ',' : ''}\n${entry(part.at(i))}`);
  }
  yield parts.length > 1 ? ']]' : ']';
}

function position({ lonDeg, latDeg, heightM }: Fix): string {
  const [lon, lat] = [lonDeg, latDeg].map((degrees) => plainNumber(degrees, DECIMALS.degrees));
  return `[${lon},${lat},${plainNumber(heightM, DECIMALS.metres)}]`;
}

function* feature(analysis: Analysis, name: string, toEllipsoid: (fix: Fix) => number): Iterable<Piece> {
  const parts = cutAtDateLine(analysis.series.track);
  const { gainNs, uncertaintyNs, terms } = analysis.prediction;
  const description = describePath(analysis, 'the WGS 84 ellipsoid');
  const properties = JSON.stringify({ name, description, gainNs, uncertaintyNs, ...terms });
  yield `{"type":"FeatureCollection","features":[{"type":"Feature",\n"properties":${properties.slice(0, -1)},"coordTimes":`;
  yield* perFix(parts, ({ timeS }) => `"${formatUtc(timeS, DECIMALS.seconds)}"`);
  yield `},\n"geometry":{"type":"${parts.length > 1 ? 'MultiLineString' : 'LineString'}","coordinates":`;
  yield* perFix(parts, (fix) => position({ ...fix, heightM: toEllipsoid(fix) }));
  yield '}}]}\n';
}

/** The path as one feature with `coordTimes`. As RFC 7946 asks, it has ellipsoid heights and is cut at the date line. */
export async function geoJson(analysis: Analysis, name: string): Promise<Iterable<Piece>> {
  if (analysis.series.track.geoid) return feature(analysis, name, ({ heightM }) => heightM);
  const geoid = await loadGeoid();
  // The inverse of `seaLevelHeight`, to 2 mm.
  return feature(
    analysis,
    name,
    ({ latDeg, lonDeg, heightM }) => 2 * heightM - seaLevelHeight(geoid, latDeg, lonDeg, heightM),
  );
}

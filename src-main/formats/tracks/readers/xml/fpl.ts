import { InputError } from '../../../../../shared/errors';
import { HIGHEST_M } from '../../../../../shared/project/basics';
import type { ReadOptions } from '../../../../../shared/project/read-options';
import { formatUtc } from '../../../../../shared/time/utc';
import { M_PER_FT } from '../../../../../shared/units/quantities';
import type { ByteSource } from '../../../input/byte-source';
import { scanXml } from '../../../text/xml';
import { quoted } from '../../../input/unsettled';
import { isPosition, type FileTrack } from '../../file-track';
import { xmlTimeReader } from '../xml-times';

type Fields = Partial<Record<string, string>>;

const keyOf = (...parts: (string | undefined)[]): string => parts.map((part) => part?.toUpperCase() ?? '').join('|');

/** A Garmin flight plan: a table of waypoints, and a route that names them. */
export function readFpl(source: ByteSource, options: ReadOptions): FileTrack {
  const [waypoints, stops]: Fields[][] = [[], []];
  let fields: Fields = {};
  let [name, cruiseM, startS] = ['', NaN, NaN];
  scanXml(source, {
    close(tag, text, parent) {
      if (parent === 'waypoint' || parent === 'route-point') fields[tag.replace(/^waypoint-/, '')] = text.text();
      else if (tag === 'waypoint' || tag === 'route-point') {
        (tag === 'waypoint' ? waypoints : stops).push(fields);
        fields = {};
      } else if (tag === 'route-name') name = text.text();
      else if (tag === 'altitude-ft') cruiseM = text.number() * M_PER_FT;
      else if (tag === 'etd-zulu') startS = xmlTimeReader(options)(text);
    },
  });
  // The same identifier may be a beacon and an airport, or be used in two countries.
  const keysOf = (point: Fields): string[] => [
    keyOf(point.identifier, point.type, point['country-code']),
    keyOf(point.identifier, point.type),
    keyOf(point.identifier),
  ];
  const table = new Map(waypoints.flatMap((point) => keysOf(point).map((key) => [key, point])));
  const points = (stops.length > 0 ? stops : waypoints).map((stop) => {
    const point = keysOf(stop)
      .map((key) => table.get(key))
      .find(Boolean);
    const [latDeg, lonDeg] = [point?.lat, point?.lon].map((text) => Number(text || NaN));
    if (isPosition(latDeg, lonDeg)) return { name: stop.identifier ?? '', latDeg, lonDeg };
    throw new InputError(
      `${source.name} gives no position for the waypoint ${quoted(stop.identifier ?? '')}. Export the plan again.`,
    );
  });
  return {
    format: 'Garmin flight plan',
    dated: false,
    latDeg: Float64Array.from(points, ({ latDeg }) => latDeg),
    lonDeg: Float64Array.from(points, ({ lonDeg }) => lonDeg),
    heights: [],
    names: [name],
    pointNames: points.map((point) => point.name),
    cruiseM: cruiseM > 0 && cruiseM < HIGHEST_M ? cruiseM : undefined,
    startUtc: Number.isNaN(startS) ? undefined : formatUtc(startS),
    notes: [],
  };
}

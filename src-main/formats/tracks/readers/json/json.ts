import { InputError } from '../../../../../shared/errors';
import { PROJECT_FORMAT } from '../../../../../shared/project/file-type';
import type { ReadOptions } from '../../../../../shared/project/read-options';
import type { ByteSource } from '../../../input/byte-source';
import { columnOf, type Column } from '../../../table/labels';
import type { Table } from '../../../table/table';
import { TextTable } from '../../../table/text-table';
import { findTimeColumns } from '../../../table/time-columns';
import { countKnown } from '../../tables/column-names';
import { prescribedDatum } from '../../datums';
import type { FileTrack } from '../../file-track';
import { geoJsonRecords, HEIGHT, isGeoJson } from './geojson';
import { arrayOf, isObject, parseJson, type JsonObject } from './json-values';
import { isTrace, readTrace } from './readsb';
import { heldIn, readTableTrack, type TableWatcher } from '../../tables/table-track';

/** OpenSky's REST API gives arrays with no names. */
const OPENSKY_STATE =
  `icao24 callsign origin_country time_position last_contact longitude latitude baro_altitude on_ground
  velocity true_track vertical_rate sensors geo_altitude`.split(/\s+/);
const OPENSKY_WAYPOINT = 'time latitude longitude baro_altitude true_track on_ground'.split(' ');
const MOST_KEYS = 200;

const named = (keys: unknown[], row: unknown): JsonObject =>
  Object.fromEntries(keys.map((key, index) => [String(key), arrayOf(row)[index]]));

/** A record's plain values. Those of an inner object are named with both keys: "altitude feet". */
function flatten(record: JsonObject, into = new Map<string, unknown>(), prefix = ''): Map<string, unknown> {
  for (const [key, value] of Object.entries(record)) {
    if (isObject(value) && !prefix) flatten(value, into, `${key} `);
    else if (typeof value !== 'object' && value !== undefined) into.set(prefix + key, value);
  }
  return into;
}

const columnsOf = (record: JsonObject): Column[] =>
  [...flatten(record).keys()].slice(0, MOST_KEYS).map((key, index) => columnOf(index, key));

/** Whether a list's items are fixes, judged by three of them. */
const holdsFixes = (list: unknown[]): boolean =>
  [list[0], list[list.length >> 1], list.at(-1)].some((item) => isObject(item) && countKnown(columnsOf(item)) >= 2);

/** The lists of fixes anywhere in a value, each with the id of the object that holds it. */
function* listsIn(value: unknown, id: unknown = ''): Generator<[unknown[], unknown]> {
  if (Array.isArray(value)) {
    if (value.length > 1 && holdsFixes(value)) yield [value, id];
    else for (const item of value) yield* listsIn(item, id);
  } else if (isObject(value)) {
    const { states, path, columns, data, icao24, callsign, identification } = value;
    const entries = Object.entries(value);
    const series = entries.filter(
      ([, column]) =>
        typeof column === 'object' && column && !Object.values(column).some((cell) => cell && typeof cell === 'object'),
    );
    if (Array.isArray(states)) yield [states.map((row) => named(OPENSKY_STATE, row)), ''];
    else if (icao24 && Array.isArray(arrayOf(path)[0]))
      yield [arrayOf(path).map((row) => ({ icao24, callsign, ...named(OPENSKY_WAYPOINT, row) })), ''];
    else if (Array.isArray(columns) && Array.isArray(arrayOf(data)[0]))
      yield [arrayOf(data).map((row) => named(columns, row)), id];
    else if (
      series.length > 2 &&
      countKnown(series.slice(0, MOST_KEYS).map(([key], index) => columnOf(index, key))) >= 3
    ) {
      // A data frame saved column by column.
      const cells = series.map(([, column]) => Object.values(column as object));
      yield [cells[0].map((_, row) => Object.fromEntries(series.map(([key], index) => [key, cells[index][row]]))), id];
    } else {
      const own = value.fr24_id ?? (isObject(identification) ? identification.callsign : callsign) ?? value.name ?? id;
      for (const [, inner] of entries) yield* listsIn(inner, own);
    }
  }
}

function plainRecords(values: unknown[]): JsonObject[] {
  const lists = [...listsIn(values)];
  // Beside a track, a file may list other things that have positions, such as airports.
  const scores = lists.map(([list]) =>
    Math.max(...[list[0], list.at(-1)].map((item) => (isObject(item) ? countKnown(columnsOf(item)) : 0))),
  );
  const best = scores.reduce((a, b) => Math.max(a, b), 0);
  return lists
    .filter((_, index) => scores[index] >= Math.min(best, 4))
    .flatMap(([list, id]) =>
      list.filter(isObject).map((record) => (id && typeof id !== 'object' ? { ...record, 'track name': id } : record)),
    );
}

function tableOf(file: ByteSource, records: JsonObject[], options: ReadOptions): Table {
  const keys = new Set<string>();
  for (const record of records) for (const key of flatten(record).keys()) if (keys.size < MOST_KEYS) keys.add(key);
  const text = new TextTable(file);
  // The first column keeps a record whose first value starts with # from being taken for a comment.
  text.add(['record', ...keys]);
  records.forEach((record, index) => {
    const cells = flatten(record);
    text.add([String(index + 1), ...Array.from(keys, (key) => String(cells.get(key) ?? ''))]);
  });
  return text.table(options);
}

/** A readsb trace, GeoJSON, or any JSON that holds a list of fixes, which then goes through the table reader. */
export function readJson(source: ByteSource, options: ReadOptions, watch?: TableWatcher): FileTrack {
  const values = parseJson(source);
  if (isTrace(values[0])) return readTrace(source.name, values[0]);
  if (isObject(values[0]) && values[0].format === PROJECT_FORMAT) {
    throw new InputError(`${source.name} is a Flying Clock project, not a track. Open it from the File menu.`);
  }
  const geoJson = isGeoJson(values[0]);
  const records = geoJson
    ? geoJsonRecords(values, (record) => findTimeColumns(columnsOf(record)) !== undefined)
    : plainRecords(values);
  if (records.length === 0) {
    throw new InputError(`${source.name} is JSON with no list of positions in it. Check that it is the right file.`);
  }
  const fileTrack = readTableTrack(tableOf(source, records, options), options, watch);
  return {
    ...heldIn(fileTrack, geoJson ? 'GeoJSON' : 'JSON', 'record'),
    heights: fileTrack.heights.map((heights) =>
      geoJson && heights.label.includes(HEIGHT)
        ? { ...heights, ...prescribedDatum('GeoJSON', 'ellipsoid', 0.2) }
        : heights,
    ),
  };
}

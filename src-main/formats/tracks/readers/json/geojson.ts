import { arrayOf, isObject, type JsonObject } from './json-values';

export function isGeoJson(value: unknown): value is JsonObject {
  return (
    isObject(value) &&
    (Array.isArray(value.features) || isObject(value.geometry) || (Array.isArray(value.coordinates) && 'type' in value))
  );
}

/** The label of a coordinate's third number, which the standard measures from the ellipsoid. */
export const HEIGHT = 'Ellipsoid height (m)';

/** Each feature's properties with each of its simple geometries. */
function* shapesOf(value: unknown, properties: JsonObject = {}): Generator<[JsonObject, JsonObject]> {
  if (!isObject(value)) return;
  const own = isObject(value.properties) ? value.properties : properties;
  for (const part of [...arrayOf(value.features), ...arrayOf(value.geometries), value.geometry])
    yield* shapesOf(part, own);
  if (Array.isArray(value.coordinates)) yield [value, own];
}

function recordAt(coordinates: unknown, properties: JsonObject): JsonObject {
  const [longitude, latitude, height] = arrayOf(coordinates);
  // The geometry's own position comes first, so that it wins over a property of the same meaning.
  return Object.assign(
    { longitude, latitude },
    properties,
    { longitude, latitude },
    height === undefined || height === null ? {} : { [HEIGHT]: height },
  );
}

/** GeoJSON as records: its lines that have times, or else its points that do, or else its lines, or its points. */
export function geoJsonRecords(values: unknown[], hasTime: (record: JsonObject) => boolean): JsonObject[] {
  const [timedLines, lines, points]: JsonObject[][] = [[], [], []];
  for (const [{ type, coordinates }, properties] of values.flatMap((value) => [...shapesOf(value)])) {
    if (/^point$/i.test(String(type))) points.push(recordAt(coordinates, properties));
    if (!/linestring$|^multipoint$/i.test(String(type))) continue;
    const positions = /^multiline/i.test(String(type)) ? arrayOf(coordinates).flat() : arrayOf(coordinates);
    const lists = { ...properties, ...(isObject(properties.coordinateProperties) && properties.coordinateProperties) };
    const times = arrayOf(lists.coordTimes ?? lists.times ?? lists.timestamps ?? lists.time).flat();
    const name = properties.name ?? properties.title ?? '';
    positions.forEach((position, index) => {
      // Times that do not pair off with the positions would be given to the wrong ones.
      const fourth = arrayOf(position)[3];
      const time = times.length === positions.length ? times[index] : Number(fourth) > 1e8 ? fourth : undefined;
      if (time === undefined) lines.push(recordAt(position, { 'track name': name }));
      else timedLines.push(recordAt(position, { time, 'track name': name }));
    });
  }
  const timedPoints = points.length > 1 && [points[0], points[points.length >> 1]].some(hasTime) ? points : [];
  return [timedLines, timedPoints, lines, points].find(({ length }) => length > 0) ?? [];
}

// As much of the ESRI shapefile and dBASE formats as Natural Earth's lines and polygons need.
import { readFileSync } from 'node:fs';

export type Line = [lonDeg: number, latDeg: number][];

export interface ShapeRecord {
  fields: Record<string, string>;
  parts: Line[];
}

function readFields(bytes: Buffer): ShapeRecord['fields'][] {
  const text = (start: number, length: number): string =>
    bytes
      .toString('latin1', start, start + length)
      .replaceAll('\0', '')
      .trim();
  const columns: { name: string; offset: number; length: number }[] = [];
  for (let at = 32, offset = 1; bytes[at] !== 13; offset += bytes[at + 16], at += 32) {
    columns.push({ name: text(at, 11), offset, length: bytes[at + 16] });
  }
  return Array.from({ length: bytes.readUInt32LE(4) }, (_, row) => {
    const start = bytes.readUInt16LE(8) + row * bytes.readUInt16LE(10);
    return Object.fromEntries(columns.map(({ name, offset, length }) => [name, text(start + offset, length)]));
  });
}

function readParts(shape: Buffer): Line[] {
  if (shape.readInt32LE(0) === 0) return [];
  const [parts, points] = [shape.readInt32LE(36), shape.readInt32LE(40)];
  const startOf = (part: number): number => (part < parts ? shape.readInt32LE(44 + 4 * part) : points);
  return Array.from({ length: parts }, (_, part) =>
    Array.from({ length: startOf(part + 1) - startOf(part) }, (_, index) => {
      const at = 44 + 4 * parts + 16 * (startOf(part) + index);
      return [shape.readDoubleLE(at), shape.readDoubleLE(at + 8)];
    }),
  );
}

/** `stem` is the path without `.shp` or `.dbf`. */
export function readShapefile(stem: string): ShapeRecord[] {
  const bytes = readFileSync(`${stem}.shp`);
  let end = 100;
  return readFields(readFileSync(`${stem}.dbf`)).map((fields) => {
    const start = end + 8;
    end = start + 2 * bytes.readInt32BE(end + 4);
    return { fields, parts: readParts(bytes.subarray(start, end)) };
  });
}

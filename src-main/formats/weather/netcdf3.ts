import { NetCDFReader } from 'netcdfjs';
import { sizeOf, type OpenNetcdf, type Variable } from './variable';

const TYPES = { byte: Int8Array, short: Int16Array, int: Int32Array, float: Float32Array, double: Float64Array };
type Header = NetCDFReader['variables'][number];

/** The library reads the header. Its own reading of values makes an array of numbers, which takes far more memory. */
function readValues(bytes: Uint8Array, header: Header, shape: number[], recordStep: number): ArrayLike<number> {
  const Type = TYPES[header.type as keyof typeof TYPES];
  const width = Type.BYTES_PER_ELEMENT;
  const records = header.record ? shape[0] : 1;
  const recordBytes = width * sizeOf(header.record ? shape.slice(1) : shape);
  if (header.offset + (records - 1) * recordStep + recordBytes > bytes.length || records * recordBytes > bytes.length)
    throw new RangeError('The values run past the end of the file');
  // The file is big-endian, and every machine that runs the app is little-endian.
  const swapped = new Uint8Array(records * recordBytes);
  for (let record = 0; record < records; record++) {
    const [from, to] = [header.offset + record * recordStep, record * recordBytes];
    for (let i = 0; i < recordBytes; i++) swapped[to + i] = bytes[from + (i ^ (width - 1))];
  }
  return new Type(swapped.buffer);
}

export const openNetcdf3: OpenNetcdf = (bytes, use) => {
  const { variables = [], dimensions, recordDimension } = new NetCDFReader(bytes);
  const variableOf = (header: Header): Variable => {
    const shape = header.dimensions.map((id) =>
      id === recordDimension.id ? recordDimension.length : dimensions[id].size,
    );
    const attributes = header.attributes as { name: string; value: string | number | number[] }[];
    return {
      name: header.name,
      dimensions: header.dimensions.map((id) => dimensions[id].name),
      shape,
      attribute: (wanted) => [attributes.find(({ name }) => name === wanted)?.value].flat()[0],
      read: () => readValues(bytes, header, shape, recordDimension.recordStep ?? 0),
    };
  };
  return use(variables.filter(({ type }) => type in TYPES).map(variableOf));
};

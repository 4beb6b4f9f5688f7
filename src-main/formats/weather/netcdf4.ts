import h5wasm, { type Dataset } from 'h5wasm';
import type { OpenNetcdf, Variable } from './variable';

/** In the library's own file system, which is in memory: a link in a file can reach nothing on the disk. */
const PATH = '/weather.nc';
/** HDF5's classes of integers and floats. */
const NUMERIC_CLASSES = [0, 1];

function numbersOf(value: unknown): ArrayLike<number> {
  if (value instanceof BigInt64Array || value instanceof BigUint64Array) return Float64Array.from(value, Number);
  return ArrayBuffer.isView(value) ? (value as Float64Array) : [Number(value)];
}

function variableOf(name: string, dataset: Dataset): Variable {
  const shape = dataset.shape ?? [];
  const { attrs } = dataset;
  return {
    name,
    // A coordinate variable is its own dimension, and has no scale attached.
    dimensions: shape.map((_, index) => dataset.get_attached_scales(index)[0]?.slice(1) ?? name),
    shape,
    attribute(wanted) {
      if (!Object.hasOwn(attrs, wanted)) return undefined;
      const [value] = [attrs[wanted].value].flat();
      return typeof value === 'string' ? value : numbersOf(value)[0];
    },
    read: () => numbersOf(dataset.value),
  };
}

export async function loadNetcdf4(): Promise<OpenNetcdf> {
  const library = await h5wasm.ready;
  // Otherwise a failed read prints its error and gives whatever was in memory.
  library.activate_throwing_error_handler();
  return (bytes, use) => {
    library.FS.createDataFile('/', PATH.slice(1), bytes, true, false, true);
    let file: InstanceType<typeof h5wasm.File> | undefined;
    try {
      file = new h5wasm.File(PATH, 'r');
      const entries = file.keys().map((name) => [name, file?.get(name)] as const);
      return use(
        entries.flatMap(([name, entry]) =>
          entry instanceof h5wasm.Dataset && NUMERIC_CLASSES.includes(entry.metadata.type)
            ? variableOf(name, entry)
            : [],
        ),
      );
    } finally {
      library.FS.unlink(PATH);
      file?.close();
    }
  };
}

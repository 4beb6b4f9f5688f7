import { sizeOf, type Variable } from './variable';

const ONE_LEVEL = /^HGT_(\d+)mb$/;

/** wgrib2 writes each level of GFS as a variable of its own, like HGT_250mb. This gives them as one, with its axis. */
export function stackedLevels(variables: readonly Variable[]): Variable[] {
  const named = variables.filter(({ name }) => ONE_LEVEL.test(name));
  const layers = named.filter(({ dimensions }) => dimensions.join() === named[0].dimensions.join());
  if (layers.length === 0) return [];
  const [first] = layers;
  const axis: Variable = {
    name: 'HGT levels',
    dimensions: ['HGT levels'],
    shape: [layers.length],
    attribute: (name) => (name === 'units' ? 'mb' : undefined),
    read: () => layers.map(({ name }) => Number(ONE_LEVEL.exec(name)?.[1])),
  };
  const shape = [layers.length, ...first.shape];
  function read(): Float32Array {
    const values = new Float32Array(sizeOf(shape));
    layers.forEach((layer, index) => values.set(layer.read(), index * sizeOf(first.shape)));
    return values;
  }
  return [axis, { ...first, name: 'HGT', dimensions: [axis.name, ...first.dimensions], shape, read }];
}

// Small NetCDF files in the layouts of the real services, filled from a made-up day's air.
import h5wasm from 'h5wasm';

export const DAY_UNIX_S = Date.UTC(2024, 6, 10) / 1000;

/** Pressure altitudes of ISO 2533, from its published tables. */
export const STANDARD_M = {
  1000: 110.9,
  850: 1457.3,
  700: 3012.2,
  500: 5574.4,
  400: 7185.4,
  300: 9164,
  250: 10_362.9,
  200: 11_784,
};

/** How far the day's levels lie above the standard ones. It differs along every axis, so that a mix-up shows. */
export const riseM = ({ hour, altitudeM, latDeg, lonDeg }) =>
  0.01 * altitudeM + 8 * hour - 12 * (latDeg - 50) + 7 * (((lonDeg + 540) % 360) - 180);

const TYPES = { short: [3, Int16Array], int: [4, Int32Array], float: [5, Float32Array], double: [6, Float64Array] };

/**
 * A file's variables: its `axes` in order, each `{ name, values, attributes, role }`, and one field on them. An axis's
 * `role` turns one of its values into a part of the node that `valueAt` gets.
 */
export function gridded(axes, { name, type = 'float', attributes = {}, valueAt }) {
  const nodes = axes.reduce(
    (some, { values, role }) => some.flatMap((node) => values.map((value) => ({ ...node, ...role(value) }))),
    [{}],
  );
  const dimensions = axes.filter(({ lone }) => !lone).map((axis) => axis.name);
  return [
    ...axes.map((axis) => ({ type: 'double', attributes: {}, dimensions: axis.lone ? [] : [axis.name], ...axis })),
    { name, type, attributes, dimensions, values: nodes.map(valueAt) },
  ];
}

const lengthOf = (variables, dimension) => variables.find(({ name }) => name === dimension).values.length;

export async function netcdf4(variables) {
  const { FS } = await h5wasm.ready;
  const file = new h5wasm.File('/made.nc', 'w');
  for (const { name, type, dimensions, attributes, values } of variables) {
    const shape = dimensions.map((dimension) => lengthOf(variables, dimension));
    const packing = shape.length > 1 ? { chunks: shape, compression: 'gzip' } : {};
    const dataset = file.create_dataset({ name, data: TYPES[type][1].from(values), shape, ...packing });
    for (const [key, value] of Object.entries(attributes))
      dataset.create_attribute(key, value, null, typeof value === 'number' ? '<d' : null);
    if (dimensions.join() === name) dataset.make_scale(name);
    else dimensions.forEach((dimension, index) => dataset.attach_scale(index, `/${dimension}`));
  }
  file.close();
  return Buffer.from(FS.readFile('/made.nc'));
}

const padded = (bytes) => Buffer.concat([bytes, Buffer.alloc(-bytes.length & 3)]);

function numbers(type, values) {
  const bytes = Buffer.from(TYPES[type][1].from(values).buffer);
  return padded(type === 'short' ? bytes.swap16() : type === 'double' ? bytes.swap64() : bytes.swap32());
}

/** The classic format. `record` names the unlimited dimension, whose variables are interleaved. */
export function netcdf3(variables, record = undefined) {
  const ints = (...values) => numbers('int', values);
  const text = (value) => [ints(value.length), padded(Buffer.from(value))];
  const list = (tag, items) => [ints(items.length > 0 ? tag : 0, items.length), items];
  const attribute = ([key, value]) =>
    typeof value === 'string' ? [text(key), ints(2), text(value)] : [text(key), ints(6, 1), numbers('double', [value])];
  const names = [...new Set(variables.flatMap(({ dimensions }) => dimensions))];
  const records = record ? lengthOf(variables, record) : 0;
  const inRecords = ({ dimensions }) => record !== undefined && dimensions[0] === record;
  const piece = (variable, index) => {
    const count = variable.values.length / (inRecords(variable) ? records : 1);
    return numbers(variable.type, variable.values.slice(index * count, (index + 1) * count));
  };
  const ordered = variables.toSorted((a, b) => inRecords(a) - inRecords(b));
  function header(start) {
    let offset = start;
    const entries = ordered.map((variable) => {
      const { name, type, dimensions, attributes } = variable;
      const size = piece(variable, 0).length;
      offset += size;
      const ids = dimensions.map((dimension) => names.indexOf(dimension));
      return [
        text(name),
        ints(ids.length, ...ids),
        list(12, Object.entries(attributes).map(attribute)),
        ints(TYPES[type][0], size, offset - size),
      ];
    });
    const sizes = names.map((name) => [text(name), ints(name === record ? 0 : lengthOf(variables, name))]);
    return Buffer.concat(
      [Buffer.from('CDF\x01'), ints(records), list(10, sizes), list(12, []), list(11, entries)].flat(Infinity),
    );
  }
  const later = Array.from({ length: Math.max(0, records - 1) }, (_, index) =>
    ordered.filter(inRecords).map((variable) => piece(variable, index + 1)),
  );
  return Buffer.concat([header(header(0).length), ...ordered.map((variable) => piece(variable, 0)), ...later.flat()]);
}

const steps = (from, to, step) => Array.from({ length: Math.round((to - from) / step) + 1 }, (_, i) => from + i * step);

export const AXES = {
  time: (name, units, valueOf, hours = [0, 3, 6]) => ({
    name,
    attributes: { units },
    values: hours.map(valueOf),
    role: (value) => ({ hour: hours[hours.map(valueOf).indexOf(value)] }),
  }),
  level: (name, units, levelsHpa = [300, 250, 200]) => {
    const perHpa = units === 'Pa' ? 100 : 1;
    const values = levelsHpa.map((hpa) => hpa * perHpa);
    return { name, attributes: { units }, values, role: (value) => ({ altitudeM: STANDARD_M[value / perHpa] }) };
  },
  lat: (name, from = 56, to = 44) => ({
    name,
    values: steps(from, to, from < to ? 2 : -2),
    role: (latDeg) => ({ latDeg }),
  }),
  lon: (name, values = steps(-10, 10, 2)) => ({ name, values, role: (lonDeg) => ({ lonDeg }) }),
};

export const geopotentialHeightM = (node) => node.altitudeM + riseM(node);

/** As the Climate Data Store gives ERA5 today: 10 July 2024, 00:00 to 06:00, around the English Channel. */
export function era5(field = {}, levelsHpa = undefined) {
  const axes = [
    AXES.time('valid_time', 'seconds since 1970-01-01', (hour) => DAY_UNIX_S + 3600 * hour),
    AXES.level('pressure_level', 'hPa', levelsHpa),
    AXES.lat('latitude'),
    AXES.lon('longitude'),
  ];
  return gridded(axes, { name: 'z', valueAt: (node) => 9.80665 * geopotentialHeightM(node), ...field });
}

/** Two hours at FL350 within that file, across the meridian of Greenwich. */
export const FLIGHT_CSV = [
  'time,latitude,longitude,pressure_altitude_ft',
  ...steps(0, 120, 1).map((minute) =>
    [
      new Date((DAY_UNIX_S + 3600 + 60 * minute) * 1000).toISOString(),
      (47 + minute / 20).toFixed(4),
      (-9 + 0.15 * minute).toFixed(4),
      35_000,
    ].join(),
  ),
  '',
].join('\n');

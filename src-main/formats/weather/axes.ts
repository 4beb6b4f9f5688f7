// Finds a field's four axes by what their variables say of themselves, so that neither names nor order matter.
import type { Axis, WeatherGrid } from '../../../shared/air/weather-grid';
import { altitudeOfPressureM } from '../../../shared/earth/atmosphere';
import { InputError } from '../../../shared/errors';
import { quoted } from '../input/unsettled';
import { cfTimeReader } from './cf-time';
import { sizeOf, type Variable } from './variable';

type Role = keyof WeatherGrid['axes'];
export type Coordinates = Record<Role, Variable>;

const MOST_NODES = 100_000;
const MOST_VERSIONS = 100;
const FIRST_S = Date.UTC(1800, 0) / 1000;
const LAST_S = Date.UTC(2200, 0) / 1000;

export const textOf = (variable: Variable, attribute: string): string =>
  String(variable.attribute(attribute) ?? '').trim();

function pascalsIn(variable: Variable): number | undefined {
  const units = textOf(variable, 'units');
  if (/^(hpa|mb|mbar|millibars?|hectopascals?)$/i.test(units)) return 100;
  return /^(pa|pascals?)$/i.test(units) ? 1 : undefined;
}

const isAngle = (variable: Variable, name: RegExp, units: RegExp): boolean =>
  variable.shape.length <= 1 && (name.test(variable.name) || units.test(textOf(variable, 'units')));

const PLAYS: Record<Role, (variable: Variable) => boolean> = {
  timeS: (variable) => / since /i.test(textOf(variable, 'units')),
  heightM: (variable) => variable.shape.length <= 1 && pascalsIn(variable) !== undefined,
  latDeg: (variable) => isAngle(variable, /^lat(itude)?$/i, /^degrees?_?n(orth)?$/i),
  lonDeg: (variable) => isAngle(variable, /^lon(gitude)?$/i, /^degrees?_?e(ast)?$/i),
};

/** The time that a forecast is for comes before the time when it was made, and an axis before a lone value. */
function rankOf(variable: Variable): number {
  const madeAt = /reference|reftime|initial/i.test(`${variable.name} ${textOf(variable, 'standard_name')}`);
  return (variable.name === 'valid_time' ? 4 : 0) + (madeAt ? 0 : 2) + Math.min(1, variable.shape.length);
}

/** The variables that place a field, as far as the file has them. */
export function coordinatesOf(field: Variable, variables: readonly Variable[]): Partial<Coordinates> {
  const along = variables
    .filter((other) => other !== field && other.dimensions.every((name) => field.dimensions.includes(name)))
    .sort((a, b) => rankOf(b) - rankOf(a));
  return Object.fromEntries(Object.entries(PLAYS).map(([role, plays]) => [role, along.find(plays)]));
}

/** The offsets into a field of every combination of some of its dimensions, with the last running fastest. */
function offsetsAlong(field: Variable, dimensions: readonly string[]): number[] {
  return dimensions.reduce(
    (offsets, name) => {
      const place = field.dimensions.indexOf(name);
      const stride = sizeOf(field.shape.slice(place + 1));
      return offsets.flatMap((offset) => Array.from({ length: field.shape[place] }, (_, i) => offset + i * stride));
    },
    [0],
  );
}

/** `toNode` gives NaN for a value that cannot be. */
function axisOf(file: string, field: Variable, coordinate: Variable, toNode: (value: number) => number): Axis {
  const lengths = coordinate.dimensions.map((name) => field.shape[field.dimensions.indexOf(name)]);
  const fits = sizeOf(lengths) <= MOST_NODES && lengths.every((length, i) => length === coordinate.shape[i]);
  const [scale, offset] = [coordinate.attribute('scale_factor') ?? 1, coordinate.attribute('add_offset') ?? 0].map(
    Number,
  );
  const values = fits ? Array.from(coordinate.read(), (value) => toNode(value * scale + offset)) : [];
  if (values.length === 0 || !values.every(Number.isFinite))
    throw new InputError(
      `${file} is damaged: its axis ${quoted(coordinate.name)} has impossible values. Download it again.`,
    );
  const offsets = offsetsAlong(field, coordinate.dimensions);
  const order = [...values.keys()]
    .sort((a, b) => values[a] - values[b])
    .filter((i, place, sorted) => place === 0 || values[i] !== values[sorted[place - 1]]);
  return { nodes: Float64Array.from(order, (i) => values[i]), offsets: Float64Array.from(order, (i) => offsets[i]) };
}

const within = (least: number, value: number, most: number): number => (value >= least && value <= most ? value : NaN);

export function layoutOf(
  file: string,
  field: Variable,
  coordinates: Coordinates,
): Pick<WeatherGrid, 'axes' | 'versions'> {
  const { timeS, heightM, latDeg, lonDeg } = coordinates;
  const used = Object.values(coordinates).flatMap(({ dimensions }) => dimensions);
  const others = field.dimensions.filter((name) => !used.includes(name));
  const versions = sizeOf(field.shape.filter((_, i) => others.includes(field.dimensions[i])));
  if (new Set(used).size < used.length || versions > MOST_VERSIONS)
    throw new InputError(`${file} is not on a grid of latitude and longitude. Download it on a regular grid.`);
  const [units, calendar] = [textOf(timeS, 'units'), textOf(timeS, 'calendar')];
  const toTimeS = cfTimeReader(units, calendar || undefined);
  if (!toTimeS) {
    const counted = `${quoted(units)}${calendar && ` of the calendar ${quoted(calendar)}`}`;
    throw new InputError(`${file} counts time in ${counted}, which gives no real hours. Use hourly ERA5 or GFS data.`);
  }
  const pascals = pascalsIn(heightM) ?? NaN;
  const turn = axisOf(file, field, lonDeg, (value) => (within(-360, value, 720) + 360) % 360);
  return {
    axes: {
      timeS: axisOf(file, field, timeS, (value) => within(FIRST_S, toTimeS(value), LAST_S)),
      heightM: axisOf(file, field, heightM, (value) => altitudeOfPressureM(within(0.1, value * pascals, 120_000))),
      latDeg: axisOf(file, field, latDeg, (value) => within(-90, value, 90)),
      lonDeg: {
        nodes: Float64Array.from([...turn.nodes, turn.nodes[0] + 360]),
        offsets: Float64Array.from([...turn.offsets, turn.offsets[0]]),
      },
    },
    versions: offsetsAlong(field, others),
  };
}

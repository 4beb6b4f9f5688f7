import { mostAnomalyM } from '../../../shared/air/weather-anomaly';
import { valueAt, type WeatherGrid } from '../../../shared/air/weather-grid';
import { standardTemperatureK } from '../../../shared/earth/atmosphere';
import { STANDARD_GRAVITY } from '../../../shared/earth/constants';
import { InputError } from '../../../shared/errors';
import { formatNumber } from '../../../shared/units/format';
import type { ByteSource } from '../input/byte-source';
import { listed, quoted } from '../input/unsettled';
import { coordinatesOf, layoutOf, textOf, type Coordinates } from './axes';
import { ASK_FOR_LESS, withNetcdf } from './netcdf';
import { stackedLevels } from './stack-levels';
import { sizeOf, type Variable } from './variable';

type Quantity = WeatherGrid['quantity'];

/** By name or standard name, as ECMWF, NCEP, THREDDS, GrADS and NCL write them. The first that is there serves. */
const NAMES: Record<Quantity, RegExp> = {
  height: /^(z|zg|gh|h|hgt|hgtprs|hgt_p0_l100\w*|geopotential(_height)?(_isobaric)?)$/i,
  temperature: /^(t|ta|air|tmp|tmpprs|tmp_p0_l100\w*|(air_)?temperature(_isobaric)?)$/i,
};

/** Files often name no unit or the wrong one, and the values tell: m or m²/s², and K or °C. */
const UNITS: Record<Quantity, { factor: number; zero: number }[]> = {
  height: [1, 1 / STANDARD_GRAVITY].map((factor) => ({ factor, zero: 0 })),
  temperature: [0, 273.15].map((zero) => ({ factor: 1, zero })),
};

const MOST_VALUES = 60e6;
const SAMPLES = 2000;
const MOST_WARMTH_K = 70;
/** With fewer of its values possible than this, a file is not what it seems. */
const SOUND_SHARE = 0.98;

function findField(file: string, variables: Variable[]): { quantity: Quantity; field: Variable; at: Coordinates } {
  const candidates = (Object.keys(NAMES) as Quantity[]).flatMap((quantity) =>
    variables
      .filter((field) => [field.name, textOf(field, 'standard_name')].some((name) => NAMES[quantity].test(name)))
      .sort((a, b) => sizeOf(b.shape) - sizeOf(a.shape))
      .map((field) => ({ quantity, field, at: coordinatesOf(field, variables) })),
  );
  const found = candidates.find(({ at }) => Object.values(at).every(Boolean));
  if (found) return { ...found, at: found.at as Coordinates };
  const advice = 'Download the geopotential on pressure levels, from ERA5 or GFS.';
  if (candidates.length === 0) {
    const fields = variables.filter(({ shape }) => shape.length > 1).map(({ name }) => quoted(name));
    const only = fields.length > 0 ? `, only ${listed(fields, 6)}` : '';
    throw new InputError(`${file} has neither geopotential nor temperature${only}. ${advice}`);
  }
  const [{ field, at }] = candidates;
  const lacking = !at.heightM ? 'pressure levels' : !at.timeS ? 'time' : 'grid of latitude and longitude';
  throw new InputError(`${file}: ${quoted(field.name)} has no ${lacking}. ${advice}`);
}

/** Values from all over the grid, each with its level. Irrational strides keep them out of step with every axis. */
function samplesOf(grid: WeatherGrid): { value: number; levelM: number }[] {
  const { heightM, timeS, latDeg, lonDeg } = grid.axes;
  return Array.from({ length: SAMPLES }, (_, sample) => {
    const picks = [heightM, timeS, latDeg, lonDeg].map(({ nodes, offsets }, axis) => {
      const index = Math.floor(((sample * Math.sqrt([2, 3, 5, 7][axis])) % 1) * nodes.length);
      return { node: nodes[index], offset: offsets[index] };
    });
    const index = picks.reduce((sum, { offset }) => sum + offset, 0);
    return { value: valueAt(grid, index), levelM: picks[0].node };
  }).filter(({ value }) => !Number.isNaN(value));
}

/** The grid in metres or kelvin. */
function inItsUnit(grid: WeatherGrid, field: string): WeatherGrid {
  const samples = samplesOf(grid);
  if (samples.length === 0) throw new InputError(`${grid.name}: ${quoted(field)} holds no values. Download it again.`);
  const missOf = (value: number, levelM: number): number =>
    grid.quantity === 'height'
      ? Math.abs(value - levelM) / (1.5 * mostAnomalyM(levelM))
      : Math.abs(value - standardTemperatureK(levelM)) / MOST_WARMTH_K;
  const tried = UNITS[grid.quantity].map((unit) => {
    const misses = samples.map(({ value, levelM }) => missOf(value * unit.factor + unit.zero, levelM));
    return { ...unit, possible: misses.filter((miss) => miss < 1).length };
  });
  const best = tried.reduce((a, b) => (b.possible > a.possible ? b : a));
  if (best.possible < SOUND_SHARE * samples.length) {
    const fault = `${quoted(field)} holds values that no ${grid.quantity} of its levels can have`;
    throw new InputError(`${grid.name} is damaged: ${fault}. Download it again.`);
  }
  return { ...grid, scale: grid.scale * best.factor, offset: grid.offset * best.factor + best.zero };
}

/** Reads the heights of the pressure levels from a NetCDF file, or failing those their temperatures. */
export function readWeather(source: ByteSource): Promise<WeatherGrid> {
  const { name } = source;
  return withNetcdf(source, (variables) => {
    const { quantity, field, at } = findField(name, [...variables, ...stackedLevels(variables)]);
    if (sizeOf(field.shape) > MOST_VALUES) {
      const [has, most] = [sizeOf(field.shape), MOST_VALUES].map((count) => formatNumber(count / 1e6));
      throw new InputError(`${name} has ${has} million values, and a weather file may have ${most}. ${ASK_FOR_LESS}`);
    }
    const grid = {
      name,
      quantity,
      ...layoutOf(name, field, at),
      stored: field.read(),
      scale: Number(field.attribute('scale_factor') ?? 1),
      offset: Number(field.attribute('add_offset') ?? 0),
      missing: ['_FillValue', 'missing_value'].map((key) => Number(field.attribute(key))),
    };
    return inItsUnit(grid, field.name);
  });
}

import { assumption, warning, type Note } from '../notes';
import type { Air, AirPoint } from './air';
import { climateAir, climateSigmaM, seasonalRiseM } from './climate';
import { levelOf, raisedBy, type Rise } from './rise';
import { anomalyAt, type Anomaly } from './weather-anomaly';
import { coverageNotes, samplesOf } from './weather-coverage';
import type { WeatherGrid } from './weather-grid';

/** Aircraft near one another scatter by about 25 m, and the weather model's own error comes on top. */
const WEATHER_SIGMA_M = 30;
/** With less trust than this all along, the file has left no mark on the trip. */
const FELT = 0.01;

function unusedNote({ name }: WeatherGrid): Note {
  const why = 'it applies to pressure altitudes and flight levels, and the trip has none';
  return warning('weather-unused', `${name} has no effect: ${why}.`);
}

/** A trip with no date cannot be found in the file. */
function undatedAir(grid: WeatherGrid): Air {
  const climate = climateAir(false);
  const text = `${grid.name} was not used, because the trip has no date to look up in it.`;
  return {
    ...climate,
    notesOn: (parts, subject) =>
      parts.length === 0 ? [unusedNote(grid)] : [...climate.notesOn(parts, subject), warning('weather-undated', text)],
  };
}

/** The day's air from a weather file, and the climate where that ends. */
export function weatherAir(grid: WeatherGrid, dated: boolean): Air {
  if (!dated) return undatedAir(grid);
  const riseM: Rise = (level) => seasonalRiseM(level) + anomalyAt(grid, level).riseM;
  const look = (at: AirPoint): Anomaly => anomalyAt(grid, levelOf(at, riseM));
  const stacked = grid.quantity === 'temperature';
  const base = stacked ? ', on top of the climate at its lowest level' : '';
  return {
    model: 'weather',
    ...raisedBy(riseM),
    sigmaM(at) {
      const baseM = stacked ? climateSigmaM({ ...at, heightM: grid.axes.heightM.nodes[0] }) : 0;
      const { trust } = look(at);
      const climateM = climateSigmaM(levelOf(at, seasonalRiseM));
      return Math.hypot(trust * Math.hypot(WEATHER_SIGMA_M, baseM), Math.sqrt(1 - trust ** 2) * climateM);
    },
    basis: `The weather file gives heights to ${WEATHER_SIGMA_M} m${base}. Beyond it they have the climate's doubt.`,
    notesOn(parts, subject, within) {
      if (parts.length === 0) return [unusedNote(grid)];
      const samples = parts.flatMap((part) => samplesOf(part, within)).map((one) => ({ ...one, ...look(one.at) }));
      const only = stacked ? ' It has only temperatures; its geopotential would give closer heights.' : '';
      const used = `${subject} were turned into heights for the weather in ${grid.name}.${only}`;
      const source = samples.some(({ trust }) => trust > FELT)
        ? [assumption('weather-atmosphere', used)]
        : climateAir(true).notesOn(parts, subject);
      return [...source, ...coverageNotes(grid, samples)];
    },
  };
}

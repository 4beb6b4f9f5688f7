import { existsSync } from 'node:fs';
import { Option } from 'commander';
import { InputError } from '../../../../shared/errors';
import type { Trip } from '../../../../shared/project/project';
import type { Workspace } from '../../../analysis/workspace';
import { diskWorkspace, fileOnDisk } from './workspace';

export interface AtmosphereFlags {
  atmosphere?: string;
}

export function atmosphereOption(): Option {
  return new Option(
    '--atmosphere <model>',
    'for flight levels and pressure altitudes: climate (default), standard, or an ERA5 or GFS file in NetCDF',
  );
}

export function atmosphereOf(flags: AtmosphereFlags & { temperatureOffset?: string }): Trip['atmosphere'] {
  const { atmosphere, temperatureOffset } = flags;
  if (atmosphere === undefined) return undefined;
  const model = atmosphere.toLowerCase();
  if (model === 'standard') return model;
  if (temperatureOffset !== undefined) {
    const why = '--temperature-offset is an offset from the standard atmosphere';
    throw new InputError(`${why}, so it cannot go with --atmosphere ${atmosphere}. Give one of the two.`);
  }
  if (model === 'climate') return model;
  if (existsSync(atmosphere)) return { file: fileOnDisk(atmosphere) };
  throw new InputError(`--atmosphere takes climate, standard or a NetCDF file, and there is no file ${atmosphere}.`);
}

/** A project's workspace, which can also open the weather file that the flag names. */
export function withWeatherOnDisk(workspace: Workspace, atmosphere: Trip['atmosphere']): Workspace {
  if (typeof atmosphere !== 'object') return workspace;
  return { ...workspace, open: (file) => (file.id === atmosphere.file.id ? diskWorkspace : workspace).open(file) };
}

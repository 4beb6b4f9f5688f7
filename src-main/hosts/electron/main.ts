import * as electron from 'electron';
import { defaultDataFolder } from '../../storage/data-folder';
import { builtPaths } from '../runtime/bundle';
import { runElectronHost } from './host';

void runElectronHost(electron, { argv: process.argv, dataFolder: defaultDataFolder(), built: builtPaths() });

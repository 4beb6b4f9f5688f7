import * as electron from 'electron';
import { messageOf } from '../../../shared/errors';
import { defaultDataFolder } from '../../storage/data-folder';
import { builtPaths } from '../runtime/bundle';
import { runElectronHost } from './host';

runElectronHost(electron, { argv: process.argv, dataFolder: defaultDataFolder(), built: builtPaths() }).catch(
  (error: unknown) => {
    electron.dialog.showErrorBox('Flying Clock could not start', messageOf(error));
    electron.app.exit(1);
  },
);

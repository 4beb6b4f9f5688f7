// npm runs this before the tests, before packing, and when it installs from a git URL.
import { execSync } from 'node:child_process';
import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { ensureBuilt, ensureInstalled, ROOT } from './set-up.mjs';

/**
 * `npm install --global GIT-URL` runs a second npm in a temporary clone, which inherits `--global` and so links that
 * clone into the global folder. The package would be unpacked through the link, and deleted with the clone.
 */
function undoLinkToTemporaryClone() {
  const { npm_config_global: global, npm_config_location: location, _PACOTE_NO_PREPARE_: innerNpm } = process.env;
  if ((global !== 'true' && location !== 'global') || innerNpm || !basename(ROOT).startsWith('git-clone')) return;
  const place = join(execSync('npm root --global', { encoding: 'utf8' }).trim(), 'flying-clock');
  if (!existsSync(place) || !lstatSync(place).isSymbolicLink() || realpathSync(place) !== realpathSync(ROOT)) return;
  unlinkSync(place);
  mkdirSync(place);
}

ensureInstalled();
ensureBuilt();
undoLinkToTemporaryClone();

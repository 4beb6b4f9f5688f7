// `npm start`: installs, builds and opens the window. Arguments go to the command line's `open`.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fetchElectron } from './fetch-electron.mjs';
import { ensureBuilt, ensureInstalled, ROOT } from './set-up.mjs';

const args = process.argv.slice(2);

ensureInstalled();
ensureBuilt();
if (!args.includes('--browser') && !args.includes('--no-open')) {
  const obstacle = await fetchElectron(join(ROOT, 'node_modules', 'electron'));
  if (obstacle) {
    console.log(`${obstacle}, so the window opens in a browser.`);
    args.push('--browser');
  }
}

// npm runs scripts in the root, but a project's name is meant from where the user stands.
process.chdir(process.env.INIT_CWD ?? '.');
process.argv.splice(2, Infinity, 'open', ...args);
createRequire(import.meta.url)(join(ROOT, 'out', 'main', 'cli.cjs'));

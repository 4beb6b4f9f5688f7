import { ensureBuilt } from '../../src-main/tools/set-up.mjs';
import { ensureBrowser } from './browser';

export default function build() {
  ensureBuilt();
  ensureBrowser();
}

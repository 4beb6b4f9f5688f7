// npm runs this before the tests, before packing, and when it installs from a git URL.
import { ensureBuilt, ensureInstalled } from './set-up.mjs';

ensureInstalled();
ensureBuilt();

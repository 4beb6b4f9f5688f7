#!/usr/bin/env node
// Starts program.ts, which is built on its own, from the bytecode that the build has kept.
import { compiledRequire } from '../runtime/load-compiled';

compiledRequire(import.meta.dirname, require)('./program.cjs');

// npm run docs:validation

import { writeFile } from 'node:fs/promises';
import { diskWorkspace } from '../hosts/cli/workspace';
import { allExperiments } from './catalogue';
import { runReplays } from './replay';
import { validationPage } from './validation';

await writeFile('docs/validation.md', validationPage(await runReplays(allExperiments(), diskWorkspace)));

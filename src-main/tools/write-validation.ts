// npm run docs:validation

import { writeFile } from 'node:fs/promises';
import { diskWorkspace } from '../hosts/cli/common/workspace';
import { allExperiments } from '../experiments/catalogue';
import { runReplays } from '../experiments/replay';
import { validationPage } from '../experiments/validation';

await writeFile('docs/validation.md', validationPage(await runReplays(allExperiments(), diskWorkspace)));

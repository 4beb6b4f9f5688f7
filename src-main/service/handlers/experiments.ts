import type { Handlers } from '../../../shared/api/call';
import type { experimentCalls } from '../../../shared/api/experiment-calls';
import { allExperiments, findExperiment } from '../../experiments/catalogue';
import { experimentOf } from '../../experiments/experiment';
import { runReplays } from '../../experiments/replay';
import type { Workspace } from '../../analysis/workspace';

export const experimentHandlers: Handlers<typeof experimentCalls, Workspace> = {
  experiment: ({ name }, workspace) =>
    workspace.remember(['experiment', name], () => experimentOf(findExperiment(name))),
  gallery: (_request, workspace) => runReplays(allExperiments(), workspace),
};

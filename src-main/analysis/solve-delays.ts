import type { Baseline, Observed } from '../../shared/project/vlbi';
import { solveClock, type ClockSolution } from '../../shared/vlbi/solve';
import { readDelays } from '../formats/delays/read-delays';
import type { Workspace } from './workspace';

export async function solveDelays(
  baseline: Baseline,
  observed: Observed,
  workspace: Workspace,
): Promise<ClockSolution> {
  const delays = await readDelays(workspace.open(observed.file), observed);
  return solveClock(delays, baseline, observed, (fraction) =>
    workspace.report({ label: 'Computing delays', fraction }),
  );
}

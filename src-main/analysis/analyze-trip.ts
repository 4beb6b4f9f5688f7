import type { TripInputs } from '../../shared/project/trip-inputs';
import type { Path } from '../../shared/trip/path';
import { analyze, type Analysis } from '../../shared/trip/prediction';
import { onTheGround } from './ground-heights';
import { airForPlan } from './load-air';
import { openTerrain } from './terrain';
import type { Workspace } from './workspace';

async function buildPath({ path, atmosphere, terrain }: TripInputs, workspace: Workspace): Promise<Path> {
  workspace.report({ label: 'Building the path' });
  switch (path.kind) {
    case 'plan':
      return (await import('../../shared/plan/plan-path')).planPath(
        path,
        await airForPlan(path, atmosphere, workspace),
      );
    case 'orbit':
      return (await import('../../shared/orbit/orbit-path')).orbitPath(path);
    case 'recorded':
      return (await import('./recorded-path')).readRecordedPath(
        path,
        workspace,
        atmosphere,
        await openTerrain(terrain, workspace),
      );
  }
}

/** The one way from a trip of any kind to its prediction. */
export function analyzeTrip(
  { path, master, atmosphere, terrain }: TripInputs,
  workspace: Workspace,
): Promise<Analysis> {
  const course = { path, atmosphere, terrain };
  return workspace.remember(['analysis', course, master], async () => {
    const [built, chosen] = await onTheGround({ ...course, master }, workspace, (grounded) =>
      workspace.remember(['path', course], () => buildPath({ ...course, path: grounded }, workspace)),
    );
    workspace.report({ label: 'Integrating' });
    return analyze(built, chosen);
  });
}

import type { Trip } from '../../shared/project/project';
import type { Path } from '../../shared/trip/path';
import { analyze, type Analysis } from '../../shared/trip/prediction';
import type { Workspace } from './workspace';

async function buildPath(path: Trip['path'], workspace: Workspace): Promise<Path> {
  workspace.report({ label: 'Building the path' });
  switch (path.kind) {
    case 'plan':
      return (await import('../../shared/plan/plan-path')).planPath(path);
    case 'orbit':
      return (await import('../../shared/orbit/orbit-path')).orbitPath(path);
    case 'recorded':
      return (await import('./recorded-path')).readRecordedPath(path, workspace);
  }
}

/** The one way from a trip of any kind to its prediction. */
export function analyzeTrip({ path, master }: Pick<Trip, 'path' | 'master'>, workspace: Workspace): Promise<Analysis> {
  return workspace.remember(['analysis', path, master], async () => {
    const built = await workspace.remember(['path', path], () => buildPath(path, workspace));
    workspace.report({ label: 'Integrating' });
    return analyze(built, master);
  });
}

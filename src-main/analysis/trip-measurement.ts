import { DEFAULT_CAMPAIGN } from '../../shared/project/clock-choices';
import type { Project, Trip } from '../../shared/project/project';
import type { Analysis } from '../../shared/trip/prediction';
import { measureLogs, requestOf, type Measured } from './measure-logs';
import type { Workspace } from './workspace';

/** What the clock logs of a project's trip show; null if it has none. */
export async function tripMeasurement(
  { comparisons, campaign = DEFAULT_CAMPAIGN }: Trip,
  analysis: Analysis,
  { clocks = [] }: Pick<Project, 'clocks'>,
  workspace: Workspace,
): Promise<Measured | null> {
  if (!comparisons?.logs.length) return null;
  return measureLogs(requestOf({ comparisons, campaign, clocks }, analysis), workspace);
}

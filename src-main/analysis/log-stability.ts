import { stabilityOf, type Stability } from '../../shared/clocks/stability/stability';
import type { ClockLog } from '../../shared/project/clock-logs';
import { recordOf } from './clock-records';
import type { Workspace } from './workspace';

interface StabilityRequest {
  log: ClockLog;
  clean?: boolean;
  tausS?: readonly number[];
  /** Leaves out what the reader has to say, for a window that shows it in the log's preview. */
  previewed?: boolean;
}

/** The one way from a log to its deviations and its noise model. */
export async function logStability(
  { log, clean, tausS, previewed }: StabilityRequest,
  workspace: Workspace,
): Promise<Stability> {
  const record = await recordOf(log, workspace);
  workspace.report({ label: 'Computing the deviations' });
  return stabilityOf(previewed ? { ...record, notes: [] } : record, { clean, tausS, intervalS: log.options.intervalS });
}

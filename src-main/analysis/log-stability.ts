import type { StabilityView } from '../../shared/api/clock-calls';
import { logCurves } from '../../shared/clocks/stability/log-curves';
import { stabilityOf, type Stability } from '../../shared/clocks/stability/stability';
import type { ClockLog } from '../../shared/project/clock-logs';
import { soleRecord } from './clock-records';
import type { Workspace } from './workspace';

interface StabilityRequest {
  /** The files of one clock. */
  logs: ClockLog[];
  clean?: boolean;
  tausS?: readonly number[];
}

/** The one way from a clock's logs to its deviations and its noise model. */
export async function logStability({ logs, clean, tausS }: StabilityRequest, workspace: Workspace): Promise<Stability> {
  const record = await soleRecord(logs, workspace);
  workspace.report({ label: 'Computing the deviations' });
  return stabilityOf(record, { clean, tausS, intervalS: logs[0].options.intervalS });
}

/** The same with the log against time, and without the reader's notes, which the window shows in the log's preview. */
export function stabilityView(
  { log, clean }: { log: ClockLog; clean: boolean },
  workspace: Workspace,
): Promise<StabilityView> {
  return workspace.remember(['stability', log, clean], async () => {
    const record = await soleRecord([log], workspace);
    const { notes, ...stability } = await logStability({ logs: [log], clean }, workspace);
    return { ...stability, notes: notes.slice(record.notes.length), curves: logCurves(record) };
  });
}

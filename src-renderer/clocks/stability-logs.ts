import type { ClockLog } from '../../shared/project/clock-logs';
import type { Project } from '../../shared/project/project';
import type { Session } from '../state/session.svelte';

export const stabilityLogsOf = ({ stabilityLog, overlaidLogs = [] }: Project): ClockLog[] =>
  stabilityLog ? [stabilityLog, ...overlaidLogs] : overlaidLogs;

export function editStabilityLogs(session: Session, change: (logs: ClockLog[]) => ClockLog[]): void {
  session.history.edit('Change stability logs', (project) => {
    const [stabilityLog, ...others] = change(stabilityLogsOf(project));
    return { ...project, stabilityLog, overlaidLogs: others.length > 0 ? others : undefined };
  });
}

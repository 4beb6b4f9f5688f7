import type { FileRef } from '../../shared/project/basics';
import { addLogs } from '../clocks/measurement';
import { showClocks } from '../clocks/views.svelte';
import type { Session } from '../state/session.svelte';

/** Clock logs measure the selected trip. Where there is none of the user's own, a log's stability is what can be shown. */
export function openLogs(session: Session, files: FileRef[]): void {
  const { trip } = session;
  const logs = files.map((file) => ({ file, options: {} }));
  if (trip && (!trip.published || logs.length > 1)) {
    addLogs(session, trip, logs);
    return showClocks(session, 'measure');
  }
  session.history.edit('Change stability log', (project) => ({ ...project, stabilityLog: logs[0] }));
  showClocks(session, 'stability');
  const more = logs.length > 1 ? ' The other logs were left out.' : '';
  session.say(`${files[0].name} is a clock log. To measure a gain with it, open its trip first.${more}`);
}

import { on } from 'svelte/events';
import { messageOf } from '../../shared/errors';
import { api, desktop } from '../state/api';
import type { Session } from '../state/session.svelte';
import type { ProjectFiles } from './project-files.svelte';

/** The most work that a crash can cost. */
const KEEP_INTERVAL_MS = 500;

/** In a component: keeps the host told of the open project, and hands it unsaved work to guard against a crash. */
export function keepWork(session: Session, files: ProjectFiles): void {
  const { history } = session;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let failing = false;

  async function keep(): Promise<void> {
    clearTimeout(timer);
    timer = undefined;
    if (!files.started) return;
    try {
      await api.keepWork({
        unsaved: history.dirty ? { ...history.project, view: session.view } : undefined,
        file: files.file,
      });
      failing = false;
    } catch (error) {
      if (!failing) session.say(`Unsaved work would not survive a crash. ${messageOf(error)}`, 'alarm');
      failing = true;
    }
  }

  $effect(() => {
    if (!files.started) return;
    // Reading the view, which reads the project, makes every change to either run this.
    if (history.dirty && session.view) timer ??= setTimeout(keep, KEEP_INTERVAL_MS);
    else void keep();
  });
  $effect(() => {
    if (files.started) void desktop?.showState({ path: files.file?.path, dirty: history.dirty });
  });
  $effect(() => on(window, 'beforeunload', () => timer && keep()));
}

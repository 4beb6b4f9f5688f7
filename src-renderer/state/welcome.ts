import { FIRST_EXPERIMENT } from '../../shared/api/experiment-calls';
import { emptyProject } from '../../shared/project/project';
import { api } from './api';
import type { Session } from './session.svelte';

/** Opens the 1971 experiment, which is what the window shows when there is no work to return to. */
export async function openWelcome(session: Session): Promise<void> {
  const { trips } = await api.experiment({ name: FIRST_EXPERIMENT });
  session.open({ ...emptyProject(), trips }, { examples: true });
}

import type { Handlers } from '../../../shared/api/call';
import type { clockCalls } from '../../../shared/api/clock-calls';
import { outlookOf } from '../../../shared/clocks/outlook/outlook';
import type { Workspace } from '../../analysis/workspace';

const logs = (): Promise<typeof import('../../analysis/clock-logs')> => import('../../analysis/clock-logs');

export const clockHandlers: Handlers<typeof clockCalls, Workspace> = {
  outlook: ({ signal, campaign, clocks }) => outlookOf(signal, campaign, clocks),
  previewLog: async (log, workspace) => (await logs()).previewLog(log, workspace),
  measure: async (request, workspace) => (await logs()).measureLogs(request, workspace),
  stability: async ({ log, clean }, workspace) => (await logs()).logStability(log, clean, workspace),
};

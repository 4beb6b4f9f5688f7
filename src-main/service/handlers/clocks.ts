import type { Handlers } from '../../../shared/api/call';
import type { clockCalls } from '../../../shared/api/clock-calls';
import { outlookOf } from '../../../shared/clocks/outlook/outlook';
import type { Workspace } from '../../analysis/workspace';

export const clockHandlers: Handlers<typeof clockCalls, Workspace> = {
  outlook: ({ signal, campaign, clocks }) => outlookOf(signal, campaign, clocks),
  previewLog: async (log, workspace) => (await import('../../analysis/clock-records')).previewLog(log, workspace),
  measure: async (request, workspace) =>
    (await import('../../analysis/measure-logs')).measureComparisons(request, workspace),
  stability: async (request, workspace) =>
    (await import('../../analysis/log-stability')).logStability({ ...request, previewed: true }, workspace),
};

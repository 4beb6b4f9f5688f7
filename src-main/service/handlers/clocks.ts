import type { Handlers } from '../../../shared/api/call';
import type { clockCalls } from '../../../shared/api/clock-calls';
import { outlookOf } from '../../../shared/clocks/outlook/outlook';
import { analyzeTrip } from '../../analysis/analyze-trip';
import type { Workspace } from '../../analysis/workspace';

export const clockHandlers: Handlers<typeof clockCalls, Workspace> = {
  outlook: ({ signal, campaign, clocks }) => outlookOf(signal, campaign, clocks),
  previewLog: async (log, workspace) => (await import('../../analysis/clock-records')).previewLog(log, workspace),
  measure: async ({ inputs, ...request }, workspace) => {
    const { measureLogs, measurementOf, requestOf } = await import('../../analysis/measure-logs');
    const analysis = inputs && (await analyzeTrip(inputs, workspace));
    return measurementOf(await measureLogs(requestOf(request, analysis), workspace), { fitOnly: true });
  },
  stability: async (request, workspace) =>
    (await import('../../analysis/log-stability')).stabilityView(request, workspace),
};

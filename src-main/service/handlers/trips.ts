import type { Handlers } from '../../../shared/api/call';
import type { tripCalls } from '../../../shared/api/trip-calls';
import { divergenceOf } from '../../../shared/trip/divergence';
import { gainOver } from '../../../shared/trip/prediction';
import { seriesView, tripView } from '../../../shared/trip/view';
import { analyzeTrip } from '../../analysis/analyze-trip';
import type { Workspace } from '../../analysis/workspace';

export const tripHandlers: Handlers<typeof tripCalls, Workspace> = {
  predict: async ({ trip }, workspace) => tripView(await analyzeTrip(trip, workspace)),
  seriesDetail: async ({ trip, ...focus }, workspace) => seriesView((await analyzeTrip(trip, workspace)).series, focus),
  gainOver: async ({ trip, range }, workspace) => gainOver(await analyzeTrip(trip, workspace), range),
  async trialGain({ trip }, workspace) {
    const { gainNs, uncertaintyNs } = (await analyzeTrip(trip, workspace)).prediction;
    return { gainNs, uncertaintyNs };
  },
  async divergence({ recorded, planned }, workspace) {
    const flown = await analyzeTrip(recorded, workspace);
    return divergenceOf(flown.series, (await analyzeTrip(planned, workspace)).series);
  },
};

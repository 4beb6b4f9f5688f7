import type { Handlers } from '../../../shared/api/call';
import type { networkCalls } from '../../../shared/api/network-calls';
import { stopsOf } from '../../../shared/network/stops';
import { compareSites } from '../../../shared/network/two-sites';
import { analyzeTrip } from '../../analysis/analyze-trip';
import type { Workspace } from '../../analysis/workspace';

export const networkHandlers: Handlers<typeof networkCalls, Workspace> = {
  networkTable: async ({ trip, ...project }, workspace) =>
    (await import('../../analysis/trip-network')).tripNetwork(trip, project, workspace),
  tripStops: async (trip, workspace) => stopsOf(await analyzeTrip(trip, workspace)),
  compareSites: ({ pair, clocks }) => compareSites(pair, clocks),
};

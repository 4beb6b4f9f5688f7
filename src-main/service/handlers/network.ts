import type { Handlers } from '../../../shared/api/call';
import type { networkCalls } from '../../../shared/api/network-calls';
import { stopsOf } from '../../../shared/network/stops';
import { compareSites } from '../../../shared/network/two-sites';
import { analyzeTrip } from '../../analysis/analyze-trip';
import { tripNetwork } from '../../analysis/trip-network';
import type { Workspace } from '../../analysis/workspace';

export const networkHandlers: Handlers<typeof networkCalls, Workspace> = {
  networkTable: ({ trip, clocks }, workspace) => tripNetwork(trip, { clocks }, workspace),
  tripStops: async (trip, workspace) => stopsOf(await analyzeTrip(trip, workspace)),
  compareSites: ({ pair, clocks }) => compareSites(pair, clocks),
};

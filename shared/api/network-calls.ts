import * as v from 'valibot';
import type { NetworkTable } from '../network/network-table';
import type { Stop } from '../network/stops';
import type { TwoSites } from '../network/two-sites';
import { Clock } from '../project/clocks';
import { SitePair } from '../project/network';
import { Trip } from '../project/project';
import { call } from './call';

const clocks = v.array(Clock);

export const networkCalls = {
  networkTable: call(v.object({ trip: Trip, clocks })).returns<NetworkTable | null>(),
  /** The middle of each stop on the way, or of the trip if it has none. */
  tripStops: call(v.pick(Trip, ['path', 'master'])).returns<Stop[]>(),
  compareSites: call(v.object({ pair: SitePair, clocks })).returns<TwoSites>(),
};

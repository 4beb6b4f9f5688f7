import * as v from 'valibot';
import type { NetworkTable } from '../network/network-table';
import type { Stop } from '../network/stops';
import type { TwoSites } from '../network/two-sites';
import { Clock } from '../project/clocks';
import { SitePair } from '../project/network';
import { Trip } from '../project/project';
import { TripInputs } from '../project/trip-inputs';
import { call } from './call';

const clocks = v.array(Clock);

export const networkCalls = {
  networkTable: call(
    v.object({ trip: Trip, clocks, terrain: TripInputs.entries.terrain }),
  ).returns<NetworkTable | null>(),
  /** The middle of each stop on the way, or of the trip if it has none. */
  tripStops: call(TripInputs).returns<Stop[]>(),
  compareSites: call(v.object({ pair: SitePair, clocks })).returns<TwoSites>(),
};

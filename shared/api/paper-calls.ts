import * as v from 'valibot';
import type { OrbitCurves, OrbitSummary } from '../orbit/summary';
import { Master, Text } from '../project/basics';
import { Orbit } from '../project/orbit';
import { TimeQuery } from '../project/time';
import { Baseline, Observed, Scan, SimulatedClock } from '../project/vlbi';
import type { Conversion, ConversionCurves } from '../coordinate-time/conversion';
import type { Prediction } from '../trip/prediction';
import type { Delay, DelayCurves } from '../vlbi/delay';
import type { ClockSolution } from '../vlbi/solve';
import { call } from './call';

export interface OrbitView {
  prediction: Prediction;
  summary: OrbitSummary;
  curves: OrbitCurves;
}

/** The parts of the paper beyond Eq. (22) on a trip: time scales, VLBI and orbits. */
export const paperCalls = {
  convertTime: call(TimeQuery).returns<Conversion & { curves: ConversionCurves }>(),
  vlbiCatalogue: call(v.object({})).returns<{ stations: string[]; sources: string[] }>(),
  vlbiDelay: call(v.object({ ...Baseline.entries, ...Scan.entries })).returns<Delay & { curves: DelayCurves }>(),
  vlbiSolve: call(v.object({ ...Baseline.entries, observed: Observed })).returns<ClockSolution>(),
  /** The text of a CSV file. */
  vlbiSimulate: call(v.object({ ...Baseline.entries, utc: Text, clock: SimulatedClock })).returns<string>(),
  orbitView: call(v.object({ path: Orbit, master: v.optional(Master) })).returns<OrbitView>(),
};

import * as v from 'valibot';
import type { Estimate } from '../numbers/comparison';
import { Finite, Positive } from '../project/basics';
import { TripInputs } from '../project/trip-inputs';
import type { Divergence } from '../trip/divergence';
import type { Gain } from '../trip/prediction';
import type { SeriesView, TripView } from '../trip/view';
import { call } from './call';

const trip = TripInputs;
const range = v.object({ fromS: Finite, toS: Finite });
const window = v.object({ southDeg: Finite, northDeg: Finite, westDeg: Finite, eastDeg: Finite, pixelDeg: Positive });

export const tripCalls = {
  predict: call(v.object({ trip })).returns<TripView>(),
  /** The series again, finer over a range of times or in a part of the map. */
  seriesDetail: call(v.object({ trip, range: v.optional(range), window: v.optional(window) })).returns<SeriesView>(),
  gainOver: call(v.object({ trip, range })).returns<Gain>(),
  /** The gain of a trip that is only on offer, as behind a cure's button. */
  trialGain: call(v.object({ trip })).returns<Estimate>(),
  divergence: call(v.object({ recorded: trip, planned: trip })).returns<Divergence>(),
};

import * as v from 'valibot';
import { between } from '../project/basics';
import { TripInputs } from '../project/trip-inputs';
import { FACTORS, Factors } from '../project/what-if';
import type { Prediction } from '../trip/prediction';
import type { WhatIfCurve } from '../trip/what-if-curve';
import { call } from './call';

const question = { trip: TripInputs, factors: Factors };
const end = between(-100, 1000);

export const whatIfCalls = {
  whatIf: call(v.object(question)).returns<Prediction>(),
  /** The gain as one factor runs over a range. */
  whatIfCurve: call(
    v.object({ ...question, varied: v.picklist(FACTORS), range: v.tuple([end, end]) }),
  ).returns<WhatIfCurve>(),
};

import type { Handlers } from '../../../shared/api/call';
import type { whatIfCalls } from '../../../shared/api/what-if-calls';
import { whatIf } from '../../../shared/trip/what-if';
import { whatIfCurve } from '../../../shared/trip/what-if-curve';
import { analyzeTrip } from '../../analysis/analyze-trip';
import type { Workspace } from '../../analysis/workspace';

export const whatIfHandlers: Handlers<typeof whatIfCalls, Workspace> = {
  whatIf: async ({ trip, factors }, workspace) => whatIf(await analyzeTrip(trip, workspace), factors).prediction,
  whatIfCurve: async ({ trip, factors, varied, range }, workspace) =>
    whatIfCurve(await analyzeTrip(trip, workspace), factors, varied, range),
};

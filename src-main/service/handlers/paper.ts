import type { Handlers } from '../../../shared/api/call';
import type { paperCalls } from '../../../shared/api/paper-calls';
import type { Workspace } from '../../analysis/workspace';

// Each loads its module when first called: the ephemeris and its table are not for every start of the worker.
export const paperHandlers: Handlers<typeof paperCalls, Workspace> = {
  async convertTime(query) {
    const { convertTime, conversionCurves } = await import('../../../shared/coordinate-time/conversion');
    const conversion = convertTime(query);
    return { ...conversion, curves: conversionCurves(conversion) };
  },
  async vlbiCatalogue() {
    const { STATION_NAMES, SOURCE_NAMES } = await import('../../../shared/vlbi/catalogue');
    return { stations: STATION_NAMES, sources: SOURCE_NAMES };
  },
  async vlbiDelay(setup) {
    const { computeDelay, delayCurves } = await import('../../../shared/vlbi/delay');
    return { ...computeDelay(setup), curves: delayCurves(setup) };
  },
  async vlbiSolve({ observed, ...baseline }, workspace) {
    return (await import('../../analysis/solve-delays')).solveDelays(baseline, observed, workspace);
  },
  async vlbiSimulate({ utc, clock, ...baseline }) {
    return (await import('../../../shared/vlbi/simulate')).simulatedTable(baseline, utc, clock);
  },
  async orbitView(trip, workspace) {
    const [{ analyzeOrbit }, { orbitCurves }] = await Promise.all([
      import('../../analysis/analyze-orbit'),
      import('../../../shared/orbit/summary'),
    ]);
    const { analysis, trajectory, summary } = await analyzeOrbit(trip, workspace);
    return { prediction: analysis.prediction, summary, curves: orbitCurves(trajectory, analysis, summary) };
  },
};

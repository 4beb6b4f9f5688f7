import type { SeriesView } from '../../shared/trip/view';
import { interpolate, stepAt } from '../../shared/numbers/columns';
import { decimalsFor, formatNumber, formatSigned, UNITS, type Unit, type UnitSystem } from '../../shared/units/format';
import type { ShownTrip } from './stage.svelte';

/** Something that varies along a trip, for a chart or for colouring the track. */
export interface Quantity {
  label: string;
  column: Exclude<keyof SeriesView, 'elapsedS' | 'stretch'>;
  unit(system: UnitSystem): Unit;
  /** Whether a value holds for a whole step, and not just at its fix. */
  stepwise: boolean;
  signed: boolean;
}

export const QUANTITIES = {
  height: { label: 'Height', column: 'heightM', unit: (s) => UNITS[s].height, stepwise: false, signed: false },
  speed: { label: 'Ground speed', column: 'groundSpeedMS', unit: (s) => UNITS[s].speed, stepwise: true, signed: false },
  rate: {
    label: 'Rate',
    column: 'rateNsPerH',
    unit: () => ({ symbol: 'ns/h', size: 1 }),
    stepwise: true,
    signed: true,
  },
  gain: {
    label: 'Running gain',
    column: 'gainNs',
    unit: () => ({ symbol: 'ns', size: 1 }),
    stepwise: false,
    signed: true,
  },
} satisfies Record<string, Quantity>;

/** A value in the user's units, without the symbol. Gains and rates get the digits that the trip's uncertainty supports. */
export function formatValue(value: number, quantity: Quantity, { view }: ShownTrip, system: UnitSystem): string {
  const { uncertaintyNs, durationS } = view.prediction;
  if (!quantity.signed) return formatNumber(value / quantity.unit(system).size);
  return formatSigned(value, decimalsFor(quantity.stepwise ? (3600 * uncertaintyNs) / durationS : uncertaintyNs));
}

/** A quantity at a time since the start. After its end a trip keeps its last height and gain, and has no speed or rate. */
function valueAt(series: SeriesView, { column, stepwise }: Quantity, elapsedS: number): number | undefined {
  if (!stepwise) return interpolate(series.elapsedS, series[column], elapsedS);
  return elapsedS > series.elapsedS[series.elapsedS.length - 1]
    ? undefined
    : series[column][stepAt(series.elapsedS, elapsedS)];
}

export function readout(shown: ShownTrip, quantity: Quantity, elapsedS: number, system: UnitSystem): string {
  const value = valueAt(shown.view.series, quantity, elapsedS);
  return value === undefined ? '–' : formatValue(value, quantity, shown, system);
}

import { SPEED_UNIT_NAMES } from '../../../shared/project/read-choices';
import { HEIGHT_UNITS, M_PER_FT, SPEED_UNITS } from '../../../shared/units/quantities';

/** Metres per unit. */
export const HEIGHT_SIZES: Record<string, number> = {
  ...HEIGHT_UNITS,
  mm: 1e-3,
  cm: 0.01,
  kft: 1000 * M_PER_FT,
  FL: 100 * M_PER_FT,
};
export const SPEED_SIZES: Record<string, number> = {
  ...Object.fromEntries(SPEED_UNIT_NAMES.map((unit) => [unit, SPEED_UNITS[unit]])),
  'cm/s': 0.01,
  'mm/s': 1e-3,
};

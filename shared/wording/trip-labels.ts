import type { Cause } from '../trip/budget';
import type { Terms } from '../trip/prediction';

export const TERM_LABELS: Record<keyof Terms, string> = {
  gravityNs: 'Gravity',
  speedNs: 'Speed',
  sagnacNs: 'Sagnac (Earth spin)',
};

export const CAUSE_LABELS: Record<Cause, string> = {
  height: 'Height',
  gaps: 'Gaps',
  route: 'Route',
  speed: 'Speed',
  timing: 'Timing',
  masterHeight: 'Master height',
  earthModel: 'Earth model',
  tides: 'Sun and Moon',
};

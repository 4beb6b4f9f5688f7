import type { Analysis } from '../../../shared/trip/prediction';
import { formatUncertain } from '../../../shared/units/format';

/** A line for a path file's description. It holds no user text, as map viewers show descriptions as HTML. */
export function describePath({ prediction, path }: Analysis, datum = 'sea level'): string {
  const gain = formatUncertain(prediction.gainNs, prediction.uncertaintyNs);
  const undated = path.dated ? '' : ' The trip has no date: its times count from 1970-01-01.';
  return `Predicted gain ${gain}, portable minus master. Heights are above ${datum}.${undated}`;
}

import type { Stability } from '../clocks/stability/stability';
import { csvText } from './csv';

const STATISTICS = ['adev', 'oadev', 'mdev', 'tdev', 'hdev', 'ohdev'] as const;

/** A row for each log and averaging time, with each deviation and its 68 % interval. */
export function stabilityCsv(logs: readonly Stability[]): string {
  const headings = STATISTICS.flatMap((name) => [name, `${name}_low`, `${name}_high`]);
  const rows = logs.flatMap(({ name, points }) =>
    points.map((point) => [
      name,
      point.tauS,
      ...STATISTICS.flatMap((key) => [point[key], ...(point.intervals[key] ?? [null, null])]),
      point.modelAdev,
    ]),
  );
  return csvText([['log', 'tau_s', ...headings, 'model_adev'], ...rows]);
}

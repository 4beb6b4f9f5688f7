import type { ReadOptions } from '../../../../../shared/project/read-options';
import type { LegFlags } from '../../common/flight-flags';
import type { OutputOptions } from '../../common/output';
import type { SeriesOptions } from '../../common/series-flag';

export interface AnalyzeFlags extends ReadOptions, Omit<LegFlags, 'mode'>, SeriesOptions, OutputOptions {
  master?: string;
  temperatureOffset?: string;
  heightSigma?: string;
  height?: string;
  from?: string;
  to?: string;
  trip?: string;
}

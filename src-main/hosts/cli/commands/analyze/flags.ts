import type { ReadOptions } from '../../../../../shared/project/read-options';
import type { AtmosphereFlags } from '../../common/atmosphere-flag';
import type { LegFlags } from '../../common/flight-flags';
import type { OutputOptions } from '../../common/output';
import type { SeriesOptions } from '../../common/series-flag';

export interface AnalyzeFlags
  extends ReadOptions, Omit<LegFlags, 'mode'>, AtmosphereFlags, SeriesOptions, OutputOptions {
  master?: string;
  temperatureOffset?: string;
  heightSigma?: string;
  height?: string;
  from?: string;
  to?: string;
  trip?: string;
}

import type { ReadOptions } from '../../../../../shared/project/read-options';
import type { AtmosphereFlags } from '../../common/atmosphere-flag';
import type { LegFlags } from '../../common/flight-flags';
import type { OutputOptions } from '../../common/output';
import type { TerrainFlags } from '../../common/place-flags';
import type { SeriesOptions } from '../../common/series-flag';
import type { WhatIfOptions } from '../../common/what-if-flag';

export interface AnalyzeFlags
  extends
    ReadOptions,
    Omit<LegFlags, 'mode'>,
    AtmosphereFlags,
    SeriesOptions,
    TerrainFlags,
    WhatIfOptions,
    OutputOptions {
  master?: string;
  temperatureOffset?: string;
  heightSigma?: string;
  height?: string;
  doubtfulHeights?: string;
  cruiseHeight?: string;
  from?: string;
  to?: string;
  trip?: string;
}

import type { ReadOptions } from '../../../../../shared/project/read-options';
import type { AtmosphereFlags } from '../../common/atmosphere-flag';
import type { LegFlags } from '../../common/flight-flags';
import type { OutputFlags } from '../../common/output';
import type { TerrainFlags } from '../../common/place-flags';
import type { SeriesFlags } from '../../common/series-flag';
import type { WhatIfFlags } from '../../common/what-if-flag';

export interface AnalyzeFlags
  extends ReadOptions, Omit<LegFlags, 'mode'>, AtmosphereFlags, SeriesFlags, TerrainFlags, WhatIfFlags, OutputFlags {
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

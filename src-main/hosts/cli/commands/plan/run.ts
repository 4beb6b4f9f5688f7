import * as v from 'valibot';
import { InputError } from '../../../../../shared/errors';
import { DEFAULT_LAYOVER_S, planThrough } from '../../../../../shared/plan/editing/defaults';
import { readRoute } from '../../../../../shared/plan/route';
import { Waypoint } from '../../../../../shared/project/plan';
import { parseDuration } from '../../../../../shared/units/quantities';
import { analyzeTrip } from '../../../../analysis/analyze-trip';
import { atmosphereOf, type AtmosphereFlags } from '../../common/atmosphere-flag';
import { answerClockFlags, type ClockFlags } from '../../common/clock-flags';
import { describePrediction } from '../../common/describe-prediction';
import { DEFAULT_START_UTC, legOf, type LegFlags } from '../../common/flight-flags';
import { print, type OutputFlags } from '../../common/output';
import type { TerrainFlags } from '../../common/place-flags';
import { placeReader, withNotes } from '../../common/place-reader';
import { writeSeries, type SeriesFlags } from '../../common/series-flag';
import { applyWhatIf, type WhatIfFlags } from '../../common/what-if-flag';
import { diskWorkspace } from '../../common/workspace';

export interface PlanFlags
  extends LegFlags, AtmosphereFlags, ClockFlags, SeriesFlags, TerrainFlags, WhatIfFlags, OutputFlags {
  layover?: string;
  master?: string;
  start?: string;
}

export async function runPlan(route: string, flags: PlanFlags): Promise<void> {
  const layoverS = flags.layover === undefined ? DEFAULT_LAYOVER_S : parseDuration(flags.layover);
  if (!v.is(Waypoint.entries.stayS, layoverS)) throw new InputError('--layover must be from 0 to ten years.');
  const places = await placeReader(flags);
  const { waypoints, notes } = await readRoute(route, layoverS, places.terrain);
  const plan = planThrough(waypoints, legOf(flags), flags.start ?? DEFAULT_START_UTC);
  const path = { ...plan, undated: flags.start === undefined };
  const master = flags.master === undefined ? undefined : await places.read(flags.master);
  const real = await analyzeTrip(
    { path, master, atmosphere: atmosphereOf(flags), terrain: places.files },
    diskWorkspace,
  );
  const analysis = await applyWhatIf(flags, withNotes(real, [...notes, ...places.notes]));
  const { campaign, lines } = answerClockFlags(flags, analysis.prediction);
  await writeSeries(flags, [analysis]);
  print({ ...analysis.prediction, campaign }, flags, (result) => [...describePrediction(result), ...lines]);
}

import type { Note } from '../../../../../shared/notes';
import type { Master } from '../../../../../shared/project/basics';
import type { Trip } from '../../../../../shared/project/project';
import { withAtmosphere } from '../../../../../shared/project/with-atmosphere';
import { inputsOf } from '../../../../../shared/project/trip-inputs';
import type { Analysis } from '../../../../../shared/trip/prediction';
import type { ByteSource } from '../../../../formats/input/byte-source';
import { analyzeTrip } from '../../../../analysis/analyze-trip';
import { atmosphereOf, withWeatherOnDisk } from '../../common/atmosphere-flag';
import { chooseTrips, forTrip } from '../../common/choose-trips';
import { describePrediction } from '../../common/describe-prediction';
import { printTrips } from '../../common/output';
import { withNotes } from '../../common/place-reader';
import { loadProject } from '../../common/project-workspace';
import type { AnalyzeFlags } from './flags';
import { writeSeries } from '../../common/series-flag';
import { applyWhatIf } from '../../common/what-if-flag';

/** Prints the predictions of a saved project's trips. */
export async function analyzeProject(
  source: ByteSource,
  flags: AnalyzeFlags,
  master: Master | undefined,
  notesOnMaster: Note[],
): Promise<void> {
  const { project, workspace } = await loadProject(source);
  const chosen = chooseTrips(source.name, project.trips, flags.trip);
  const atmosphere = atmosphereOf(flags);
  async function analyze(trip: Trip): Promise<Analysis> {
    const inputs = {
      ...inputsOf(atmosphere ? withAtmosphere(trip, atmosphere) : trip, project),
      master: master ?? trip.master,
    };
    const real = await analyzeTrip(inputs, withWeatherOnDisk(workspace, atmosphere));
    return applyWhatIf(flags, withNotes(real, notesOnMaster));
  }
  const analyses: Analysis[] = [];
  for (const trip of chosen) analyses.push(await forTrip(source.name, trip, analyze(trip)));
  await writeSeries(flags, analyses, [source.name]);
  const trips = analyses.map(({ prediction }, index) => ({ name: chosen[index].name, ...prediction }));
  printTrips(trips, flags, describePrediction);
}

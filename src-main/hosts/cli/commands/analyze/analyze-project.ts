import { InputError } from '../../../../../shared/errors';
import type { Note } from '../../../../../shared/notes';
import type { Master } from '../../../../../shared/project/basics';
import { withAtmosphere } from '../../../../../shared/project/with-atmosphere';
import { inputsOf } from '../../../../../shared/project/trip-inputs';
import type { Analysis } from '../../../../../shared/trip/prediction';
import type { ByteSource } from '../../../../formats/input/byte-source';
import { quoted } from '../../../../formats/input/unsettled';
import { analyzeTrip } from '../../../../analysis/analyze-trip';
import { atmosphereOf, withWeatherOnDisk } from '../../common/atmosphere-flag';
import { chooseTrips } from '../../common/choose-trips';
import { describePrediction } from '../../common/describe-prediction';
import { print } from '../../common/output';
import { withNotes } from '../../common/place-reader';
import { loadProject } from '../../common/project-workspace';
import type { AnalyzeFlags } from './flags';
import { writeSeries } from '../../common/series-flag';
import { applyWhatIf } from '../../common/what-if-flag';

/** Prints the predictions of a saved project's trips. That of a lone trip also stands at the top of the JSON. */
export async function analyzeProject(
  source: ByteSource,
  flags: AnalyzeFlags,
  master?: Master,
  notesOnMaster: Note[] = [],
): Promise<void> {
  const { project, workspace } = await loadProject(source);
  const chosen = chooseTrips(source.name, project.trips, flags.trip);
  const atmosphere = atmosphereOf(flags);
  const analyses: Analysis[] = [];
  for (const trip of chosen) {
    try {
      const inputs = {
        ...inputsOf(atmosphere ? withAtmosphere(trip, atmosphere) : trip, project),
        master: master ?? trip.master,
      };
      analyses.push(
        await applyWhatIf(
          flags,
          withNotes(await analyzeTrip(inputs, withWeatherOnDisk(workspace, atmosphere)), notesOnMaster),
        ),
      );
    } catch (error) {
      throw error instanceof InputError
        ? new InputError(`${source.name}, trip ${quoted(trip.name)}: ${error.message}`)
        : error;
    }
  }
  await writeSeries(flags, analyses, [source.name]);
  const trips = analyses.map(({ prediction }, index) => ({ name: chosen[index].name, ...prediction }));
  print({ ...(trips.length === 1 && trips[0]), trips }, flags, () =>
    trips.flatMap((trip, index) => [...(index > 0 ? [''] : []), `== ${trip.name} ==`, ...describePrediction(trip)]),
  );
}

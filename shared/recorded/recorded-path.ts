import type { Air } from '../air/air';
import { standardAir } from '../air/standard-air';
import { loadGeoid } from '../earth/geoid';
import { InputError } from '../errors';
import type { Terrain } from '../ground/terrain';
import { aboutFile, distinctNotes, warning, type Note } from '../notes';
import type { RecordedSettings } from '../project/recorded';
import type { Guess } from '../trip/guesses';
import type { Path } from '../trip/path';
import type { Recording } from '../trip/recording';
import { timeRangeOf } from '../trip/track';
import { withoutFrozenHeights } from './audit/frozen-in-orbit';
import { settlePositionUnit } from './audit/position-unit';
import { chainLegs } from './chain/chain-legs';
import { crop, croppedRange } from './chain/crop';
import { noteCrop } from './chain/crop-note';
import { endsInSpace } from './orbit/space';
import type { Findings } from './fixes/fixes';
import { defaultMasterOf } from './default-master';
import { heightDoubts, keepsFlightLevels } from './chain/height-doubt';
import { cleanLeg, type Leg } from './legs/clean-leg';
import { sectionsOf } from './chain/sections';

function checkDates(recordings: readonly Recording[], findings: Findings): void {
  const [dated, undated] = [true, false].map((has) => recordings.find((recording) => recording.dated === has));
  if (dated && undated) {
    const cure = 'Give it a date, or analyse it alone.';
    throw new InputError(`${undated.source} has no date, so it cannot be put in order with ${dated.source}. ${cure}`);
  }
  if (undated && recordings.length > 1)
    findings.notes.push(warning('legs-undated', 'The files have no dates, and are taken to start on one day.'));
}

/** Gathers what was found in each leg. With several legs, each remark names its file unless all of them share it. */
function gatherFindings(legs: Leg[], findings: Findings): void {
  for (const leg of legs) {
    const { source } = leg.recording;
    const named = (text: string): string => (legs.length === 1 || text.includes(source) ? text : `${source}: ${text}`);
    if (keepsFlightLevels(leg)) {
      leg.findings.notes.push(
        warning(
          'flight-levels',
          'The altitudes keep to whole thousands of feet, as pressure altitudes do. They stand as heights above sea ' +
            'level, with the doubt of pressure altitudes; taking them as such converts them.',
          { cure: { setting: 'altitude', value: 'pressure', label: 'Take them as pressure altitudes' } },
        ),
      );
    }
    findings.changes.push(
      ...leg.findings.changes.map((change) => ({ ...change, description: named(change.description) })),
    );
  }
  const sharedByAll = ({ text }: Note): boolean =>
    legs.every((leg) => leg.findings.notes.some((note) => note.text === text));
  const notes = legs.flatMap(({ recording: { source }, findings: own }) =>
    own.notes.map((note) => (sharedByAll(note) ? note : aboutFile(note, source))),
  );
  findings.notes.push(...distinctNotes(notes));
}

/** A question that every leg leaves open has one answer for all, so its errors add up. Any other names its file. */
function gatherGuesses(legs: Leg[]): Guess[] {
  const keyOf = ({ text, others }: Guess): string => JSON.stringify([text, others]);
  const twinsOf = (guess: Guess): Guess[] =>
    legs.flatMap((leg) => leg.guesses.filter((other) => keyOf(other) === keyOf(guess)));
  return legs.flatMap(({ guesses, recording: { source } }, k) =>
    guesses.flatMap((guess) => {
      const twins = twinsOf(guess);
      if (twins.length === legs.length) return k > 0 ? [] : { ...guess, spans: twins.flatMap(({ spans }) => spans) };
      const others = guess.others.map((other) => ({ ...other, cure: other.cure && { ...other.cure, file: source } }));
      return { ...guess, text: `${source}: ${guess.text}`, others };
    }),
  );
}

/** Cleans the recordings, which are the legs of one trip in any order, and chains them. It changes none of them. */
export async function recordedPath(
  given: readonly Recording[],
  settings: RecordedSettings = {},
  air: Air = standardAir(settings.temperatureOffsetK),
  terrain?: Terrain,
): Promise<Path> {
  const findings: Findings = { changes: [], notes: [] };
  checkDates(given, findings);
  const recordings = given.map((one) =>
    endsInSpace(one.altitudeM) && !one.faceValue ? withoutFrozenHeights(one) : one,
  );
  if (recordings.every(({ altitudeM }) => endsInSpace(altitudeM))) {
    const orbit = await (await import('./orbit-record')).orbitRecordPath(recordings, settings);
    if (orbit) return { ...orbit, notes: [...findings.notes, ...orbit.notes] };
  }
  const onEllipsoid = ({ altitudeKind }: Recording): boolean => altitudeKind === 'ellipsoid';
  const keepEllipsoid = recordings.every(onEllipsoid);
  const legs: Leg[] = [];
  for (const recording of recordings) {
    const geoid = onEllipsoid(recording) ? await loadGeoid() : undefined;
    legs.push(
      await cleanLeg({ recording: await settlePositionUnit(recording), settings, air, terrain, geoid, keepEllipsoid }),
    );
  }
  legs.sort((a, b) => a.track.timeS[0] - b.track.timeS[0]);
  gatherFindings(legs, findings);
  if (settings.temperatureOffsetK && recordings.every(({ altitudeKind }) => altitudeKind !== 'pressure')) {
    findings.notes.push(
      warning(
        'temperature-offset-unused',
        'The temperature offset has no effect: it applies to pressure altitudes, and there are none.',
      ),
    );
  }

  const chain = await chainLegs(legs, settings, findings);
  const range = croppedRange(chain.track, settings);
  const track = crop(chain.track, range);
  noteCrop(timeRangeOf(chain.track), range, findings);
  const byPressure = legs.filter(({ recording }) => recording.altitudeKind === 'pressure').map((leg) => leg.track);
  findings.notes.push(...air.notesOn(byPressure, 'Pressure altitudes', range));
  return {
    track,
    defaultMaster: await defaultMasterOf(track, legs, findings),
    dated: recordings[0].dated,
    sections: sectionsOf(track, legs, chain.stops),
    doubts: [...heightDoubts(chain.parts, settings, air), ...legs.flatMap((leg) => leg.doubts), ...chain.doubts],
    guesses: [...gatherGuesses(legs), ...chain.guesses],
    ...findings,
  };
}

// Checks the budget's gap term: cuts one to five hours out of recorded flights, and compares the change in the gain
// with the uncertainty that is claimed for the cut. Usage: npx tsx test/calibration/gaps.ts FILE…
import { pick } from '../../shared/recorded/fixes/fixes';
import { recordedPath } from '../../shared/recorded/recorded-path';
import { analyze, gainOver } from '../../shared/trip/prediction';
import { overlapS, Stretch, timeRangeOf } from '../../shared/trip/track';
import { interpolate } from '../../shared/numbers/columns';
import { readTrackFile } from '../../src-main/formats/read-tracks';
import { table } from '../../src-main/hosts/cli/common/output';
import { diskSource } from '../../src-main/storage/disk-source';

const HOURS = [1, 2, 3, 4, 5];
const CUT_EVERY_S = 600;
/** A cut counts if the record's own gaps take up no more of it than this. */
const MOST_UNRECORDED = 0.15;
const CRUISE_M = 8000;

function without(recording, { fromS, toS }) {
  const kept = Uint32Array.from(recording.timeS.keys()).filter(
    (i) => recording.timeS[i] <= fromS || recording.timeS[i] >= toS,
  );
  const { heightM, ...columns } = pick({ ...recording, heightM: recording.altitudeM }, kept);
  return { ...recording, ...columns, altitudeM: heightM };
}

async function cutsOf(recording) {
  const whole = analyze(await recordedPath([recording]));
  const { timeS, heightM, stretch } = whole.path.track;
  const unrecorded = [...timeS.keys()]
    .filter((i) => stretch[i] !== Stretch.Known)
    .map((i) => ({ fromS: timeS[i], toS: timeS[i + 1] }));
  const trip = timeRangeOf(whole.path.track);
  const cuts = [];
  for (const hours of HOURS) {
    for (let fromS = trip.fromS + CUT_EVERY_S / 2; fromS + hours * 3600 < trip.toS - 120; fromS += CUT_EVERY_S) {
      const cut = { fromS, toS: fromS + hours * 3600 };
      const endsInGap = unrecorded.some((gap) =>
        [cut.fromS, cut.toS].some((endS) => endS > gap.fromS && endS < gap.toS),
      );
      if (endsInGap || unrecorded.reduce((sum, gap) => sum + overlapS(gap, cut), 0) > MOST_UNRECORDED * hours * 3600)
        continue;
      const filled = analyze(await recordedPath([without(recording, cut)]), whole.prediction.master);
      const sigmaNs = gainOver(filled, cut).budget.find(({ cause }) => cause === 'gaps')?.uncertaintyNs ?? 0;
      const cruise = [cut.fromS, cut.toS].every((endS) => interpolate(timeS, heightM, endS) > CRUISE_M);
      cuts.push({
        flight: recording.name,
        hours,
        cruise,
        sigmaNs,
        errorNs: filled.prediction.gainNs - whole.prediction.gainNs,
      });
    }
  }
  return cuts;
}

function summary(label, cuts) {
  const within = (sigmas) =>
    `${Math.round((100 * cuts.filter((cut) => Math.abs(cut.errorNs) <= sigmas * cut.sigmaNs).length) / cuts.length)} %`;
  const rms = (value) => Math.sqrt(cuts.reduce((sum, cut) => sum + value(cut) ** 2, 0) / cuts.length).toFixed(2);
  const flights = new Set(cuts.map((cut) => cut.flight)).size;
  const sizes = [rms((cut) => cut.errorNs), rms((cut) => cut.sigmaNs), rms((cut) => cut.errorNs / cut.sigmaNs)];
  return [label, String(flights), String(cuts.length), within(1), within(2), within(3), ...sizes];
}

const cuts = [];
for (const path of process.argv.slice(2)) {
  const file = await readTrackFile(diskSource(path), {});
  for (const { id } of file.choices.filter((choice) => choice.id !== 'all')) {
    const { recording } = await file.take(id);
    if (recording) cuts.push(...(await cutsOf(recording)));
  }
}
if (cuts.length === 0) throw new Error('Give track files with over an hour of unbroken flight.');

const groups = [
  ['All', () => true],
  ['Both ends in cruise', (cut) => cut.cruise],
  ['An end below 8 km', (cut) => !cut.cruise],
  ...HOURS.map((hours) => [`${hours} h`, (cut) => cut.hours === hours]),
  ...[...new Set(cuts.map((cut) => cut.flight))].map((flight) => [flight, (cut) => cut.flight === flight]),
];
const rows = groups.filter(([, test]) => cuts.some(test)).map(([label, test]) => summary(label, cuts.filter(test)));
const head = ['Cuts', 'flights', 'count', 'in 1σ', 'in 2σ', 'in 3σ', 'rms error, ns', 'rms σ, ns', 'rms error/σ'];
console.log(table([head, ...rows], 'lrrrrrrrr').join('\n'));

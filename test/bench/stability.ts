import { writeLog } from './inputs';
import { beside, missing, peakMegabytes, python, ratio, run } from './measure';

const MILLION = 1_000_000;
const command = (name, file) => [process.execPath, beside('../../out/main/cli.cjs'), name, file, '--json'];

/** `stability` and `measure` on a million readings, against a NumPy script that gives the deviations alone. */
export function* stabilityFigures(folder) {
  const [log, trip] = [writeLog(folder, MILLION), writeLog(folder, MILLION, 200_000)];
  const [stability, measure] = [command('stability', log), command('measure', trip)];
  const name = 'Stability of a million readings, against NumPy';
  if (python) {
    const numpy = [python, beside('six-deviations.py'), log];
    // A race counts only if both arrive at the same deviations.
    const ours = JSON.parse(run(stability).stdout).points.find(({ tauS }) => tauS === 4);
    const theirs = run(numpy).stdout.split('\n')[2].split(' ').slice(1);
    ['adev', 'oadev', 'mdev', 'tdev', 'hdev', 'ohdev'].forEach((key, at) => {
      if (!(Math.abs(ours[key] / theirs[at] - 1) < 1e-6)) throw new Error(`${key}: ${ours[key]} and ${theirs[at]}.`);
    });
    yield ratio(name, stability, numpy, 2, 9);
    yield ratio('A gain from as many readings, against the same', measure, numpy, 2, 9);
  } else yield missing(name, 'python3-numpy');
  yield { name: 'Peak memory, stability', value: peakMegabytes(stability), unit: 'MB', most: 200 };
  yield { name: 'Peak memory, measure', value: peakMegabytes(measure), unit: 'MB', most: 200 };
}

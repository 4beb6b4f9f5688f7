import { writeCsv, writeFlight, writeGpx } from './inputs';
import { beside, missing, peakMegabytes, python, ratio, run, works } from './measure';

const MILLION = 1_000_000;
const analyze = (file, ...flags) => [
  process.execPath,
  beside('../../out/main/cli.cjs'),
  'analyze',
  file,
  '--json',
  ...flags,
];
const againstSeaLevel = (file) => analyze(file, '--master', '0,0,0');
const gainOf = (file) => JSON.parse(run(againstSeaLevel(file)).stdout).gainNs;

/** A race counts only if both arrive at the same gain. */
function expectSameGain(ours, theirs) {
  if (!(Math.abs(ours / theirs - 1) < 2e-3)) throw new Error(`The gains differ: ${ours} and ${theirs} ns.`);
}

/** The figures of the command line: `{name, value, unit, most, detail}`, where `most` is the target if there is one. */
export function* commandLineFigures(folder) {
  const [csv, gpx] = [writeCsv(folder, MILLION), writeGpx(folder, MILLION)];
  const noisy = writeCsv(folder, MILLION, 10);
  const gainNs = gainOf(csv);
  expectSameGain(gainOf(gpx), gainNs);

  const numpy = (file) => [python, beside('three-terms.py'), file];
  if (python) {
    expectSameGain(gainNs, Number(run(numpy(csv)).stdout));
    yield ratio('CSV of a million fixes, against NumPy', analyze(csv), numpy(csv), 1, 15);
    yield ratio('The same with every fix in need of smoothing', analyze(noisy), numpy(noisy), 1.5, 9);
  } else yield missing('CSV of a million fixes, against NumPy', 'python3-numpy');

  const name = 'GPX of a million fixes, against GPSBabel';
  yield works(['gpsbabel', '-V'])
    ? ratio(name, analyze(gpx), ['gpsbabel', '-i', 'gpx', '-f', gpx], 0.3, 5)
    : missing(name, 'gpsbabel');

  yield { name: 'Peak memory, CSV', value: peakMegabytes(analyze(csv)), unit: 'MB', most: 200 };
  yield { name: 'Peak memory, CSV with smoothing', value: peakMegabytes(analyze(noisy)), unit: 'MB', most: 200 };
  yield { name: 'Peak memory, GPX', value: peakMegabytes(analyze(gpx)), unit: 'MB', most: 200 };
  yield ratio(
    'Ten million fixes against one million, CSV',
    analyze(writeCsv(folder, 10 * MILLION)),
    analyze(csv),
    12,
    3,
  );
  yield ratio('A million fixes against 100 000, GPX', analyze(gpx), analyze(writeGpx(folder, MILLION / 10)), 12, 3);
  yield ratio(
    'An ordinary flight, against node -e 0',
    analyze(writeFlight(folder)),
    [process.execPath, '-e', '0'],
    5,
    21,
  );
}

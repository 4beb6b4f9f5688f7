// Checks the atmospheres on flights that recorded both a pressure altitude and a true height. Each flight is analysed
// as a user's file would be, once by each, and the difference of the gravity terms is the error of its mean height.
// Usage: npx tsx test/calibration/air.ts FLIGHTS.csv[.gz]
// The columns are: flight, time, latitude, longitude, pressure_altitude_ft, true_height_msl_m.
import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { group, mean } from 'd3-array';
import { climateAir } from '../../shared/air/climate';
import { standardAir } from '../../shared/air/standard-air';
import { parseUtc } from '../../shared/time/utc';
import { NS_PER_METRE_SECOND } from '../../shared/trip/budget';
import { M_PER_FT } from '../../shared/units/quantities';
import { analyzeTrip } from '../../src-main/analysis/analyze-trip';
import { memorySource } from '../../src-main/formats/input/byte-source';
import { table } from '../../src-main/hosts/cli/common/output';
import { diskWorkspace } from '../../src-main/hosts/cli/common/workspace';

const BANDS_DEG = [0, 23, 35, 50, 60, 90];
const CRUISE_M = 8000;
const MASTER = { name: 'Sea level', latDeg: 0, lonDeg: 0, heightM: 0, heightSigmaM: 0 };
const MODELS = [
  { label: 'Standard atmosphere', atmosphere: 'standard', dated: true, air: standardAir() },
  { label: 'Climate', atmosphere: 'climate', dated: true, air: climateAir(true) },
  { label: 'Climate, with the dates taken away', atmosphere: 'climate', dated: false, air: climateAir(false) },
];

function readFlights(path) {
  const bytes = readFileSync(path);
  const [, ...lines] = String(path.endsWith('.gz') ? gunzipSync(bytes) : bytes)
    .trim()
    .split(/\r?\n/);
  const fixes = lines.map((line) => {
    const [flight, utc, ...cells] = line.split(',');
    const [latDeg, lonDeg, pressureFt, trueM] = cells.map(Number);
    return { flight, utc, latDeg, lonDeg, pressureFt, trueM };
  });
  return [...group(fixes, ({ flight }) => flight).values()];
}

async function predict(fixes, altitude, { atmosphere, dated }) {
  const [heading, key] = altitude === 'pressure' ? ['pressure_altitude_ft', 'pressureFt'] : ['height_msl_m', 'trueM'];
  const rows = fixes.map((fix) => [dated ? fix.utc : fix.utc.slice(11, 19), fix.latDeg, fix.lonDeg, fix[key]].join());
  const source = memorySource(
    'flight.csv',
    Buffer.from([`time,latitude,longitude,${heading}`, ...rows, ''].join('\n')),
  );
  // Gaps stay straight in both runs, so that the two differ only by the air.
  const path = {
    kind: 'recorded',
    legs: [{ file: { id: source.name, name: source.name }, options: { altitude } }],
    doubtfulHeights: 'keep',
  };
  return (await analyzeTrip({ path, master: MASTER, atmosphere }, { ...diskWorkspace, open: () => source })).prediction;
}

async function flightError(fixes, model) {
  const [told, truth] = [await predict(fixes, 'pressure', model), await predict(fixes, 'msl', model)];
  const metresOf = (ns, { durationS }) => ns / durationS / NS_PER_METRE_SECOND;
  return {
    latDeg: mean(fixes, ({ latDeg }) => Math.abs(latDeg)),
    errorM: metresOf(told.terms.gravityNs, told) - metresOf(truth.terms.gravityNs, truth),
    sigmaM: metresOf(told.budget.find(({ cause }) => cause === 'height').uncertaintyNs, told),
  };
}

/** A short flight has no distance over which the weather evens out, so single fixes are checked too. */
function fixError({ utc, latDeg, lonDeg, pressureFt, trueM }, { air }) {
  const level = { timeS: parseUtc(utc), latDeg, lonDeg, heightM: pressureFt * M_PER_FT };
  const heightM = air.heightM(level);
  return { latDeg: Math.abs(latDeg), errorM: heightM - trueM, sigmaM: air.sigmaM({ ...level, heightM }) };
}

function summary(label, errors) {
  const metres = (value) => `${Math.round(value)} m`;
  const within = (n) =>
    `${Math.round(100 * mean(errors, ({ errorM, sigmaM }) => +(Math.abs(errorM) <= n * sigmaM)))} %`;
  const sizes = [
    mean(errors, ({ errorM }) => errorM),
    Math.sqrt(mean(errors, ({ errorM }) => errorM ** 2)),
    mean(errors, ({ sigmaM }) => sigmaM),
  ];
  return [label, String(errors.length), ...sizes.map(metres), within(1), within(2)];
}

if (process.argv.length !== 3) throw new Error('Give the table of flights.');
const flights = readFlights(process.argv[2]);
for (const model of MODELS) {
  const errors = [];
  for (const fixes of flights) errors.push(await flightError(fixes, model));
  const bands = BANDS_DEG.slice(1).map((toDeg, band) => [
    `${BANDS_DEG[band]}–${toDeg}°`,
    errors.filter(({ latDeg }) => latDeg >= BANDS_DEG[band] && latDeg < toDeg),
  ]);
  const high = flights.flat().filter(({ trueM }) => trueM > CRUISE_M);
  const groups = [['Flights', errors], ...bands, ['Single fixes above 8 km', high.map((fix) => fixError(fix, model))]];
  const rows = groups.filter(([, some]) => some.length > 0).map(([label, some]) => summary(label, some));
  const head = [model.label, 'count', 'bias', 'rms', 'mean σ', 'in 1σ', 'in 2σ'];
  console.log(`${table([head, ...rows], 'lrrrrrr').join('\n')}\n`);
}

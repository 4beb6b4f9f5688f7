// Makes the simulated calibration trip of docs/calibration-trip.md: npx tsx test/support/write-examples.ts
import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { analyzeTrip } from '../../src-main/analysis/analyze-trip';
import { diskWorkspace, fileOnDisk } from '../../src-main/hosts/cli/common/workspace';
import { stopsOf } from '../../shared/network/stops';
import { tripMeasurement } from '../../src-main/analysis/trip-measurement';
import { writeProject } from '../../src-main/storage/write-project';
import { gainOver } from '../../shared/trip/prediction';
import { timeRangeOf } from '../../shared/trip/track';
import {
  rateChange,
  simulateEnsemble,
  tableCsv,
  temperatureCsv,
  thermalPhase,
  thermometer,
  weatherOf,
} from './campaigns';
import { normalSource } from './clocks';

const legs = ['out', 'back'].map((name) => ({ file: fileOnDisk(`docs/examples/${name}.csv`), options: {} }));
const analysis = await analyzeTrip({ path: { kind: 'recorded', legs } }, diskWorkspace);
const { fromS: startS } = timeRangeOf(analysis.series.track);
const normal = normalSource(1971);
const weather = weatherOf({ swingK: 2, coldK: 6 });
const [first, second, third] = [1e-13, 0.8e-13, -0.6e-13].map((perK) => thermalPhase(weather, perK));
const { records, pairs, whole } = simulateEnsemble(Array(3).fill({ whiteFrequencyAt1s: 8.5e-12 }), normal, {
  startS,
  gainAt: (sinceS) => gainOver(analysis, { fromS: startS, toS: startS + sinceS }).gainNs,
  added: [first, (sinceS) => second(sinceS) + rateChange(0.4, 45)(sinceS), third],
});

/** The first clock for a day beside a member clock that is 412 ns ahead of the master. */
const [from, to] = [7 * 24 + 24, 7 * 24 + 49];
const visit = {
  name: 'cs1-member',
  timeS: whole[0].timeS.slice(from, to),
  values: whole[0].values.slice(from, to).map((ns) => ns - 412),
};
const log = thermometer(weather, normal, { startS, logged: (sinceS) => sinceS % 3600 === 0 });

const write = (name, what, text) => writeFileSync(`docs/examples/${name}.csv`, `# Simulated: ${what}\n${text}`);
write('home', 'three caesium clocks, before and after the flights in out.csv and back.csv', tableCsv(records));
write(
  'between',
  'the same clocks on the way, where cs2 changes by 45 ns a day',
  tableCsv(pairs.map(({ record }) => record)),
);
write('throughout', 'cs1 against the master, on the way too', tableCsv([whole[0]]));
write('case', 'the air in their case', temperatureCsv(log));
write('visit', 'cs1 beside a clock that is 412 ns ahead of the master', tableCsv([visit]));

const pathOf = (name) => `docs/examples/${name}`;
const fileOf = (name) => ({
  id: createHash('sha256')
    .update(readFileSync(pathOf(name)))
    .digest('hex'),
  name,
});
const logOf = (name, options = {}) => ({ file: fileOf(`${name}.csv`), options });
const open = ({ name }) => ({ ...diskWorkspace.open(fileOnDisk(pathOf(name))), name });
const budget = {
  lines: [
    { name: 'Cables', sizeNs: 0.3 },
    { name: 'Counter', sizeNs: 0.5, rectangular: true },
  ],
};
const trip = {
  id: 'calibration',
  name: 'London to Washington and back',
  path: { kind: 'recorded', legs: [logOf('out'), logOf('back')] },
  comparisons: {
    logs: ['2', '3', '4'].map((column) => logOf('home', { column })),
    noiseFrom: 'log',
    temperature: { log: logOf('case') },
    between: [{ log: logOf('between') }],
    budget,
  },
};
const { gain } = (await tripMeasurement(trip, analysis, {}, { ...diskWorkspace, open })).clocks[0].outcome;
const rounded = (ns) => Number(ns.toFixed(3));
const [departure, closing] = [gain.departure, gain.closing].map(({ offsetNs, uncertaintyNs }) => ({
  offsetNs: rounded(offsetNs),
  uncertaintyNs: rounded(uncertaintyNs),
}));
const site = { ...stopsOf(analysis)[0].site, name: 'Washington' };
const visits = [{ id: 'washington', site, utc: '2025-03-09T12:00:00Z', readingLog: logOf('visit') }];
const network = { visits, departure, closing, rateNsPerDay: rounded(gain.before.rateNsPerDay), budget };
await writeProject(
  pathOf('calibration.flyingclock'),
  { name: 'A calibration trip', trips: [{ ...trip, network }] },
  open,
);

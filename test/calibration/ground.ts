// How often known heights lie within the σ that a bare position gets. docs/places.md has the method and the result.
//
//     npx tsx test/calibration/ground.ts STATIONS.db [TRINIDAD.nc]
//
// The files are in Debian's packages metview-data (stations-n.db) and libncarg-data (trinidad.nc).

import { readFileSync } from 'node:fs';
import { NetCDFReader } from 'netcdfjs';
import { loadGrid } from '../../shared/ground/grid';
import { median } from '../../shared/numbers/statistics';
import { loadAirports } from '../../shared/places/airports';
import { boxAround, roughDistanceM } from '../../shared/places/box';
import { gazetteerIn } from '../../shared/places/gazetteer';
import { gridHeight } from '../../shared/places/ground-height';
import { OWN_LIST } from '../../shared/places/own-list';
import { M_PER_FT } from '../../shared/units/quantities';
import { readStations } from '../../src-main/tools/weather-stations';

const grid = await loadGrid();
const stations = readStations(process.argv[2]);

function report(title, results) {
  const within = (sigmas) =>
    Math.round((100 * results.filter((r) => Math.abs(r.errorM) <= sigmas * r.sigmaM).length) / results.length);
  const middle = (of) => Math.round(median(results.map(of)));
  const cells = [title, results.length, `${middle((r) => Math.abs(r.errorM))} m`, `${middle((r) => r.sigmaM)} m`];
  console.log(`| ${[...cells, ...[1, 2, 3].map((sigmas) => `${within(sigmas)} %`)].join(' | ')} |`);
}

async function check(title, places, reliefsM = []) {
  const results = [];
  for (const place of places) {
    const { heightM, heightSigmaM } = await gridHeight(place);
    const { lowestM, highestM } = grid.at(place);
    results.push({ errorM: place.heightM - heightM, sigmaM: heightSigmaM, reliefM: highestM - lowestM });
  }
  report(title, results);
  for (const [index, fromM] of reliefsM.entries()) {
    const toM = reliefsM[index + 1] ?? Infinity;
    report(
      `relief ${fromM} to ${toM} m`,
      results.filter(({ reliefM }) => reliefM >= fromM && reliefM < toM),
    );
  }
}

/** Points on a lattice over a survey of southern Colorado, whose heights are in feet. */
function surveyPoints(path) {
  const file = new NetCDFReader(readFileSync(path));
  const [lat, lon, feet] = ['lat', 'lon', 'data'].map((name) => file.getDataVariable(name));
  return Array.from({ length: 30 * 60 }, (_, i) => {
    const [row, column] = [20 + 40 * Math.floor(i / 60), 20 + 40 * (i % 60)];
    return { latDeg: lat[row], lonDeg: lon[column], heightM: feet[row * lon.length + column] * M_PER_FT };
  });
}

console.log('| Places | Count | Median error | Median σ | Within 1σ | 2σ | 3σ |');
await check(
  'Weather stations, first half',
  stations.filter((_, index) => index % 2 === 0),
);
await check(
  'Weather stations, second half',
  stations.filter((_, index) => index % 2 === 1),
  [0, 50, 200, 600, 1400],
);
await check(
  'Airports',
  (await loadAirports()).filter(({ heightKnown }) => heightKnown),
);
if (process.argv[3]) await check('A lattice over southern Colorado', surveyPoints(process.argv[3]));
await check(
  'Our high places',
  OWN_LIST.map(({ place }) => place).filter(({ kind }) => kind === 'high place'),
);
report(
  'The grid alone, at the stations',
  stations.map((s) => ({ errorM: s.heightM - grid.at(s).heightM, sigmaM: grid.at(s).sigmaM })),
);

const inTowns = [];
for (const station of stations) {
  const town = (await gazetteerIn(boxAround(station, 1500))).find(
    (p) => p.kind === 'town' && roughDistanceM(p, station) < 1500,
  );
  if (town) inTowns.push({ errorM: station.heightM - town.heightM, sigmaM: town.heightSigmaM });
}
report("A town's height, at a station within 1.5 km", inTowns);

// Every reader, with its samples. `share` weighs how many inputs it gets: fewer where an input costs more.
// `read` gives what must be finite. One input in `every` goes on to `result`, the number that a user would see.
import assert from 'node:assert/strict';
import { weatherAir } from '../../shared/air/weather-air';
import { InputError } from '../../shared/errors';
import { readTle } from '../../shared/orbit/tle-text';
import { parsePosition } from '../../shared/places/position';
import { findPlace } from '../../shared/places/resolve';
import { defaultLeg, planThrough } from '../../shared/plan/editing/defaults';
import { readRoute } from '../../shared/plan/route';
import { inputsOf } from '../../shared/project/trip-inputs';
import { recordedPath } from '../../shared/recorded/recorded-path';
import { fromUnix, parseUtc } from '../../shared/time/utc';
import { analyze } from '../../shared/trip/prediction';
import { parseAltitude, parseDuration, parseSpeed } from '../../shared/units/quantities';
import { solveClock } from '../../shared/vlbi/solve';
import { analyzeTrip } from '../../src-main/analysis/analyze-trip';
import { logStability } from '../../src-main/analysis/log-stability';
import { measureLogs, measurementOf } from '../../src-main/analysis/measure-logs';
import { sketchPlan } from '../../src-main/analysis/route-plan';
import { openContent } from '../../src-main/formats/content/content';
import { readDelays } from '../../src-main/formats/delays/read-delays';
import { memorySource } from '../../src-main/formats/input/byte-source';
import { LOG_FORMATS } from '../../src-main/formats/log-formats';
import { readLog, readTemperatures } from '../../src-main/formats/read-log';
import { readTrackFile } from '../../src-main/formats/read-tracks';
import { formatOf, identify } from '../../src-main/formats/registry';
import { heightIn } from '../../src-main/formats/terrain/raster';
import { readTerrain } from '../../src-main/formats/terrain/read-terrain';
import { readBaseMap } from '../../src-main/formats/tiles/pmtiles';
import { TRACK_FORMATS } from '../../src-main/formats/track-formats';
import { readWeather } from '../../src-main/formats/weather/read-weather';
import { loadProject } from '../../src-main/hosts/cli/common/project-workspace';
import { diskWorkspace } from '../../src-main/hosts/cli/common/workspace';
import { checkRecording } from '../support/damage';
import { BASELINE } from '../support/delays';
import { DAY_UNIX_S } from '../support/weather-files';
import * as samples from './samples';

const sourceOf = (bytes) => memorySource('file', Buffer.from(bytes));
const workspaceOf = (files) => ({ ...diskWorkspace, open: ({ id }) => sourceOf(files[id]) });
const logOf = (id) => ({ file: { id, name: id }, options: {} });
const predict = async (inputs, workspace = diskWorkspace) => (await analyzeTrip(inputs, workspace)).prediction;
const fly = (waypoints, leg) => predict({ path: planThrough(waypoints, leg, '2030-01-01T00:00:00Z') });
const measure = async (request, files) => measurementOf(await measureLogs(request, workspaceOf(files)));

const track = {
  every: 20,
  async read(bytes) {
    const { recording, route } = await (await readTrackFile(sourceOf(bytes), { track: '1' })).take('1');
    if (recording) checkRecording(recording);
    // A recording marks a missing value with NaN.
    return { finite: route ?? recording.notes, recording, route };
  },
  async result({ recording, route }, bytes) {
    await identify(sourceOf(bytes));
    if (recording) return analyze(await recordedPath([recording], { assumedHeightM: 500 })).prediction;
    const { waypoints, leg } = await sketchPlan(route);
    return fly(waypoints, leg);
  },
};

const log = {
  every: 40,
  async read(bytes) {
    const record = await readLog(sourceOf(bytes));
    assert(
      record.timeS.every((timeS, i) => i === 0 || timeS > record.timeS[i - 1]),
      'The times do not rise',
    );
    return { finite: record };
  },
  async result(_, bytes) {
    const [request, files] = [{ logs: [logOf('log')] }, { log: bytes }];
    const measured = await measure(request, files);
    const stability = await logStability(request, workspaceOf(files)).catch((error) => {
      if (!(error instanceof InputError)) throw error;
    });
    return [measured, stability];
  },
};

const DEARER_TRACKS = ['FlySight 2', 'GnssLogger', 'RTKLIB solution', 'ICARTT', 'Parquet', 'CCSDS OEM', 'SP3', 'JSON'];
const SHARES = {
  ...Object.fromEntries(DEARER_TRACKS.map((name) => [`track: ${name}`, 35])),
  'log: table': 30,
  'log: Optical link': 20,
};

/** One reader for each format of a registry, and one for tables. */
async function byFormat(kind, formats, all, reader, usualShare) {
  const groups = new Map();
  for (const sample of all) {
    const name = formatOf(formats, await openContent(sourceOf(sample[1])))?.name ?? 'table';
    groups.set(name, [...(groups.get(name) ?? []), sample]);
  }
  return [...groups].map(([name, own]) => ({
    ...reader,
    name: `${kind}: ${name}`,
    samples: own,
    share: SHARES[`${kind}: ${name}`] ?? usualShare,
  }));
}

const weather = {
  every: 1,
  async read(bytes) {
    const grid = await readWeather(sourceOf(bytes));
    return { finite: grid.axes, grid };
  },
  result({ grid }) {
    const air = weatherAir(grid, true);
    const point = { timeS: fromUnix(DAY_UNIX_S + 3600), latDeg: 51, lonDeg: 1, heightM: 10_000 };
    const columns = Object.fromEntries(Object.entries(point).map(([key, value]) => [key, Float64Array.of(value)]));
    return [air.heightM(point), air.heightsM(columns), air.sigmaM(point), air.notesOn([columns], 'Flight levels')];
  },
};

const terrain = { every: 1, result: ({ raster }) => heightIn(raster, { latDeg: 45, lonDeg: 10 }) };
const SRTM_TILE = Buffer.alloc(2 * 1201 ** 2, 1);

function readQuantity(text) {
  const parsed = [parseAltitude, parseSpeed, parseDuration, parseUtc].flatMap((parse) => {
    try {
      return [parse(text)];
    } catch (error) {
      if (error instanceof InputError) return [];
      throw error;
    }
  });
  return parsed.length > 0 ? parsed : parseDuration(text);
}

export const READERS = [
  ...(await byFormat('track', TRACK_FORMATS, samples.TRACKS, track, 100)),
  ...(await byFormat('log', LOG_FORMATS, samples.LOGS, log, 110)),
  { ...track, name: 'archive', share: 12, samples: samples.ARCHIVES },
  { ...track, name: 'workbook', share: 6, samples: samples.WORKBOOKS },
  {
    name: 'temperatures',
    share: 25,
    every: 100,
    samples: samples.TEMPERATURES,
    read: async (bytes) => ({ finite: await readTemperatures(sourceOf(bytes), {}) }),
    result(_, bytes) {
      const [, visits] = samples.LOGS.find(([name]) => name === 'two visits');
      return measure({ logs: [logOf('visits')], temperature: { log: logOf('bytes') } }, { visits, bytes });
    },
  },
  {
    name: 'delays',
    share: 25,
    every: 20,
    samples: samples.delaySamples(),
    read: async (bytes) => ({ finite: await readDelays(sourceOf(bytes), {}) }),
    result: ({ finite: delays }) => solveClock(delays, BASELINE, {}, () => undefined),
  },
  {
    name: 'TLE',
    share: 150,
    every: 10,
    samples: samples.TLES,
    read: (bytes) => ({ finite: readTle(String(bytes), 'file') }),
    result: (_, bytes) =>
      predict({ path: { kind: 'orbit', motion: { type: 'tle', text: String(bytes) }, durationS: 600 } }),
  },
  {
    name: 'project',
    share: 25,
    every: 20,
    samples: samples.PROJECTS,
    async read(bytes) {
      const { project, workspace } = await loadProject(sourceOf(bytes));
      return { finite: project, workspace };
    },
    result: ({ finite: project, workspace }) =>
      Promise.all(project.trips.map((trip) => predict(inputsOf(trip, project), workspace))),
  },
  { ...weather, name: 'weather: NetCDF 3', share: 25, samples: samples.NETCDF3 },
  { ...weather, name: 'weather: NetCDF 4', share: 6, samples: await samples.netcdf4Samples() },
  {
    ...terrain,
    name: 'terrain: GeoTIFF',
    share: 15,
    samples: samples.TERRAINS,
    read: async (bytes) => ({ raster: await readTerrain(sourceOf(bytes)) }),
  },
  {
    ...terrain,
    name: 'terrain: SRTM',
    share: 6,
    samples: samples.SRTM_NAMES,
    read: async (name) => ({ raster: await readTerrain(memorySource(String(name).replaceAll('\n', ' '), SRTM_TILE)) }),
  },
  {
    name: 'PMTiles',
    share: 60,
    every: 1,
    samples: samples.BASE_MAPS,
    async read(bytes) {
      const read = async (offset, length) => bytes.subarray(offset, offset + length);
      const map = await readBaseMap({ name: 'file', size: bytes.length, read });
      return { finite: map.facts, map };
    },
    result: async ({ map }) => (await map.tile(1, 1, 0))?.length,
  },
  {
    name: 'typed position',
    share: 200,
    samples: samples.POSITIONS,
    read: (bytes) => ({ finite: parsePosition(String(bytes)) }),
  },
  {
    name: 'typed quantity or time',
    share: 150,
    samples: samples.QUANTITIES,
    read: (bytes) => ({ finite: readQuantity(String(bytes)) }),
  },
  {
    name: 'typed place',
    share: 2,
    samples: samples.PLACES,
    read: async (bytes) => ({ finite: await findPlace(String(bytes)) }),
  },
  {
    name: 'typed route',
    share: 2,
    every: 4,
    samples: samples.ROUTES,
    read: async (bytes) => ({ finite: await readRoute(String(bytes), 3600) }),
    result: ({ finite: { waypoints } }) => fly(waypoints, defaultLeg('flight')),
  },
];

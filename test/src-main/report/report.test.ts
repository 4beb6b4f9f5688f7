import { expect, test } from 'vitest';
import { noted } from '../../../shared/notes';
import { version } from '../../../package.json';
import { DEFAULT_CAMPAIGN } from '../../../shared/project/clock-choices';
import { formatUncertain } from '../../../shared/units/format';
import { allExperiments } from '../../../src-main/experiments/catalogue';
import { experimentOf } from '../../../src-main/experiments/experiment';
import { diskWorkspace } from '../../../src-main/hosts/cli/common/workspace';
import { buildReport } from '../../../src-main/report/report';
import { analyzeTrip } from '../../../src-main/analysis/analyze-trip';
import { holding, replayTrip } from '../../support/gallery';
import { refOf } from '../../support/projects';

const report = (trips, workspace = diskWorkspace, name = 'Test') => buildReport({ name, trips }, 'metric', workspace);
const checksumIn = ({ html }) => /trip<\/td><td class="r"><code>(\w+)/.exec(html)[1];

test('it holds the result, the comparison, the drawings and what they rest on, and loads nothing', async () => {
  const trip = await replayTrip('1971');
  const { gainNs, uncertaintyNs } = (await analyzeTrip(trip, diskWorkspace)).prediction;
  const { html } = await report([trip]);
  const parts = ['Sagnac', 'Uncertainty budget', '−59 ± 10 ns', '447: −51 ns', 'Map of the trip', 'Running gain'];
  const basis = ['leg times are a reconstruction', '7.292115e-5 rad/s', `Flying Clock ${version}`];
  for (const text of [formatUncertain(gainNs, uncertaintyNs), ...parts, ...basis]) expect(html).toContain(text);
  expect(html).not.toMatch(/<script|<link|<img|src=|href=(?!"#|"data:image\/png;)|url\((?!#)|@import/);
});

test.each(allExperiments())('$name is drawn with no gaps in its numbers', async (data) => {
  const { html } = await report((await experimentOf(data)).trips);
  expect(html.replace(/;base64,[^"]*/g, '')).not.toMatch(/NaN|Infinity|undefined|null|\[object/);
  expect(html.match(/<svg[^>]* role="img"/g)).toHaveLength(5 * data.trips.length);
});

test('two trips that go the same way have different colours', async () => {
  const trip = await replayTrip('norikura');
  const { html } = await report([trip, { ...trip, id: 'again' }]);
  const inks = html.match(/(?<=<section class="trip" style="--trip:)#\w+/g);
  expect(new Set(inks).size).toBe(2);
});

test('a recalled figure is marked, and a rate is shown as it was published', async () => {
  const { html } = await report([await replayTrip('plateau-rosa')]);
  expect(html).toContain('(model-recalled)<small>published: 33.8 ± 6.8 ns/day</small>');
});

test('the verdict, the network table and the clock logs are in it, and every name stays text', async () => {
  const name = '<b>x</b>';
  const trip = await replayTrip('rainier');
  const startS = Date.parse(trip.path.startUtc) / 1000;
  // The clock is away for 45 h, gains 1 ns an hour of its own, and comes back 22 ns further ahead.
  const hours = Array.from({ length: 246 }, (_, i) => i - 100).filter((h) => h <= 0 || h >= 45);
  const rows = hours.map((h) => `${startS + 3600 * h},${(h + (h > 0 ? 22 : 0) + 0.01 * Math.sin(h * h)).toFixed(4)}`);
  const log = ['time,offset_ns', ...rows].join('\n');
  const file = refOf(name, log);
  const site = { ...trip.path.waypoints[1], name, heightSigmaM: 1 };
  const full = {
    ...trip,
    name,
    notes: [name],
    master: { ...trip.master, name },
    path: { ...trip.path, waypoints: trip.path.waypoints.map((waypoint) => ({ ...waypoint, name })) },
    campaign: DEFAULT_CAMPAIGN,
    comparisons: { logs: [{ file, options: {} }], noiseFrom: 'log' },
    network: { visits: [{ id: 'a', site, utc: '2005-09-18T00:00:00Z', reading: { offsetNs: 5, uncertaintyNs: 1 } }] },
  };
  const { html, notes } = await report([full], holding(log), name);
  expect(noted(notes).warnings).toEqual([]);
  for (const text of [
    'Will the clocks see it?',
    'Member − master (ns)',
    'Rate, Eq. (23)',
    'Clock noise (ns)',
    file.id,
  ]) {
    expect(html).toContain(text);
  }
  expect(html).toMatch(/Measured, from the logs<\/td><td class="l">\+(22\.0|21\.9)/);
  expect(html).toContain('<h1>&lt;b&gt;x&lt;/b&gt;</h1>');
  expect(html).not.toContain(name);
});

test("a trip's checksum follows its content, not the order of its keys", async () => {
  const trip = await replayTrip('norikura');
  const reordered = { ...trip, master: Object.fromEntries(Object.entries(trip.master).reverse()) };
  const raised = { ...trip, master: { ...trip.master, heightM: 59 } };
  const [own, same, other] = await Promise.all(
    [trip, reordered, raised].map(async (one) => checksumIn(await report([one]))),
  );
  expect(same).toBe(own);
  expect(other).not.toBe(own);
});

test('an unfinished trip is left out with its reason, and alone it is refused', async () => {
  const trip = await replayTrip('norikura');
  const unfinished = { ...trip, name: 'Sketch', path: { ...trip.path, waypoints: [] } };
  const { html, trips, notes } = await report([unfinished, trip]);
  expect(trips).toEqual(['Mt Norikura']);
  expect(noted(notes).warnings).toEqual([expect.stringMatching(/^"Sketch" is left out\. A plan needs/)]);
  expect(html).toContain('is left out');
  await expect(report([unfinished])).rejects.toThrow(/no trip to report on.*A plan needs/);
});

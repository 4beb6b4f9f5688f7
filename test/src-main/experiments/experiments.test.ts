import { readdirSync, readFileSync } from 'node:fs';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { C, GM } from '../../../shared/earth/constants';
import { Trip } from '../../../shared/project/project';
import { allExperiments, findExperiment } from '../../../src-main/experiments/catalogue';
import { experimentOf } from '../../../src-main/experiments/experiment';
import { runReplay, runReplays } from '../../../src-main/experiments/replay';
import { ExperimentData } from '../../../src-main/experiments/schema';
import { validationPage } from '../../../src-main/experiments/validation';
import { diskWorkspace } from '../../../src-main/hosts/cli/common/workspace';
import { expectNear } from '../../support/numbers';

const run = (data) => runReplay(data, diskWorkspace);
const replayOf = async (name) => (await run(findExperiment(name))).replay;

describe('1971', async () => {
  const { replay, analyses } = await run(findExperiment('hafele-keating-1971'));

  test.each([
    { index: 0, direction: 'east', tripH: 65.42, flightH: 41.2, meanM: 8900, flights: 13 },
    { index: 1, direction: 'west', tripH: 80.33, flightH: 48.6, meanM: 9360, flights: 15 },
  ])('the trip $direction has the published times and mean altitude', ({ index, ...published }) => {
    const { prediction, series } = analyses[index];
    const flights = prediction.sections.filter(({ kind, name }) => kind === 'leg' && !name.includes('Observatory'));
    const { timeS, heightM } = series.track;
    const inFlight = (atS) => flights.some((leg) => atS > leg.startsAfterS && atS < leg.startsAfterS + leg.durationS);
    let [areaMS, flightS] = [0, 0];
    for (let i = 1; i < timeS.length; i++) {
      if (!inFlight((timeS[i - 1] + timeS[i]) / 2 - timeS[0])) continue;
      areaMS += ((heightM[i - 1] + heightM[i]) / 2) * (timeS[i] - timeS[i - 1]);
      flightS += timeS[i] - timeS[i - 1];
    }
    expect([prediction.direction, flights.length]).toEqual([published.direction, published.flights]);
    expectNear(prediction.durationS / 3600, published.tripH, 0.005);
    expectNear(flightS / 3600, published.flightH, 0.051);
    expectNear(areaMS / flightS, published.meanM, 1);
  });

  test.each([0, 1])('trip %i agrees with each part of the published prediction', (index) => {
    const { gainNs, terms } = analyses[index].prediction;
    const { predicted } = replay.trips[index].published;
    expectNear(gainNs, predicted.gainNs, predicted.uncertaintyNs);
    expectNear(terms.gravityNs, predicted.gravity.gainNs, predicted.gravity.uncertaintyNs);
    expectNear(terms.speedNs + terms.sagnacNs, predicted.kinematic.gainNs, predicted.kinematic.uncertaintyNs);
  });

  test('the trips carry the four clocks, and say that the leg times are a reconstruction', () => {
    expect(replay.trips.map(({ name }) => name)).toEqual(['Eastward, 1971', 'Westward, 1971']);
    expect(replay.trips[0].published.clocks.map(({ gainNs }) => gainNs)).toEqual([-57, -74, -55, -51]);
    expect(replay.trips[1].notes.join('\n')).toMatch(/^Model-recalled: The leg times are a reconstruction/);
  });
});

describe.each(allExperiments())('$name', (data) => {
  test('its trips are ordinary ones, which survive being saved', async () => {
    for (const trip of (await experimentOf(data)).trips) {
      expect(v.parse(Trip, JSON.parse(JSON.stringify(trip)))).toEqual(trip);
    }
  });

  test('no published figure reaches its paths', async () => {
    const blind = { ...data, trips: data.trips.map((trip) => ({ ...trip, reported: [] })) };
    const pathsOf = async (given) => (await experimentOf(given)).trips.map(({ path, master }) => [path, master]);
    expect(await pathsOf(blind)).toEqual(await pathsOf(data));
  });

  test.each(data.inputs.filter(({ provenance }) => provenance === 'assumed'))(
    'assuming $text widens it',
    async (input) => {
      const widthOf = async (given) => (await run(given)).analyses[0].prediction.uncertaintyNs;
      const without = { ...data, inputs: data.inputs.filter((other) => other !== input) };
      expect(await widthOf(data)).toBeGreaterThan(await widthOf(without));
    },
  );
});

test('an assumed input without a tolerance is refused', () => {
  const file = JSON.parse(readFileSync('src-main/experiments/data/norikura.json', 'utf8'));
  file.inputs.push({ text: 'A guess.', provenance: 'assumed' });
  expect(() => v.parse(ExperimentData, file)).toThrow('An assumed input needs a tolerance');
});

test('every data file is in the catalogue, under its own name', () => {
  const names = allExperiments().map(({ name }) => `${name}.json`);
  expect(names.sort()).toEqual(readdirSync('src-main/experiments/data').sort());
});

test('an experiment is found by a part of its name, if no other has it', () => {
  expect(findExperiment('Plateau Rosa').name).toBe('plateau-rosa');
  expect(findExperiment('1971').name).toBe('hafele-keating-1971');
  expect(() => findExperiment('npl')).toThrow('Choose one of npl-1996, npl-2010.');
});

test('published rates keep their units, and become gains over the trip', async () => {
  const { trips, comparisons } = await replayOf('plateau-rosa');
  const { predicted, measured } = trips[0].published;
  expect([predicted.asPublished, measured.asPublished]).toEqual(['3.54e-13', '33.8 ± 6.8 ns/day']);
  expectNear(predicted.gainNs, 3.54e-13 * 66 * 86_400e9, 1e-6);
  expectNear(measured.gainNs, 33.8 * 66, 1e-6);
  expect(trips[0].notes[0]).toMatch(/“33.8 ± 6.8 ns\/day” \(model-recalled\), and is shown as a gain over 66 d/);
  expectNear(comparisons[0].predicted.value, 30.5856, 1e-6);
});

test('a published deviation is applied to the published prediction', async () => {
  const [{ measured }] = (await replayOf('skytree-2020')).comparisons;
  expectNear(measured.value, 49_337.8, 0.05);
  expectNear(measured.uncertainty, 4.5, 0.05);
});

test('the circuit over Chesapeake Bay lasts 15 h at 138 m/s', async () => {
  const [{ prediction }] = (await run(findExperiment('chesapeake-bay-1975'))).analyses;
  expectNear(prediction.durationS / 3600, 15, 0.02);
  expectNear(prediction.distanceM / prediction.durationS, 138, 0.5);
  expectNear(prediction.terms.speedNs, -5.7, 0.1);
});

test('Gravity Probe A reaches its apogee and comes down near Bermuda, in about the published time', async () => {
  const [{ prediction, series }] = (await run(findExperiment('gravity-probe-a-1976'))).analyses;
  expectNear(Math.max(...series.seaLevelM), 10_224_000, 1000);
  expectNear(series.track.lonDeg.at(-1), -64.8, 0.1);
  expectNear(prediction.durationS / 60, 111, 3);
});

test('the integral gives the GPS factory offset, and the eccentricity term of GPS and Galileo 5', async () => {
  const [rate, swing] = (await replayOf('gps')).comparisons;
  expectNear(rate.ours.value, 4.4647, 0.0001);
  expectNear(swing.ours.value, 22.9, 0.1);
  const [galileo] = (await replayOf('galileo-5')).comparisons;
  const amplitudeNs = (2e9 * Math.sqrt(GM * 27_977_600) * 0.162) / C ** 2;
  expectNear(galileo.predicted.value, amplitudeNs, 0.005);
  expectNear(galileo.ours.value, amplitudeNs, 0.1);
});

test('docs/validation.md is current (npm run docs:validation)', async () => {
  const page = validationPage(await runReplays(allExperiments(), diskWorkspace));
  expect(readFileSync('docs/validation.md', 'utf8').replaceAll('\r\n', '\n')).toBe(page);
});

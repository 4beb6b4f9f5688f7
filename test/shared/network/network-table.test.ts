import { describe, expect, test } from 'vitest';
import { networkTable } from '../../../shared/network/network-table';
import { stopsOf } from '../../../shared/network/stops';
import { planPath } from '../../../shared/plan/plan-path';
import { DEFAULT_CAMPAIGN } from '../../../shared/project/clock-choices';
import { findClock } from '../../../shared/project/clock-presets';
import { formatUtc, parseUtc } from '../../../shared/time/utc';
import { analyze, gainOver } from '../../../shared/trip/prediction';
import { interpolate } from '../../../shared/numbers/columns';
import { networkCells } from '../../../shared/wording/network-cells';
import { DAY, normalSource, rms, shareWithin, simulateClock, threeSitePlan } from '../../support/clocks';
import { expectNear } from '../../support/numbers';

const EXACT = { altitudeM: 0, stopHeightM: 0, routeFraction: 0, speedFraction: 0, timingFraction: 0 };
const plan = { ...threeSitePlan(), tolerances: EXACT };
const analysis = analyze(planPath(plan));
const startS = parseUtc(plan.startUtc);
const endS = startS + analysis.prediction.durationS;
const stops = stopsOf(analysis);
/** Member minus master, as put in. */
const OFFSETS_NS = [412, -87.5, 1530];

/** What the laboratories would write down, if the portable clock's own error is `wander`. */
function campaignWith(wander, readingNoise = () => 0, uncertaintyNs = 0) {
  const portable = (timeS) =>
    250 + (18 * (timeS - startS)) / DAY + wander(timeS) + gainOver(analysis, { fromS: startS, toS: timeS }).gainNs;
  const read = (ns) => ({ offsetNs: ns + readingNoise(), uncertaintyNs });
  return {
    departure: read(portable(startS)),
    closing: read(portable(endS)),
    rateNsPerDay: (portable(startS) - portable(startS - 7 * DAY)) / 7,
    visits: stops.map((stop, i) => ({
      ...stop,
      id: `${i}`,
      reading: read(portable(parseUtc(stop.utc)) - OFFSETS_NS[i]),
    })),
  };
}

const tableOf = (network) => networkTable(analysis, network, DEFAULT_CAMPAIGN);
const perfect = campaignWith(() => 0);

describe('a simulated three-site campaign', () => {
  test('with a perfect clock gives back the offsets exactly, and closes', () => {
    const { rows, closure, warnings } = tableOf(perfect);
    expect(rows.map(({ site }) => site.name)).toEqual(['Boulder', 'London', 'Braunschweig']);
    rows.forEach(({ offset }, i) => expectNear(offset.offsetNs, OFFSETS_NS[i], 1e-6));
    expect(rows.every(({ portable }) => Math.abs(portable.relativityNs) > 10)).toBe(true);
    expectNear(closure.errorNs, 0, 1e-6);
    expect(warnings).toEqual([]);
  });

  test('an unknown rate is taken up by the closure', () => {
    const { rows, closure } = tableOf({ ...perfect, rateNsPerDay: undefined });
    rows.forEach(({ offset }, i) => expectNear(offset.offsetNs, OFFSETS_NS[i], 1e-6));
    expectNear(closure.errorNs, (18 * (endS - startS)) / DAY, 1e-6);
    expect(closure.expectedNs).toBeNull();
  });

  test.each([
    ['closed', {}],
    ['open', { closing: undefined }],
  ])('with a caesium clock gives them back within the stated uncertainty, the loop %s', (_, change) => {
    const normal = normalSource(1975);
    const timesS = Array.from({ length: 480 }, (_, i) => startS - 7 * DAY + 1800 * i);
    const noise = { ...findClock(DEFAULT_CAMPAIGN.clock).noise, whitePhaseNs: 0 };
    const tables = Array.from({ length: 400 }, () => {
      const phase = simulateClock(noise, timesS.length, 1800, normal);
      const network = campaignWith(
        (timeS) => interpolate(timesS, phase, timeS),
        () => 0.5 * normal(),
        0.5,
      );
      return tableOf({ ...network, ...change });
    });
    OFFSETS_NS.forEach((trueNs, i) => {
      const sigmas = tables.map(({ rows }) => (rows[i].offset.offsetNs - trueNs) / rows[i].offset.uncertaintyNs);
      expectNear(rms(sigmas), 1, 0.11);
      expectNear(shareWithin(sigmas, 1), 0.683, 0.07);
    });
    if (tables[0].closure) expectNear(rms(tables.map(({ closure }) => closure.errorNs / closure.expectedNs)), 1, 0.11);
  });
});

test("an error in the master's height is a steady rate, which the closure removes", () => {
  const unsure = analyze(planPath(plan), { ...analysis.prediction.master, heightSigmaM: 500 });
  const relativityNs = (network) =>
    networkTable(unsure, network, DEFAULT_CAMPAIGN).rows[1].portable.budget.relativityNs;
  expect(relativityNs({ ...perfect, closing: undefined })).toBeGreaterThan(5);
  expect(relativityNs(perfect)).toBeLessThan(0.05);
});

test('a VLBI offset is carried to the visit along its rate, and set beside the portable result', () => {
  const [first, ...rest] = perfect.visits;
  const utc = formatUtc(parseUtc(first.utc) - 1e5);
  const vlbi = { offsetNs: 403, uncertaintyNs: 0.1, utc, fractionalRate: 1e-13 };
  const table = tableOf({ ...perfect, visits: [{ ...first, vlbi }, ...rest] });
  expectNear(table.rows[0].vlbiMinusPortable.offsetNs, 1, 1e-6);
  expect(networkCells(table).headings.at(-1)).toBe('VLBI − portable (ns)');
  expect(networkCells(table).rows.map((row) => row.at(-1))).toEqual([expect.stringMatching(/^\+1\.0 ± /), '–', '–']);
});

test('a visit at the wrong time or place, and a closure beyond the clock, are warned of', () => {
  const [first, second] = perfect.visits;
  const visits = [
    { ...first, utc: second.utc },
    { ...second, utc: '2026-01-01T00:00:00Z' },
  ];
  const closing = { offsetNs: perfect.closing.offsetNs + 100, uncertaintyNs: 0 };
  const { rows, warnings } = tableOf({ ...perfect, closing, visits });
  expect(rows[1].offset).toBeNull();
  expect(warnings).toEqual([
    expect.stringMatching(/closure error is \d+\.\d times/),
    expect.stringMatching(/^Boulder: .* km away/),
    expect.stringMatching(/^London: .* not during the trip/),
  ]);
});

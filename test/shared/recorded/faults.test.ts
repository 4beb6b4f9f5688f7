import { describe, expect, test } from 'vitest';
import { destination } from '../../../shared/earth/geodesic';
import { expectNear } from '../../support/numbers';
import { budgetLine, cruise, noise, predict, sample, told } from '../../support/recordings';

const flight = cruise();
const fixesOf = (stepS = 5) => sample(7200, stepS, flight);
const truth = await predict(fixesOf());

function expectTruth(result, toleranceNs = 1e-4) {
  expect(result.durationS).toBe(7200);
  for (const term of Object.keys(truth.terms)) expectNear(result.terms[term], truth.terms[term], toleranceNs);
}

const edited = (edit, stepS) => fixesOf(stepS).map((fix, i) => ({ ...fix, ...edit(i, fix) }));
const dropped = ({ changes }) =>
  changes.filter(({ kind }) => kind === 'dropped').reduce((sum, { count }) => sum + count, 0);

describe('times', () => {
  test('of fixes with one time the first stays', async () => {
    const result = await predict(fixesOf().flatMap((fix, i) => (i % 10 ? [fix] : [fix, { ...fix, latDeg: 45 }])));
    expectTruth(result, 0);
    expect(told(result)).toBe('Dropped 145 fixes with the same time as another.');
  });

  test('rows out of order are sorted, in blocks or shuffled', async () => {
    const [fixes, random] = [fixesOf(), noise()];
    expectTruth(await predict([...fixes.slice(700), ...fixes.slice(0, 700)]), 0);
    expectTruth(await predict([...fixes.slice(20), ...fixes.slice(0, 20)]), 0);
    const shuffled = fixes.map((fix) => [random(), fix]).sort(([a], [b]) => a - b);
    expectTruth(await predict(shuffled.map(([, fix]) => fix)), 0);
  });

  test.each([-1.7e9, -86_400, -601, 601, 86_400, 6.2e8])(
    'a time off by %d s does not stretch the trip',
    async (offS) => {
      const result = await predict(edited((i, { t }) => i === 500 && { t: t + offS }));
      expectTruth(result);
      expect(dropped(result)).toBe(1);
    },
  );

  test('a first fix from before the receiver knew the date is dropped', async () => {
    expectTruth(await predict([{ ...flight(0), t: -1.4e9 }, ...fixesOf()]), 0);
  });

  test('two heights at one time are pointed out', async () => {
    const { warnings } = await predict(
      [
        [0, 0],
        [0, 9000],
        [9000, 9000],
      ].map(([t, heightM]) => ({ ...flight(t), t, heightM })),
    );
    expect(warnings).toEqual([expect.stringContaining('Two different heights')]);
  });

  test('fewer than two times are refused', async () => {
    await expect(predict([fixesOf()[0], fixesOf()[0]])).rejects.toThrow('a.csv has 2 fixes, all with the same time');
    await expect(predict([])).rejects.toThrow('a.csv has 0 fixes');
  });
});

describe('positions', () => {
  test.each([2, 4, 60])('a position that is renewed every %d fixes is stale between', async (every) => {
    const result = await predict(edited((i) => flight(5 * (i - (i % every)))));
    expectTruth(result);
    expect(told(result)).toContain('repeated an old position');
  });

  const BEIRUT = { latDeg: 33.8, lonDeg: 35.5 };
  const random = noise(2);
  const FAULTS = {
    spikes: [(i) => i % 97 === 50, (fix) => destination(fix, 0, 30_000)],
    'every third fix': [(i) => i % 3 === 1, () => BEIRUT],
    'every other fix for a while': [(i) => i % 2 === 1 && i > 300 && i < 600, () => BEIRUT],
    'a run held at an airport': [(i) => i > 300 && i < 700, () => BEIRUT],
    'a run that circles': [(i) => i > 300 && i < 700, (fix) => destination(BEIRUT, fix.t, 3000)],
    'a run that flies alongside': [(i) => i > 300 && i < 600, (fix) => destination(fix, 160, 80_000)],
    'a run of scatter': [(i) => i > 300 && i < 500, () => ({ latDeg: 60 * random(), lonDeg: 180 * random() })],
    'most of the file at 0, 0': [(i) => i > 100 && i < 1300, () => ({ latDeg: 0, lonDeg: 0 })],
  };
  test.each(Object.entries(FAULTS))('wild fixes are dropped and marked: %s', async (_, [isWild, place]) => {
    const result = await predict(edited((i, fix) => isWild(i) && place(fix)));
    expectTruth(result);
    expect(dropped(result)).toBe(fixesOf().filter((_, i) => isWild(i)).length);
    expect(result.path.changes[0].marks.length).toBe(Math.min(200, dropped(result)));
  });

  test('a lone spike within reach is put back in line, in position or in height', async () => {
    const spike = (i, fix) => (i % 20 === 5 ? destination(fix, 0, 15_000) : i % 20 === 15 && { heightM: 9000 });
    const result = await predict(edited(spike, 60));
    expectTruth(result);
    expect(result.changes).toMatchObject([{ count: 6 }, { count: 6 }]);
  });

  test('a spoofed run that begins in a loss of signal is dropped', async () => {
    const fixes = edited((i, fix) => i >= 500 && i < 700 && destination(flight(2300), fix.t, 3000));
    expectTruth(await predict(fixes.filter((_, i) => i < 300 || i >= 500)));
  });

  test('wild ends keep their time, and do not place the master', async () => {
    const result = await predict(edited((i) => (i < 2 || i === 1440) && { latDeg: 0, lonDeg: 0 }));
    expectTruth(result, 0.02);
    expectNear(result.path.defaultMaster.latDeg, 45, 0.01);
  });

  test('dropping a third of the fixes is warned of', async () => {
    const { warnings } = await predict(edited((i) => i % 2 === 1 && BEIRUT));
    expect(warnings).toEqual([expect.stringContaining('49 % of the positions do not fit')]);
  });

  test('in a sparse record an impossible step stays, with a warning', async () => {
    const { warnings, changes } = await predict([
      { ...flight(0), t: 0 },
      { ...flight(7200), t: 720 },
    ]);
    expect({ warnings, changes }).toEqual({ warnings: [expect.stringMatching(/needs 248\d m\/s/)], changes: [] });
  });

  test('a jump that never comes back is spread out', async () => {
    const result = await predict(edited((i, { t }) => i > 700 && flight(t + 200)));
    expectNear(result.terms.speedNs / truth.terms.speedNs, (7400 / 7200) ** 2, 0.01);
    expect(told(result)).toContain('around a jump');
  });

  test('a jump too long to spread is warned of, and is in the budget', async () => {
    const result = await predict(edited((i, { lonDeg }) => i > 700 && { lonDeg: lonDeg + 90 }));
    expect(result.warnings).toEqual([expect.stringMatching(/jumps .* km in 5 s at 2025-03-01T00:58:20Z/)]);
    expectNear(budgetLine(result, 'speed') / result.terms.speedNs, -1, 0.1);
  });
});

describe('noise', () => {
  const mistimed = (stepS, jitterS, more = () => ({})) => {
    const random = noise(3);
    return edited((i, { t }) => ({ ...flight(t > 0 && t < 7200 ? t + jitterS * random() : t), ...more(i) }), stepS);
  };

  test.each([
    [0.5, 0.1],
    [1, 0.5],
    [1, 2],
    [5, 2],
    [10, 10],
    [30, 10],
    [60, 15],
  ])('fixes every %d s, mistimed by ±%d s, do not inflate v²', async (stepS, jitterS) => {
    const result = await predict(mistimed(stepS, jitterS));
    expectNear(result.terms.speedNs / truth.terms.speedNs, 1, 0.005);
    expectNear(result.terms.sagnacNs, truth.terms.sagnacNs, 1e-5);
    expect(told(result)).toContain('would inflate v²');
  });

  test('recorded ground speed is used where it agrees with the positions, and only there', async () => {
    const result = await predict(mistimed(5, 2, (i) => ({ speedMS: i < 720 ? 250 : 486 })));
    expectTruth(result, 0.003);
    for (const speed of ['recorded ground speed', 'pace of their neighbours']) {
      expectNear(result.changes.find(({ description }) => description.includes(speed)).count, 720, 50);
    }
  });

  test('mistimed fixes in a turn keep its speed', async () => {
    const turn = (t) => ({ ...destination({ latDeg: 38, lonDeg: -76 }, 3 * t, 2600), heightM: 9000 });
    const random = noise(4);
    const [clean, noisy] = [
      await predict(sample(7200, 5, turn)),
      await predict(sample(7200, 5, (t) => turn(t + 2 * random()))),
    ];
    expectNear(noisy.terms.speedNs / clean.terms.speedNs, 1, 0.01);
  });

  test('scatter to the side, as of multilateration, is smoothed', async () => {
    const random = noise(5);
    const result = await predict(edited((_, fix) => destination(fix, 180 * random(), 500 * random()), 3));
    expectNear(result.terms.speedNs / truth.terms.speedNs, 1, 0.003);
  });

  test('a parked receiver that scatters at 10 Hz loses no time', async () => {
    const random = noise(6);
    const fixes = sample(1000, 0.1, () => ({
      latDeg: 47 + 5e-5 * random(),
      lonDeg: 8 + 5e-5 * random(),
      heightM: 2000 + 8 * random(),
    }));
    const result = await predict(fixes);
    // As they stand, these fixes would lose 0.04 ns.
    expectNear(result.terms.speedNs, 0, 1e-4);
    expectNear(result.terms.gravityNs, 0.2182, 1e-4);
  });
});

describe('heights', () => {
  test.each([
    [1, 30_000],
    [1, 0],
    [5, 2000],
    [40, -500],
  ])('%d heights of %d m in a cruise are dropped', async (count, heightM) => {
    const result = await predict(
      edited((i) => i >= 500 && i < 500 + count && { heightM }),
      { faceValue: true },
    );
    expectTruth(result);
    expect(dropped(result)).toBe(count);
  });

  test('a wild first height is dropped', async () => {
    expectTruth(await predict(edited((i) => i === 0 && { heightM: 65_535 })));
  });

  test('missing heights come from their neighbours, with a doubt that grows with the time', async () => {
    const without = (count) => predict(edited((i) => i >= 100 && i < 100 + count && { heightM: NaN }));
    const [few, many] = [await without(3), await without(1000)];
    expectTruth(many);
    expectNear(budgetLine(few, 'height'), budgetLine(truth, 'height'), 1e-6);
    expect(budgetLine(many, 'height')).toBeGreaterThan(0.5);
  });

  test('a file with no heights is refused unless one is given', async () => {
    const fixes = edited(() => ({ heightM: NaN }));
    await expect(predict(fixes)).rejects.toThrow(/a.csv has no altitudes.*--height/);
    const result = await predict(fixes, {}, { assumedHeightM: 11_000 });
    expectTruth(result, 0);
    expectNear(result.uncertaintyNs / result.terms.gravityNs, 0.1, 0.01);
  });
});

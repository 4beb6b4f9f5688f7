import { describe, expect, test } from 'vitest';
import { destination, geodesic } from '../../../../shared/earth/geodesic';
import { loadGeoid } from '../../../../shared/earth/geoid';
import { curesOf, notesAt } from '../../../../shared/notes';
import { notesAgainstMaster } from '../../../../shared/recorded/audit/against-master';
import { roughGeoid } from '../../../../shared/recorded/audit/rough-geoid';
import { recordedPath } from '../../../../shared/recorded/recorded-path';
import { NS_PER_METRE_SECOND } from '../../../../shared/trip/budget';
import { analyze, gainOver } from '../../../../shared/trip/prediction';
import { Stretch } from '../../../../shared/trip/track';
import { expectNear } from '../../../support/numbers';
import {
  budgetLine,
  cruise,
  noise,
  predict,
  recordingOf,
  sample,
  SEA_LEVEL,
  START_S,
} from '../../../support/recordings';

const HOUR = 3600;
const FRA = { latDeg: 50.03, lonDeg: 8.57, heightM: 111 };
const JFK = { latDeg: 40.64, lonDeg: -73.78, heightM: 4 };
const BERN = { latDeg: 46.92, lonDeg: 7.46, heightM: 550 };
const FURKA = { latDeg: 46.57, lonDeg: 8.42, heightM: 2430 };
const PLAINS = { latDeg: 39.3, lonDeg: -103.9, heightM: 1700 };

const ramp = (value) => Math.min(1, Math.max(0, value));
/** Half an hour at the gate, 7.5 h in the air, and half an hour at the other gate. */
const FLIGHT = sample(8.5 * HOUR, 60, (t) => {
  const aloftS = 27_000 * ramp((t - 1800) / 27_000);
  const heightM = Math.min(11_300 + 30 * Math.sin(t / 900), 111 + 9 * aloftS, 4 + 7 * (27_000 - aloftS));
  return { ...geodesic(FRA, JFK).at(aloftS / 27_000), heightM };
});
/** An hour and a half up, 21 h at the top, and the same way down. */
const STAY = sample(24 * HOUR, 120, (t) => {
  const share = ramp(Math.min(t, 24 * HOUR - t) / 5400);
  return { ...geodesic(BERN, FURKA).at(share), heightM: 550 + 1880 * share ** 3 + 2 * Math.sin(t) };
});
const BALLOON = sample(8400, 30, (t) => ({
  ...destination(PLAINS, 80, 12 * t),
  heightM: t < 6000 ? 1700 + 5 * t : -14_000 * Math.log(Math.exp(-31_700 / 14_000) + (4.5 * (t - 6000)) / 14_000),
}));
const scattered = (fixes, random = noise(7)) => fixes.map((fix) => ({ ...fix, heightM: fix.heightM + 4 * random() }));
const AIRBORNE = scattered(FLIGHT.filter(({ t }) => t > 1800 && t < 8 * HOUR));
/** Six hours at 36 km, bobbing. */
const FLOATER = sample(9 * HOUR, 60, (t) => ({
  ...destination(PLAINS, 80, 12 * t),
  heightM: Math.min(
    1700 + 5 * t,
    36_000 + 120 * Math.sin(t / 50),
    -14_000 * Math.log(Math.max(1e-9, Math.exp(-1700 / 14_000) - (5.5 * (9 * HOUR - t)) / 14_000)),
  ),
}));
const TURBOPROP = sample(5400, 30, (t) => {
  const aloftS = 4200 * ramp((t - 600) / 4200);
  const heightM = 119 + Math.min(6300, 6 * aloftS, 6 * (4200 - aloftS));
  return { ...destination({ latDeg: 49.01, lonDeg: 2.55 }, 190, 135 * aloftS), heightM };
});
const CABLE_CAR = scattered(
  sample(26 * HOUR, 60, (t) => {
    const share = ramp((Math.min(t, 26 * HOUR - t) - HOUR) / 1200);
    return { ...destination({ latDeg: 45.918, lonDeg: 6.87 }, 163, 4500 * share), heightM: 1035 + 2742 * share };
  }),
);

const withHeights = (fixes, heightOf) => fixes.map((fix) => ({ ...fix, heightM: heightOf(fix) }));
const between = (fixes, fromH, toH, heightOf) =>
  withHeights(fixes, (fix) => (fix.t > fromH * HOUR && fix.t < toH * HOUR ? heightOf(fix) : fix.heightM));
const frozen = (fixes, fromH, toH) =>
  between(fixes, fromH, toH, () => fixes.findLast(({ t }) => t <= fromH * HOUR).heightM);
const clipped = (fixes, topM) => withHeights(fixes, ({ heightM }) => Math.min(topM, heightM));
const warningsOf = ({ notes }) => notesAt('warning', notes);
const codesOf = (result) => warningsOf(result).map(({ code }) => code);
const CABIN = withHeights(FLIGHT, ({ heightM }) => 60 + heightM / 5);
const GATES = FLIGHT.filter(({ t }) => t <= 1800 || t >= 8 * HOUR);

test.each(Object.entries({ FLIGHT, STAY, BALLOON, AIRBORNE, FLOATER, TURBOPROP, CABLE_CAR }))(
  'a sound trip is left alone: %s',
  async (_, fixes) => {
    const { warnings, changes } = await predict(fixes);
    expect({ warnings, changes }).toEqual({ warnings: [], changes: [] });
  },
);

describe('heights that cannot be true', () => {
  test.each([
    ["a cabin's altitude", 'heights-too-low', FLIGHT, CABIN, 4],
    ['a phone that is off between the gates', 'gap-flown', FLIGHT, GATES, 5],
    ['a height that freezes in the climb', 'heights-frozen', FLIGHT, frozen(FLIGHT, 0.6, 4), 2],
    ['a height that freezes just below the cruise', 'heights-frozen', FLIGHT, frozen(FLIGHT, 0.8, 4), 2],
    ['a height that stays frozen after landing', 'heights-frozen', FLIGHT, frozen(FLIGHT, 6, 9), 1],
    ['zeros in the cruise', 'heights-zero', FLIGHT, between(FLIGHT, 2, 5, () => 0), 1.5],
    ['zeros on a mountain', 'heights-zero', STAY, between(STAY, 5, 15, () => 0), 0.15],
    ['a height that freezes on the way up', 'heights-frozen', STAY, frozen(STAY, 0.8, 12), 0.3],
    ['a height that is frozen for the whole stay', 'heights-frozen', STAY, frozen(STAY, 0.5, 23.5), 12],
    ['hours at another level', 'heights-leap-and-return', STAY, between(STAY, 5, 9, (fix) => fix.heightM - 1500), 0.15],
    ['heights from the launch', 'heights-relative', BALLOON, withHeights(BALLOON, (fix) => fix.heightM - 1700), 0.2],
    [
      'a receiver that gives up above 18 km',
      'heights-frozen',
      BALLOON,
      withHeights(BALLOON, (fix) => Math.min(18_000, fix.heightM)),
      0.8,
    ],
    [
      'a balloon that is not heard above 12 km',
      'gap-flown',
      BALLOON,
      BALLOON.filter((fix) => fix.heightM < 12_000),
      1.5,
    ],
    ['a flight that is clipped at 9999.9 m', 'heights-frozen', AIRBORNE, clipped(AIRBORNE, 9999.9), 4],
    ['a floating balloon that is clipped at 18 km', 'heights-frozen', FLOATER, clipped(FLOATER, 18_000), 12],
    ['a turboprop at the height of the ground', 'heights-too-low', TURBOPROP, frozen(TURBOPROP, 0, 9), 1],
    ['a height that is frozen on a short way home', 'heights-frozen', CABLE_CAR, frozen(CABLE_CAR, 5, 30), 0.15],
  ])('%s is put right, dashed and warned of', async (_, code, sound, spoiled, mostSigmaNs) => {
    const [truth, result] = [await predict(sound), await predict(spoiled)];
    expect(codesOf(result)).toEqual([code]);
    expectNear(result.gainNs, truth.gainNs, 2 * result.uncertaintyNs);
    expect(result.uncertaintyNs).toBeLessThan(mostSigmaNs);
    expect(result.path.track.stretch).toContain(Stretch.Estimated);
    // The cure gives the file's own gain back, and the note has said by how much that differs.
    const [{ cure, effectNs }] = warningsOf(result);
    const kept = await predict(spoiled, {}, { [cure.setting]: cure.value });
    expectNear(kept.gainNs - result.gainNs, effectNs, 0.1 * Math.abs(effectNs) + 0.02);
  });

  test('one height throughout a mountain trip is doubted, and the ground is offered', async () => {
    const level = withHeights(CABLE_CAR, () => 1035);
    const [truth, result] = [await predict(CABLE_CAR), await predict(level)];
    expect(codesOf(result)).toEqual(['heights-constant']);
    expectNear(result.gainNs, truth.gainNs, 3 * result.uncertaintyNs);
    const replaced = await predict(level, {}, { doubtfulHeights: 'replace' });
    expectNear(replaced.gainNs, truth.gainNs, 2 * replaced.uncertaintyNs);
  });

  test.each([20, 20.04, 20.07])(
    'a gap from %s h does not lower the heights that are put in before it',
    async (fromH) => {
      const lost = between(STAY, 2, 23.9, () => NaN).filter(({ t }) => t < fromH * HOUR || t > 23.5 * HOUR);
      const { timeS, heightM } = (await predict(lost)).path.track;
      expectNear(heightM[timeS.findLastIndex((atS) => atS - START_S < fromH * HOUR)], FURKA.heightM, 10);
    },
  );

  test("a flight's heights may count from its airfield", async () => {
    const zeroed = withHeights(TURBOPROP, ({ t, heightM }) => heightM - 119 + Math.sin(t));
    const [truth, result] = [await predict(TURBOPROP), await predict(zeroed)];
    expectNear(result.gainNs, truth.gainNs, 2 * result.uncertaintyNs);
  });

  test('a balloon that loses its height at float is not taken to be falling', async () => {
    const [sound, lost] = [FLOATER, between(FLOATER, 4, 10, () => NaN)].map((all) =>
      all.filter(({ t }) => t < 7 * HOUR),
    );
    const [truth, result] = [await predict(sound), await predict(lost)];
    expectNear(result.gainNs, truth.gainNs, 0.5);
  });

  test('the cruises that are offered move the gain, and narrow its doubt', async () => {
    for (const fixes of [CABIN, GATES]) {
      const result = await predict(fixes);
      const [low, high] = await Promise.all(
        curesOf(warningsOf(result)[0])
          .slice(1)
          .map(({ setting, value }) => predict(fixes, {}, { [setting]: value })),
      );
      expectNear(high.gainNs - low.gainNs, 2000 * 24_500 * NS_PER_METRE_SECOND, 0.3);
      expect(low.uncertaintyNs).toBeLessThan(result.uncertaintyNs);
    }
  });

  test('heights that the user calls true stand, with a warning that offers the others', async () => {
    const stated = await predict(CABIN, { faceValue: true });
    expect(stated.path.track.heightM).toEqual(recordingOf(CABIN).altitudeM);
    expect(warningsOf(stated)).toMatchObject([{ code: 'heights-too-low', cure: { value: 'replace' } }]);
    const replaced = await predict(CABIN, { faceValue: true }, { doubtfulHeights: 'replace' });
    expect(replaced.gainNs).toBe((await predict(CABIN)).gainNs);
  });

  test('two typed rows at two airports are a flight, unless their heights are stated', async () => {
    const rows = [
      { ...FRA, t: 0 },
      { ...JFK, t: 8 * HOUR },
    ];
    const [flown, stated] = [await predict(rows), await predict(rows, { faceValue: true })];
    expectNear(flown.gainNs, (await predict(FLIGHT)).gainNs, flown.uncertaintyNs);
    expect([flown, stated].map(codesOf)).toEqual([['gap-flown'], ['gap-flown']]);
    expect(stated.path.track.heightM).toEqual(Float64Array.of(111, 4));
  });

  test('files at the two ends of a flight are joined by one', async () => {
    const legs = [GATES.slice(0, 31), GATES.slice(31)].map((fixes) => recordingOf(fixes));
    const { gainNs, master } = analyze(await recordedPath(legs)).prediction;
    expect(gainNs).toBe(analyze(await recordedPath([recordingOf(GATES)]), master).prediction.gainNs);
  });
});

describe('what is unusual and true stays', () => {
  const FRANCE = { latDeg: 48.8, lonDeg: 2.4 };
  test.each([
    [
      'a fast train through a long tunnel',
      sample(2 * HOUR, 30, cruise({ from: FRANCE, bearingDeg: 200, speedMS: 85, heightM: 120 })).filter(
        ({ t }) => t < 1800 || t > 3600,
      ),
    ],
    ['a low turboprop', sample(HOUR, 30, cruise({ from: FRANCE, speedMS: 140, heightM: 3000 }))],
    ['a ship at 0 m', sample(48 * HOUR, 600, cruise({ from: { latDeg: 45, lonDeg: -40 }, speedMS: 9, heightM: 0 }))],
    ['a stay in a deep valley', sample(24 * HOUR, 600, () => ({ latDeg: 46.02, lonDeg: 7.75, heightM: 1610 }))],
    ['a stay on a lone summit', sample(24 * HOUR, 600, () => ({ latDeg: 19.82, lonDeg: -155.47, heightM: 4200 }))],
  ])('%s', async (_, fixes) => {
    const { warnings, path } = await predict(fixes);
    expect(warnings).toEqual([]);
    expect(path.track.heightM).toEqual(recordingOf(fixes).altitudeM);
  });
});

describe('guesses', () => {
  const guess = (other) => ({ guesses: [{ code: 'open', text: 'It is open.', others: [other] }] });
  const ellipsoid = (likelihood) =>
    guess({ cure: { setting: 'altitude', value: 'ellipsoid' }, altitudeKind: 'ellipsoid', likelihood });
  const feet = guess({ cure: { setting: 'altitudeUnit', value: 'ft' }, heightFactor: 0.3048, likelihood: 0.12 });
  const against = async (fixes, more, master) =>
    analyze(await recordedPath([recordingOf(fixes, more)]), master && { ...master, name: 'm', heightSigmaM: 1 })
      .prediction;

  test('an open datum counts by the difference that it makes, and warns only if it is likely', async () => {
    const [plain, other] = [await predict(STAY), await predict(STAY, { altitudeKind: 'ellipsoid' })];
    const [unlikely, likely] = [await predict(STAY, ellipsoid(0.15)), await predict(STAY, ellipsoid(0.4))];
    const effectNs = other.gainNs - plain.gainNs;
    expectNear(unlikely.uncertaintyNs, Math.hypot(plain.uncertaintyNs, Math.sqrt(0.15) * effectNs), 0.02);
    expect([unlikely, likely].map(codesOf)).toEqual([[], ['open']]);
    expectNear(warningsOf(likely)[0].effectNs, effectNs, 0.05);
    const half = gainOver(likely.analysis, { fromS: START_S, toS: START_S + 12 * HOUR });
    expectNear(budgetLine(half, 'height'), budgetLine(likely, 'height') / 2, 0.01);
  });

  test('a master beside the first fix settles the datum, and a default master cancels it', async () => {
    const { uncertaintyNs } = await against(STAY, {}, BERN);
    expect((await against(STAY, ellipsoid(0.15), BERN)).uncertaintyNs).toBe(uncertaintyNs);
    expect(
      codesOf(
        await against(
          withHeights(STAY, (fix) => fix.heightM + 49),
          ellipsoid(0.15),
          BERN,
        ),
      ),
    ).toEqual(['open']);
    expectNear((await against(STAY, ellipsoid(0.4))).uncertaintyNs, (await against(STAY, {})).uncertaintyNs, 0.005);
  });

  test('legs with the same open datum err together', async () => {
    const legs = [STAY.slice(0, 361), STAY.slice(360)].map((fixes) => recordingOf(fixes, ellipsoid(0.4)));
    const [cut, whole] = [
      analyze(await recordedPath(legs), (await predict(STAY)).master),
      await predict(STAY, ellipsoid(0.4)),
    ];
    expectNear(cut.prediction.uncertaintyNs, whole.uncertaintyNs, 1e-3);
  });

  test.each(Object.entries({ FLIGHT, BALLOON }))('the unit of a %s is settled either way', async (_, fixes) => {
    const truth = await predict(fixes);
    for (const [sizeM, more] of [
      [1, feet],
      [0.3048, feet],
      [0.001, {}],
    ]) {
      const result = await predict(
        withHeights(fixes, ({ heightM }) => heightM / sizeM),
        more,
      );
      expectNear(result.gainNs, truth.gainNs, 1e-6);
      expectNear(result.uncertaintyNs, truth.uncertaintyNs, 1e-6);
    }
  });

  test('a unit that the user named stands, with a warning', async () => {
    const result = await predict(
      withHeights(STAY, ({ heightM }) => 1000 * heightM),
      { altitudeUnit: { sizeM: 1, byUser: true } },
    );
    expect(codesOf(result)).toContain('heights-out-of-range');
    expect(result.gainNs).toBeGreaterThan(10_000);
  });

  test('the ground tells semicircles from 1e-7 degrees', async () => {
    const factor = 2 ** 31 / 180e7;
    const misread = FLIGHT.map((fix) => ({ ...fix, latDeg: fix.latDeg * factor, lonDeg: fix.lonDeg * factor }));
    const open = guess({
      cure: { setting: 'positionUnit', value: 'semicircles' },
      positionFactor: 1 / factor,
      likelihood: 0.4,
    });
    const [truth, result] = [await predict(FLIGHT), await predict(misread, open)];
    expectNear(result.gainNs, truth.gainNs, Math.max(1e-6, 2 * (result.uncertaintyNs - truth.uncertaintyNs)));
  });

  test('a speed column that the positions do not bear out is warned of, unless it is only in another unit', async () => {
    const logged = (ratio) => predict(sample(2 * HOUR, 30, (t) => ({ ...cruise()(t), speedMS: 250 * ratio })));
    expect((await Promise.all([1.02, 0.7, 3.6].map(logged))).map(codesOf)).toEqual([[], ['speed-disagrees'], []]);
  });

  test('so is a speed that no airliner has', async () => {
    expect(codesOf(await predict(sample(HOUR, 10, cruise({ speedMS: 700 }))))).toEqual(['speed-too-high']);
  });

  test('a stop in a file with times of day only may hide a day', async () => {
    const fixes = STAY.filter(({ t }) => t <= 2 * HOUR || t >= 2.5 * HOUR);
    const [note] = warningsOf(await predict(fixes, { timesOfDay: true }));
    expect(note.code).toBe('stop-may-hide-days');
    expectNear(note.effectNs, 2430 * 24 * HOUR * NS_PER_METRE_SECOND, 0.1);
  });

  test('the rough geoid is near EGM96', async () => {
    const geoid = await loadGeoid();
    const places = Array.from({ length: 2000 }, (_, k) => ({
      latDeg: 89 * Math.sin(k),
      lonDeg: 180 * Math.sin(1.7 * k),
    }));
    const squares = places.map((place) => (roughGeoid(place) - geoid(place.latDeg, place.lonDeg)) ** 2);
    expect(Math.sqrt(squares.reduce((a, b) => a + b) / places.length)).toBeLessThan(3);
  });
});

test('a balloon whose log starts in the climb is not moved down to the ground by a leap at its top', async () => {
  const top = BALLOON.reduce((a, b) => (b.heightM > a.heightM ? b : a));
  // The fall is logged too early, and so seems to begin with a leap.
  const fixes = BALLOON.filter(({ t, heightM }) => (t <= top.t ? heightM > 8000 : heightM < top.heightM - 6000));
  const lostS = fixes.find(({ t }) => t > top.t).t - top.t - 30;
  const { changes } = await predict(fixes.map((fix) => (fix.t > top.t ? { ...fix, t: fix.t - lostS } : fix)));
  expect(changes.filter(({ code }) => code === 'heights-moved')).toEqual([]);
});

test("a file's own accuracy takes the place of the usual bias, unless the user gives one", async () => {
  const stated = { altitudeSigmaM: new Float64Array(STAY.length).fill(30) };
  const biasM = (result) => budgetLine(result, 'height') / (24 * HOUR * NS_PER_METRE_SECOND);
  expectNear(biasM(await predict(STAY, stated)), 30, 0.2);
  expectNear(biasM(await predict(STAY, stated, { heightSigmaM: 3 })), 3, 0.1);
});

test("the user's elevation files take the place of the grid", async () => {
  const terrain = async (place) => ({
    heightM: 550 + 1880 * (1 - geodesic(place, FURKA).lengthM / geodesic(BERN, FURKA).lengthM) ** 3,
    sigmaM: 6,
  });
  const given = async (fixes, files) =>
    analyze(await recordedPath([recordingOf(fixes)], {}, undefined, files), SEA_LEVEL).prediction;
  const [truth, stuck] = [await given(STAY, terrain), frozen(STAY, 0.5, 23.5)];
  expect(truth.warnings).toEqual([]);
  const [coarse, fine] = [await given(stuck), await given(stuck, terrain)];
  expect(fine.uncertaintyNs).toBeLessThan(coarse.uncertaintyNs / 5);
  expectNear(fine.gainNs, truth.gainNs, fine.uncertaintyNs);
  // The grid is too rough there to object to 600 m.
  const raised = withHeights(STAY, ({ heightM }) => 550 + 1.32 * (heightM - 550));
  expect([codesOf(await given(raised)), codesOf(await given(raised, terrain))]).toEqual([[], ['heights-off-ground']]);
});

test('a gap from the way up to the way down may hide the stay, and one within the stay does not', async () => {
  const without = (fromH) => predict(STAY.filter(({ t }) => t <= fromH * HOUR || t >= (24 - fromH) * HOUR));
  const [truth, early, late] = [await predict(STAY), await without(1.3), await without(1.7)];
  expect([codesOf(early), codesOf(late)]).toEqual([['gap-may-hide-stay'], []]);
  expectNear(early.gainNs, truth.gainNs, 2 * early.uncertaintyNs);
});

test("a short hop's cabin altitude is warned of", async () => {
  const hop = sample(1700, 10, (t) => ({
    ...destination(
      FRA,
      90,
      170 * t - ((170 * 500) / 3) * (ramp(t / 500) * (2 - ramp(t / 500)) + ramp((t - 1200) / 500) ** 2),
    ),
    heightM: 111 + 700 * ramp(Math.min(t, 1700 - t) / 600) + Math.sin(t),
  }));
  expect(codesOf(await predict(hop))).toEqual(['heights-maybe-cabin']);
});

test('a track that would start beside the master but for a sign or a swap is warned of', async () => {
  const { track } = (await predict(FLIGHT)).path;
  const masters = [FRA, PLAINS, { latDeg: 40.64, lonDeg: 73.78 }, { latDeg: 8.57, lonDeg: 50.03 }];
  expect(masters.map((master) => notesAgainstMaster(track, { ...SEA_LEVEL, ...master }).length)).toEqual([0, 0, 1, 1]);
});

test("a journey that leaves the master's door at another height is warned of", async () => {
  const { track } = (await predict(STAY)).path;
  const codesAt = (heightM, more) =>
    notesAgainstMaster(track, { ...BERN, heightM, heightSigmaM: 1, ...more }).map(({ code }) => code);
  expect(codesAt(550 / 0.3048)).toEqual(['track-off-master']);
  expect([codesAt(600), codesAt(0), codesAt(1800, { latDeg: 46.8 })]).toEqual([[], [], []]);
});

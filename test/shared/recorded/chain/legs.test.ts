import { describe, expect, test } from 'vitest';
import { heightOfPressureAltitude } from '../../../../shared/earth/atmosphere';
import { geodesic } from '../../../../shared/earth/geodesic';
import { loadGeoid } from '../../../../shared/earth/geoid';
import { noted } from '../../../../shared/notes';
import { recordedPath } from '../../../../shared/recorded/recorded-path';
import { formatUtc } from '../../../../shared/time/utc';
import { NS_PER_METRE_SECOND } from '../../../../shared/trip/budget';
import { analyze, gainOver } from '../../../../shared/trip/prediction';
import { Stretch } from '../../../../shared/trip/track';
import { interpolate, stepAt } from '../../../../shared/numbers/columns';
import { expectNear } from '../../../support/numbers';
import {
  budgetLine,
  cruise,
  predict,
  recordingOf,
  sample,
  SEA_LEVEL,
  START_S,
  told,
} from '../../../support/recordings';

const DEN = { latDeg: 39.8617, lonDeg: -104.673, heightM: 1655.4 };
const ORD = { latDeg: 41.9786, lonDeg: -87.9048, heightM: 204.8 };
const HOUR = 3600;

/** Ten minutes on the ground, 100 in the air and ten on the ground again. */
function flight(from, to, startS = 0) {
  const course = geodesic(from, to);
  return sample(7200, 20, (t) => {
    const aloftS = Math.min(6000, Math.max(0, t - 600));
    const heightM = Math.min(11_000, from.heightM + 8 * aloftS, to.heightM + 8 * (6000 - aloftS));
    return { ...course.at(aloftS / 6000), heightM };
  }).map((fix) => ({ ...fix, t: fix.t + startS }));
}
const zeroed = (fixes, onGround) =>
  fixes.map((fix, i) => (i <= 30 || i >= 330 ? { ...fix, heightM: 0, onGround } : fix));
const heightAt = ({ track }, t) => interpolate(track.timeS, track.heightM, START_S + t);
const stretchAt = ({ track }, t) => track.stretch[stepAt(track.timeS, START_S + t)];
const named = (name, fixes, more) => recordingOf(fixes, { name, source: `${name}.csv`, ...more });
const [out, back] = [flight(ORD, DEN), flight(DEN, ORD, 12 * HOUR)];

describe('kinds of height', () => {
  test.each([true, false])('zeros at a high airport are its elevation (flagged: %s)', async (flagged) => {
    const path = await recordedPath([recordingOf(zeroed(flight(DEN, ORD), flagged))]);
    expectNear(heightAt(path, 300), 1655, 2);
    expectNear(path.defaultMaster.heightM, 1655, 2);
    expect(told(path)).toMatch(/on the ground to the elevation of DEN \(165\d m\)/);
  });

  test('a lone fix on the ground before a gap stays there, and a flag in flight does not land the clock', async () => {
    const fixes = zeroed(flight(DEN, ORD), true).filter((_, i) => i === 30 || i > 150);
    const lost = (fix, i) => (i > 10 && i < 60 ? { ...fix, heightM: 0, onGround: true } : fix);
    const path = await recordedPath([recordingOf(fixes.map(lost))]);
    expectNear(heightAt(path, 600), 1655, 2);
    expect(heightAt(path, 3700)).toBe(11_000);
  });

  test('at face value the zeros stay', async () => {
    const path = await recordedPath([recordingOf(zeroed(flight(DEN, ORD), true), { faceValue: true, airliner: true })]);
    expect(path.track.heightM).toEqual(recordingOf(zeroed(flight(DEN, ORD))).altitudeM);
  });

  test('at no listed airport the ground has the height of the nearest fix in the air', async () => {
    const path = await recordedPath([
      recordingOf(zeroed(flight({ latDeg: 42.5, lonDeg: -108, heightM: 2100 }, ORD), true)),
    ]);
    expect(heightAt(path, 300)).toBe(2260);
  });

  test('pressure altitudes are converted, with the temperature offset', async () => {
    for (const temperatureOffsetK of [undefined, 15]) {
      const { track } = await recordedPath([recordingOf(out, { altitudeKind: 'pressure' })], { temperatureOffsetK });
      out.forEach((fix, i) =>
        expectNear(track.heightM[i], heightOfPressureAltitude(fix.heightM, fix.latDeg, temperatureOffsetK), 0.3),
      );
    }
  });

  test('ellipsoid heights stay so, unless another leg has others', async () => {
    const geoid = await loadGeoid();
    const raised = (fixes) => fixes.map((fix) => ({ ...fix, heightM: fix.heightM + geoid(fix.latDeg, fix.lonDeg) }));
    const [first, second] = [out, back].map((fixes) => recordingOf(raised(fixes), { altitudeKind: 'ellipsoid' }));
    const paths = await Promise.all(
      [
        [recordingOf(out), recordingOf(back)],
        [first, second],
        [first, recordingOf(back)],
      ].map((legs) => recordedPath(legs)),
    );
    expect(paths.map(({ track }) => track.geoid !== undefined)).toEqual([false, true, false]);
    for (const path of paths) expectNear(analyze(path).prediction.gainNs, analyze(paths[0]).prediction.gainNs, 2e-4);
  });
});

describe('the default master', () => {
  const masterOf = async (fixes, more) => (await recordedPath([recordingOf(fixes, more)])).defaultMaster;

  test('on a mountain it is at the first fix, and a parked clock gains nothing', async () => {
    const path = await recordedPath([
      recordingOf(sample(HOUR, 60, () => ({ latDeg: 45.93, lonDeg: 7.7, heightM: 3480 }))),
    ]);
    expect(analyze(path).prediction).toMatchObject({ gainNs: 0, master: { heightM: 3480, heightSigmaM: 5 } });
  });

  test("a negative pressure altitude on a runway gives way to the airport's elevation", async () => {
    const fixes = sample(600, 10, cruise({ from: { latDeg: 51.4776, lonDeg: -0.4735 }, speedMS: 80, heightM: -53 }));
    expect(await masterOf(fixes, { altitudeKind: 'pressure', airliner: true })).toMatchObject({
      name: 'LHR',
      heightM: 25.3,
    });
  });

  test('under a start in the air it is a guess, with a doubt to match', async () => {
    const overLand = await masterOf(flight(DEN, ORD).slice(45));
    expectNear(overLand.heightM, 1500, 250);
    expect(overLand.heightSigmaM).toBeGreaterThan(50);
    expect(await masterOf(sample(600, 10, cruise({ from: { latDeg: 50, lonDeg: -30 } })))).toMatchObject({
      heightM: 0,
      heightSigmaM: 5,
      heightSource: 'sea',
    });
  });

  test('a sparse record that climbs from a low start begins on the ground, airport or not', async () => {
    const takeOff = cruise({ from: { latDeg: 42.5, lonDeg: -108 } });
    const master = await masterOf([
      { ...takeOff(0), t: 0, heightM: 2500 },
      { ...takeOff(1500), t: 1500 },
    ]);
    expect(master.heightM).toBe(2500);
  });

  test('under an orbit it is at sea level', async () => {
    expect(await masterOf(sample(600, 10, cruise({ from: DEN, speedMS: 7000, heightM: 4e5 })))).toMatchObject({
      heightM: 0,
      heightSigmaM: 0,
    });
  });
});

describe('legs', () => {
  test('they chain in order of time, with the clock parked between them', async () => {
    const path = await recordedPath([named('back', back), named('out', out)]);
    const { sections, durationS } = analyze(path, SEA_LEVEL).prediction;
    expect(durationS).toBe(14 * HOUR);
    expect(sections.map(({ name, kind }) => `${kind} ${name}`)).toEqual(['leg out', 'stop Stop at DEN', 'leg back']);
    expectNear(sections[1].gainNs, 1655.4 * 10 * HOUR * NS_PER_METRE_SECOND, 0.01);
    expect(stretchAt(path, 6 * HOUR)).toBe(Stretch.Stop);
  });

  test('legs that end and start in the air are brought down to the airport', async () => {
    const path = await recordedPath([named('out', out.slice(0, 326)), named('back', back.slice(35))]);
    const whole = analyze(await recordedPath([named('out', out), named('back', back)])).prediction;
    const { gainNs, uncertaintyNs } = analyze(path).prediction;
    expectNear(gainNs, whole.gainNs, 2 * uncertaintyNs);
    expectNear(heightAt(path, 6 * HOUR), 1655, 60);
  });

  test.each([0, 1, 60])('a flight cut in two, with %d steps missing, is the same flight', async (missing) => {
    const path = await recordedPath([named('a', out.slice(0, 151)), named('b', out.slice(150 + missing))]);
    expectNear(analyze(path, SEA_LEVEL).prediction.gainNs, (await predict(out)).gainNs, 1e-5);
    expect(path.sections.map(({ name }) => name)).toEqual(['a', 'b']);
  });

  test('a leg that starts somewhere else is warned of', async () => {
    const { notes } = await recordedPath([named('a', out), named('b', flight(ORD, DEN, 12 * HOUR))]);
    expect(noted(notes).warnings).toEqual([expect.stringMatching(/turns up 14\d\d km away/)]);
  });

  test('legs that cannot follow one another are refused by name', async () => {
    const after = (fixes, more) => recordedPath([named('a', out), named('b', fixes, more)]);
    await expect(after(flight(DEN, ORD, HOUR))).rejects.toThrow('a.csv and b.csv overlap');
    await expect(after(flight(ORD, DEN, 7260))).rejects.toThrow(
      /end of a.csv to the start of b.csv is 14\d\d km in 1 min/,
    );
    await expect(after(back, { dated: false })).rejects.toThrow(/b.csv has no date.*a.csv/);
  });
});

describe('gaps', () => {
  const level = sample(6 * HOUR, 30, cruise());
  const without = (hours) => level.filter(({ t }) => t <= HOUR / 2 || t >= (0.5 + hours) * HOUR);

  test('a gap in flight follows the geodesic, and its doubt grows faster than its length', async () => {
    const [whole, short, long] = await Promise.all(
      [level, without(1), without(4)].map((fixes) => predict(fixes, { airliner: true })),
    );
    expectNear(long.gainNs, whole.gainNs, 1e-4);
    expect(stretchAt(long.path, 2 * HOUR)).toBe(Stretch.Gap);
    expect(told(long)).toBe('Filled 1 gap of 4 h along the geodesic.');
    expect(budgetLine(whole, 'gaps')).toBe(0);
    expect(budgetLine(long, 'gaps')).toBeGreaterThan(4 * budgetLine(short, 'gaps'));
  });

  test('in airliner data a gap too slow to have been flown holds a landing', async () => {
    const fixes = [...out.slice(0, 326), ...back.slice(37)];
    const [whole, cut] = [await predict([...out, ...back]), await predict(fixes, { airliner: true })];
    expectNear(cut.gainNs, whole.gainNs, 2 * cut.uncertaintyNs);
    expect([6510, 6 * HOUR, 12 * HOUR + 690].map((t) => stretchAt(cut.path, t))).toEqual([
      Stretch.Gap,
      Stretch.Stop,
      Stretch.Gap,
    ]);
    expect(cut.sections.map(({ name }) => name)).toEqual(['a (1)', 'Stop at DEN', 'a (2)']);
    const unlabelled = await predict(fixes);
    expect(unlabelled.warnings).toEqual([expect.stringContaining('too slow to have been flown')]);
    expectNear(unlabelled.gainNs, whole.gainNs, 2 * unlabelled.uncertaintyNs);
  });
});

describe('ranges', () => {
  test('a crop gives the gain of that range, and keeps the ground that the record left from', async () => {
    const range = { fromS: START_S + 1510, toS: START_S + 5000 };
    const cropped = await predict(out, {}, { cropFromUtc: formatUtc(range.fromS), cropToUtc: formatUtc(range.toS) });
    const part = gainOver((await predict(out)).analysis, range);
    expectNear(cropped.gainNs, part.gainNs, 1e-4);
    expectNear(cropped.uncertaintyNs, part.uncertaintyNs, 1e-4);
    expect(cropped.path.defaultMaster.heightM).toBe(ORD.heightM);
    await expect(predict(out, {}, { cropFromUtc: '2026-01-01' })).rejects.toThrow(
      /leaves nothing.*2025-03-01T02:00:00Z/,
    );
  });

  test('a bias of height does not average out, over fixes or over legs', async () => {
    const pressure = { altitudeKind: 'pressure' };
    const [dense, sparse] = await Promise.all([1, 60].map((stepS) => predict(sample(HOUR, stepS, cruise()), pressure)));
    expectNear(budgetLine(dense, 'height'), budgetLine(sparse, 'height'), 1e-6);
    expectNear(budgetLine(dense, 'height') / HOUR / NS_PER_METRE_SECOND, 358, 5);
    expectNear(
      budgetLine(gainOver(dense.analysis, { fromS: START_S, toS: START_S + HOUR / 2 }), 'height'),
      budgetLine(dense, 'height') / 2,
      1e-5,
    );
    const both = analyze(await recordedPath([named('a', out, pressure), named('b', back, pressure)])).prediction;
    expectNear(budgetLine(both, 'height') / budgetLine(await predict(out, pressure), 'height'), 2, 0.02);
    const given = await predict(sample(HOUR, 60, cruise()), pressure, { heightSigmaM: 2 });
    expectNear(budgetLine(given, 'height') / HOUR / NS_PER_METRE_SECOND, 2, 0.02);
  });

  test('heights that keep to flight levels get the doubt of pressure altitudes', async () => {
    const result = await predict(sample(HOUR, 10, cruise({ heightM: 10_668 })));
    expect(result.warnings).toEqual([expect.stringContaining('whole thousands of feet')]);
    expect(budgetLine(result, 'height') / HOUR / NS_PER_METRE_SECOND).toBeGreaterThan(300);
  });
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { destination, geodesic } from '../../../shared/earth/geodesic';
import { InputError } from '../../../shared/errors';
import { noted } from '../../../shared/notes';
import { recordedPath } from '../../../shared/recorded/recorded-path';
import { analyze } from '../../../shared/trip/prediction';
import { fixAt } from '../../../shared/trip/track';
import { SEEDED } from '../../support/numbers';
import { cruise, orbit, recordingOf, sample } from '../../support/recordings';

const HOME = { latDeg: 47, lonDeg: 8 };

const rows = (...table) =>
  table.map(([hours, latDeg, lonDeg, heightM]) => ({ t: hours * 3600, latDeg, lonDeg, heightM }));
const circle = (radiusM, lapS, heightM) => (t) => ({ ...destination(HOME, (360 * t) / lapS, radiusM), heightM });
const balloon = (t) => ({
  ...destination(HOME, 80, 15 * t),
  heightM: t < 6000 ? 400 + 5 * t : 400 + 30_000 * Math.exp((6000 - t) / 500),
});
const dash = (t) => cruise({ from: HOME, heightM: 400 })(Math.min(600, Math.max(0, t - 20_000)));

const CLEAN = {
  'a flight at 1 Hz': sample(3000, 1, cruise()),
  'a flight over the date line': sample(7200, 10, cruise({ from: { latDeg: 50, lonDeg: 175 } })),
  'a flight over the pole': sample(7200, 10, cruise({ from: { latDeg: 85, lonDeg: 10 }, bearingDeg: 0 })),
  'a flight through 0° N, 0° E': sample(600, 10, (t) => ({ latDeg: 0, lonDeg: (t - 300) / 500, heightM: 9000 })),
  'a few points a minute apart, with corners, halts and a climb': rows(
    ...[
      [0, 0, 0],
      [0.1, 0, 900],
      [0.1, 0, 900],
      [0.3, 0, 900],
      [0.3, 0.15, 0],
      [0.2, 0.1, 900],
      [0.3, 0.2, 900],
      [0.2, 0.3, 900],
    ].map(([north, east, heightM], i) => [i / 60, 47 + north, 8 + east, heightM]),
  ),
  'a dogleg round a storm': sample(3600, 60, (t) => ({
    ...destination(cruise()(t), 160, Math.max(0, 15_000 - 60 * Math.abs(t - 1800))),
    heightM: 11_000,
  })),
  'tight turns with their speed recorded': sample(1200, 10, (t) => ({ ...circle(150, 30, 1500)(t), speedMS: 31.4 })),
  'a sounding rocket': sample(700, 1, (t) => ({
    ...HOME,
    heightM: t < 60 ? 25 * t * t : 90_000 + 3000 * (t - 60) - 4.7 * (t - 60) ** 2,
  })),
  'a balloon that bursts': sample(9000, 20, balloon),
  'a glider in a thermal': sample(1200, 3, circle(90, 24, 1500)),
  'a holding pattern': sample(7200, 30, circle(5000, 240, 3000)),
  'a parked clock': sample(86_400, 60, () => ({ ...HOME, heightM: 1650 })),
  'a track that is mostly parked': sample(40_000, 5, dash),
  'a train that halts': sample(3600, 10, (t) =>
    cruise({ speedMS: 60, heightM: 100 })(t < 1000 ? t : Math.max(1000, t - 120)),
  ),
  'two points': rows([0, 33.94, -118.41, 11_000], [14, -33.95, 151.18, 12_000]),
  'a hand-made climb of a minute': rows(
    [0, 47, 8, 0],
    [1, 47, 8, 0],
    [1.02, 47, 8, 9000],
    [6, 47, 8, 9000],
    [6.02, 47, 8, 0],
    [7, 47, 8, 0],
  ),
  'a drive to the shore': sample(3000, 30, (t) => ({
    ...destination({ latDeg: 50.85, lonDeg: 4.35 }, 320, 20 * t),
    heightM: Math.max(0, 200 - t / 10),
  })),
};

test.each(Object.entries(CLEAN))('%s stays exactly as it is', async (_, fixes) => {
  const recording = recordingOf(fixes);
  const { track, changes, notes } = await recordedPath([recording]);
  expect({ changes, warnings: noted(notes).warnings }).toEqual({ changes: [], warnings: [] });
  const { timeS, latDeg, lonDeg, altitudeM } = recordingOf(fixes);
  const bytes = (...columns) => Buffer.concat(columns.map((column) => Buffer.from(column.buffer)));
  expect(
    bytes(track.timeS, track.latDeg, track.lonDeg, track.heightM).equals(bytes(timeS, latDeg, lonDeg, altitudeM)),
  ).toBe(true);
});

const ORBITS = {
  'a low orbit every 10 s': sample(12_000, 10, orbit(6.78e6, 0.001, 0.9)),
  'a low orbit every 15 min': sample(86_400, 900, orbit(6.78e6, 0.001, 1.7)),
  'a Molniya orbit every minute': sample(86_400, 60, orbit(2.66e7, 0.74, 1.1)),
  'a Molniya orbit every half hour': sample(172_800, 1800, orbit(2.66e7, 0.74, 1.1)),
  'a transfer orbit every 10 min': sample(76_000, 600, orbit(2.44e7, 0.73, 0.12)),
  'a geostationary orbit': sample(86_400, 300, orbit(42_164_170, 0, 0)),
};

test.each(Object.entries(ORBITS))('%s is left alone, and its track runs through every fix', async (_, fixes) => {
  const recording = recordingOf(fixes);
  const { track, changes, notes } = await recordedPath([recording]);
  expect({ changes, warnings: noted(notes).warnings }).toEqual({ changes: [], warnings: [] });
  const rows = new Map(Array.from(track.timeS, (timeS, row) => [timeS, row]));
  const offM = fixes.map((fix, i) => {
    const found = fixAt(track, rows.get(recording.timeS[i]));
    return Math.hypot(geodesic(fix, found).lengthM, fix.heightM - found.heightM);
  });
  expect(offM.filter((metres) => !(metres < 1e-3))).toEqual([]);
});

test('any fixes give a sound track or a refusal, and the recording is left alone', async () => {
  const number = (min, max) => fc.integer({ min: min * 100, max: max * 100 }).map((value) => value / 100);
  const fault = fc.record(
    {
      t: fc.oneof(number(-100, 3000), number(-1e6, 1e6)),
      latDeg: fc.oneof(number(-90, 90), number(45, 45.1)),
      lonDeg: number(-180, 180),
      heightM: fc.oneof(number(-20_000, 1e6), fc.constantFrom(0, NaN, Infinity)),
      speedMS: fc.oneof(number(0, 500), fc.constant(NaN)),
      onGround: fc.boolean(),
    },
    { requiredKeys: [] },
  );
  const kind = fc.record({
    airliner: fc.boolean(),
    faceValue: fc.boolean(),
    altitudeKind: fc.constantFrom('msl', 'pressure'),
  });
  const faults = fc.array(fc.tuple(fc.nat(), fault), { maxLength: 40, size: 'max' });
  const property = fc.asyncProperty(
    fc.integer({ min: 1, max: 80 }),
    fc.constantFrom(0.1, 5, 60, 2000),
    faults,
    kind,
    async (steps, stepS, edits, more) => {
      const fixes = sample(steps * stepS, stepS, cruise());
      for (const [at, edit] of edits) Object.assign(fixes[at % fixes.length], edit);
      const recording = recordingOf(fixes, more);
      const path = await recordedPath([recording]).catch((error) => void expect(error).toBeInstanceOf(InputError));
      expect(recording).toEqual(recordingOf(fixes, more));
      if (!path) return;
      const { timeS } = path.track;
      expect(timeS.length > 1 && timeS.every((t, i) => i === 0 || t > timeS[i - 1])).toBe(true);
      const { gainNs, uncertaintyNs, sections, durationS } = analyze(path).prediction;
      expect(Number.isFinite(gainNs + uncertaintyNs)).toBe(true);
      expect(sections.reduce((sum, section) => sum + section.durationS, 0)).toBeCloseTo(durationS, 4);
    },
  );
  await fc.assert(property, { ...SEEDED, numRuns: 120 });
});

import { expect, test } from 'vitest';
import { isoAt, TIMELINES, WALK } from '../../../../../support/device-files';
import { fixesOf, read, refusalOf } from '../../../../../support/track-files';

const FIXES = WALK.map((fix) => ({ ...fix, t: 6 * fix.t }));
const readJson = (value, options) => read(JSON.stringify(value, undefined, 1), options);

test.each(Object.keys(TIMELINES))('the layout "%s" gives its fixes', async (layout) => {
  const recording = await readJson(TIMELINES[layout](FIXES));
  const measured = !['iphone', 'monthly'].includes(layout);
  expect(fixesOf(recording)).toEqual({
    utc: FIXES.map(({ t }) => isoAt(t).replace('.000', '')),
    latDeg: FIXES.map(({ latDeg }) => expect.closeTo(latDeg, 6)),
    lonDeg: FIXES.map(({ lonDeg }) => lonDeg),
    altitudeM: FIXES.map(({ heightM }) => (measured ? heightM : NaN)),
  });
  expect(recording).toMatchObject({ format: 'Google Timeline', altitudeKind: 'ellipsoid', warnings: [] });
});

test('a visit is a stay, in local times with their offsets', async () => {
  const visit = { hierarchyLevel: 0, topCandidate: { placeLocation: { latLng: '47.5°, 8.25°' } } };
  const segment = { startTime: '2025-03-01T09:00:00.000+01:00', endTime: '2025-03-01T12:00:00.000+02:00', visit };
  expect(fixesOf(await readJson({ semanticSegments: [segment] }))).toMatchObject({
    utc: ['2025-03-01T08:00:00Z', '2025-03-01T10:00:00Z'],
    lonDeg: [8.25, 8.25],
  });
});

test('journeys from before the measured fixes are a track of their own', async () => {
  const file = TIMELINES.android(FIXES, [{ ...FIXES[0], t: -3e6 }, ...FIXES]);
  expect((await refusalOf(JSON.stringify(file))).message).toMatch(/Visits and journeys.*Measured fixes/);
  expect((await readJson(file, { track: 'measured' })).altitudeM[5]).toBe(2505);
});

test('each device is a track, a rough fix is left out, and the vertical accuracy comes along', async () => {
  const on = (deviceTag) =>
    FIXES.map((fix, i) => ({ ...fix, more: { deviceTag, verticalAccuracy: 4, accuracy: i === 2 ? 2600 : 12 } }));
  const { altitudeM, altitudeSigmaM } = await readJson(TIMELINES.records([...on(71), ...on(-72)]), { track: '-72' });
  expect([[...altitudeM], altitudeSigmaM[0]]).toEqual([[2500, 2501, 2503, 2504, 2505], 4]);
});

test('an empty timeline is refused', async () => {
  expect((await refusalOf('{"semanticSegments": []}')).message).toContain('Google timeline with no positions');
});

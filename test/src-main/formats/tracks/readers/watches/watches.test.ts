import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { fitOf, isoAt, tcxActivity, tcxOf, tcxTrack, WALK, withFitSum } from '../../../../../support/device-files';
import { fixesOf, read, refusalOf, zipOf } from '../../../../../support/track-files';

const expected = (fixes) => ({
  utc: fixes.map(({ t }) => isoAt(t).replace('.000', '')),
  latDeg: fixes.map(({ latDeg }) => expect.closeTo(latDeg, 6)),
  lonDeg: fixes.map(({ lonDeg }) => expect.closeTo(lonDeg, 6)),
  altitudeM: fixes.map(({ heightM }) => heightM),
});
const indoors = ({ t, heightM }) => ({ t, heightM });
const LATER = WALK.map((fix) => ({ ...fix, t: fix.t + 60 }));

describe('FIT', () => {
  test.each([
    ['with enhanced altitudes', fitOf(WALK)],
    ['with plain altitudes', fitOf(WALK, { altitudeField: 2 })],
    ['zipped, as Garmin Connect exports it', zipOf({ '1_ACTIVITY.fit': fitOf(WALK) })],
    ['that starts before the first fix', fitOf([{ t: -10, heightM: 0 }, ...WALK])],
    ['chained', Buffer.concat([fitOf(WALK.slice(0, 2)), fitOf(WALK.slice(2))])],
  ])('a file %s gives its fixes', async (_, file) => {
    const recording = await read(file);
    expect(fixesOf(recording)).toEqual(expected(WALK));
    expect(recording).toMatchObject({ format: 'Garmin FIT', altitudeKind: 'msl', warnings: [] });
  });

  test('enhanced altitudes reach a balloon', async () => {
    expect((await read(fitOf(WALK.map((fix) => ({ ...fix, heightM: 31_000 }))))).altitudeM[0]).toBe(31_000);
  });

  test('a time in a compressed header follows from the one before', async () => {
    const file = fitOf(WALK);
    const [last, seconds] = [file.subarray(-14, -2), file.readUInt32LE(file.length - 18)];
    const record = Buffer.concat([Buffer.from([0xa0 | ((seconds + 10) & 31)]), last]);
    const { timeS } = await read(withFitSum(Buffer.concat([file.subarray(0, -2), record, Buffer.alloc(2)])));
    expect(timeS[6] - timeS[0]).toBe(60);
  });

  test('times since the device was switched on are no dates', async () => {
    const { dated, timeS } = await read(fitOf(WALK, { startS: 100 }));
    expect([dated, timeS[5] - timeS[0]]).toEqual([false, 50]);
  });

  test('a file that is cut off or was never closed gives what is whole, with a warning', async () => {
    const file = fitOf(WALK);
    for (const cut of [file.subarray(0, -3), file.subarray(0, -19), Buffer.from(file.subarray(0, -9)).fill(0, 4, 8)]) {
      const recording = await read(cut);
      expect(fixesOf(recording)).toEqual(expected(WALK.slice(0, 5)));
      expect(recording.warnings.join()).toContain('cut off');
    }
  });

  const endless = () => {
    const empty = Buffer.concat([fitOf([]).subarray(0, -2), Buffer.from([0x42, 0, 0, 20, 0, 0]), Buffer.alloc(4e6, 2)]);
    return gzipSync(empty.fill(0, 4, 8));
  };
  test.each([
    ['with a changed byte', () => Buffer.from(fitOf(WALK)).fill(7, 60, 61), 'damaged FIT'],
    ['from indoors', () => fitOf(WALK.map(indoors)), 'no positions'],
    ['of endless empty messages', endless, 'the limit of'],
  ])('a file %s is refused', async (_, make, cause) => expect((await refusalOf(make())).message).toContain(cause));
});

describe('TCX', () => {
  test('an activity is all its laps, less the points with no position', async () => {
    const recording = await read(tcxOf(tcxActivity([{ t: -5, heightM: 0 }, ...WALK], LATER)));
    expect(fixesOf(recording)).toEqual(expected([...WALK, ...LATER]));
    expect(recording).toMatchObject({ format: 'TCX', warnings: [] });
  });

  test('times with no zone are said to be taken as UTC', async () => {
    const recording = await read(tcxOf(tcxActivity(WALK)).replaceAll('Z</Time>', '</Time>'));
    expect(fixesOf(recording)).toEqual(expected(WALK));
    expect(recording.assumptions).toContain('The times state no zone, and are taken as UTC.');
  });

  test('several activities are tracks to choose from', async () => {
    expect(fixesOf(await read(tcxOf(tcxActivity(WALK) + tcxActivity(LATER)), { track: '2' }))).toEqual(expected(LATER));
  });

  test('one from indoors is refused', async () => {
    expect((await refusalOf(tcxOf(tcxActivity(WALK.map(indoors))))).message).toContain('no positions');
  });
});

test("a watch's heights have a barometer's doubt, which grows with the climb and with time", async () => {
  const fixes = [WALK[0], { ...WALK[1], heightM: 4500 }, { ...WALK[2], t: 36_000, heightM: 2500 }];
  const activity = tcxActivity(fixes).replace('</Activity>', '<Creator><Name>Forerunner 255</Name></Creator>$&');
  for (const file of [fitOf(fixes), tcxOf(activity)]) {
    expect(Array.from((await read(file)).altitudeSigmaM, Math.round)).toEqual([10, 41, 20]);
  }
});

test.each([fitOf(WALK, { type: 6 }), tcxOf(`<Course><Name>Up</Name>${tcxTrack(WALK)}</Course>`)])(
  'a course is a route, whatever times it has, %#',
  async (file) => expect((await refusalOf(file)).route).toBeDefined(),
);

import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { recordedPath } from '../../../../../../shared/recorded/recorded-path';
import { analyze } from '../../../../../../shared/trip/prediction';
import { oemSegment, oemStates, oemText, oemXml, sp3Of } from '../../../../../support/device-files';
import { expectNear } from '../../../../../support/numbers';
import { SEA_LEVEL } from '../../../../../support/recordings';
import { fixesOf, read, refusalOf } from '../../../../../support/track-files';
import { flyOrbit } from '../../../../../support/true-orbits';

const fly = (perigeeM) =>
  flyOrbit({ perigeeM, eccentricity: 0.16, durationS: 18_000, stepS: 60 }).filter(({ t }) => t % 900 === 0);
const [E14, G01] = [fly(17_200_000), fly(20_200_000)];
const predict = async (recording) => analyze(await recordedPath([recording]), SEA_LEVEL).prediction;
const codesOf = ({ notes }) => notes.filter(({ level }) => level === 'warning').map(({ code }) => code);

describe('SP3', () => {
  const file = sp3Of({ G01, E14 });

  test('gives the gain of the satellite that is named, and asks which if none is', async () => {
    const { gainNs, warnings } = await predict(await read(gzipSync(file), { track: 'e14' }));
    expectNear(gainNs, E14.at(-1).gainNs, 0.003);
    expect(warnings).toEqual([]);
    expect((await refusalOf(file)).message).toMatch(/holds 2 tracks.*--track.*G01.*E14/);
  });

  test.each([
    ['GPS', '11:59:42'],
    ['ccc', '11:59:42'],
    ['GAL', '11:59:42'],
    ['BDT', '11:59:56'],
    ['TAI', '11:59:23'],
    ['UTC', '12:00:00'],
  ])('noon in %s is %s UTC', async (scale, utc) => {
    expect(fixesOf(await read(sp3Of({ E14 }, { scale }))).utc[0]).toBe(`2025-03-01T${utc}Z`);
  });

  test('a celestial frame is turned onto the Earth, or refused if it is not known', async () => {
    const inFrame = (name) => sp3Of({ E14 }).replace('IGS20', name);
    const [fixed, j2000, eme2k] = await Promise.all(['IGS20', 'J2000', 'EME2K'].map((name) => read(inFrame(name))));
    expect(fixesOf(eme2k)).toEqual(fixesOf(j2000));
    expect(fixesOf(eme2k).lonDeg).not.toEqual(fixesOf(fixed).lonDeg);
    expect((await refusalOf(inFrame('EME50'))).message).toContain('the frame "EME50"');
  });

  test('in version a, a bare number is a GPS satellite', async () => {
    expect((await read(sp3Of({ '  1': G01, ' 12': E14 }, { version: 'a' }), { track: 'G12' })).name).toBe('G12');
  });

  test('absent positions are a gap, which the orbit fills', async () => {
    const result = await predict(
      await read(sp3Of({ E14: E14.map((fix, i) => (i > 5 && i < 12 ? { t: fix.t } : fix)) })),
    );
    expectNear(result.gainNs, E14.at(-1).gainNs, 0.003);
    expect(result.changes[0].description).toMatch(/1 gap of 1 h 45 min along the orbit/);
  });

  test('velocities and correlations are passed over, and predictions are told', async () => {
    const more = sp3Of({ E14 }).replace(
      /^PE14.*$/gm,
      (line) => `${line.padEnd(79)}P\nEP  55  55  55\nV${line.slice(1)}`,
    );
    const recording = await read(more);
    expect(fixesOf(recording)).toEqual(fixesOf(await read(sp3Of({ E14 }))));
    expect(recording.assumptions.join()).toContain('21 positions as predicted');
  });

  test('wherever it is cut, it says so and gives no partial number', async () => {
    const text = sp3Of({ E14 });
    const whole = fixesOf(await read(text)).altitudeM;
    for (let end = text.length - 200; end < text.length - 20; end++) {
      const recording = await read(text.slice(0, end));
      expect(fixesOf(recording).altitudeM).toEqual(whole.slice(0, recording.timeS.length));
      if (recording.timeS.length < whole.length) expect(codesOf(recording)).toEqual(['cut-off']);
    }
  });
});

describe.each([
  ['text', oemText],
  ['XML', oemXml],
])('OEM as %s', (_, write) => {
  const states = oemStates(E14);
  const two = (metadata, epochs = ['2025-03-01T12:00:00', '2025-03-01T12:01:00']) =>
    write(
      oemSegment(
        epochs.map((epoch) => [epoch, 4000, -3000, 5000]),
        metadata,
      ),
    );

  test('joins its segments, and keeps to their usable spans', async () => {
    const padded = oemSegment(states.slice(7), { USEABLE_START_TIME: states[10][0] });
    const { gainNs, changes, warnings } = await predict(await read(write(oemSegment(states.slice(0, 11)), padded)));
    expectNear(gainNs, E14.at(-1).gainNs, 0.003);
    expect([changes, warnings]).toEqual([[], []]);
  });

  // From ERFA's c2t06a and gmst82, with UT1 as UTC and no polar motion.
  test.each([
    ['GCRF', 45.284027, -16.179293],
    ['EME2000', 45.284027, -16.179293],
    ['TEME', 45.173275, -16.415484],
    ['ITRF-97', 45.173275, -36.869898],
  ])('turns %s onto the Earth', async (REF_FRAME, latDeg, lonDeg) => {
    const recording = await read(two({ REF_FRAME }));
    expectNear(recording.latDeg[0], latDeg, 3e-5);
    expectNear(recording.lonDeg[0], lonDeg, 1e-4);
  });

  // TDB − TT was 1.4 ms; TCG had gained 1.0593 s on TT since 1977, and TCB 23.5669 s on TDB.
  test.each([
    ['UTC', '12:00:00'],
    ['GPS', '11:59:42'],
    ['TAI', '11:59:23'],
    ['TT', '11:58:50.816'],
    ['TDB', '11:58:50.815'],
    ['TCG', '11:58:49.757'],
    ['TCB', '11:58:27.248'],
  ])('noon in %s is %s UTC', async (TIME_SYSTEM, utc) => {
    expect(fixesOf(await read(two({ TIME_SYSTEM }))).utc[0]).toBe(`2025-03-01T${utc}Z`);
  });

  test('takes days of the year, and turns the Earth evenly through a leap second', async () => {
    const epochs = ['2016-366T23:59:59Z', '2016-366T23:59:60Z', '2017-001T00:00:00.000Z'];
    const { timeS, lonDeg } = await read(two({ REF_FRAME: 'ICRF' }, epochs));
    expect(timeS[2] - timeS[0]).toBe(2);
    expectNear(lonDeg[2] - lonDeg[1], lonDeg[1] - lonDeg[0], 1e-7);
  });

  test('offers each of its objects', async () => {
    const both = write(oemSegment(states), oemSegment(oemStates(G01), { OBJECT_NAME: 'OTHER' }));
    expectNear((await read(both, { track: 'other' })).altitudeM[0], 20_200_000, 0.01);
  });

  test.each([
    [{ CENTER_NAME: 'MARS BARYCENTER' }, 'centred on "MARS BARYCENTER"'],
    [{ REF_FRAME: 'RTN' }, 'the frame "RTN"'],
    [{ TIME_SYSTEM: 'MET' }, 'counts time in "MET"'],
    [{ REF_FRAME: '' }, 'has no REF_FRAME'],
  ])('refuses %j', async (metadata, cause) => expect((await refusalOf(two(metadata))).message).toContain(cause));
});

test('an OEM that ends before its stop time is cut off', async () => {
  const text = oemText(oemSegment(oemStates(E14)));
  const recording = await read(text.slice(0, text.indexOf('COVARIANCE_START') - 30));
  expect([recording.timeS.length, codesOf(recording)]).toEqual([20, ['cut-off']]);
});

import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { solarSystemAt } from '../../../shared/ephemeris/solar-system';
import { TIME_SCALES } from '../../../shared/time/time-scales';
import { commonTermNs } from '../../../shared/coordinate-time/common-term';
import { conversionCurves, convertTime } from '../../../shared/coordinate-time/conversion';
import { commonRate, integrateCommonRateNs } from '../../../shared/coordinate-time/equation12';
import { parseInstant, secondsBetween } from '../../../shared/coordinate-time/instant';
import { parseUtc } from '../../../shared/time/utc';
import { analyze } from '../../../shared/trip/prediction';
import { trackOf } from '../../../shared/trip/track';
import erfa from '../../fixtures/erfa-values.json';
import { expectNear, SEEDED } from '../../support/numbers';

const siteAt = (latDeg, lonDeg, heightM) => ({ name: 'Site', latDeg, lonDeg, heightM, heightSigmaM: 0 });
const fromUtc = (reading, site?) => convertTime({ scale: 'utc', reading, site });

describe('against ERFA', () => {
  it.each(erfa.cases)('$utc', ({ utc, site, ttMinusUtcS, commonNs, siteNs }) => {
    const conversion = fromUtc(utc, siteAt(...site));
    expectNear(conversion.scales.tt.minusUtcS, ttMinusUtcS, 0.6e-9);
    expectNear(conversion.commonTermNs, commonNs, 200);
    expectNear(conversion.siteTermNs, siteNs, 0.01);
    expectNear(conversion.tdbMinusTtNs, secondsBetween(conversion.scales.tt, conversion.scales.tdb) * 1e9, 0.05);
  });

  it('gives all six scales', () => {
    const { scales } = fromUtc('2025-10-01T18:30:00.123456789Z');
    expect(scales.utc.iso).toBe('2025-10-01T18:30:00.123456789Z');
    expect(scales.tai.iso).toBe('2025-10-01T18:30:37.123456789');
    expect(scales.tt.iso).toBe('2025-10-01T18:31:09.307456789');
    expect(scales.tcg.iso).toBe('2025-10-01T18:31:10.379625373');
    expectNear(secondsBetween(scales.tdb, parseInstant('2025-10-01T18:31:09.305830504')), 0, 2e-7);
    expectNear(secondsBetween(scales.tcb, parseInstant('2025-10-01T18:31:33.159381457')), 0, 2e-7);
  });
});

describe('Eq. (12)', () => {
  it('is what the table holds, between its entries too', () => {
    for (const days of [-14_600.3, -8401, 0, 9123.7, 36_880.1]) {
      expectNear(commonTermNs(days + 3) - commonTermNs(days), -integrateCommonRateNs(days, 3), 5);
    }
  });

  it('has an integrand that swings by 3.3e-10, slowest at perihelion', () => {
    expectNear(commonRate(solarSystemAt(2)), -3.3e-10, 0.15e-10);
    expectNear(commonRate(solarSystemAt(185)), 3.3e-10, 0.15e-10);
  });

  it.each(['1960-01-01', '2100-12-31T23:59:59'])(
    'swings by 1.7 ms a year, and the site term by 2 µs a day, around %s',
    (utc) => {
      const { year, day } = conversionCurves(fromUtc(utc, siteAt(0, 0, 0)));
      expectNear(Math.max(...year.commonTermNs), 1.66e6, 0.05e6);
      expectNear(Math.min(...year.commonTermNs), -1.66e6, 0.05e6);
      expectNear(Math.max(...day.siteTermNs), 2100, 100);
    },
  );
});

it('gives a site the rate of Eq. (11): 1.1e-13 for each kilometre', () => {
  expectNear(fromUtc('2020-01-01', siteAt(45, 0, 1000)).siteFractionalRate, 1.091e-13, 1e-16);
});

it('comes back from every scale to the nanosecond', () => {
  const event = fc.tuple(
    fc.integer({ min: -315_619_100, max: 4_133_980_000 }),
    fc.nat(999_999_999),
    fc.constantFrom(...TIME_SCALES),
  );
  const comesBack = fc.property(event, ([unixS, ns, scale]) => {
    const site = siteAt(35, -117, 1000);
    const there = fromUtc(`${new Date(unixS * 1000).toISOString().slice(0, 20)}${String(ns).padStart(9, '0')}`, site);
    const back = convertTime({ scale, reading: there.scales[scale].iso, site });
    for (const name of TIME_SCALES) expectNear(secondsBetween(back.scales[name], there.scales[name]), 0, 0.6e-9);
  });
  fc.assert(comesBack, SEEDED);
});

describe('UTC', () => {
  it.each([
    ['2016-12-31T23:59:59.500000000Z', '2017-01-01T00:00:35.500000000'],
    ['2016-12-31T23:59:60.500000000Z', '2017-01-01T00:00:36.500000000'],
    ['2017-01-01T00:00:00.000000000Z', '2017-01-01T00:00:37.000000000'],
    ['1971-12-31T23:59:60.100000000Z', '1972-01-01T00:00:09.992242003'],
    ['1972-01-01T00:00:00.000000000Z', '1972-01-01T00:00:10.000000000'],
    ['1968-02-01T00:00:00.000000000Z', '1968-02-01T00:00:06.185682000'],
    ['1960-01-01T00:00:00.000000000Z', '1960-01-01T00:00:00.943482000'],
  ])('%s is %s TAI, both ways', (utc, tai) => {
    expectNear(secondsBetween(fromUtc(utc).scales.tai, parseInstant(tai)), 0, 0.6e-9);
    const back = convertTime({ scale: 'tai', reading: tai }).scales.utc;
    expect(back.iso).toBe(utc);
  });

  it('takes day numbers, zones and decimal commas without losing digits', () => {
    for (const text of ['MJD 60000.500000000001', 'JD 2460001.000000000001', '2023-02-25T13:00:00,0000000864+01:00']) {
      expect(fromUtc(text).scales.utc.iso).toBe('2023-02-25T12:00:00.000000086Z');
    }
  });

  it.each([
    ['utc', '2015-12-31T23:59:60Z', /no leap second/],
    ['utc', '1968-01-31T23:59:59.95Z', /was stepped/],
    ['utc', '2016-12-31T12:00:60Z', /not a time/],
    ['utc', '2023-02-30', /not a time/],
    ['tt', '2016-12-31T23:59:60', /only UTC has leap seconds/],
    ['utc', '1959-12-31', /1960 to 2100/],
    ['tai', '1960-01-01', /1960 to 2100/],
    ['tdb', '2500-01-01', /1960 to 2100/],
  ])('refuses %s %s', (scale, reading, message) => {
    expect(() => convertTime({ scale, reading })).toThrow(message);
  });

  it('warns where leap seconds are not yet known', () => {
    expect(fromUtc('2027-06-29').warnings[0]).toMatch(/Leap seconds/);
    expect(fromUtc('2027-06-28').warnings).toEqual([]);
  });

  it('gives a track that spans a leap second its true duration', () => {
    const master = siteAt(0, 0, 0);
    const track = trackOf(
      ['2016-12-31T23:59:00Z', '2017-01-01T00:01:00Z'].map((utc) => ({ ...master, timeS: parseUtc(utc) })),
    );
    const path = {
      track,
      defaultMaster: master,
      dated: true,
      sections: [],
      doubts: [],
      changes: [],
      notes: [],
    };
    expect(analyze(path).prediction.durationS).toBe(121);
  });
});

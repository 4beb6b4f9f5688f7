import { describe, expect, it } from 'vitest';
import { NS_PER_C2 } from '../../../shared/earth/constants';
import { orbitPath } from '../../../shared/orbit/orbit-path';
import { parseUtc } from '../../../shared/time/utc';
import { integrate } from '../../../shared/trip/equation22';
import { analyze } from '../../../shared/trip/prediction';
import { tidalGainNs, tideDoubt } from '../../../shared/trip/tides';
import { timeRangeOf, trackOf } from '../../../shared/trip/track';
import { rigidTideNs } from '../../support/barycentric';
import { expectNear } from '../../support/numbers';

const MASTER = { latDeg: 10, lonDeg: 0, heightM: 0 };
const parked = (place, fromS, hours) => trackOf([fromS, fromS + hours * 3600].map((timeS) => ({ ...place, timeS })));
const circular = (semiMajorAxisM) =>
  orbitPath({
    kind: 'orbit',
    startUtc: '2024-04-08',
    motion: {
      type: 'elements',
      semiMajorAxisM,
      eccentricity: 0,
      inclinationDeg: 55,
      ascendingNodeDeg: 0,
      argumentOfPerigeeDeg: 0,
      meanAnomalyDeg: 0,
    },
  });

describe('the tidal term', () => {
  it.each(['1960-03-02', '1971-10-04', '2024-04-08T18:00', '2099-07-20'])(
    'on the ground is 0.69 of that of the full ephemeris on %s, within 3 % of its size',
    (utc) => {
      const track = parked({ latDeg: -30, lonDeg: 100, heightM: 0 }, parseUtc(utc), 4);
      const usualNs = 3 * 4 * 3600 * NS_PER_C2;
      expectNear(tidalGainNs(track, MASTER, timeRangeOf(track)), 0.69 * rigidTideNs(track, MASTER), 0.03 * usualNs);
    },
  );

  it('vanishes beside the master', () => {
    const track = parked(MASTER, 1e9, 30);
    expect(tidalGainNs(track, MASTER, timeRangeOf(track))).toBe(0);
  });

  it('in orbit is that of the full ephemeris, grows as r², and stands in the budget', async () => {
    const rates = [];
    for (const radiusM of [21_000_000, 42_000_000]) {
      const { prediction, series } = analyze(await circular(radiusM));
      const { uncertaintyNs } = prediction.budget.find((line) => line.cause === 'tides');
      expectNear(uncertaintyNs / Math.abs(rigidTideNs(series.track, prediction.master)), 1, 0.05);
      rates.push(uncertaintyNs / prediction.durationS);
    }
    expectNear(rates[1] / rates[0], 4, 0.6);
  });

  it('is not fooled by a long stay whose samples could keep time with the tide', () => {
    const place = { latDeg: 60, lonDeg: 90, heightM: 0 };
    for (const days of [30, 150, 300, 310.5, 600]) {
      const track = parked(place, 1e9, days * 24);
      const daily = Array.from({ length: days / 1.5 }, (_, i) => ({
        fromS: 1e9 + i * 129_600,
        toS: 1e9 + (i + 1) * 129_600,
      }));
      const fineNs = daily.reduce((sum, range) => sum + tidalGainNs(track, MASTER, range), 0);
      expectNear(tidalGainNs(track, MASTER, timeRangeOf(track)) / fineNs, 1, 0.1);
    }
  });

  it('has its usual size, of 1e-17 in rate, when there is no date', () => {
    const series = integrate(parked({ latDeg: 10, lonDeg: 90, heightM: 0 }, 36_000, 1), MASTER);
    expectNear(tideDoubt(MASTER, false).sigmaNs(timeRangeOf(series.track), series) / 3600e9, 3e-17, 1.5e-17);
  });

  it('is that of the very day for a trip that is dated 1970-01-01', () => {
    const series = integrate(parked({ latDeg: 10, lonDeg: 90, heightM: 0 }, 36_000, 1), MASTER);
    const range = timeRangeOf(series.track);
    expectNear(
      tideDoubt(MASTER, true).sigmaNs(range, series),
      Math.abs(tidalGainNs(series.track, MASTER, range)),
      1e-12,
    );
  });
});

import { GM, OMEGA } from '../../shared/earth/constants';
import { toGeodetic } from '../../shared/earth/ellipsoid';
import { destination } from '../../shared/earth/geodesic';
import { recordedPath } from '../../shared/recorded/recorded-path';
import { parseUtc } from '../../shared/time/utc';
import { analyze } from '../../shared/trip/prediction';

export const START_S = parseUtc('2025-03-01T00:00:00Z');
export const SEA_LEVEL = { name: 'sea', latDeg: 0, lonDeg: 0, heightM: 0, heightSigmaM: 0 };

/** Seeded uniform numbers from −1 to 1. */
export function noise(seed = 1) {
  let state = (seed * 2654435761) % 2147483647;
  return () => ((state = (state * 48271) % 2147483647) / 2147483647) * 2 - 1;
}

/** Fixes `{t, latDeg, lonDeg, heightM, speedMS?, onGround?}` at regular times, from a function of time. */
export function sample(durationS, stepS, at) {
  return Array.from({ length: Math.floor(durationS / stepS) + 1 }, (_, i) => ({ ...at(i * stepS), t: i * stepS }));
}

/** Level flight along a geodesic, as a function of time. */
export function cruise({ from = { latDeg: 45, lonDeg: -60 }, bearingDeg = 70, speedMS = 250, heightM = 11_000 } = {}) {
  return (t) => ({ ...destination(from, bearingDeg, speedMS * t), heightM });
}

/** A Keplerian orbit from perigee, as a function of time. */
export function orbit(aM, e, inclination) {
  return (t) => {
    const mean = Math.sqrt(GM / aM ** 3) * t;
    let anomaly = mean;
    for (let pass = 0; pass < 200; pass++) anomaly = mean + e * Math.sin(anomaly);
    const [p, q] = [aM * (Math.cos(anomaly) - e), aM * Math.sqrt(1 - e * e) * Math.sin(anomaly)];
    const [y, z, cos, sin] = [
      q * Math.cos(inclination),
      q * Math.sin(inclination),
      Math.cos(OMEGA * t),
      Math.sin(OMEGA * t),
    ];
    return toGeodetic({ x: p * cos + y * sin, y: y * cos - p * sin, z });
  };
}

export function recordingOf(fixes, more = {}) {
  const column = (key) => Float64Array.from(fixes, (fix) => fix[key] ?? NaN);
  return {
    ...{ source: 'a.csv', name: 'a', format: 'CSV', dated: true, altitudeKind: 'msl', faceValue: false },
    ...{ airliner: false, notes: [] },
    timeS: column('t').map((t) => START_S + t),
    latDeg: column('latDeg'),
    lonDeg: column('lonDeg'),
    altitudeM: column('heightM'),
    groundSpeedMS: fixes.some((fix) => 'speedMS' in fix) ? column('speedMS') : undefined,
    onGround: fixes.some((fix) => fix.onGround) ? Uint8Array.from(fixes, (fix) => (fix.onGround ? 1 : 0)) : undefined,
    ...more,
  };
}

/** The prediction for some fixes against a master at sea level, with its path. */
export async function predict(fixes, more = {}, settings = {}) {
  const analysis = analyze(await recordedPath([recordingOf(fixes, more)], settings), SEA_LEVEL);
  return { ...analysis.prediction, path: analysis.path, analysis };
}

export const budgetLine = ({ budget }, cause) => budget.find((line) => line.cause === cause)?.uncertaintyNs ?? 0;
export const told = ({ changes }) => changes.map((change) => change.description).join('\n');

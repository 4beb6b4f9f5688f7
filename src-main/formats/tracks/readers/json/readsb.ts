import { fromUnix } from '../../../../../shared/time/utc';
import { Skips } from '../../../input/skips';
import { Columns } from '../../columns';
import { isPosition, type FileTrack } from '../../file-track';
import { isObject, numberOf, type JsonObject } from './json-values';

// A row of a trace, and the bits of its flags (readsb's README-json).
const [OFFSET, LAT, LON, ALTITUDE, SPEED, FLAGS, DETAILS, GEOMETRIC] = [0, 1, 2, 3, 4, 6, 8, 10];
const [NEW_LEG, ALTITUDE_IS_GEOMETRIC] = [2, 8];

export function isTrace(value: unknown): value is JsonObject & { trace: unknown[] } {
  return isObject(value) && Array.isArray(value.trace) && 'timestamp' in value;
}

/** One aircraft's day as readsb and ADS-B Exchange keep it. Each leg that it flags is a track. */
export function readTrace(file: string, json: JsonObject & { trace: unknown[] }): FileTrack {
  const keys = ['timeS', 'latDeg', 'lonDeg', 'pressureFt', 'geometricFt', 'speedKt', 'onGround', 'track'] as const;
  const fixes = new Columns(file, keys, json.trace.length);
  const skips = new Skips('point');
  const stamp = numberOf(json.timestamp);
  const baseS = stamp > 1e11 ? stamp / 1000 : stamp;
  /** For each leg, how often each callsign was heard. */
  const callsigns = [new Map<string, number>()];
  for (const item of json.trace) {
    const row: unknown[] = Array.isArray(item) ? item : [];
    const [unixS, latDeg, lonDeg, flags] = [
      baseS + numberOf(row[OFFSET]),
      numberOf(row[LAT]),
      numberOf(row[LON]),
      numberOf(row[FLAGS]),
    ];
    if (!(Math.abs(unixS) < 1e10) || !isPosition(latDeg, lonDeg)) {
      skips.add('skipped for lack of a time or a position');
      continue;
    }
    if (flags & NEW_LEG && fixes.count > 0) callsigns.push(new Map());
    const details = row[DETAILS];
    const callsign = isObject(details) && typeof details.flight === 'string' ? details.flight.trim() : '';
    const heard = callsigns[callsigns.length - 1];
    if (callsign) heard.set(callsign, (heard.get(callsign) ?? 0) + 1);
    const at = fixes.add();
    const { data } = fixes;
    const [altitudeFt, geometric] = [numberOf(row[ALTITUDE]), flags & ALTITUDE_IS_GEOMETRIC];
    [data.timeS[at], data.latDeg[at], data.lonDeg[at]] = [fromUnix(unixS), latDeg, lonDeg];
    [data.pressureFt[at], data.geometricFt[at]] = geometric
      ? [NaN, altitudeFt]
      : [altitudeFt, numberOf(row[GEOMETRIC])];
    [data.speedKt[at], data.track[at]] = [numberOf(row[SPEED]), callsigns.length - 1];
    data.onGround[at] = Number(typeof row[ALTITUDE] === 'string' && /^ground/i.test(row[ALTITUDE].trim()));
  }
  const aircraft = [json.r, json.icao].find((name) => typeof name === 'string') ?? '';
  const { timeS, latDeg, lonDeg, pressureFt, geometricFt, speedKt, onGround, track } = fixes.done();
  return {
    format: 'readsb trace',
    timeS,
    dated: true,
    latDeg,
    lonDeg,
    heights: [
      { label: 'the geometric altitude', unit: 'ft', kind: 'ellipsoid', values: geometricFt },
      { label: 'the barometric altitude', unit: 'ft', kind: 'pressure', values: pressureFt },
    ],
    speed: { label: 'the ground speed', unit: 'kt', values: speedKt },
    onGround,
    airliner: true,
    names: callsigns.map((heard) => [...heard].sort((a, b) => b[1] - a[1])[0]?.[0] ?? aircraft),
    track: callsigns.length > 1 ? track : undefined,
    notes: skips.notes(),
  };
}

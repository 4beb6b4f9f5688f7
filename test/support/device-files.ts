// Small files in the formats of receivers, watches, phones and orbit services, written from their documents.
import { FitEncoder } from 'fit-file-parser/encoder';
import { parquetWriteBuffer } from 'hyparquet-writer';
import { toEarthFixed } from '../../shared/earth/ellipsoid';

export const START_MS = Date.parse('2025-03-01T12:00:00Z');
export const isoAt = (t) => new Date(START_MS + 1000 * t).toISOString();

/** A walk uphill, with a fix every 10 s. */
export const WALK = [0, 1, 2, 3, 4, 5].map((i) => ({
  t: 10 * i,
  latDeg: -33.5 + i / 1e4,
  lonDeg: -70.25,
  heightM: 2500 + i,
}));

/** Little-endian numbers at their offsets: `{ 0: ['UInt32', 7] }`. */
function packed(length, fields) {
  const bytes = Buffer.alloc(length);
  for (const [at, [type, value]] of Object.entries(fields)) {
    bytes[`write${type}${type.endsWith('8') ? '' : 'LE'}`](Math.round(value), Number(at));
  }
  return bytes;
}

function ubxSum(body) {
  let [a, b] = [0, 0];
  for (const byte of body) [a, b] = [(a + byte) & 255, (b + a + byte) & 255];
  return Buffer.from([a, b]);
}

export function ubxFrame(kind, id, payload) {
  const body = Buffer.concat([Buffer.from([kind, id, payload.length & 255, payload.length >> 8]), payload]);
  return Buffer.concat([Buffer.from([0xb5, 0x62]), body, ubxSum(body)]);
}

/** Noon of Saturday 2025-03-01 UTC is in GPS week 2355, and GPS time is 18 s ahead. */
const weekMs = (t) => ['UInt32', (1000 * (6.5 * 86_400 + 18 + t)) % 604_800_000];
const ubxPlace = (at, { latDeg, lonDeg, heightM }) => ({
  [at]: ['Int32', lonDeg * 1e7],
  [at + 4]: ['Int32', latDeg * 1e7],
  [at + 8]: ['Int32', heightM * 1000],
  [at + 12]: ['Int32', (heightM - 30) * 1000],
});

function ubxDate(at, t) {
  const [year, ...rest] = isoAt(t).split(/\D/).slice(0, 6).map(Number);
  return { [at]: ['UInt16', year], ...Object.fromEntries(rest.map((part, i) => [at + 2 + i, ['UInt8', part]])) };
}

const nav = (id, length, fields) => ubxFrame(1, id, packed(length, fields));

export const UBX = {
  pvt: (fix, { type = 3, flags = 1, valid = 7, utcAheadS = 0 } = {}) =>
    nav(0x07, 92, {
      ...{ 0: weekMs(fix.t), ...ubxDate(4, fix.t + utcAheadS), 11: ['UInt8', valid], 20: ['UInt8', type] },
      ...{ 21: ['UInt8', flags], ...ubxPlace(24, fix), 44: ['UInt32', 2500], 60: ['Int32', 1100] },
    }),
  posllh: (fix) => nav(0x02, 28, { 0: weekMs(fix.t), ...ubxPlace(4, fix), 24: ['UInt32', 2500] }),
  hpposllh: (fix) => nav(0x14, 36, { 4: weekMs(fix.t), ...ubxPlace(8, fix), 32: ['UInt32', 25_000] }),
  timeutc: ({ t }) => nav(0x21, 20, { 0: weekMs(t), ...ubxDate(12, t), 19: ['UInt8', 7] }),
  timegps: ({ t }) => nav(0x20, 16, { 0: weekMs(t), 8: ['Int16', 2355], 11: ['UInt8', 7] }),
  sol(fix) {
    const { x, y, z } = toEarthFixed(fix.latDeg, fix.lonDeg, fix.heightM);
    const place = { 12: ['Int32', 100 * x], 16: ['Int32', 100 * y], 20: ['Int32', 100 * z] };
    return nav(0x06, 52, { 0: weekMs(fix.t), 8: ['Int16', 2355], 10: ['UInt8', 3], 11: ['UInt8', 13], ...place });
  },
};

/** The same bytes with every UBX checksum made right. */
export function withUbxSums(log) {
  const bytes = Buffer.from(log);
  for (let at = bytes.indexOf('b562', 0, 'hex'); at >= 0; at = bytes.indexOf('b562', at + 2, 'hex')) {
    const end = at + 6 + bytes[at + 4] + 256 * bytes[at + 5];
    if (end + 2 <= bytes.length) ubxSum(bytes.subarray(at + 2, end)).copy(bytes, end);
  }
  return bytes;
}

const FIT_START_S = START_MS / 1000 - 631_065_600;
const fitField = (number, size, baseType, value) => ({ number, size, baseType, value: Math.round(value) });

/** File type 4 is an activity, and 6 a course. `altitudeField` 2 is the plain altitude, and 78 the enhanced one. */
export function fitOf(fixes, { type = 4, altitudeField = 78, startS = FIT_START_S } = {}) {
  const encoder = new FitEncoder().writeMessage(0, [fitField(0, 1, 0, type)]);
  const semicircles = (number, degrees) =>
    fitField(number, 4, 133, degrees === undefined ? 0x7fff_ffff : (degrees * 2 ** 31) / 180);
  for (const { t, latDeg, lonDeg, heightM } of fixes) {
    const height = fitField(altitudeField, ...(altitudeField === 2 ? [2, 132] : [4, 134]), 5 * (heightM + 500));
    encoder.writeMessage(
      20,
      [fitField(253, 4, 134, startS + t), semicircles(0, latDeg), semicircles(1, lonDeg), height],
      1,
    );
  }
  return Buffer.from(encoder.close());
}

/** The same bytes with the size and the checksum of a whole FIT file. */
export function withFitSum(file) {
  const bytes = Buffer.from(file);
  if (bytes.length < 16) return bytes;
  bytes.writeUInt32LE(bytes.length - 16, 4);
  bytes.writeUInt16LE(FitEncoder.calculateCRC(bytes.subarray(0, -2)), bytes.length - 2);
  return bytes;
}

export function tcxTrack(fixes) {
  const point = ({ t, latDeg, lonDeg, heightM }) => {
    const position = `<Position><LatitudeDegrees>${latDeg}</LatitudeDegrees><LongitudeDegrees>${lonDeg}</LongitudeDegrees></Position>`;
    return `<Trackpoint><Time>${isoAt(t)}</Time>${latDeg ? position : ''}<AltitudeMeters>${heightM}</AltitudeMeters></Trackpoint>\n`;
  };
  return `<Track>${fixes.map(point).join('')}</Track>`;
}

export const tcxOf = (body) => `<?xml version="1.0"?>\n<TrainingCenterDatabase>${body}</TrainingCenterDatabase>`;

export const tcxActivity = (...laps) =>
  `<Activity Sport="Other">${laps.map((fixes) => `<Lap>${tcxTrack(fixes)}</Lap>`).join('')}</Activity>`;

const e7 = (degrees) => Math.round(degrees * 1e7);
const degrees = ({ latDeg, lonDeg }) => `${latDeg.toFixed(7)}°, ${lonDeg.toFixed(7)}°`;
const geo = ({ latDeg, lonDeg }) => `geo:${latDeg.toFixed(6)},${lonDeg.toFixed(6)}`;
const placeE7 = ({ latDeg, lonDeg }) => ({ latitudeE7: e7(latDeg), longitudeE7: e7(lonDeg) });
const pointE7 = ({ latDeg, lonDeg }) => ({ latE7: e7(latDeg), lngE7: e7(lonDeg) });
const span = (fixes) => ({ startTime: isoAt(fixes[0].t), endTime: isoAt(fixes.at(-1).t) });

/** Google's layouts, each as a function of fixes. */
export const TIMELINES = {
  records: (fixes) => ({
    locations: fixes.map((fix) => ({ ...placeE7(fix), altitude: fix.heightM, timestamp: isoAt(fix.t), ...fix.more })),
  }),
  oldRecords: (fixes) => ({
    locations: fixes.toReversed().map((fix) => ({
      timestampMs: String(START_MS + 1000 * fix.t),
      latitudeE7: e7(fix.latDeg) >>> 0,
      longitudeE7: e7(fix.lonDeg) >>> 0,
      altitude: fix.heightM,
    })),
  }),
  edits: (fixes) => ({
    timelineEdits: fixes.map((fix) => ({
      deviceId: '7',
      rawSignal: {
        signal: { position: { point: pointE7(fix), altitudeMeters: fix.heightM, timestamp: isoAt(fix.t) } },
      },
    })),
  }),
  android: (fixes, visited = fixes) => ({
    semanticSegments: [
      { ...span(visited), timelinePath: visited.map((fix) => ({ point: degrees(fix), time: isoAt(fix.t) })) },
    ],
    rawSignals: fixes.flatMap((fix) => [
      { position: { LatLng: degrees(fix), altitudeMeters: fix.heightM, timestamp: isoAt(fix.t) } },
      { wifiScan: { deliveryTime: isoAt(fix.t) } },
    ]),
  }),
  iphone: (fixes) => [
    { ...span(fixes), activity: { start: geo(fixes[0]), end: geo(fixes.at(-1)) } },
    {
      ...span(fixes),
      timelinePath: fixes
        .slice(1, -1)
        .map((fix) => ({ point: geo(fix), durationMinutesOffsetFromStartTime: `${fix.t / 60}` })),
    },
  ],
  monthly: (fixes) => ({
    timelineObjects: [
      {
        activitySegment: {
          startLocation: placeE7(fixes[0]),
          endLocation: placeE7(fixes.at(-1)),
          duration: { startTimestamp: isoAt(fixes[0].t), endTimestamp: isoAt(fixes.at(-1).t) },
          simplifiedRawPath: {
            points: fixes.slice(1, -1).map((fix) => ({ ...pointE7(fix), timestamp: isoAt(fix.t) })),
          },
        },
      },
    ],
  }),
};

export const parquetColumns = (fixes) => [
  { name: 'time', type: 'TIMESTAMP', data: fixes.map(({ t }) => new Date(isoAt(t))) },
  { name: 'lat', type: 'DOUBLE', data: fixes.map((fix) => fix.latDeg) },
  { name: 'lon', type: 'DOUBLE', data: fixes.map((fix) => fix.lonDeg) },
  { name: 'alt_m', type: 'INT32', data: fixes.map((fix) => fix.heightM) },
];

export const parquetOf = (columnData, options = {}) => Buffer.from(parquetWriteBuffer({ columnData, ...options }));

const kilometres = ({ latDeg, lonDeg, heightM }) =>
  Object.values(toEarthFixed(latDeg, lonDeg, heightM)).map((metres) => metres / 1000);

/** `satellites` has each one's fixes by its name, all at the same times. A fix with no latitude is absent. */
export function sp3Of(satellites, { scale = 'GPS', version = 'c' } = {}) {
  const [first] = Object.values(satellites);
  const stamp = (t) => {
    const [year, ...rest] = isoAt(t).split(/\D/).slice(0, 6).map(Number);
    return `${year}${rest
      .slice(0, 4)
      .map((part) => String(part).padStart(3))
      .join('')}${rest[4].toFixed(8).padStart(12)}`;
  };
  const position = (name, fix) =>
    `P${name}${[...(fix.latDeg === undefined ? [0, 0, 0] : kilometres(fix)), 999_999.999999].map((km) => km.toFixed(6).padStart(14)).join('')}`;
  return [
    `#${version}P${stamp(first[0].t)}${String(first.length).padStart(8)} ORBIT IGS20 FIT TEST`,
    '## 2355 561600.00000000   900.00000000 60735 0.5000000000000',
    `+    ${Object.keys(satellites).length}   ${Object.keys(satellites).join('')}`,
    `%c M  cc ${scale} ccc cccc cccc cccc cccc ccccc ccccc ccccc ccccc`,
    '/* Made up.',
    ...first.flatMap(({ t }, i) => [
      `*  ${stamp(t)}`,
      ...Object.entries(satellites).map(([name, fixes]) => position(name, fixes[i])),
    ]),
    'EOF\n',
  ].join('\n');
}

/** A segment is its metadata and its states, each an epoch and x, y and z in km. */
export const oemSegment = (states, metadata = {}) => ({
  states,
  metadata: {
    ...{ OBJECT_NAME: 'SAT', CENTER_NAME: 'EARTH', REF_FRAME: 'ITRF2020', TIME_SYSTEM: 'UTC' },
    ...{ START_TIME: states[0][0], STOP_TIME: states.at(-1)[0], ...metadata },
  },
});

export const oemStates = (fixes) => fixes.map((fix) => [isoAt(fix.t).slice(0, -1), ...kilometres(fix)]);

export function oemText(...segments) {
  const lines = segments.flatMap(({ metadata, states }) => [
    'META_START',
    ...Object.entries(metadata).map(([key, value]) => `${key} = ${value}`),
    'META_STOP',
    'COMMENT Made up.',
    ...states.map((state) => `${state.join(' ')} 0.0 0.0 0.0`),
    ...['COVARIANCE_START', `EPOCH = ${states[0][0]}`, '3.3e-04', '4.6e-04 6.7e-04', 'COVARIANCE_STOP'],
  ]);
  return ['CCSDS_OEM_VERS = 2.0', 'ORIGINATOR = TEST', ...lines, ''].join('\n');
}

export function oemXml(...segments) {
  const tags = (entries) => entries.map(([key, value]) => `<${key}>${value}</${key}>`).join('');
  const vector = ([EPOCH, X, Y, Z]) =>
    `<stateVector>${tags(Object.entries({ EPOCH, X, Y, Z, X_DOT: 0 }))}</stateVector>\n`;
  const body = segments.map(
    ({ metadata, states }) =>
      `<segment><metadata>${tags(Object.entries(metadata))}</metadata><data>${states.map(vector).join('')}</data></segment>`,
  );
  return `<?xml version="1.0"?>\n<ndm><oem id="CCSDS_OEM_VERS" version="2.0"><body>${body.join('')}</body></oem></ndm>`;
}

/** The plainest frames of two codecs that Node lacks: one block that is stored as it is. */
export const storedZstd = (bytes) =>
  Buffer.concat([
    Buffer.from([0x28, 0xb5, 0x2f, 0xfd, 0x20, bytes.length, ((bytes.length << 3) & 255) | 1, bytes.length >> 5, 0]),
    bytes,
  ]);
export const storedLz4 = (bytes) =>
  Buffer.concat([Buffer.from(bytes.length < 15 ? [bytes.length << 4] : [0xf0, bytes.length - 15]), bytes]);

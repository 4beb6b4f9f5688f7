// The navigation messages of u-blox receivers, gathered by the epoch that they speak of. Offsets are in bytes.

import { toGeodetic } from '../../../../../shared/earth/ellipsoid';
import { fromGpsWeek, WEEK_S } from '../../../../../shared/time/gps-time';
import { fromUtcMinute } from '../../../../../shared/time/utc';
import { dayStart } from '../../../text/iso-time';
import { Columns } from '../../columns';

const KEYS = ['weekS', 'timeS', 'latDeg', 'lonDeg', 'ellipsoidM', 'seaLevelM', 'sigmaM', 'speedMS', 'fix'] as const;
export type Epoch = Record<(typeof KEYS)[number], number>;
export type Epochs = Record<keyof Epoch, Float64Array>;

/** An epoch's `fix` is the number of its dimensions. It is NaN if no message tells. */
export const Fix = { None: 0, Flat: 2, Full: 3 } as const;
/** A receiver that has not yet heard the leap seconds is off by no more than this. */
const MOST_LEAP_S = 30;

/** From the fix type (1 dead reckoning alone, 2 2D, 3 3D, 4 with dead reckoning, 5 surveyed in) and the flag "fix OK". */
function fixOf(type: number, flags: number): number {
  return (flags & 1) === 0 || type < 2 || type > 5 ? Fix.None : type === 2 ? Fix.Flat : Fix.Full;
}

/** The time from a year, month, day, hour, minute and second. Until UTC is `certain`, the time of the week rules. */
function timeOf(payload: Buffer, at: number, nanoAt: number, certain: boolean): number {
  const dayS = dayStart(payload.readUInt16LE(at), payload[at + 2], payload[at + 3]);
  const minuteS = dayS + payload[at + 4] * 3600 + payload[at + 5] * 60;
  const utcS = fromUtcMinute(minuteS, payload[at + 6] + payload.readInt32LE(nanoAt) * 1e-9);
  const weekS = payload.readUInt32LE(0) / 1000;
  const gpsS = fromGpsWeek(Math.round((utcS - fromGpsWeek(0, weekS)) / WEEK_S), weekS);
  return certain || Math.abs(gpsS - utcS) > MOST_LEAP_S ? utcS : gpsS;
}

const weekTimeOf = (payload: Buffer): number =>
  fromGpsWeek(payload.readInt16LE(8), payload.readUInt32LE(0) / 1000 + payload.readInt32LE(4) * 1e-9);

/** Longitude, latitude, the height above the ellipsoid and that above sea level stand together in several messages. */
const placeAt = (payload: Buffer, at: number): Partial<Epoch> => ({
  lonDeg: payload.readInt32LE(at) / 1e7,
  latDeg: payload.readInt32LE(at + 4) / 1e7,
  ellipsoidM: payload.readInt32LE(at + 8) / 1000,
  seaLevelM: payload.readInt32LE(at + 12) / 1000,
});

/** From x, y and z in centimetres. A receiver with no fix may give the Earth's centre. */
function earthFixedAt(payload: Buffer, at: number): Partial<Epoch> {
  const [x, y, z] = [0, 4, 8].map((offset) => payload.readInt32LE(at + offset) / 100);
  const { latDeg, lonDeg, heightM } = toGeodetic({ x, y, z });
  return heightM > -1e6 ? { latDeg, lonDeg, ellipsoidM: heightM } : {};
}

interface Message {
  leastBytes: number;
  /** Where the time of the week stands, if not first. */
  weekAt?: number;
  read(payload: Buffer): Partial<Epoch>;
}

/** The messages of class NAV, by their ids. */
const MESSAGES: Partial<Record<number, Message>> = {
  // POSECEF
  0x01: { leastBytes: 20, read: (payload) => earthFixedAt(payload, 4) },
  // POSLLH
  0x02: { leastBytes: 28, read: (payload) => ({ ...placeAt(payload, 4), sigmaM: payload.readUInt32LE(24) / 1000 }) },
  // STATUS
  0x03: { leastBytes: 16, read: (payload) => ({ fix: fixOf(payload[4], payload[5]) }) },
  // SOL
  0x06: {
    leastBytes: 52,
    read: (payload) => ({
      ...earthFixedAt(payload, 12),
      fix: fixOf(payload[10], payload[11]),
      timeS: (payload[11] & 12) === 12 ? weekTimeOf(payload) : NaN,
    }),
  },
  // PVT
  0x07: {
    leastBytes: 84,
    read: (payload) => ({
      ...placeAt(payload, 24),
      timeS: (payload[11] & 3) === 3 ? timeOf(payload, 4, 16, (payload[11] & 4) !== 0) : NaN,
      fix: fixOf(payload[20], payload[21]),
      sigmaM: payload.readUInt32LE(44) / 1000,
      speedMS: payload.readInt32LE(60) / 1000,
    }),
  },
  // VELNED
  0x12: { leastBytes: 36, read: (payload) => ({ speedMS: payload.readUInt32LE(20) / 100 }) },
  // HPPOSLLH, less its last digits, which are under a centimetre
  0x14: {
    leastBytes: 36,
    weekAt: 4,
    read: (payload) => (payload[3] & 1 ? {} : { ...placeAt(payload, 8), sigmaM: payload.readUInt32LE(32) / 1e4 }),
  },
  // TIMEGPS
  0x20: { leastBytes: 16, read: (payload) => ((payload[11] & 3) === 3 ? { timeS: weekTimeOf(payload) } : {}) },
  // TIMEUTC
  0x21: {
    leastBytes: 20,
    read: (payload) => ((payload[19] & 3) === 3 ? { timeS: timeOf(payload, 12, 8, (payload[19] & 4) !== 0) } : {}),
  },
};

export class UbxEpochs {
  private readonly rows: Columns<keyof Epoch>;
  /** The ids of the messages in the last epoch. */
  private readonly heard = new Set<number>();

  constructor(file: string) {
    this.rows = new Columns(file, KEYS, 1000);
  }

  add(id: number, payload: Buffer): void {
    const message = MESSAGES[id];
    if (!message || payload.length < message.leastBytes) return;
    const weekS = payload.readUInt32LE(message.weekAt ?? 0) / 1000;
    if (this.heard.has(id) || this.rows.data.weekS[this.rows.count - 1] !== weekS) {
      const at = this.rows.add();
      for (const key of KEYS) this.rows.data[key][at] = key === 'weekS' ? weekS : NaN;
      this.heard.clear();
    }
    this.heard.add(id);
    const [values, at] = [message.read(payload), this.rows.count - 1];
    for (const key of KEYS) {
      const value = values[key] ?? NaN;
      if (!Number.isNaN(value)) this.rows.data[key][at] = value;
    }
  }

  done(): Epochs {
    return this.rows.done();
  }
}

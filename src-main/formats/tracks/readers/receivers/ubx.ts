import { InputError } from '../../../../../shared/errors';
import type { Note } from '../../../../../shared/notes';
import type { ReadOptions } from '../../../../../shared/project/read-options';
import { STEADY_LESS_SCALE_S, WEEK_S } from '../../../../../shared/time/gps-time';
import { fromUnix, leapSecondsAt } from '../../../../../shared/time/utc';
import { SECONDS_PER_DAY } from '../../../../../shared/units/quantities';
import { UBX_HEAD_BYTES, UBX_MOST_BYTES, UBX_SYNC, ubxFrameEnd } from '../../../content/ubx-frames';
import type { ByteSource } from '../../../input/byte-source';
import { Skips, withWarnings } from '../../../input/skips';
import { givenDay, NO_DATE } from '../../../table/midnight';
import { scanWindows } from '../../../text/windows';
import { isPosition, pickRows, rowsWhere, type FileTrack } from '../../file-track';
import { withSoundFixes } from '../../fix-quality';
import { readNmea } from './nmea';
import { Fix, UbxEpochs, type Epochs } from './ubx-epochs';

const [NAVIGATION, RAW_MEASUREMENTS] = [0x01, 0x02];
/** With more false starts than this to a kilobyte, checking them would take too long. */
const MOST_FAILURES_PER_KB = 10;
/** With no fix, a receiver doubts its height by more than this. */
const WORST_SIGMA_M = 1000;

interface Visitor {
  frame?(kind: number, id: number, payload: Buffer): void;
  /** The bytes between frames. They are valid during the call only. */
  other?(bytes: Buffer): void;
}

function scanFrames(source: ByteSource, visitor: Visitor): Skips {
  const skips = new Skips('message');
  let [failures, framed] = [0, false];
  scanWindows(source, (window, end, last) => {
    const bytes = window.subarray(0, end);
    const limit = last ? end : Math.max(0, end - UBX_MOST_BYTES);
    let [done, cut] = [0, false];
    for (let at = bytes.indexOf(UBX_SYNC, 0, 'latin1'); at >= 0 && at < limit;) {
      const stop = ubxFrameEnd(bytes, at, end);
      if (stop > 0) {
        if (at > done) visitor.other?.(bytes.subarray(done, at));
        visitor.frame?.(bytes[at + 2], bytes[at + 3], bytes.subarray(at + UBX_HEAD_BYTES, stop - 2));
        if (cut) skips.add('skipped for a wrong checksum');
        [done, framed, cut] = [stop, true, false];
      } else if (++failures > 100 + (MOST_FAILURES_PER_KB * source.size) / 1000) {
        throw new InputError(`${source.name} is a u-blox log that is too damaged to read. Copy it again.`);
      } else if (last && !(at + UBX_HEAD_BYTES + bytes[at + 4] + 256 * bytes[at + 5] + 2 <= end)) cut = true;
      // A log may start in the middle of a message.
      else if (framed) skips.add('skipped for a wrong checksum');
      at = bytes.indexOf(UBX_SYNC, stop || at + 2, 'latin1');
    }
    if (cut) skips.cutOff();
    if (limit > done) visitor.other?.(bytes.subarray(done, limit));
    return Math.max(done, limit);
  });
  return skips;
}

/** The log without its UBX messages. */
function textOf(source: ByteSource): ByteSource {
  const pieces: Buffer[] = [];
  scanFrames(source, { other: (bytes) => pieces.push(Buffer.from(bytes)) });
  return { name: source.name, size: pieces.reduce((sum, { length }) => sum + length, 0), chunks: () => pieces };
}

/** Gives every epoch the state of its fix, and takes the time from those of a receiver that is still searching. */
function judgeFixes({ fix, sigmaM, timeS }: Epochs): void {
  let told = NaN;
  for (let row = 0; row < fix.length; row++) {
    // Where a log tells the state at a lower rate than the position, the last word holds.
    if (!Number.isNaN(fix[row])) told = fix[row];
    fix[row] = Number.isNaN(told) ? (sigmaM[row] > WORST_SIGMA_M ? Fix.None : Fix.Full) : told;
    if (fix[row] === Fix.None) timeS[row] = NaN;
  }
}

/** Gives each epoch that has only its time of the week the time that follows from another's. False if none has a date. */
function fillTimes({ timeS, weekS, fix }: Epochs, options: ReadOptions): boolean {
  let known = timeS.findIndex((value) => !Number.isNaN(value));
  const dayS = givenDay(options);
  const dated = known >= 0 || dayS !== undefined;
  if (known < 0) {
    known = fix.findIndex((state) => state !== Fix.None);
    const utcS = weekS[known] + STEADY_LESS_SCALE_S.GPS - leapSecondsAt(dayS ?? Infinity);
    timeS[known] = fromUnix((dayS ?? 0) + ((utcS + SECONDS_PER_DAY) % SECONDS_PER_DAY));
  }
  for (let row = 0; row < timeS.length; row++) {
    const sinceS = weekS[row] - weekS[known];
    if (Number.isNaN(timeS[row])) timeS[row] = timeS[known] + sinceS - WEEK_S * Math.round(sinceS / WEEK_S);
    if (fix[row] !== Fix.None) known = Math.max(known, row);
  }
  return dated;
}

function trackOf(epochs: Epochs, options: ReadOptions, notes: Note[]): FileTrack {
  const dated = fillTimes(epochs, options);
  const { timeS, latDeg, lonDeg, ellipsoidM, seaLevelM, sigmaM, speedMS, fix } = epochs;
  const rows = rowsWhere(timeS.length, (row) => isPosition(latDeg[row], lonDeg[row]));
  const all: FileTrack = {
    format: 'u-blox UBX',
    timeS,
    dated,
    receiverDates: true,
    latDeg,
    lonDeg,
    // The receiver's own geoid is coarser than ours.
    heights: [
      { label: 'the UBX height', unit: 'm', kind: 'ellipsoid', values: ellipsoidM },
      { label: 'the UBX hMSL', unit: 'm', kind: 'msl', values: seaLevelM },
    ],
    heightSigma: { label: 'the UBX vAcc', unit: 'm', values: sigmaM },
    speed: { label: 'the UBX ground speed', unit: 'm/s', values: speedMS },
    names: [],
    notes: dated ? notes : [NO_DATE, ...notes],
  };
  const values = Float64Array.from(rows, (row) => fix[row]);
  return withSoundFixes(pickRows(all, rows), [{ label: 'the UBX fix type', scale: 'dimensions', values }]);
}

/** A u-blox receiver's log. Its NMEA sentences are read instead if they hold the better part of the fixes. */
export function readUbx(source: ByteSource, options: ReadOptions): FileTrack {
  const gathered = new UbxEpochs(source.name);
  let [raw, sentences, dateSentences] = [false, 0, 0];
  const skips = scanFrames(source, {
    frame(kind, id, payload) {
      if (kind === NAVIGATION) gathered.add(id, payload);
      raw ||= kind === RAW_MEASUREMENTS;
    },
    other(bytes) {
      const text = bytes.toString('latin1');
      sentences += text.match(/\$[A-Z]{2}(GGA|GNS),[\d.]+,\d/g)?.length ?? 0;
      dateSentences += text.match(/\$[A-Z]{2}RMC,[\d.]+,A/g)?.length ?? 0;
    },
  });
  const epochs = gathered.done();
  const { timeS, latDeg, lonDeg, fix } = epochs;
  judgeFixes(epochs);
  const placed = rowsWhere(timeS.length, (row) => isPosition(latDeg[row], lonDeg[row]));
  const rows = placed.filter((row) => fix[row] !== Fix.None);
  const onlyNmeaIsDated = dateSentences > 0 && sentences > 0 && timeS.every(Number.isNaN);
  if (sentences > 2 * rows.length || onlyNmeaIsDated || (rows.length === 0 && dateSentences > 0)) {
    return readNmea(textOf(source), options);
  }
  const notes = skips.notes();
  if (rows.length === 0) {
    const cause =
      raw && placed.length === 0
        ? 'of raw measurements, with no positions. Process it with RTKLIB, or log NAV-PVT too'
        : `with no fixes: ${placed.length > 0 ? 'the receiver had no position' : 'it holds no NAV-PVT or NAV-POSLLH'}`;
    throw new InputError(withWarnings(`${source.name} is a u-blox log ${cause}.`, notes));
  }
  return trackOf(epochs, options, notes);
}

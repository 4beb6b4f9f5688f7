// The Orbit Ephemeris Message of CCSDS 502.0-B, as keywords and values or as XML. Only positions are read: gravity
// gives the velocities between them.

import { secondsBetween, instantOfMinute } from '../../../../../shared/coordinate-time/instant';
import { toTt } from '../../../../../shared/coordinate-time/scales';
import { InputError } from '../../../../../shared/errors';
import { assumption, distinctNotes, warning, type Note } from '../../../../../shared/notes';
import type { Vector } from '../../../../../shared/numbers/vector';
import { formatUtc } from '../../../../../shared/time/utc';
import { SECONDS_PER_DAY } from '../../../../../shared/units/quantities';
import type { ByteSource } from '../../../input/byte-source';
import { Skips, withWarnings } from '../../../input/skips';
import { quoted } from '../../../input/unsettled';
import { dayStart } from '../../../text/iso-time';
import { forEachLine } from '../../../text/lines';
import { scanXml } from '../../../text/xml';
import type { FileTrack } from '../../file-track';
import { clockOf, OrbitFixes, type ClockReader } from './orbit-fixes';
import { frameOf, type Frame } from './orbit-frames';

/** With a month and a day, or with the day of the year. */
const EPOCH = /^(\d{4})-(?:(\d\d)-(\d\d)|(\d{3}))T([01]\d|2[0-3]):([0-5]\d):((?:[0-5]\d|60)(?:\.\d*)?)Z?$/;
const FARTHEST_KM = 1e9;
const SAME_TIME_S = 1e-3;
const BYTES_PER_STATE = 100;

/** What a segment's metadata say of the states that follow. */
interface Segment {
  name: string;
  frame: Frame;
  clock: ClockReader;
  /** States outside the usable span are only there to pad an interpolation. NaN where no limit is given. */
  fromS: number;
  toS: number;
}

function timeOf(text: string, clock: ClockReader): number {
  const [year, month, day, dayOfYear, hour, minute, second] = (EPOCH.exec(text) ?? []).slice(1).map(Number);
  const dayS =
    dayOfYear >= 1 && dayOfYear <= 366
      ? dayStart(year, 1, 1) + (dayOfYear - 1) * SECONDS_PER_DAY
      : dayStart(year, month, day);
  return Number.isNaN(dayS) ? NaN : clock(dayS + hour * 3600 + minute * 60, second);
}

function clockOfSystem(name: string): ClockReader | undefined {
  const [scale, tt] = [(['tdb', 'tcb', 'tcg'] as const).find((each) => each === name.toLowerCase()), clockOf('TT')];
  if (!scale || !tt) return clockOf(name);
  return (minuteS, second) => {
    const reading = instantOfMinute(minuteS, second);
    return tt(minuteS, second + secondsBetween(reading, toTt(scale, reading)));
  };
}

/** A message as it is read: metadata, then states, and so on for each segment. */
class Ephemeris {
  readonly skips = new Skips('state');
  private readonly fixes: OrbitFixes;
  private readonly notes: Note[] = [];
  private readonly frames = new Map<string, Frame | undefined>();
  private metadata = new Map<string, string>();
  private segment?: Segment;
  private last = { name: '', timeS: NaN };
  /** Of the last state, whether it was used or not. */
  private latestS = NaN;

  constructor(private readonly source: ByteSource) {
    this.fixes = new OrbitFixes(source.name, source.size / BYTES_PER_STATE);
  }

  startSegment(): void {
    [this.metadata, this.segment] = [new Map<string, string>(), undefined];
  }

  describe(key: string, value: string): void {
    if (!this.segment && /^(OBJECT|CENTER|REF|TIME|USEABLE|STOP)_/.test(key)) this.metadata.set(key, value);
  }

  private required(key: string): string {
    const value = this.metadata.get(key)?.toUpperCase();
    if (!value) throw new InputError(`${this.source.name}: a segment has no ${key}. Export the file again.`);
    return value;
  }

  private openSegment(): Segment {
    const [centre, frameName, system] = ['CENTER_NAME', 'REF_FRAME', 'TIME_SYSTEM'].map((key) => this.required(key));
    const refusal = (problem: string): InputError => new InputError(`${this.source.name} ${problem}.`);
    if (centre !== 'EARTH')
      throw refusal(`is centred on ${quoted(centre)}, and only orbits about the Earth can be used`);
    const [frame, clock] = [this.frames.get(frameName) ?? frameOf(frameName), clockOfSystem(system)];
    if (!frame) throw refusal(`is in the frame ${quoted(frameName)}. Export it in ITRF, GCRF, EME2000, TOD or TEME`);
    if (!clock) throw refusal(`counts time in ${quoted(system)}. Export it in UTC, TAI, GPS, TT or TDB`);
    this.frames.set(frameName, frame);
    this.notes.push(assumption('orbit-frame', `The file's positions are in ${frameName}, and its times in ${system}.`));
    const [fromS, toS] = ['START', 'STOP'].map((end) => timeOf(this.metadata.get(`USEABLE_${end}_TIME`) ?? '', clock));
    return { name: this.metadata.get('OBJECT_NAME') ?? this.metadata.get('OBJECT_ID') ?? '', frame, clock, fromS, toS };
  }

  add(epoch: string, positionKm: Vector, line?: number): void {
    const { name, frame, clock, fromS, toS } = (this.segment ??= this.openSegment());
    const timeS = timeOf(epoch, clock);
    if (Number.isNaN(timeS)) return this.skips.add('skipped for an unreadable time', line, epoch);
    if (!(Math.hypot(positionKm.x, positionKm.y, positionKm.z) < FARTHEST_KM)) {
      return this.skips.add('skipped for an unreadable position', line);
    }
    this.latestS = timeS;
    // Segments meet in a state that both give.
    const repeated = name === this.last.name && Math.abs(timeS - this.last.timeS) < SAME_TIME_S;
    if (repeated || timeS < fromS - SAME_TIME_S || timeS > toS + SAME_TIME_S) return;
    this.last = { name, timeS };
    this.fixes.add(name, timeS, frame(positionKm, timeS));
  }

  fileTrack(): FileTrack {
    const notes = [...distinctNotes(this.notes), ...this.skips.notes()];
    if (this.fixes.count === 0)
      throw new InputError(withWarnings(`${this.source.name} is an OEM with no states.`, notes));
    const { segment } = this;
    const stopS = segment ? segment.toS || timeOf(this.metadata.get('STOP_TIME') ?? '', segment.clock) : Infinity;
    if (stopS > this.latestS + 1) {
      const end = formatUtc(this.latestS, 0);
      notes.push(warning('cut-off', `The file seems cut off: it ends at ${end}, before the stop time that it states.`));
    }
    return this.fixes.fileTrack('CCSDS OEM', notes);
  }
}

const numberIn = (text = ''): number =>
  /^[+-]?[\d.]+([ed][+-]?\d+)?$/i.test(text) ? Number(text.replace(/d/i, 'e')) : NaN;

export function readOemText(source: ByteSource): FileTrack {
  const ephemeris = new Ephemeris(source);
  let inCovariance = false;
  forEachLine(source, (text, line, unended) => {
    if (text.startsWith('COVARIANCE_')) inCovariance = text === 'COVARIANCE_START';
    else if (text === 'META_START') ephemeris.startSegment();
    else if (/^\d/.test(text) && !inCovariance) {
      const [epoch, ...fields] = text.split(/\s+/);
      const [x, y, z] = fields.map(numberIn);
      if (fields.length >= 6) ephemeris.add(epoch, { x, y, z }, line);
      else if (!unended) ephemeris.skips.add('skipped for having too few numbers', line);
    } else if (/^\w+\s*=/.test(text)) {
      const equals = text.indexOf('=');
      ephemeris.describe(text.slice(0, equals).trim(), text.slice(equals + 1).trim());
    }
  });
  return ephemeris.fileTrack();
}

export function readOemXml(source: ByteSource): FileTrack {
  const ephemeris = new Ephemeris(source);
  let state = { epoch: '', x: NaN, y: NaN, z: NaN };
  let inOem = false;
  scanXml(source, {
    open(name, attributes, parent) {
      if (name === 'oem') inOem = true;
      else if (name === 'metadata' && inOem) ephemeris.startSegment();
      else if (name === 'stateVector') state = { epoch: '', x: NaN, y: NaN, z: NaN };
      else if (parent === 'stateVector' && /^[XYZ]$/.test(name)) {
        const unit = attributes.attribute('units').text() || 'km';
        if (unit !== 'km')
          throw new InputError(`${source.name} gives positions in ${quoted(unit)}. An OEM must use km.`);
      }
    },
    close(name, text, parent) {
      if (name === 'oem') inOem = false;
      if (!inOem) return;
      if (parent === 'metadata') ephemeris.describe(name, text.text());
      else if (name === 'stateVector') ephemeris.add(state.epoch, state);
      else if (parent !== 'stateVector') return;
      else if (name === 'EPOCH') state.epoch = text.text();
      else if (name === 'X') state.x = numberIn(text.text());
      else if (name === 'Y') state.y = numberIn(text.text());
      else if (name === 'Z') state.z = numberIn(text.text());
    },
  });
  return ephemeris.fileTrack();
}

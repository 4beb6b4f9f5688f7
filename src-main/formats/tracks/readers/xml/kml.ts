import { InputError } from '../../../../../shared/errors';
import type { ReadOptions } from '../../../../../shared/project/read-options';
import type { ByteSource } from '../../../input/byte-source';
import { Skips, withWarnings } from '../../../input/skips';
import { POINT, SPACE } from '../../../text/ascii';
import { scanDecimal } from '../../../text/decimal';
import { headOf } from '../../../text/windows';
import { scanXml, type Span } from '../../../text/xml';
import { Unsettled } from '../../../input/unsettled';
import { ANDROID_DATUM, isAndroidWriter, prescribedDatum, type Datum } from '../../datums';
import { Columns } from '../../columns';
import { isPosition, type FileTrack } from '../../file-track';
import { timedOrRoute } from '../timed-or-route';
import { xmlTimeReader, type XmlTimeReader } from '../xml-times';

interface Flavour extends Datum {
  format: string;
  airliner?: boolean;
  zeroIsGround?: boolean;
}

/** Tracking sites tag pressure altitudes as absolute, so it matters who wrote the file. */
function flavourOf(source: ByteSource): Flavour {
  const head = headOf(source, 1 << 14).toString('latin1');
  if (/flightradar24/i.test(head))
    return { format: 'Flightradar24 KML', kind: 'pressure', airliner: true, zeroIsGround: true };
  if (/flightaware/i.test(head)) return { format: 'FlightAware KML', kind: 'pressure', airliner: true };
  const datum = /-track-(egm96|press)[^\\/]*$/i.exec(source.name)?.[1].toLowerCase();
  if (!datum && !/<gx:Track >/.test(head))
    return {
      format: 'KML',
      ...(isAndroidWriter(head.slice(0, 1000)) ? ANDROID_DATUM : prescribedDatum('KML', 'msl', 0.1)),
    };
  const why = 'Only the original name of an ADS-B Exchange KML tells sea-level height from pressure altitude.';
  return {
    format: 'ADS-B Exchange KML',
    kind: datum === 'press' ? 'pressure' : 'msl',
    otherKind: datum ? undefined : { kind: 'pressure', likelihood: 0.5, why },
    airliner: true,
  };
}

const KEYS = ['timeS', 'latDeg', 'lonDeg', 'heightM', 'absolute', 'track'] as const;
const tuple = new Float64Array(3);

/** The points of one kind of geometry. Those that share a name make one track. */
class Shapes {
  readonly fixes: Columns<(typeof KEYS)[number]>;
  readonly pointNames: string[] = [];
  private readonly numbers = new Map<string, number>();
  /** The first rows that have not yet been given a track, and an altitude mode. */
  private unnamed = 0;
  private open = 0;

  constructor(file: string, expected = 0) {
    this.fixes = new Columns(file, KEYS, expected);
  }

  get names(): string[] {
    return [...this.numbers.keys()];
  }

  /** Adds the longitude, latitude and height in `tuple`. */
  add(timeS = NaN): void {
    const at = this.fixes.add();
    const { data } = this.fixes;
    data.timeS[at] = timeS;
    data.lonDeg[at] = tuple[0];
    data.latDeg[at] = tuple[1];
    data.heightM[at] = tuple[2];
  }

  /** A gx:Track's times may come after its positions, which until then hold their place in it as their time. */
  setTimes(whens: number[]): void {
    const { timeS } = this.fixes.data;
    for (let row = this.open; row < this.fixes.count; row++) timeS[row] = whens[timeS[row]] ?? NaN;
  }

  endGeometry(absolute: boolean): void {
    this.fixes.data.absolute.fill(Number(absolute), this.open, this.fixes.count);
    this.open = this.fixes.count;
  }

  endPlacemark(name: string): void {
    if (this.unnamed === this.fixes.count) return;
    if (!this.numbers.has(name)) this.numbers.set(name, this.numbers.size);
    this.fixes.data.track.fill(this.numbers.get(name) ?? 0, this.unnamed, this.fixes.count);
    this.unnamed = this.fixes.count;
  }
}

/** Numbers with decimal commas, as a program writes them that follows its user's language. */
const WITH_COMMAS = /^-?\d+(,\d+)?(\s+-?\d+(,\d+)?){1,2}$/;

function partsOfCoord(text: string): string[] {
  return WITH_COMMAS.test(text) ? text.replaceAll(',', '.').split(/\s+/) : text.split(/[\s,]+/);
}

/** Reads a gx:coord into `tuple`, and tells whether it is a position. */
function readCoord(text: Span): boolean {
  const { bytes, end } = text;
  let [at, count] = [text.start, 0];
  for (; count < 3 && at < end; count++) {
    at = scanDecimal(bytes, at, POINT, tuple, count);
    while (at < end && bytes[at] <= SPACE) at++;
  }
  if (at < end) return readTuple(partsOfCoord(text.text()));
  tuple.fill(NaN, count);
  return isPosition(tuple[1], tuple[0]);
}

function readTuple(parts: string[]): boolean {
  // Decimal commas that cannot be told from those between the numbers.
  if (parts[3] && !parts.some((part) => part.includes('.'))) return false;
  for (let index = 0; index < 3; index++)
    tuple[index] = /^[+-]?[\d.]{1,40}(e[+-]?\d\d?)?$/i.test(parts[index] ?? '') ? Number(parts[index]) : NaN;
  return isPosition(tuple[1], tuple[0]);
}

const tuplesOf = (text: Span): string[] => text.text().split(/\s+/).join(' ').replace(/ ?, ?/g, ',').split(' ');

/** Gathers a file's gx:Tracks, points with times, lines, and points without. */
function gather(source: ByteSource, timeOf: XmlTimeReader, skips: Skips): { kinds: Shapes[]; title: string } {
  const { name: file } = source;
  const kinds = [new Shapes(file, source.size / 70), new Shapes(file), new Shapes(file), new Shapes(file)];
  const [tracks, timed, lines, pins] = kinds;
  const folders: string[] = [];
  let [title, name, mode, sharedMode, stampS, coords] = ['', '', '', '', NaN, 0];
  let whens: number[] = [];
  let point: string[] | undefined;
  let pointIsAbsolute = false;
  scanXml(source, {
    open(tag) {
      if (tag === 'Placemark') [name, sharedMode, stampS, point] = ['', '', NaN, undefined];
      else if (tag === 'Track' || tag === 'LineString' || tag === 'Point') [mode, whens, coords] = [sharedMode, [], 0];
      else if (tag === 'Folder') folders.push('');
    },
    close(tag, text, parent) {
      if (tag === 'when' && parent === 'Track') whens.push(timeOf(text));
      else if (tag === 'coord' && parent === 'Track') {
        if (readCoord(text)) tracks.add(coords);
        else skips.add('skipped for lack of a position');
        coords++;
      } else if (tag === 'when' || (tag === 'begin' && Number.isNaN(stampS))) stampS = timeOf(text);
      else if (tag === 'altitudeMode' && parent === 'MultiTrack') sharedMode = text.text();
      else if (tag === 'altitudeMode') mode = text.text();
      else if (tag === 'coordinates' && parent === 'Point') point = tuplesOf(text)[0].split(',');
      else if (tag === 'coordinates' && parent === 'LineString') {
        for (const item of tuplesOf(text)) {
          if (readTuple(item.split(','))) lines.add();
          else if (item) skips.add('skipped for lack of a position');
        }
      } else if (tag === 'Point') pointIsAbsolute = /^absolute$/i.test(mode);
      else if (tag === 'LineString') lines.endGeometry(/^absolute$/i.test(mode));
      else if (tag === 'Track') {
        if (whens.length > 0 && whens.length !== coords) {
          throw new InputError(
            `${file}: a track has ${whens.length} times but ${coords} positions, so they cannot be paired. Export it again.`,
          );
        }
        tracks.setTimes(whens);
        tracks.endGeometry(/^absolute$/i.test(mode));
      } else if (tag === 'name') {
        if (parent === 'Placemark') name = text.text();
        else if (parent === 'Folder') folders[folders.length - 1] = text.text();
        else if (parent === 'Document') title ||= text.text();
      } else if (tag === 'Folder') folders.pop();
      else if (tag === 'Placemark') {
        if (point && readTuple(point)) {
          const shapes = Number.isNaN(stampS) ? pins : timed;
          shapes.add(stampS);
          shapes.endGeometry(pointIsAbsolute);
          shapes.endPlacemark(shapes === timed ? (folders.at(-1) ?? '') : '');
          if (shapes === pins) pins.pointNames.push(name);
        } else if (point) skips.add('skipped for lack of a position');
        tracks.endPlacemark(name);
        lines.endPlacemark(name);
      }
    },
  });
  return { kinds, title };
}

export function readKml(source: ByteSource, options: ReadOptions): FileTrack {
  const skips = new Skips('point');
  const timeOf = xmlTimeReader(options);
  const { kinds, title } = gather(source, timeOf, skips);
  const shapes = kinds.find(({ fixes }) => fixes.count > 1) ?? kinds.find(({ fixes }) => fixes.count > 0);
  if (!shapes) {
    const problem = `${source.name} is a KML file with no track, line or points. Export the track again.`;
    throw new InputError(withWarnings(problem, skips.notes()));
  }
  const { timeS, latDeg, lonDeg, heightM, absolute, track } = shapes.fixes.done();
  const { format, kind, airliner, zeroIsGround, otherKind } = flavourOf(source);
  const isTimed = shapes === kinds[1] || timeS.some((value) => !Number.isNaN(value));
  if (isTimed && !options.altitude && !absolute.includes(1) && heightM.some(Boolean)) {
    const problem = `${source.name} does not mark its heights as absolute, so they may be above the ground, or mean nothing.`;
    throw new Unsettled('altitude', problem, 'If they are above sea level, give --altitude msl.');
  }
  // A point that is not absolute is on the ground if its height is 0; any other height of it is unusable.
  const onGround = absolute.map((value, row) => Number(!value && !heightM[row]));
  if (!options.altitude)
    for (let row = 0; row < heightM.length; row++) if (!absolute[row] && heightM[row]) heightM[row] = NaN;
  const several = shapes.names.length > 1;
  return timedOrRoute({
    format,
    timeS,
    dated: true,
    latDeg,
    lonDeg,
    heights:
      absolute.includes(1) || heightM.some(Boolean)
        ? [{ label: 'the coordinates', unit: 'm', kind, otherKind, values: heightM }]
        : [],
    onGround: absolute.includes(1) && onGround.includes(1) ? onGround : undefined,
    zeroIsGround,
    airliner,
    names: several ? shapes.names : [(shapes !== kinds[1] && shapes.names[0]) || title],
    track: several ? track : undefined,
    pointNames: shapes.pointNames.length > 0 ? shapes.pointNames : undefined,
    notes: [...timeOf.notes(), ...skips.notes()],
  });
}

import { formatCount } from '../../../../shared/units/format';
import { warning } from '../../../../shared/notes';
import type { ReadOptions } from '../../../../shared/project/read-options';
import { Skips, withWarnings } from '../../input/skips';
import { Unsettled } from '../../input/unsettled';
import type { Column } from '../../table/labels';
import { isBlank } from '../../table/numbers';
import type { Row } from '../../table/row';
import type { Table } from '../../table/table';
import { timeReader } from '../../table/time-reader';
import { angleReaders } from './angle-readers';
import { positionOf } from '../angles';
import { GROUND, heightReader, markReader, numberReader, trackReader, type CellReader } from './cell-readers';
import { checkEarthFixed, LEAST_RADIUS_M, MOST_RADIUS_M, toGeodeticColumns, unitOfAxes } from './earth-fixed';
import { Columns } from '../columns';
import { isPosition, pickRows, rowsWhere, type FileTrack, type Heights } from '../file-track';
import { scaleOfMarks, withSoundFixes } from '../fix-quality';
import { isReckoned, type Mapping } from './mapping';
import { describeHeights, heightSigmaOf, inWholeUnit, labelOf, relativeHeightNotes, statedUnit } from './table-heights';
import { HEIGHT_SIZES } from '../units';
import type { Vendor } from './vendors';

const HEIGHT_KEYS = ['height0', 'height1', 'height2'] as const;
const MARK_KEYS = ['mark0', 'mark1', 'mark2'] as const;
/** The columns that a row may have besides its time and place. */
const EXTRA_KEYS = [...HEIGHT_KEYS, ...MARK_KEYS, 'sigma', 'speed', 'heading', 'track', 'ground'] as const;
type Extras = Partial<Record<(typeof EXTRA_KEYS)[number], CellReader>>;

/** A log whose first rows had no positions is for dead reckoning only if none follow. */
function reckonedOrPlaced(fileTrack: FileTrack, { heading }: Mapping): FileTrack {
  const { latDeg, lonDeg, notes } = fileTrack;
  const placed = rowsWhere(latDeg.length, (row) => isPosition(latDeg[row], lonDeg[row]));
  if (placed.length > 1) {
    notes.push(
      warning('unusable-data', `${formatCount(latDeg.length - placed.length, 'row')} skipped for lack of a position.`),
    );
    return { ...pickRows(fileTrack, placed), headingDeg: undefined };
  }
  if (/mag/i.test(heading?.label ?? ''))
    notes.push(warning('magnetic-headings', 'The headings are magnetic, but were used as true ones.'));
  return fileTrack;
}

/** Reads a row's Earth-fixed place into `place`, in metres, and tells whether it is one. */
function axesReader(table: Table, axes: Column[], { fromLocal }: Vendor): (row: Row, place: Float64Array) => boolean {
  const sizeM = fromLocal ? 1 : HEIGHT_SIZES[unitOfAxes(table, axes) ?? ''];
  if (!sizeM) {
    const problem = `${table.name}: ${axes.map(({ label }) => label).join(', ')} are not measured from the Earth's centre.`;
    throw new Unsettled('columns', problem, 'Give other columns with --columns, or export latitudes and longitudes.');
  }
  return (row, place) => {
    for (let axis = 0; axis < 3; axis++) place[axis] = row.number(axes[axis].index) * sizeM;
    if (fromLocal) place.set(fromLocal(place[0], place[1], place[2]));
    const radiusM = Math.hypot(place[0], place[1], place[2]);
    return radiusM > LEAST_RADIUS_M && radiusM < MOST_RADIUS_M;
  };
}

/** The fixes of a table whose columns are known. */
export function readRows(table: Table, mapping: Mapping, vendor: Vendor, options: ReadOptions): FileTrack {
  const { position, axes, id, onGround, heightSigma } = mapping;
  const reckoned = isReckoned(table, mapping);
  const skips = new Skips('row');
  const names: string[] = [];
  const time = mapping.time && timeReader(table, mapping.time, options);
  const until = time && mapping.until && timeReader(table, { time: mapping.until }, options);
  const { lat, lon, notes: angleNotes, guess } = angleReaders(table, mapping, vendor, options);
  const readAxes = axes && axesReader(table, axes, vendor);
  const described = mapping.heights.map((column) => describeHeights(table, column, mapping, vendor));
  const marks = mapping.marks
    .slice(0, MARK_KEYS.length)
    .map((column) => ({ column, scale: vendor.markScale ?? scaleOfMarks(column) ?? 'words' }));
  const extras: Extras = {
    sigma: heightSigma && numberReader(heightSigma, vendor),
    speed: mapping.speed && numberReader(mapping.speed, vendor),
    heading: reckoned && mapping.heading ? numberReader(mapping.heading, vendor) : undefined,
    track: id && trackReader(id, mapping.callsign, names),
    ground: onGround && ((row) => Number(/^(t|y|1)/i.test(row.text(onGround.index)))),
  };
  described.forEach(
    ({ unit }, at) => (extras[HEIGHT_KEYS[at]] = heightReader(mapping.heights[at], unit, vendor, skips)),
  );
  marks.forEach(({ column, scale }, at) => (extras[MARK_KEYS[at]] = markReader(column, scale)));
  const used = EXTRA_KEYS.filter((key) => extras[key]);
  const readers = used.flatMap((key) => extras[key] ?? []);
  const unused = EXTRA_KEYS.filter((key) => !extras[key] && !(axes && key === 'height0'));
  const fixes = new Columns(
    table.name,
    ['timeS', 'latDeg', 'lonDeg', ...EXTRA_KEYS],
    1.25 * table.expectedRows,
    unused,
  );
  const nameColumn = time
    ? undefined
    : table.columns.find(({ name }) => /^(name|ident|identifier|waypoint|fix)$/.test(name));
  const pointNames: string[] = [];
  const place = new Float64Array(3);
  let [unreadable, filling, targets] = [0, fixes.data, used.map((key) => fixes.data[key])];

  function skip(row: Row, what: string, cells: (Column | undefined)[]): void {
    const texts = cells.flatMap((column) => (column ? [row.text(column.index)] : []));
    if (texts.some(isBlank) || texts.every((text) => Number(text) === 0))
      return skips.add(`skipped for lack of a ${what}`, row.line);
    unreadable++;
    skips.add(`skipped for an unreadable ${what}`, row.line, texts.join(' '));
  }

  function add(row: Row, timeS: number): void {
    const at = fixes.add();
    const { data } = fixes;
    if (data !== filling) [filling, targets] = [data, used.map((key) => data[key])];
    data.timeS[at] = timeS;
    data.latDeg[at] = place[0];
    data.lonDeg[at] = place[1];
    if (axes) data.height0[at] = place[2];
    for (let extra = 0; extra < readers.length; extra++) targets[extra][at] = readers[extra](row);
    if (nameColumn) pointNames.push(row.text(nameColumn.index));
  }

  const visit = (row: Row): void => {
    place[0] = lat ? lat(row) : NaN;
    place[1] = lon ? lon(row) : NaN;
    if (position) place.set(positionOf(row.text(position.index)));
    if (readAxes ? !readAxes(row, place) : !isPosition(place[0], place[1]) && !reckoned)
      return skip(row, 'position', axes ?? [mapping.lat, mapping.lon, position]);
    const timeS = time ? time.read(row) : 0;
    if (Number.isNaN(timeS)) return skip(row, 'time', [mapping.time?.date, mapping.time?.week, mapping.time?.time]);
    add(row, timeS);
    const untilS = until ? until.read(row) : NaN;
    if (untilS > timeS) add(row, untilS);
  };
  const onlyNumbers = time && lat && lon && !until;
  const sink = onlyNumbers ? fixes.sinkFor({ timeS: time, latDeg: lat, lonDeg: lon, ...extras }) : undefined;
  const warnings = table.forEachRow(visit, sink);
  if (fixes.count === 0 || unreadable > fixes.count) {
    const problem = `${table.name}: ${fixes.count === 0 ? 'no row' : 'less than half of the rows'} can be read.`;
    const advice = 'Mend the file, or choose other columns with --columns.';
    throw new Unsettled('columns', withWarnings(problem, [...skips.notes(), ...warnings]), advice);
  }

  const data = fixes.done();
  for (const key of HEIGHT_KEYS.slice(0, described.length)) {
    for (let at = data[key].indexOf(GROUND); at >= 0; at = data[key].indexOf(GROUND, at)) {
      if (data.ground.length === 0) data.ground = new Float64Array(fixes.count);
      [data[key][at], data.ground[at]] = [NaN, 1];
    }
  }
  const timing = time?.finish(data.timeS);
  const heights = described.map((column, at): Heights =>
    inWholeUnit({ ...column, values: data[HEIGHT_KEYS[at]] }, mapping.heights[at], vendor),
  );
  if (axes) {
    const path = { timeS: data.timeS, x: data.latDeg, y: data.lonDeg, z: data.height0 };
    checkEarthFixed(table, axes, path);
    toGeodeticColumns(path);
    heights.push({ label: 'the Earth-fixed coordinates', unit: 'm', kind: 'ellipsoid', values: data.height0 });
  }
  const fileTrack: FileTrack = {
    format: vendor.format,
    timeS: time && data.timeS,
    dated: timing?.dated ?? false,
    timesOfDay: timing?.timesOfDay,
    receiverDates: axes && !mapping.time?.week ? false : mapping.time?.week && true,
    latDeg: data.latDeg,
    lonDeg: data.lonDeg,
    heights,
    heightSigma: heightSigma && heightSigmaOf(heightSigma, data.sigma, vendor),
    speed: mapping.speed && {
      label: labelOf(mapping.speed),
      unit: statedUnit(mapping.speed) ?? vendor.speedUnit,
      values: data.speed,
    },
    headingDeg: extras.heading && data.heading,
    onGround: data.ground.includes(1) ? data.ground : undefined,
    zeroIsGround: vendor.zeroIsGround,
    faceValue: vendor.faceValue,
    airliner: vendor.airliner,
    names,
    track: names.length > 1 ? data.track : undefined,
    pointNames: nameColumn && pointNames,
    notes: [...(timing?.notes ?? []), ...angleNotes, ...relativeHeightNotes(mapping), ...skips.notes(), ...warnings],
    guesses: guess && [guess],
  };
  const sound = withSoundFixes(
    fileTrack,
    time ? marks.map(({ column, scale }, at) => ({ label: labelOf(column), scale, values: data[MARK_KEYS[at]] })) : [],
  );
  return reckoned ? reckonedOrPlaced(sound, mapping) : sound;
}

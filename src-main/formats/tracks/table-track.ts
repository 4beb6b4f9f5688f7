import { InputError } from '../../../shared/errors';
import { warning, type Note } from '../../../shared/notes';
import type { TablePreview } from '../../../shared/api/import-calls';
import { NO_COLUMN, type Role } from '../../../shared/project/read-choices';
import type { ReadOptions } from '../../../shared/project/read-options';
import { formatCount } from '../../../shared/units/format';
import { Skips, withWarnings } from '../input/skips';
import { unitOf, type Column } from '../table/labels';
import { isBlank } from '../table/numbers';
import type { Row } from '../table/row';
import type { Table } from '../table/table';
import { timeReader } from '../table/time-reader';
import { listed, quoted, Unsettled } from '../input/unsettled';
import { positionOf } from './angles';
import { angleReaders, GROUND, heightReader, inFlightLevels, numberReader, trackReader } from './cell-readers';
import { isClockReading, kindOf } from './column-names';
import { Columns, isPosition, pickRows, rowsWhere, type FileTrack } from './file-track';
import { columnsUsed, guessRoles, mapColumns, rolesOf, type Mapping } from './mapping';
import { findVendor, type Vendor } from './vendors';

/** Hears how a table is understood, before any fault in it stops the reading. */
export type TableWatcher = (preview: TablePreview) => void;

const PREVIEW_ROWS = 6;
const PREVIEW_COLUMNS = 100;
const HEIGHT_KEYS = ['height0', 'height1', 'height2'] as const;

/** Whether the rows give speed and heading, and the first of them at most one position. */
function isReckoned(table: Table, { time, speed, heading, lat, position }: Mapping): boolean {
  const place = lat ?? position;
  const places = place ? table.cellsOf(place).filter((cell) => !isBlank(cell)).length : 0;
  if (!time || !speed || !heading || places > 1) return false;
  return table.cellsOf(speed).length > places;
}

/** What the table lacks to be a track, a route or a log for dead reckoning. */
function lacking(table: Table, mapping: Mapping, vendor: Vendor, options: ReadOptions): string | undefined {
  const { time, lat, lon, position, heights } = mapping;
  const labels = `its columns are ${listed(table.columns.map(({ label }) => label))}`;
  if (!position && !(lat && lon) && !isReckoned(table, mapping)) {
    const missing = lat ? 'longitude' : lon ? 'latitude' : 'latitude and longitude';
    return table.named ? `names no ${missing} (${labels})` : 'has no header that names its columns';
  }
  if (table.layout.overruns && !vendor.openEnded && !options.columns) {
    return 'has more cells in its rows than in its header, as when commas both part cells and mark decimals';
  }
  const { time: timeLike, alt: heightLike } = time && heights.length > 0 ? {} : guessRoles(table, rolesOf(mapping));
  if (time && heightLike !== undefined && options.columns?.alt !== NO_COLUMN) return `names no altitude (${labels})`;
  if (
    !time &&
    options.columns?.time !== NO_COLUMN &&
    timeLike !== undefined &&
    /\d:\d|^\d{9}/.test(table.sample[0][timeLike] ?? '')
  ) {
    return `names no time (${labels})`;
  }
  return undefined;
}

const isPlaced = (roles: Partial<Record<Role, number>>): boolean =>
  roles.position !== undefined || (roles.lat !== undefined && roles.lon !== undefined);

function columnsAdvice(roles: Partial<Record<Role, number>>): string {
  const placed = isPlaced(roles);
  const example = Object.entries(placed ? roles : { time: 0, lat: 1, lon: 2, alt: 3 }).sort((a, b) => a[1] - b[1]);
  const flag = `--columns ${example.map(([role, index]) => `${role}=${index + 1}`).join(',')}`;
  const rest = placed ? ` (or alt=${NO_COLUMN}, time=${NO_COLUMN} where it has none)` : '';
  return `${placed ? 'Say' : 'If it is a track, say'} which column is what, like ${flag}${rest}.`;
}

/** Whether a table with no positions has a clock's readings, or only one column of numbers beside its times. */
function looksLikeClockLog({ columns, sample }: Table, { lat, lon, heights }: Mapping): boolean {
  if (lat || lon || heights.length > 0) return false;
  const numeric = sample.every((cells) => cells.every((cell) => /^[-+]?[\d.]/.test(cell)));
  return columns.some(isClockReading) || (columns.length <= 2 && numeric);
}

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

function readRows(table: Table, mapping: Mapping, vendor: Vendor, options: ReadOptions): FileTrack {
  const { position, id, onGround } = mapping;
  const reckoned = isReckoned(table, mapping);
  const skips = new Skips('row');
  const notes: Note[] = [];
  const names: string[] = [];
  const time = mapping.time && timeReader(table, mapping.time, options);
  const [lat, lon] = angleReaders(table, mapping, vendor, notes);
  const unitFor = (column: Column, usual?: string): string | undefined => column.unit ?? unitOf(column.label) ?? usual;
  const heights = mapping.heights.map((column) => {
    const levels = inFlightLevels(table, column);
    const unit = levels && !column.unit ? 'FL' : unitFor(column, vendor.altitudeUnit);
    const kind = kindOf(column) ?? (levels ? 'pressure' : vendor.altitudeKind);
    return { label: `the column ${quoted(column.label)}`, unit, kind, read: heightReader(column, unit, vendor, skips) };
  });
  const [first, second, third] = heights.map(({ read }) => read);
  const speed = mapping.speed && numberReader(mapping.speed, vendor);
  const heading = reckoned && mapping.heading ? numberReader(mapping.heading, vendor) : undefined;
  const track = id && trackReader(id, mapping.callsign, names);
  const nameColumn = time
    ? undefined
    : table.columns.find(({ name }) => /^(name|ident|identifier|waypoint|fix)$/.test(name));
  const pointNames: string[] = [];
  const keys = ['timeS', 'latDeg', 'lonDeg', 'speed', 'heading', 'ground', 'track', ...HEIGHT_KEYS] as const;
  const readers = { speed, heading, track, ground: onGround, height0: first, height1: second, height2: third };
  const unused = keys.filter((key) => key in readers && !readers[key as keyof typeof readers]);
  const fixes = new Columns(table.name, keys, 1.25 * table.expectedRows, unused);
  let [unreadable, grounded] = [0, false];

  function skip(row: Row, what: string, cells: (Column | undefined)[]): void {
    const texts = cells.flatMap((column) => (column ? [row.text(column.index)] : []));
    if (texts.some(isBlank)) return skips.add(`skipped for lack of a ${what}`, row.line);
    unreadable++;
    skips.add(`skipped for an unreadable ${what}`, row.line, texts.join(' '));
  }

  const visit = (row: Row): void => {
    let latDeg = lat ? lat(row) : NaN;
    let lonDeg = lon ? lon(row) : NaN;
    if (position) [latDeg, lonDeg] = positionOf(row.text(position.index));
    if (!isPosition(latDeg, lonDeg) && !reckoned) return skip(row, 'position', [mapping.lat, mapping.lon, position]);
    const timeS = time ? time.read(row) : 0;
    if (Number.isNaN(timeS)) return skip(row, 'time', [mapping.time?.date, mapping.time?.time]);
    const at = fixes.add();
    const { data } = fixes;
    data.timeS[at] = timeS;
    data.latDeg[at] = latDeg;
    data.lonDeg[at] = lonDeg;
    if (first) data.height0[at] = first(row);
    if (second) data.height1[at] = second(row);
    if (third) data.height2[at] = third(row);
    if (speed) data.speed[at] = speed(row);
    if (heading) data.heading[at] = heading(row);
    if (track) data.track[at] = track(row);
    if (nameColumn) pointNames.push(row.text(nameColumn.index));
    if (onGround && /^(t|y|1)/i.test(row.text(onGround.index))) [data.ground[at], grounded] = [1, true];
  };
  const numbers = { timeS: time, latDeg: lat, lonDeg: lon, height0: first, height1: second, height2: third, speed };
  const onlyNumbers = time && mapping.lat && mapping.lon && !(position ?? heading ?? track ?? onGround);
  const warnings = table.forEachRow(visit, onlyNumbers ? fixes.sinkFor(numbers) : undefined);
  if (fixes.count === 0 || unreadable > fixes.count) {
    const problem = `${table.name}: ${fixes.count === 0 ? 'no row' : 'less than half of the rows'} can be read.`;
    throw new Unsettled(
      'columns',
      withWarnings(problem, [...skips.notes(), ...warnings]),
      'Mend the file, or choose other columns with --columns.',
    );
  }

  const data = fixes.done();
  for (const key of HEIGHT_KEYS.slice(0, heights.length)) {
    for (let at = data[key].indexOf(GROUND); at >= 0; at = data[key].indexOf(GROUND, at)) {
      if (data.ground.length === 0) data.ground = new Float64Array(fixes.count);
      [data[key][at], data.ground[at], grounded] = [NaN, 1, true];
    }
  }
  const timing = time?.finish(data.timeS);
  const fileTrack: FileTrack = {
    format: vendor.format,
    timeS: time && data.timeS,
    dated: timing?.dated ?? false,
    latDeg: data.latDeg,
    lonDeg: data.lonDeg,
    heights: heights.map(({ label, unit, kind }, index) => ({ label, unit, kind, values: data[HEIGHT_KEYS[index]] })),
    speed: mapping.speed && {
      label: `the column ${quoted(mapping.speed.label)}`,
      unit: unitFor(mapping.speed, vendor.speedUnit),
      values: data.speed,
    },
    headingDeg: heading && data.heading,
    onGround: grounded ? data.ground : undefined,
    zeroIsGround: vendor.zeroIsGround,
    faceValue: vendor.faceValue,
    airliner: vendor.airliner,
    names,
    track: names.length > 1 ? data.track : undefined,
    pointNames: nameColumn && pointNames,
    notes: [...(timing?.notes ?? []), ...notes, ...skips.notes(), ...warnings],
  };
  return reckoned ? reckonedOrPlaced(fileTrack, mapping) : fileTrack;
}

/** The one reader of every tabular track. A format with a header of its own passes what that says as `described`. */
export function readTableTrack(
  table: Table,
  options: ReadOptions,
  watch?: TableWatcher,
  described = findVendor(table),
): FileTrack {
  const { vendor, columns } = described;
  if (vendor.refusal) throw new InputError(`${table.name} ${vendor.refusal}`);
  const preview = (roles: TablePreview['roles'], alsoUsed: number[] = []): void =>
    watch?.({
      labels: columns.slice(0, PREVIEW_COLUMNS).map(({ label }) => label),
      rows: table.sample
        .slice(0, PREVIEW_ROWS)
        .map((cells) => cells.slice(0, PREVIEW_COLUMNS).map((cell) => cell.slice(0, 60))),
      roles,
      alsoUsed,
    });
  preview({});
  const mapping = mapColumns(table, columns, vendor, options);
  const lack = lacking(table, mapping, vendor, options);
  const roles = lack && !options.columns ? guessRoles(table, rolesOf(mapping)) : rolesOf(mapping);
  preview(roles, columnsUsed(mapping));
  if (lack && !isPlaced(roles) && looksLikeClockLog(table, mapping)) {
    const cure = 'Give it to the measure command, or open it on the Clocks page.';
    throw new Unsettled('columns', `${table.name} looks like a clock log, and has no positions.`, cure);
  }
  if (lack) throw new Unsettled('columns', `${table.name} ${lack}.`, columnsAdvice(roles));
  return readRows(table, mapping, vendor, { ...vendor.options, ...options });
}

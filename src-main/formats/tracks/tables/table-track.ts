import type { TablePreview } from '../../../../shared/api/import-calls';
import { InputError } from '../../../../shared/errors';
import { NO_COLUMN } from '../../../../shared/project/read-choices';
import type { ReadOptions } from '../../../../shared/project/read-options';
import { listed, Unsettled } from '../../input/unsettled';
import type { Table } from '../../table/table';
import { isClockReading } from './column-names';
import type { FileTrack } from '../file-track';
import { guessRoles, isPlaced, type Roles } from './guess-roles';
import { columnsUsed, isReckoned, mapColumns, rolesOf, type Mapping } from './mapping';
import { readRows } from './table-rows';
import { findVendor, type Vendor } from './vendors';

/** Hears how a table is understood, before any fault in it stops the reading. */
export type TableWatcher = (preview: TablePreview) => void;

const PREVIEW_ROWS = 6;
const PREVIEW_COLUMNS = 100;

/** What the table lacks to be a track, a route or a log for dead reckoning. */
function lacking(table: Table, mapping: Mapping, vendor: Vendor, options: ReadOptions): string | undefined {
  const { time, lat, lon, position, axes, heights } = mapping;
  const labels = `its columns are ${listed(table.columns.map(({ label }) => label))}`;
  if (!position && !axes && !(lat && lon) && !isReckoned(table, mapping)) {
    const missing = lat ? 'longitude' : lon ? 'latitude' : 'latitude and longitude';
    return table.named ? `names no ${missing} (${labels})` : 'has no header that names its columns';
  }
  if (table.layout.overruns && !vendor.openEnded && !options.columns) {
    return 'has more cells in its rows than in its header, as when commas both part cells and mark decimals';
  }
  const { time: timeLike, alt: heightLike } =
    time && (heights.length > 0 || axes) ? {} : guessRoles(table, rolesOf(mapping));
  if (time && heightLike !== undefined && !vendor.noHeights && options.columns?.alt !== NO_COLUMN)
    return `names no altitude (${labels})`;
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

/** The flag that would read the table, if its names or values support one. */
function columnsAdvice(roles: Roles): string {
  if (!isPlaced(roles)) return 'No columns look like positions. If it is a track, say which are with --columns.';
  const example = Object.entries(roles).sort((a, b) => a[1] - b[1]);
  const flag = `--columns ${example.map(([role, index]) => `${role}=${index + 1}`).join(',')}`;
  const rest =
    roles.x === undefined ? `(or alt=${NO_COLUMN}, time=${NO_COLUMN} where it has none)` : 'if they are Earth-fixed';
  return `Say which column is what, like ${flag} ${rest}.`;
}

/** Whether a table with no positions has a clock's readings, or only one column of numbers beside its times. */
function looksLikeClockLog({ columns, sample }: Table, { lat, lon, heights }: Mapping): boolean {
  if (lat || lon || heights.length > 0) return false;
  const numeric = sample.every((cells) => cells.every((cell) => /^[-+]?[\d.]/.test(cell)));
  return columns.some(isClockReading) || (columns.length <= 2 && numeric);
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

/** A table's track as that of the `container` that held the table, which has numbered `items` where text has lines. */
export function heldIn(track: FileTrack, container: string, items = 'line'): FileTrack {
  return {
    ...track,
    format: track.format.replace(/CSV$/, container),
    notes: track.notes.map((note) => ({ ...note, text: note.text.replace(/\bline (?=\d)/, `${items} `) })),
  };
}

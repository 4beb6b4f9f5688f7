import { InputError } from '../../../../../shared/errors';
import type { ReadOptions } from '../../../../../shared/project/read-options';
import type { ByteSource } from '../../../input/byte-source';
import { headLines } from '../../../text/lines';
import type { FileTrack } from '../../file-track';
import { readTableTrack, type TableWatcher } from '../../tables/table-track';
import { cellsOfRecord, recordTable } from '../record-table';

/** A FlySight 2's TRACK.CSV: $COL and $UNIT describe the columns of its $GNSS records. */
export function readFlySight(source: ByteSource, options: ReadOptions, watch?: TableWatcher): FileTrack {
  const header = headLines(source).slice(0, 100).map(cellsOfRecord);
  const [names, units = []] = ['$COL', '$UNIT'].map((tag) =>
    header.find(([first, sensor]) => first === tag && sensor === 'GNSS')?.slice(2),
  );
  if (!names) throw new InputError(`${source.name} is a FlySight file with no positions. Open its TRACK.CSV.`);
  const labels = names.map((name, index) => (units[index] ? `${name} (${units[index]})` : name));
  const cellsOf = (text: string): string[] | undefined =>
    /^"?\$GNSS\b/.test(text) ? cellsOfRecord(text).slice(1) : undefined;
  const { table, notes } = recordTable(source, labels, cellsOf, options);
  const vendor = { format: 'FlySight 2', altitudeUnit: 'm', openEnded: true };
  const track = readTableTrack(table, options, watch, { vendor, columns: table.columns });
  return { ...track, notes: [...track.notes, ...notes] };
}

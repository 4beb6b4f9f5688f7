import { InputError } from '../../../../../shared/errors';
import { assumption } from '../../../../../shared/notes';
import type { ReadOptions } from '../../../../../shared/project/read-options';
import { formatCount } from '../../../../../shared/units/format';
import type { ByteSource } from '../../../input/byte-source';
import { forEachLine, headLines } from '../../../text/lines';
import type { FileTrack } from '../../file-track';
import { readTableTrack, type TableWatcher } from '../../tables/table-track';
import { NOTHING, type Vendor } from '../../tables/vendors';
import { cellsOfRecord, recordTable } from '../record-table';

/** Android's sources of a position, the best first: the receiver, its blend with other sensors, and the network. */
const PROVIDERS = ['gps', 'flp', 'fused', 'nlp', 'network'];

const VENDOR: Vendor = {
  format: 'GnssLogger',
  roles: { time: /^(unixtimemillis|utctimeinms)$/, marks: NOTHING },
  altitudeKind: 'ellipsoid',
  altitudeUnit: 'm',
  speedUnit: 'm/s',
  openEnded: true,
  options: { timeFormat: 'unix-ms' },
};

const providerOf = (text: string): string | undefined => /^"?Fix"?[,;\t] *"?(\w+)/.exec(text)?.[1].toLowerCase();

/** The Fix records of Android's GnssLogger, from one provider: they disagree by tens of metres in height. */
export function readGnssLogger(source: ByteSource, options: ReadOptions, watch?: TableWatcher): FileTrack {
  const counts = new Map<string, number>();
  forEachLine(source, (text) => {
    const provider = providerOf(text);
    if (provider && PROVIDERS.includes(provider)) counts.set(provider, (counts.get(provider) ?? 0) + 1);
  });
  const total = [...counts.values()].reduce((sum, count) => sum + count, 0);
  // A receiver that hardly saw the sky would give only a scrap of the trip.
  const chosen = PROVIDERS.find((provider) => (counts.get(provider) ?? 0) > total / 10);
  const header = headLines(source).find((text) => /^"?#\s*Fix\b/.test(text));
  if (!chosen || !header) {
    throw new InputError(
      `${source.name} is a GnssLogger file with no Fix records. Log with "Location" turned on, or process its raw measurements into positions.`,
    );
  }
  const cellsOf = (text: string): string[] | undefined =>
    providerOf(text) === chosen ? cellsOfRecord(text).slice(1) : undefined;
  const { table, notes } = recordTable(source, cellsOfRecord(header).slice(1), cellsOf, options);
  const others = total - (counts.get(chosen) ?? 0);
  if (others > 0) {
    const text = `The fixes of the provider ${chosen.toUpperCase()} are used, and not the ${formatCount(others, 'fix', 'fixes')} of the others.`;
    notes.push(assumption('one-provider', text));
  }
  const track = readTableTrack(table, options, watch, { vendor: VENDOR, columns: table.columns });
  return { ...track, notes: [...track.notes, ...notes] };
}

import type { Route, TrackChoice } from '../../shared/api/import-calls';
import { InputError } from '../../shared/errors';
import type { ReadOptions } from '../../shared/project/read-options';
import type { Recording } from '../../shared/trip/recording';
import type { ByteSource } from './input/byte-source';
import { openContent, type TextContent } from './content/content';
import { onlyTable, tablesOf } from './table/read-table';
import { Choices } from './tracks/choices';
import { countKnown } from './tracks/column-names';
import type { Draft } from './tracks/file-track';
import { finish, type TimedDraft } from './tracks/to-recording';
import { routeOf, UntimedRoute } from './tracks/route';
import { readTableTrack, type TableWatcher } from './tracks/table-track';

export { UntimedRoute };

interface TrackFile {
  format: string;
  /** Its aircraft, flights or routes. */
  choices: TrackChoice[];
  /** The one that `track` names. If there are several and it names none of them, this throws an error that lists them. */
  take(track?: string): Promise<{ recording: Recording; route?: never } | { route: Route; recording?: never }>;
}

type Reader = (source: ByteSource, options: ReadOptions, watch?: TableWatcher) => Draft;

/** The name of a document's first element, without its prefix. Text copied from a page may start with a code fence. */
function xmlRoot(head: string): string | undefined {
  if (!/^\s*(```\w*\s+)?</.test(head)) return undefined;
  const comments = head
    .split('<!--')
    .map((part, index) => (index === 0 ? part : part.slice(part.indexOf('-->') + 1 || Infinity)));
  return (
    /<(?:[\w.-]{1,40}:)?([a-z][\w.-]{0,40})(?:[\s/>]|$)/i.exec(comments.join(''))?.[1] ??
    (/<\?xml/.test(head) ? '' : undefined)
  );
}

/** The reader for a text that is not a plain table. Each is loaded only when it is needed. */
async function readerFor({ source, head }: TextContent): Promise<Reader | undefined> {
  const root = xmlRoot(head);
  if (root === 'gpx') return (await import('./tracks/readers/gpx')).readGpx;
  if (root === 'kml' || root === 'Document') return (await import('./tracks/readers/kml')).readKml;
  if (root === 'flight-plan') return (await import('./tracks/readers/fpl')).readFpl;
  if (root === '')
    throw new InputError(`${source.name} is cut off before its first element. Download or export it again.`);
  if (root !== undefined) {
    const what =
      root.toLowerCase() === 'html'
        ? 'a web page, not a track. Use its download link, or copy its table and paste that'
        : `XML of a kind that cannot be read (<${root}>). Export it as GPX, KML or CSV`;
    throw new InputError(`${source.name} is ${what}.`);
  }
  const start = head.trimStart().slice(0, 1000);
  if (/^(```\w*\s+)?(\/\/.*\s+)?(\{\s*("|\}|$)|\[\s*([[{\]]|$))/.test(start))
    return (await import('./tracks/readers/json')).readJson;
  if (/^\d+ *[, ] *1001\b(, ?V\w+)?[ ,]*[\r\n]/.test(start))
    return (await import('./tracks/readers/icartt')).readIcartt;
  if (/^B\d{13}[NS]\d{8}[EW]|^HFDTE/m.test(head)) return (await import('./tracks/readers/igc')).readIgc;
  if (/\$[A-Z]{2}(GGA|RMC|GNS|GLL|GSV),/.test(head)) return (await import('./tracks/readers/nmea')).readNmea;
  return undefined;
}

async function readDraft(file: ByteSource, options: ReadOptions, watch?: TableWatcher): Promise<Draft> {
  const content = await openContent(file);
  const reader = content.kind === 'text' && (await readerFor(content));
  if (reader) return reader(content.source, options, watch);
  const draft = readTableTrack(onlyTable(await tablesOf(content, options, { countKnown })), options, watch);
  return content.kind === 'workbook' ? { ...draft, format: draft.format.replace('CSV', 'workbook') } : draft;
}

/** Reads a track file of any format, which is told by its content. `watch` hears how a table was understood. */
export async function readTrackFile(
  source: ByteSource,
  options: ReadOptions,
  watch?: TableWatcher,
): Promise<TrackFile> {
  const whole = await readDraft(source, options, watch);
  // Listing the tracks takes a pass over the file, which is spared if there is one track and nobody asks.
  let listed: Choices | undefined;
  const choices = (): Choices => (listed ??= new Choices(source.name, whole));
  return {
    format: whole.format,
    get choices() {
      return choices().list;
    },
    async take(track) {
      const { name: own, draft } = whole.track ? choices().pick(track) : { name: whole.names[0] ?? '', draft: whole };
      const name = own.slice(0, 200) || source.name.replace(/^.*[\\/]/, '').replace(/(?<=.)\.\w{1,7}(\.gz)?$/i, '');
      if (!draft.timeS) return { route: routeOf(source.name, name, draft, options) };
      return { recording: await finish(source.name, name, draft as TimedDraft, options) };
    },
  };
}

/** The one track of a file that `options.track` names. A route without times throws `UntimedRoute`, which holds it. */
export async function readRecording(source: ByteSource, options: ReadOptions): Promise<Recording> {
  const { recording, route } = await (await readTrackFile(source, options)).take(options.track);
  if (route) throw new UntimedRoute(source.name, route);
  return recording;
}

import type { Route, TrackChoice } from '../../shared/api/import-calls';
import { InputError } from '../../shared/errors';
import type { ReadOptions } from '../../shared/project/read-options';
import type { Recording } from '../../shared/trip/recording';
import type { ByteSource } from './input/byte-source';
import { openContent, type TextContent } from './content/content';
import { formatOf, refuseMisplaced } from './registry';
import { onlyTable, tablesOf } from './table/read-table';
import { TRACK_FORMATS } from './track-formats';
import { Choices } from './tracks/recording/choices';
import { countKnown } from './tracks/tables/column-names';
import type { FileTrack, TimedTrack } from './tracks/file-track';
import { toRecording } from './tracks/recording/to-recording';
import { routeOf, UntimedRoute } from './tracks/recording/route';
import { heldIn, readTableTrack, type TableWatcher } from './tracks/tables/table-track';

interface TrackFile {
  format: string;
  /** Its aircraft, flights or routes. */
  choices: TrackChoice[];
  /** The one that `track` names. If there are several and it names none of them, this throws an error that lists them. */
  take(track?: string): Promise<{ recording: Recording; route?: never } | { route: Route; recording?: never }>;
}

function refuseXml({ source, root }: TextContent): never {
  if (root === '')
    throw new InputError(`${source.name} is cut off before its first element. Download or export it again.`);
  const what =
    root?.toLowerCase() === 'html'
      ? 'a web page, not a track. Use its download link, or copy its table and paste that'
      : `XML of a kind that cannot be read (<${root}>). Export it as GPX, KML or CSV`;
  throw new InputError(`${source.name} is ${what}.`);
}

async function readFileTrack(file: ByteSource, options: ReadOptions, watch?: TableWatcher): Promise<FileTrack> {
  const content = await openContent(file);
  if (content.kind === 'text') {
    const format = formatOf(TRACK_FORMATS, content);
    if (format) return (await format.load())(content.source, options, watch);
    if (content.root !== undefined) refuseXml(content);
    if (!options.columns) await refuseMisplaced(content, 'track');
  }
  const fileTrack = readTableTrack(onlyTable(await tablesOf(content, options, { countKnown })), options, watch);
  return content.kind === 'workbook' ? heldIn(fileTrack, 'workbook') : fileTrack;
}

/** Reads a track file of any format, which is told by its content. `watch` hears how a table was understood. */
export async function readTrackFile(
  source: ByteSource,
  options: ReadOptions,
  watch?: TableWatcher,
): Promise<TrackFile> {
  const whole = await readFileTrack(source, options, watch);
  // Listing the tracks takes a pass over the file, which is spared if there is one track and nobody asks.
  let listed: Choices | undefined;
  const choices = (): Choices => (listed ??= new Choices(source.name, whole));
  return {
    format: whole.format,
    get choices() {
      return choices().list;
    },
    async take(track) {
      const { name: own, fileTrack } = whole.track
        ? choices().pick(track)
        : { name: whole.names[0] ?? '', fileTrack: whole };
      const name = own.slice(0, 200) || source.name.replace(/^.*[\\/]/, '').replace(/(?<=.)\.\w{1,7}(\.gz)?$/i, '');
      if (!fileTrack.timeS) return { route: routeOf(source.name, name, fileTrack, options) };
      return { recording: await toRecording(source.name, name, fileTrack as TimedTrack, options) };
    },
  };
}

/** The one track of a file that `options.track` names. A route without times throws `UntimedRoute`, which holds it. */
export async function readRecording(source: ByteSource, options: ReadOptions): Promise<Recording> {
  const { recording, route } = await (await readTrackFile(source, options)).take(options.track);
  if (route) throw new UntimedRoute(source.name, route);
  return recording;
}

import type { ReadOptions } from '../../shared/project/read-options';
import { withHead, withRoot, type Format } from './content/format';
import { holdsUbx } from './content/ubx-frames';
import type { ByteSource } from './input/byte-source';
import type { FileTrack } from './tracks/file-track';
import type { TableWatcher } from './tracks/tables/table-track';

export type TrackReader = (
  source: ByteSource,
  options: ReadOptions,
  watch?: TableWatcher,
) => FileTrack | Promise<FileTrack>;

const format = (
  name: string,
  recognises: Format<TrackReader>['recognises'],
  load: Format<TrackReader>['load'],
): Format<TrackReader> => ({ name, recognises, load });

const JSON_START = /^(```\w*\s+)?(\/\/.*\s+)?(\{\s*("|\}|$)|\[\s*([[{\]]|$))/;
const TIMELINE =
  /"(semanticSegments|rawSignals|timelineObjects|timelineEdits)"\s*:|"locations"\s*:\s*\[[^]{0,2000}"latitudeE7"|"(placeLocation|point|start)"\s*:\s*"geo:/;
/** Its header, or with that turned off its first row: a time, a position, two counts, six deviations, age and ratio. */
const RTKLIB_START =
  /^"?% +(GPST|UTC|JST)[\s",;]+(latitude\(d|x-ecef|e-baseline)|^\d{4}(\/\d\d\/\d\d [\d:.]+|[ ,]+[\d.]+)([ ,]+-?[\d.]+){3}(([ ,]+-?[\d.]+){4})?[ ,]+[0-7][ ,]+\d\d?([ ,]+-?\d+\.\d{4}){6}[ ,]+-?\d+\.\d\d[ ,]+\d+\.\d\b/m;

/** The first that recognises a file reads it. Any other file is a table, whose columns `vendors.ts` explains. */
// prettier-ignore
export const TRACK_FORMATS: Format<TrackReader>[] = [
  format('Garmin FIT', ({ head }) => head.startsWith('.FIT', 8) && '\x0c\x0e'.includes(head[0]), async () => (await import('./tracks/readers/watches/fit')).readFit),
  format('Parquet', ({ head }) => head.startsWith('PAR1\x15'), async () => (await import('./tracks/readers/parquet/parquet')).readParquet),
  format('u-blox UBX', ({ head }) => holdsUbx(head), async () => (await import('./tracks/readers/receivers/ubx')).readUbx),
  format('GPX', withRoot('gpx'), async () => (await import('./tracks/readers/xml/gpx')).readGpx),
  format('KML', withRoot('kml', 'Document'), async () => (await import('./tracks/readers/xml/kml')).readKml),
  format('Garmin FPL', withRoot('flight-plan'), async () => (await import('./tracks/readers/xml/fpl')).readFpl),
  format('TCX', withRoot('TrainingCenterDatabase'), async () => (await import('./tracks/readers/watches/tcx')).readTcx),
  format('CCSDS OEM', ({ root, head }) => root === 'oem' || (root === 'ndm' && /<(\w+:)?oem[\s>]/.test(head)), async () => (await import('./tracks/readers/orbits/oem')).readOemXml),
  format('CCSDS OEM', withHead(/^[ \t]*CCSDS_OEM_VERS\s*=/m), async () => (await import('./tracks/readers/orbits/oem')).readOemText),
  format('SP3', withHead(/^#[a-d ][PV ] ?\d{4}\D.*[\r\n]+##/), async () => (await import('./tracks/readers/orbits/sp3')).readSp3),
  format('Google Timeline', (content) => withHead(JSON_START)(content) && TIMELINE.test(content.head), async () => (await import('./tracks/readers/json/timeline')).readTimeline),
  format('JSON', withHead(JSON_START), async () => (await import('./tracks/readers/json/json')).readJson),
  format('ICARTT', withHead(/^\d+ *[, ] *1001\b(, ?V\w+)?[ ,]*[\r\n]/), async () => (await import('./tracks/readers/airborne/icartt')).readIcartt),
  format('IGC', withHead(/^B\d{13}[NS]\d{8}[EW]|^HFDTE/m), async () => (await import('./tracks/readers/airborne/igc')).readIgc),
  format('RTKLIB solution', withHead(RTKLIB_START), async () => (await import('./tracks/readers/receivers/rtklib')).readRtklib),
  format('FlySight 2', withHead(/^"?\$FLYS\b/im), async () => (await import('./tracks/readers/airborne/flysight')).readFlySight),
  format('GnssLogger', withHead(/^"?# ?Fix"?[,;\t]"?Provider/m), async () => (await import('./tracks/readers/receivers/gnss-logger')).readGnssLogger),
  format('NMEA', withHead(/\$[A-Z]{2}(GGA|RMC|GNS|GLL|GSV),/), async () => (await import('./tracks/readers/receivers/nmea')).readNmea),
  format('NovAtel', ({ head }) => /[#<](BEST(GNSS|GPS)?|PPP|RTK|PSR)POS(A,| )/.test(head), async () => (await import('./tracks/readers/receivers/novatel')).readNovatel),
];

import type { ReadOptions } from '../../shared/project/read-options';
import { withHead, withRoot, type Format } from './content/format';
import type { ByteSource } from './input/byte-source';
import type { FileTrack } from './tracks/file-track';
import type { TableWatcher } from './tracks/table-track';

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

/** The first that recognises a file reads it. Any other file is a table, whose columns `tracks/vendors.ts` explains. */
// prettier-ignore
export const TRACK_FORMATS: Format<TrackReader>[] = [
  format('GPX', withRoot('gpx'), async () => (await import('./tracks/readers/gpx')).readGpx),
  format('KML', withRoot('kml', 'Document'), async () => (await import('./tracks/readers/kml')).readKml),
  format('Garmin FPL', withRoot('flight-plan'), async () => (await import('./tracks/readers/fpl')).readFpl),
  format('CCSDS OEM', ({ root, head }) => root === 'oem' || (root === 'ndm' && /<(\w+:)?oem[\s>]/.test(head)), async () => (await import('./tracks/readers/oem')).readOemXml),
  format('CCSDS OEM', withHead(/^[ \t]*CCSDS_OEM_VERS\s*=/m), async () => (await import('./tracks/readers/oem')).readOemText),
  format('SP3', withHead(/^#[a-d ][PV ] ?\d{4} .*[\r\n]+##/), async () => (await import('./tracks/readers/sp3')).readSp3),
  format('JSON', withHead(JSON_START), async () => (await import('./tracks/readers/json')).readJson),
  format('ICARTT', withHead(/^\d+ *[, ] *1001\b(, ?V\w+)?[ ,]*[\r\n]/), async () => (await import('./tracks/readers/icartt')).readIcartt),
  format('IGC', withHead(/^B\d{13}[NS]\d{8}[EW]|^HFDTE/m), async () => (await import('./tracks/readers/igc')).readIgc),
  format('NMEA', withHead(/\$[A-Z]{2}(GGA|RMC|GNS|GLL|GSV),/), async () => (await import('./tracks/readers/nmea')).readNmea),
];

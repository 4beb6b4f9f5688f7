import { crc32 } from 'node:zlib';
import { InputError } from '../../../../../shared/errors';
import { fromGpsWeek, WEEK_S } from '../../../../../shared/time/gps-time';
import type { ByteSource } from '../../../input/byte-source';
import { Skips, withWarnings } from '../../../input/skips';
import { forEachLine } from '../../../text/lines';
import { Columns } from '../../columns';
import { isPosition, type FileTrack } from '../../file-track';
import { verdictOf, withSoundFixes } from '../../fix-quality';

/** These logs all start alike. In ASCII a log is one line; in abbreviated ASCII its header has a line of its own. */
const ASCII_LOG = /#((BEST(?:GNSS|GPS)?|PPP|RTK|PSR)POSA,([^;]*);([^*]*))(?:\*([\da-f]{8}))?/i;
const ABBREVIATED_HEADER = /<(BEST(?:GNSS|GPS)?|PPP|RTK|PSR)POS (.*)/;
// The fields of the header after the log's name, and those of the body.
const [TIME_STATUS, WEEK, SECOND] = [3, 4, 5];
const [STATUS, TYPE, LAT, LON, HEIGHT, UNDULATION, HEIGHT_SIGMA, LEAST_FIELDS] = [0, 1, 2, 3, 4, 5, 9, 11];

const KEYS = ['timeS', 'latDeg', 'lonDeg', 'heightM', 'sigmaM', 'mark'] as const;

/** The usual CRC-32, but from 0 and with no final inversion. Logs that were made by other programs leave it 0. */
const isIntact = (body: string, crc: string): boolean =>
  [0, ~crc32(Buffer.from(body, 'latin1'), 0xffffffff) >>> 0].includes(parseInt(crc, 16));

/** The position logs of a NovAtel receiver. Where it wrote several kinds, its best is taken. */
export function readNovatel(source: ByteSource): FileTrack {
  const logs = new Map<string, Columns<(typeof KEYS)[number]>>();
  const skips = new Skips('record');

  function add(kind: string, header: string[], body: string[], line: number): void {
    const numberIn = (fields: string[], at: number): number => Number(fields[at] || NaN);
    const [week, second, latDeg, lonDeg] = [
      numberIn(header, WEEK),
      numberIn(header, SECOND),
      numberIn(body, LAT),
      numberIn(body, LON),
    ];
    if (header[TIME_STATUS] === 'UNKNOWN') return;
    if (
      body.length < LEAST_FIELDS ||
      !(week > 0 && week < 9999 && second >= 0 && second <= WEEK_S) ||
      !isPosition(latDeg, lonDeg)
    )
      return skips.add('skipped as damaged', line);
    const fixes = logs.get(kind) ?? new Columns(source.name, KEYS, 0);
    logs.set(kind, fixes);
    const at = fixes.add();
    const { data } = fixes;
    [data.timeS[at], data.latDeg[at], data.lonDeg[at]] = [fromGpsWeek(week, second), latDeg, lonDeg];
    // Adding the receiver's own geoid back leaves the height that it measured, whichever geoid it was set to use.
    data.heightM[at] = numberIn(body, HEIGHT) + numberIn(body, UNDULATION);
    data.sigmaM[at] = numberIn(body, HEIGHT_SIGMA);
    data.mark[at] = verdictOf(body[STATUS] === 'SOL_COMPUTED' ? body[TYPE] : 'none', 'valid');
  }

  let abbreviated: RegExpExecArray | null = null;
  forEachLine(source, (text, line, unended) => {
    const [, whole, kind, header, body, crc] = ASCII_LOG.exec(text) ?? [];
    if (whole && !crc && unended) skips.cutOff(line);
    else if (whole && (!crc || !isIntact(whole, crc))) skips.add('skipped for a wrong checksum', line);
    else if (whole) add(kind.toUpperCase(), header.split(','), body.split(','), line);
    else if (abbreviated) add(abbreviated[1], abbreviated[2].split(/ +/), text.replace(/^<\s*/, '').split(/ +/), line);
    abbreviated = ABBREVIATED_HEADER.exec(text);
  });
  const [best] = [...logs].sort((a, b) => Number(b[0] === 'BEST') - Number(a[0] === 'BEST') || b[1].count - a[1].count);
  if (!best) throw new InputError(withWarnings(`${source.name} is a NovAtel log with no positions.`, skips.notes()));
  const { timeS, latDeg, lonDeg, heightM, sigmaM, mark } = best[1].done();
  const track: FileTrack = {
    format: `NovAtel ${best[0]}POS`,
    timeS,
    dated: true,
    receiverDates: true,
    latDeg,
    lonDeg,
    heights: [{ label: 'the height and the undulation', unit: 'm', kind: 'ellipsoid', values: heightM }],
    heightSigma: { label: "the height's standard deviation", unit: 'm', values: sigmaM },
    names: [],
    notes: skips.notes(),
  };
  return withSoundFixes(track, [{ label: 'the solution status', scale: 'valid', values: mark }]);
}

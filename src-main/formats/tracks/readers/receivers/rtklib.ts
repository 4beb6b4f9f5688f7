import { RAD_PER_DEG } from '../../../../../shared/earth/constants';
import { toEarthFixed } from '../../../../../shared/earth/ellipsoid';
import { InputError } from '../../../../../shared/errors';
import { turnAboutY, turnAboutZ } from '../../../../../shared/numbers/vector';
import type { ReadOptions } from '../../../../../shared/project/read-options';
import type { ByteSource } from '../../../input/byte-source';
import { textTable } from '../../../table/read-table';
import { COMMA, SEMICOLON, SPACE } from '../../../text/ascii';
import { headLines } from '../../../text/lines';
import { SURVEY_DATUM } from '../../datums';
import { LEAST_RADIUS_M } from '../../tables/earth-fixed';
import { isPosition, type FileTrack } from '../../file-track';
import { readTableTrack, type TableWatcher } from '../../tables/table-track';
import type { Vendor } from '../../tables/vendors';

// The header cannot be paired off with the cells: one word heads both cells of a time, and all three of an angle.
const POSITION_LABELS = {
  degrees: 'latitude (deg),longitude (deg),height (m),Q,ns,sdn (m),sde (m),sdu (m)',
  sexagesimal: 'latitude (deg),lat min,lat sec,longitude (deg),lon min,lon sec,height (m),Q,ns,sdn (m),sde (m),sdu (m)',
  earthFixed: 'x-ecef (m),y-ecef (m),z-ecef (m),Q,ns,sdx (m),sdy (m),sdz (m)',
  baseline: 'e-baseline (m),n-baseline (m),u-baseline (m),Q,ns,sde (m),sdn (m),sdu (m)',
};
type Form = keyof typeof POSITION_LABELS;

const ZONES: Record<string, string> = { GPST: 'GPS', UTC: 'UTC', JST: '+09:00' };

/** How positions are written, by the header or, since that can be turned off, by the cells that follow a time. */
function formOf(header: string, cells: string[]): Form {
  if (/e-baseline/.test(header)) return 'baseline';
  if (/^-?\d+$/.test(cells[0])) return 'sexagesimal';
  if (/latitude/.test(header) || /[.,]\d{7}/.test(cells[0])) return 'degrees';
  return /x-ecef/.test(header) || Math.hypot(...cells.slice(0, 3).map(parseFloat)) > LEAST_RADIUS_M
    ? 'earthFixed'
    : 'baseline';
}

/** East, north and up from the base station that the header gives. */
function fromBase(name: string, header: string): Vendor['fromLocal'] {
  const words = /ref pos\s*:(.*)/.exec(header)?.[1].match(/-?[\d.]+/g) ?? [];
  const angle = ([degrees, minutes, seconds]: string[]): number =>
    (degrees.startsWith('-') ? -1 : 1) * (Math.abs(Number(degrees)) + Number(minutes) / 60 + Number(seconds) / 3600);
  const [latDeg, lonDeg, heightM] =
    words.length === 7 ? [angle(words), angle(words.slice(3)), Number(words[6])] : words.map(Number);
  if (!isPosition(latDeg, lonDeg) || !Number.isFinite(heightM)) {
    throw new InputError(
      `${name} is an RTKLIB baseline that does not say where its base station is. Write the solution as latitude, longitude and height.`,
    );
  }
  const base = toEarthFixed(latDeg, lonDeg, heightM);
  return (eastM, northM, upM) => {
    const tilted = turnAboutY({ x: upM, y: eastM, z: northM }, -latDeg * RAD_PER_DEG);
    const { x, y, z } = turnAboutZ(tilted, lonDeg * RAD_PER_DEG);
    return [base.x + x, base.y + y, base.z + z];
  };
}

function datumOf(header: string): Pick<Vendor, 'altitudeKind' | 'datum'> {
  const stated = /height=\w+\/(ellipsoidal|geodetic)/.exec(header)?.[1];
  // RTKLIB's "geodetic" height is above the geoid.
  return stated ? { altitudeKind: stated === 'geodetic' ? 'msl' : 'ellipsoid' } : { datum: SURVEY_DATUM };
}

/** A solution of RTKLIB, or of a program that writes as it does. */
export function readRtklib(source: ByteSource, options: ReadOptions, watch?: TableWatcher): FileTrack {
  const lines = headLines(source);
  const header = lines.filter((text) => /^"?%/.test(text)).join('\n');
  const first = lines.find((text) => /^"?\d/.test(text));
  if (!first) throw new InputError(`${source.name} is an RTKLIB file with no solutions. Check the processing.`);
  const delimiter = first.includes(';') ? SEMICOLON : /,.*\..*,/.test(first) ? COMMA : SPACE;
  const labelsFor = (row: string[]): string[] => {
    const time = /\d:\d/.test(row[0])
      ? ['time']
      : /\d:\d/.test(row[1])
        ? ['date', 'time']
        : ['week', 'seconds of week'];
    return [...time, ...POSITION_LABELS[formOf(header, row.slice(time.length))].split(',')];
  };
  const table = textTable(source, options, { delimiter, labelsFor });
  const isBaseline = table.columns.some(({ key }) => key === 'ebaselinem');
  const vendor: Vendor = {
    format: 'RTKLIB solution',
    ...datumOf(header),
    roles: { marks: /^q$/, x: /^ebase/, y: /^nbase/, z: /^ubase/ },
    markScale: 'valid',
    fromLocal: isBaseline ? fromBase(source.name, header) : undefined,
    openEnded: true,
    options: { zone: ZONES[/^"?%\s*(GPST|UTC|JST)\b/m.exec(header)?.[1] ?? 'GPST'] },
  };
  const track = readTableTrack(table, options, watch, { vendor, columns: table.columns });
  // The dates come from processing, with full weeks.
  return {
    ...track,
    receiverDates: false,
    notes: track.notes.filter(({ code }) => code !== 'no-zone' || options.zone),
  };
}

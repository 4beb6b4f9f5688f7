import type { Inspection } from '../../shared/api/import-calls';
import type { ReadOptions } from '../../shared/project/read-options';
import { hasNote } from './describe';

/** A read option as the dialog offers it. It is also shown when it is set or asked for. */
export interface Setting<Key extends keyof ReadOptions = keyof ReadOptions> {
  key: Key;
  label: string;
  applies(inspection: Inspection): boolean;
}

function select<Key extends Exclude<keyof ReadOptions, 'columns'>>(
  key: Key,
  label: string,
  applies: Setting['applies'],
  choices: Record<NonNullable<ReadOptions[Key]>, string>,
): Setting<Key> & { choices: Record<string, string> } {
  return { key, label, applies, choices };
}

const always = (): boolean => true;
const hasTimes = ({ table }: Inspection): boolean => table?.roles.time !== undefined;

/** Whether the first cell of the time or the date has a certain look. */
const timeLooks = ({ table }: Inspection, look: RegExp): boolean =>
  [table?.roles.time, table?.roles.date].some(
    (column) => column !== undefined && look.test(table?.rows[0]?.[column] ?? ''),
  );

export const SELECTS = [
  select('altitude', 'Altitude is', always, {
    msl: 'Above sea level, as it is',
    ellipsoid: 'Above the ellipsoid',
    pressure: 'Pressure altitude',
  }),
  select('altitudeUnit', 'Altitude unit', always, {
    m: 'Metres',
    ft: 'Feet',
    km: 'Kilometres',
    cm: 'Centimetres',
    mm: 'Millimetres',
    FL: 'Flight levels',
  }),
  select('positionUnit', 'Position unit', ({ outcome }) => hasNote(outcome, 'position-unit'), {
    degrees: 'Degrees',
    radians: 'Radians',
    semicircles: 'Semicircles',
    '1e-7': '10⁻⁷ degrees',
    '1e-6': '10⁻⁶ degrees',
    '1e-5': '10⁻⁵ degrees',
  }),
  select('speedUnit', 'Speed unit', ({ table }) => table?.roles.speed !== undefined, {
    'm/s': 'm/s',
    kt: 'Knots',
    'km/h': 'km/h',
    mph: 'mph',
  }),
  select('dateOrder', 'Date order', (inspection) => timeLooks(inspection, /^\d\d?[-/.]\d|^\d{6}$/), {
    dmy: 'Day, month, year',
    mdy: 'Month, day, year',
    ymd: 'Year, month, day',
  }),
  select('timeFormat', 'Time counts', (inspection) => timeLooks(inspection, /^\d+([.,]\d+)?(e\+?\d+)?$/i), {
    unix: 'Unix seconds',
    'unix-ms': 'Unix milliseconds',
    'unix-us': 'Unix microseconds',
    'unix-ns': 'Unix nanoseconds',
    gps: 'GPS seconds since 1980',
    fit: 'Garmin seconds since 1989',
    mjd: 'Modified Julian Date',
    jd: 'Julian Date',
    spreadsheet: 'Spreadsheet days',
    hhmmss: 'hhmmss',
    microseconds: 'Microseconds',
    milliseconds: 'Milliseconds',
    seconds: 'Seconds',
    minutes: 'Minutes',
    hours: 'Hours',
    days: 'Days',
  }),
  select(
    'decimal',
    'Decimal mark',
    ({ table }) => table?.rows.flat().some((cell) => /^-?\d+,\d+$/.test(cell)) ?? false,
    {
      point: 'Point: 1,234.5',
      comma: 'Comma: 1.234,5',
    },
  ),
];

export const TEXTS: (Setting<'startPosition' | 'date' | 'zone'> & { placeholder: string })[] = [
  {
    key: 'startPosition',
    label: 'Start position',
    placeholder: '51.47, -0.45 or LHR',
    applies: ({ outcome }) => hasNote(outcome, 'dead-reckoning'),
  },
  {
    key: 'date',
    label: 'First day',
    placeholder: 'YYYY-MM-DD',
    applies: ({ outcome }) => hasNote(outcome, 'no-date') || hasNote(outcome, 'week-rollover'),
  },
  { key: 'zone', label: 'Time zone', placeholder: '+02:00, Asia/Tokyo, GPS', applies: hasTimes },
];

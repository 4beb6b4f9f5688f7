import type { PositionUnit, Role } from '../../../../shared/project/read-choices';
import type { AltitudeKind, ReadOptions } from '../../../../shared/project/read-options';
import { columnOf, type Column } from '../../table/labels';
import type { Table } from '../../table/table';
import type { Marks } from '../fix-quality';
import { ANDROID_DATUM, SURVEY_DATUM, type Datum } from '../datums';

/** What a vendor's tables mean beyond what their headers say. */
export interface Vendor {
  /** "CSV" in it gives way to the container's own name, such as "JSON". */
  format: string;
  /** A table is this vendor's if each of these matches a column's key. */
  headings?: RegExp[];
  /** And its first row matches this, with a tab before each cell. */
  row?: RegExp;
  /** For a table with no header: how its rows start, and its columns' labels. */
  unnamed?: { firstCell: RegExp; labels: string[] };
  /** The keys of columns that their names would not give, or not first. `until` is when a fix last held. */
  roles?: Partial<Record<Role | 'callsign' | 'heightSigma' | 'marks' | 'until', RegExp>>;
  /** For an altitude whose label does not say. */
  altitudeKind?: AltitudeKind;
  /** The same, where the vendor leaves it open. */
  datum?: Datum;
  altitudeUnit?: string;
  /** For altitudes and angles that are whole numbers, as a receiver sends them. */
  wholeAltitudeUnit?: string;
  wholePositionUnit?: PositionUnit;
  /** Turns its x, y and z into Earth-fixed ones, in metres. */
  fromLocal?: (x: number, y: number, z: number) => number[];
  /** What the numbers mean in the column that `roles` names as its `marks`. */
  markScale?: Marks['scale'];
  /** None of its numbers is a height. */
  noHeights?: boolean;
  speedUnit?: string;
  zeroIsGround?: boolean;
  /** Altitudes are whole, so a point or a comma in one parts thousands. */
  wholeAltitudes?: boolean;
  airliner?: boolean;
  faceValue?: boolean;
  /** Rows may have more cells than the header names. */
  openEnded?: boolean;
  options?: ReadOptions;
  /** By column, where the file's header declares them. */
  scales?: number[];
  missingCodes?: number[];
  /** Why this is not a track. */
  refusal?: string;
}

/** For a role that no column may take. */
export const NOTHING = /^\b$/;
const TRACKING = { altitudeKind: 'pressure', altitudeUnit: 'ft', speedUnit: 'kt', airliner: true } as const;
const FLIGHTRADAR = { ...TRACKING, zeroIsGround: true };
// A callsign may be missing or change within a flight.
const ONE_FLIGHT = /^(fr24id|flightid|trackname)$/;
const RECEIVER = { altitudeUnit: 'm', wholeAltitudeUnit: 'mm', wholePositionUnit: '1e-7' } as const;
const FIT = {
  format: 'FIT records CSV',
  headings: [/^(record)?positionlat/, /^(record)?positionlong/],
  altitudeUnit: 'm',
  speedUnit: 'm/s',
  wholePositionUnit: 'semicircles',
} satisfies Vendor;
const AIS = {
  format: 'AIS CSV',
  roles: { id: /^mmsi$/, callsign: /^(vessel|ship)?name$/, marks: NOTHING },
  speedUnit: 'kt',
  noHeights: true,
};
const IWG1_LABELS = 'IWG1,Time,Lat,Lon,GPS MSL Alt (m),WGS 84 Alt (m),Press Alt (ft),Radar Alt,Ground Speed (m/s)';

/** The first that fits is taken. */
const VENDORS: Vendor[] = [
  { format: 'Flying Clock series', headings: [/^gravityns$/, /^sagnacns$/, /^gainns$/], faceValue: true },
  {
    ...FLIGHTRADAR,
    format: 'Flightradar24 CSV',
    headings: [/^callsign$/, /^position$/, /^altitude$/, /^direction$/],
    roles: { id: ONE_FLIGHT },
  },
  // The same after a spreadsheet has split its positions or dropped a column.
  {
    ...FLIGHTRADAR,
    format: 'Flightradar24 CSV',
    headings: [/^timestamp$/, /^utc$/, /^altitude$/, /^direction$/],
    roles: { id: ONE_FLIGHT },
  },
  {
    ...FLIGHTRADAR,
    format: 'Flightradar24 CSV',
    headings: [/^snapshotid$/, /^radarid$/],
    roles: { time: /^snapshotid$/ },
  },
  { ...FLIGHTRADAR, format: 'Flightradar24 API CSV', headings: [/^alt$/, /^gspeed$/], roles: { id: ONE_FLIGHT } },
  {
    ...FLIGHTRADAR,
    format: 'Flightradar24 CSV',
    headings: [/^altitudefeet$/, /^speedkts$/, /^verticalspeed|^squawk$/],
    roles: { alt: /^altitudefeet$/, speed: /^speedkts$/, id: ONE_FLIGHT },
  },
  { ...FLIGHTRADAR, format: 'Flightradar24 CSV', headings: [/^lng$/, /^alt$/, /^spd$/, /^ts$/, /^hd$/] },
  {
    format: 'Flightradar24 logbook',
    headings: [/^flightnumber$/, /^from$/, /^to$/, /^deptime$/],
    refusal: "is a Flightradar24 logbook, which lists flights but holds no track. Download a flight's own CSV or KML.",
  },
  {
    ...TRACKING,
    format: 'FlightAware track log',
    headings: [/^(kts|nós|nudos|knoten|nœuds)$/, /^(feet|pies|pés|pieds|fuß|met(er|re|ro)s?|mètres)$/, /^lat|^breite/],
    roles: { alt: /^(feet|pies|pés|pieds|fuß|met(er|re|ro)s?|mètres)$/, speed: /^(kts|nós|nudos|knoten|nœuds)$/ },
    wholeAltitudes: true,
  },
  {
    ...TRACKING,
    format: 'FlightAware AeroAPI CSV',
    headings: [/^altitudechange$/, /^updatetype$/],
    altitudeUnit: 'FL',
  },
  { ...TRACKING, format: 'readsb CSV', headings: [/^altbaro$/, /^(hex|gs|altgeom)$/], roles: { time: /^now$/ } },
  {
    ...TRACKING,
    format: 'OpenSky CSV',
    headings: [/^icao24$/, /^baroaltitude$/],
    roles: { time: /^(lastposupdate|timeposition)$/ },
    altitudeUnit: 'm',
    speedUnit: 'm/s',
  },
  {
    ...TRACKING,
    format: 'traffic CSV',
    headings: [/^icao24$/, /^altitude$/, /^groundspeed$/],
    roles: { time: /^(lastposition|lastposupdate)$/ },
  },
  { format: 'Garmin G1000 log', headings: [/^lcldate$/, /^utcofst$/], altitudeUnit: 'ft', speedUnit: 'kt' },
  {
    format: 'ForeFlight track log',
    headings: [/^timestamp$/, /^course$/, /^bank$/, /^pitch$/, /^altitude$/, /^speed$/],
    altitudeKind: 'msl',
    altitudeUnit: 'ft',
    speedUnit: 'kt',
  },
  { ...RECEIVER, format: 'u-blox CSV', headings: [/^hmsl$/, /^(itow|fixtype|gspeed)$/], altitudeKind: 'ellipsoid' },
  {
    ...RECEIVER,
    format: 'MAVLink CSV',
    headings: [/^fixtype$/, /^eph$/, /^satellitesvisible$/],
    // Its "epv" is a dilution of precision.
    roles: { heightSigma: /^vacc$/, speed: /^vel$/ },
    altitudeKind: 'msl',
  },
  {
    ...RECEIVER,
    format: 'PX4 CSV',
    headings: [/^fixtype$/, /^eph$/, /^epv$/],
    roles: { time: /^timeutcusec$/, speed: /^velms$/, id: NOTHING },
    altitudeKind: 'msl',
  },
  {
    format: 'ArduPilot CSV',
    headings: [/^gms$/, /^gwk$/, /^nsats$/],
    roles: { marks: /^status$/ },
    markScale: 'dimensions',
    altitudeKind: 'msl',
    altitudeUnit: 'm',
    wholePositionUnit: '1e-7',
  },
  // Its times may be left as the seconds since 1989, which are less than Unix times have been since 2017.
  { ...FIT, row: /^\t(\d{9}|1[0-4]\d{8})\t/, options: { timeFormat: 'fit' } },
  FIT,
  {
    format: 'GPSLogger CSV',
    headings: [/^elevation$/, /^provider$/, /^(geoidheight|accuracy)$/],
    datum: ANDROID_DATUM,
    altitudeUnit: 'm',
    speedUnit: 'm/s',
  },
  {
    format: 'CSRS-PPP',
    headings: [/^dir$/, /^frame$/, /^hgtm$/],
    // An older file has the forward solution and then the backward one.
    roles: { id: /^dir$/ },
    altitudeKind: 'ellipsoid',
    options: { zone: 'GPS' },
  },
  {
    format: 'CSRS-PPP CSV',
    headings: [/^latitudedecimaldegree$/, /^decimalhour$/, /^dayofyear$/],
    options: { zone: 'GPS' },
  },
  { format: 'GNSS solution CSV', headings: [/^sdnm?$/, /^sdem?$/, /^sdum?$/], datum: SURVEY_DATUM, altitudeUnit: 'm' },
  {
    format: 'aprs.fi CSV',
    headings: [/^time$/, /^lasttime$/, /^lat$/, /^lng$/],
    roles: { time: /^time$/, until: /^lasttime$/ },
    altitudeKind: 'msl',
    altitudeUnit: 'm',
    speedUnit: 'km/h',
  },
  { ...AIS, headings: [/^mmsi$/, /^typeofmobile$/], options: { dateOrder: 'dmy' } },
  { ...AIS, headings: [/^mmsi$/, /^(sog|cog)$/] },
  { format: 'IWG1', unnamed: { firstCell: /^IWG1$/i, labels: IWG1_LABELS.split(',') }, openEnded: true },
  {
    format: 'Balloon telemetry (UKHAS)',
    unnamed: { firstCell: /^\$\$+[\w-]+$/, labels: ['Callsign', 'Sentence', 'Time', 'Lat', 'Lon', 'GPS Alt (m)'] },
    openEnded: true,
  },
  {
    format: 'Columbus logger CSV',
    headings: [/^tag$/, /^latitudens$/, /^longitudeew$/],
    roles: { id: NOTHING },
    altitudeUnit: 'm',
    speedUnit: 'km/h',
    options: { dateOrder: 'ymd', timeFormat: 'hhmmss' },
  },
];

/** A table's vendor, and its columns as that vendor labels them. */
export function findVendor(table: Table): { vendor: Vendor; columns: readonly Column[] } {
  const { columns, sample } = table;
  const fits = ({ headings, row, unnamed }: Vendor): boolean =>
    unnamed
      ? columns.length >= unnamed.labels.length &&
        2 * sample.filter(([cell]) => unnamed.firstCell.test(cell)).length > sample.length
      : (headings ?? []).every((heading) => columns.some(({ key }) => heading.test(key))) &&
        (row?.test(`\t${sample[0].join('\t')}`) ?? true);
  const vendor = VENDORS.find(fits) ?? { format: 'CSV' };
  const labels = vendor.unnamed?.labels;
  return { vendor, columns: labels ? columns.map(({ index }) => columnOf(index, labels[index] ?? '')) : columns };
}

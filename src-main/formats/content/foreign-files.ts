// Files that people take for a track or a log, and that no reader here takes. Each is named, with what to do instead.

import { InputError } from '../../../shared/errors';

export class ForeignFile extends InputError {
  constructor(
    file: string,
    /** With its article: "a PDF document". */
    readonly what: string,
    advice: string,
  ) {
    super(`${file} is ${what}. ${advice}.`);
  }
}

const AS_CSV = 'Export it as CSV';
const UNPACK = 'Unpack it first';
const SOLVE = 'It holds no positions: process it with RTKLIB or a PPP service, and open the result';
const ORBITS = 'For a satellite, open an SP3 or OEM file';
const WEATHER = "Weather data goes in as the trip's atmosphere; export a track or a log as CSV";
export const SHAPEFILE = ['a shapefile', 'Export it as GeoJSON, GPX or CSV, with its times'] as const;

/** A RINEX header's first line, which has the file's type in column 21. */
const rinex = (types: string): RegExp => new RegExp(`^ *\\d(\\.\\d+)? +[${types}].{0,50}RINEX VERSION / TYPE`);

/** Each pattern is for the file's first bytes, a character to a byte. */
/* eslint-disable no-control-regex */
const KINDS: [mark: RegExp, what: string, advice: string][] = [
  [/^%PDF/, 'a PDF document', 'Copy its table into a CSV file'],
  [/^(\x89PNG|\xff\xd8\xff|GIF8|RIFF.{4}WEBP)/s, 'a picture', 'Open the data that it was made from'],
  [/^\0.{3}ftyp/s, 'a video or a picture', 'Export its track as GPX'],
  [/^\xd0\xcf\x11\xe0/, 'an old or password-locked Office file', 'Save it as .xlsx or CSV'],
  [/^\{\\rtf/, 'a rich-text document', 'Save it as plain text'],
  [/^SQLite format 3\0.{52}(GPKG|GP1\d)/s, 'a GeoPackage', 'Export it as GeoJSON, GPX or CSV'],
  [/^SQLite format/, 'a database', AS_CSV],
  [/^MATLAB \d\.\d MAT-file/, 'a MATLAB file', AS_CSV],
  [/^\x93NUMPY/, 'a NumPy array', AS_CSV],
  [/^\x80[\x04\x05]\x95/, 'a Python pickle', AS_CSV],
  [/^(ARROW1\0|FEA1)/, 'an Arrow or Feather file', 'Export it as Parquet or CSV'],
  [/^PARE[\x00-\x1f]/, 'an encrypted Parquet file', 'Export it without encryption'],
  [/^\x89HDF/, 'a NetCDF or HDF file', WEATHER],
  [/^CDF[\x01\x02\x05]/, 'a NetCDF file', WEATHER],
  [
    /^.{0,80}GRIB.{3}[\x01\x02]/s,
    'a GRIB weather file',
    "Download it as NetCDF, and give that as the trip's atmosphere",
  ],
  [/^(II[*+]\0|MM\0[*+])/, 'a TIFF picture or GeoTIFF', "An elevation model goes in as the project's terrain"],
  [/^PMTiles[\x01-\x03]/, 'a PMTiles map', 'Choose it in the window as the base map'],
  [/^\0\0\x27\x0a\0{20}/, ...SHAPEFILE],
  [/^LASF[\x00-\x1f]/, 'a laser scan (LAS)', "Open the survey's trajectory instead"],
  [/^ULog\x01\x12\x35/, 'a PX4 flight log (ULog)', 'Convert it with ulog2csv, and open its table of GPS positions'],
  [/^\xa3\x95\x80/, 'an ArduPilot flight log', 'Export it as GPX or CSV'],
  [
    /^H Product:Blackbox/,
    'a Betaflight or INAV flight log',
    'Convert it with blackbox_decode, and open its GPX or CSV',
  ],
  [/^(#ROSBAG V|\x89MCAP)/, 'a ROS recording', 'Export its fixes as CSV'],
  [/^MsRcf\0/, 'a Garmin MapSource file', 'Export it as GPX'],
  [
    /^.{0,2000}\$@.{5}[\0-\x0f].{0,4000}\$@.{5}[\0-\x0f]/s,
    'a Septentrio log (SBF)',
    'Export its positions as NMEA, GPX or CSV',
  ],
  [/^.{0,2000}\xaa\x44[\x12\x13]/s, 'a binary NovAtel log', 'Convert it to ASCII or NMEA'],
  [/^\xd3[\0-\x03].{4,1030}\xd3[\0-\x03]/s, 'a stream of RTCM corrections', SOLVE],
  [/^.{0,70}CRINEX VERS/, 'a compact RINEX observation file', SOLVE],
  [rinex('Oo'), 'a RINEX observation file', SOLVE],
  [rinex('NnGHLEJ'), 'a RINEX navigation file', `It holds broadcast orbits, and no track. ${ORBITS}`],
  [rinex('Mm'), 'a RINEX weather file', 'It holds neither a track nor a clock'],
  [/^.{0,70}(IONEX VERSION|ANTEX VERSION)|^%=(SNX|TRO|BIA) /, 'a GNSS product with no track or clock in it', ORBITS],
  [/^\s*CCSDS_(OPM|OMM|OCM|AEM|APM|TDM|CDM)_VERS/, 'a CCSDS message that is not an ephemeris', ORBITS],
  [/^\s*stk\.v\.\d/, 'an STK file', 'Export the ephemeris as CCSDS OEM'],
  [/^(DAF\/SPK|NAIF\/DAF)/, 'a SPICE kernel', 'Export the ephemeris as CCSDS OEM'],
  [/^7z\xbc\xaf/, 'a 7-Zip archive', UNPACK],
  [/^Rar!\x1a/, 'a RAR archive', UNPACK],
  [/^\xfd7zXZ/, 'packed with xz', UNPACK],
  [/^BZh[1-9]/, 'packed with bzip2', UNPACK],
  [/^\x28\xb5\x2f\xfd/, 'packed with Zstandard', UNPACK],
  [/^\x1f\x9d/, 'packed with Unix compress (.Z)', UNPACK],
  [/^.{257}ustar/s, 'a tar archive', UNPACK],
];
/* eslint-enable no-control-regex */

/** The refusal of a file that is of one of these kinds. */
export function foreignFile(name: string, head: string): ForeignFile | undefined {
  const start = head.slice(0, 6100);
  const kind = KINDS.find(([mark]) => mark.test(start));
  return kind && new ForeignFile(name, kind[1], kind[2]);
}

import type { AltitudeKind } from '../../../../shared/project/read-options';
import { keyOf, type Column } from '../../table/labels';
import { findTimeColumns } from '../../table/time-columns';

// What people call a track's columns. Each pattern is for a column's `name`; in a list, the surest comes first.

const PREFIX = '(?:record)?(?:gps|gnss|gg|g|location|position|pos|coords?|aircraft|geodetic|decimal)?';
const SUFFIX = '(?:dd|dms|ddm|dec|decimal|gps|wgs84|e[567]|semicircles?|[nsew]|ns|ew|north|south|east|west)?';

export const NAMES = {
  lat: [new RegExp(`^${PREFIX}(lat|latitude|latitud|latitudine|breite|breitengrad|широта|緯度|纬度)${SUFFIX}$`)],
  lon: [
    new RegExp(
      `^${PREFIX}(lon|long|lng|longitude|longitud|longitudine|l(ä|ae)nge|längengrad|долгота|経度|经度)${SUFFIX}$`,
    ),
  ],
  position: [/^(position|latlon|latlng|latlong|latitudelongitude|coordinates|coords|location|geometry|wkt)$/],
  speed: [
    /^(gps)?(groundspeed|gndspd|grdspd|gspeed|gs|gsf|sog|speedoverground)$/,
    /^(gps|location|record)?(enhanced)?(speed|spd|velocity|geschwindigkeit|vitesse)$/,
  ],
  heading: [
    /^(true|gps|ground)?(track|trk|course|cog|trackangle|courseoverground)(true)?$/,
    /^(true|mag|magnetic)?(heading|hdg|bearing|direction|kurs|cap)(true|mag|magnetic)?$/,
  ],
  id: [
    /^(flightid|fr24id|trackname|trackid)$/,
    /^(icao24|icao|hex|hexid|mmsi)$/,
    /^(registration|tailnumber|deviceid)$/,
    /^(callsign|flight|flightnumber)$/,
  ],
  callsign: [/^callsign$/],
  separation: [/^(geoid(al)?(height|sep|separation|undulation)|geosep|undulation)$/],
  onGround: [/^(is)?onground$|^ground$/],
  northSouth: [/^(lat(itude)?(dir|direction|hem|hemisphere|ref)|ns|n)$/],
  eastWest: [/^(lon(g|gitude)?(dir|direction|hem|hemisphere|ref)|ew)$/],
};

export function findNamed(columns: readonly Column[], patterns: RegExp[]): Column | undefined {
  return patterns.map((pattern) => columns.find(({ name }) => pattern.test(name))).find(Boolean);
}

const HEIGHT_WORD = /altitude|altitud|altura|alt|height|hgt|elevation|elev|ele|h(ö|oe)he|высота|高度/;
const QUALIFIERS =
  /^(gps|gnss|gg|geometric|geom|geo|a?msl|asl|above|mean|sea|level|ortho(metric)?|wgs|84|egm|96|ell(ips?|ipsoid(al)?)?|hae|baro(metric)?|press(ure)?|std|true|enhanced|record|location|position|in|ft|[pbgm])*$/;
const SHORT_HEIGHTS = /^(h|z|hmsl|msl|amsl|hae|fl|flightlevel|h(ell(ips?)?|ortho)|(ell(ips?)?|ortho)ht?)$/;

/** What a column of heights is measured from, as far as its label says. */
export function kindOf({ name, note }: Column): AltitudeKind | undefined {
  const words = `${name} ${keyOf(note)}`;
  if (/msl|asl|sealevel|ortho|egm/.test(words)) return 'msl';
  if (/ellip|^ell|ell |wgs|hae|geom|^geoalt/.test(words)) return 'ellipsoid';
  return /baro|press|std|^(palt|altp|altb|fl|flightlevel) /.test(words) ? 'pressure' : undefined;
}

/** Whether a column counts from the ground or from where the trip began. */
export function isRelativeHeight({ key }: Column): boolean {
  return /agl|above(ground|take|home|launch|start)|radar|radio|^rel(ative)?(alt|h)|relative$/.test(key);
}

const UP = '(?:v|vert|vertical|alt|altitude|height|hgt|ele|elevation|up?)';
const SPREAD = '(?:acc|accuracy|err|error|sigma|sig|sd|std|stdev|stddev|unc|uncertainty)';
const HEIGHT_SIGMA = new RegExp(`^(?:gps|gnss|location)?(?:${UP}${SPREAD}|${SPREAD}${UP}|epv|shgt)$`);

/** Whether a column holds the accuracy of each height. */
export const isHeightSigma = ({ name }: Column): boolean => HEIGHT_SIGMA.test(name);

export function isHeight(column: Column): boolean {
  const { name, note } = column;
  if (isRelativeHeight(column) || /agl|above ground/.test(note)) return false;
  return SHORT_HEIGHTS.test(name) || (HEIGHT_WORD.test(name) && QUALIFIERS.test(name.replace(HEIGHT_WORD, '')));
}

/** Whether a column holds a clock's readings or gains, which are never a place or a speed. */
export function isClockReading({ name, unit = '' }: Column): boolean {
  return /^(us|ns|ps|Hz)$/.test(unit) || /^(clock|time)?(offset|phase|tie|freq|frequency)$/.test(name);
}

/** How many of a track's parts a row of labels names. */
export function countKnown(columns: Column[]): number {
  const { lat, lon, position, speed, heading } = NAMES;
  const named = [lat, lon, position, speed, heading].filter((patterns) => findNamed(columns, patterns));
  const axes = columns.filter(({ name }) => /^(ecef|pos)?[xy](ecef)?$/.test(name)).length === 2;
  return named.length + Number(axes) + Number(columns.some(isHeight)) + Number(findTimeColumns(columns) !== undefined);
}

import type { Note } from '../../../../shared/notes';
import type { TableOptions } from '../../../../shared/project/read-options';
import { fromUtcMinute } from '../../../../shared/time/utc';
import { dayOf, possibleOrders, splitStamp } from '../../table/dates';
import { noZone } from '../../table/midnight';
import { offsetOf, zoneOf } from '../../table/zones';
import { IsoTimes } from '../../text/iso-time';
import type { Span } from '../../text/xml';

export interface XmlTimeReader {
  (text: Span): number;
  /** What it took for granted in the times read so far. */
  notes(): Note[];
}

/** A reader of the times in GPX and KML: ISO 8601, or something near it. It gives NaN for anything else. */
export function xmlTimeReader({ zone = 'UTC' }: TableOptions): XmlTimeReader {
  const iso = new IsoTimes(offsetOf(zone));
  const toUnix = zoneOf(zone);
  let unzoned = false;
  const read = (text: Span): number => {
    const timeS = iso.read(text.bytes, text.start, text.end);
    if (!Number.isNaN(timeS)) return timeS;
    const stamp = splitStamp(text.text());
    if (possibleOrders(stamp.date).length > 0 || stamp.minute > 24 * 60) return NaN;
    const localS = dayOf(stamp.date) + stamp.minute * 60;
    unzoned ||= !stamp.zone && !Number.isNaN(localS);
    return fromUtcMinute(stamp.zone ? localS - offsetOf(stamp.zone) : toUnix(localS), stamp.second);
  };
  return Object.assign(read, { notes: () => (unzoned || iso.unzoned ? [noZone(zone)] : []) });
}

import type { TableOptions } from '../../../../shared/project/read-options';
import { fromUtcMinute } from '../../../../shared/time/utc';
import { dayOf, possibleOrders, splitStamp } from '../../table/dates';
import { offsetOf, zoneOf } from '../../table/zones';
import { IsoTimes } from '../../text/iso-time';
import type { Span } from '../../text/xml';

/** A reader of the times in GPX and KML: ISO 8601, or something near it. It gives NaN for anything else. */
export function xmlTimeReader({ zone = 'UTC' }: TableOptions): (text: Span) => number {
  const iso = new IsoTimes(offsetOf(zone));
  const toUnix = zoneOf(zone);
  return (text) => {
    const timeS = iso.read(text.bytes, text.start, text.end);
    if (!Number.isNaN(timeS)) return timeS;
    const stamp = splitStamp(text.text());
    if (possibleOrders(stamp.date).length > 0 || stamp.minute > 24 * 60) return NaN;
    const localS = dayOf(stamp.date) + stamp.minute * 60;
    return fromUtcMinute(stamp.zone ? localS - offsetOf(stamp.zone) : toUnix(localS), stamp.second);
  };
}

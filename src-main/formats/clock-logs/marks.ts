// What tells the formats of clock logs apart. Every file is tried against these, so they load no reader.

import type { TextContent } from '../content/content';

export const TICC_STAMP = /(?:^|[\s,;"])(\d+)[.,](\d{6,})["\s,;]+ch([A-Z])["\s,;]*$/i;
export const TIMELAB_FIELD = /^(?:STR|DBL|BLN|[SU]\d\d) +0x[\da-f]+ +"([^"\r\n]*)" *(.*)/im;
export const CGGTTS = /^C?GGTTS\b.{0,40}DATA FORMAT VERSION/m;
export const RINEX_CLOCK = /^ *\d\.\d\d? +C.{0,70}RINEX VERSION \/ TYPE/m;
export const BIPM_HEADING = /\[(UTCr?|TAI) ?- ?((?:UTC|TA)\([^)\r\n]{1,12}\))\] ?\/ ?ns/;
export const LINUXPTP = /\b(?:ptp4l|phc2sys|ts2phc)(?:\[[\d.]+\])?: .{0,80}\b(?:offset +-?\d|rms +\d|port \d)/;
export const CHRONY_HEADING = /^ *Date \(UTC\) Time +(?:IP Address|Refid|RTC fast)/m;
/** A row of chrony's tracking log, which may have been written without headings. */
export const CHRONY_TRACKING =
  /^\d{4}-\d\d-\d\d [\d:]{8} \S+ +\d+ +-?\d+\.\d{3} +\d+\.\d{3} +-?\d\.\d{3}e[-+]\d\d [-N+?] /m;

const SCALE = /^(UTC|TAI|TA|TT|UT1|GPS)(\(.+\))?$/i;

const linesOf = ({ head }: TextContent, most: number): string[] =>
  head
    .trimStart()
    .split(/[\r\n]+/, most)
    .filter((line) => line.length < 300);

export function isTicc(content: TextContent): boolean {
  return linesOf(content, 500).filter((line) => TICC_STAMP.test(line)).length >= 2;
}

/** A BIPM table has its MJDs under or above its heading, and spaces between its cells. */
export const isBipm = ({ head }: TextContent): boolean =>
  BIPM_HEADING.test(head) && /^[ \t]*MJD[ \t]+[[\d]/m.test(head);

/** The two clocks that the first line of a tempo2 clock file names. */
export function tempo2Clocks(content: TextContent): [string, string] | undefined {
  const [, first, second] = /^#\s*([^\s,;]+)\s+([^\s,;]+)/.exec(linesOf(content, 1).at(0) ?? '') ?? [];
  if (!second) return undefined;
  const scales = [first, second].filter((name) => SCALE.test(name));
  const named = scales.length === 2 || scales.some((name) => name.includes('('));
  const heading = [first, second].some((name) => /^(mjd|time|date|offset|phase|minus|vs\W*$|\W)/i.test(name));
  return named && !heading && /^[ \t]*\d{5}(\.\d*)?[ \t]+[-+]?\.?\d/m.test(content.head) ? [first, second] : undefined;
}

/** The header of an optical link's file is free, so its rows must tell: an MJD, a tiny ratio and a flag. */
export function isOpticalLink(content: TextContent): boolean {
  const rows = linesOf(content, 60).filter((line) => !line.startsWith('#'));
  const headed = /^#.*(\xce\x94|Delta_?)A(\xe2\x86\x92|->)B/m.test(content.head.slice(0, 4000));
  const row = headed
    ? /^ *\d{5}\.\d+\s+\S+\s+[012](\s|$)/
    : /^ *\d{5}\.\d{6,}\s+(-?\d\.\d+e-(1[2-9]|2\d)\s+[12]|\S+\s+0)(\s|$)/i;
  const whole = rows.slice(0, -1);
  return (
    whole.length > 0 &&
    whole.every((line) => row.test(line)) &&
    (headed || whole.some((line) => /e-\d\d\s+[12]/i.test(line)))
  );
}

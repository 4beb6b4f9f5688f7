// What tells the formats of clock logs apart. Every file is tried against these, so they load no reader.

import type { TextContent } from '../content/content';

export const TICC_STAMP = /(?:^|[\s,;"])(\d+)[.,](\d{6,})["\s,;]+ch([A-Z])["\s,;]*$/i;

export function isTicc({ head }: TextContent): boolean {
  return head.split(/[\r\n]+/, 500).filter((line) => line.length < 300 && TICC_STAMP.test(line)).length >= 2;
}

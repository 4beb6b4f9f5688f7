// The framing of Garmin's FIT protocol. The library decodes the fields; this finds how much of a file is whole, so that
// one from a watch whose battery ran out can be read, and counts the messages before memory is spent on them.

import { FitEncoder } from 'fit-file-parser/encoder';
import { InputError } from '../../../../../shared/errors';
import { formatNumber } from '../../../../../shared/units/format';

const MOST_MESSAGES = 3_000_000;
const [COMPRESSED_TIME, DEFINITION, DEVELOPER_FIELDS] = [0x80, 0x40, 0x20];
const TIMESTAMP_FIELD = 253;
const [SIZE_AT, CRC_BYTES] = [4, 2];

export function damagedFit(name: string): InputError {
  return new InputError(`${name} is a damaged FIT file. Copy it from the device again, or export it as GPX.`);
}

const startsPart = (bytes: Buffer, at: number): boolean =>
  (bytes[at] === 12 || bytes[at] === 14) && bytes.toString('latin1', at + 8, at + 12) === '.FIT';

/** Where the last whole message between two places ends, and how many there are. */
function wholeMessages(bytes: Buffer, start: number, end: number): { stop: number; count: number } {
  const layouts: ({ bytes: number; timeBytes: number } | undefined)[] = [];
  /** The length of a list of fields, which is a count and three bytes for each, and the length of their values. */
  const fieldsAt = (at: number): [number, number] => {
    let valueBytes = 0;
    for (let field = 0; field < bytes[at]; field++) valueBytes += bytes[at + 2 + 3 * field];
    return [1 + 3 * bytes[at], valueBytes];
  };
  let [stop, count] = [start, 0];
  while (stop < end) {
    const header = bytes[stop];
    let next: number;
    if (!(header & COMPRESSED_TIME) && header & DEFINITION) {
      const [listBytes, valueBytes] = fieldsAt(stop + 5);
      const [moreList, moreValues] = header & DEVELOPER_FIELDS ? fieldsAt(stop + 5 + listBytes) : [0, 0];
      const timeBytes = listBytes > 1 && bytes[stop + 6] === TIMESTAMP_FIELD ? bytes[stop + 7] : 0;
      layouts[header & 15] = { bytes: valueBytes + moreValues, timeBytes };
      next = stop + 5 + listBytes + moreList;
    } else {
      const layout = layouts[header & COMPRESSED_TIME ? (header >> 5) & 3 : header & 15];
      next = layout ? stop + 1 + layout.bytes - (header & COMPRESSED_TIME ? layout.timeBytes : 0) : NaN;
    }
    if (!(next <= end)) break;
    [stop, count] = [next, count + 1];
  }
  return { stop, count };
}

/** The files that are chained in a FIT file, each whole or else shortened to its whole messages. */
export function fitParts(name: string, bytes: Buffer): { parts: Buffer[]; cut: boolean } {
  const parts: Buffer[] = [];
  let [at, messages, cut] = [0, 0, false];
  while (!cut && startsPart(bytes, at)) {
    const [start, statedBytes] = [at + bytes[at], bytes.readUInt32LE(at + SIZE_AT)];
    // A device writes the size when it closes the file.
    cut = start + statedBytes + CRC_BYTES > bytes.length || (statedBytes === 0 && bytes.length > start + CRC_BYTES);
    const end = Math.min(bytes.length, cut && statedBytes === 0 ? Infinity : start + statedBytes);
    const { stop, count } = wholeMessages(bytes, start, end);
    if ((messages += count) > MOST_MESSAGES) {
      throw new InputError(`${name} has more than the limit of ${formatNumber(MOST_MESSAGES)} FIT messages. Split it.`);
    }
    if (!cut && (stop < end || FitEncoder.calculateCRC(bytes.subarray(at, end)) !== bytes.readUInt16LE(end))) {
      throw damagedFit(name);
    }
    if (count > 0) {
      const part = Buffer.from(bytes.subarray(at, stop));
      part.writeUInt32LE(stop - start, SIZE_AT);
      parts.push(part);
    }
    at = end + CRC_BYTES;
  }
  return { parts, cut };
}

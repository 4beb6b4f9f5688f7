// A Parquet file's footer and page headers are structures in Thrift's compact protocol. hyparquet makes room for a list
// before it reads one, and reads a number of any length, so a structure is walked here first, with nothing kept.

const Type = { True: 1, False: 2, Byte: 3, I16: 4, I32: 5, I64: 6, Double: 7, Binary: 8, List: 9, Struct: 12 };
/** Parquet's own structures are about ten deep. */
const MOST_DEPTH = 32;
const LONGEST_VARINT_BYTES = 10;
/** A list's first byte holds its length, or this if the length follows. */
const LONG_LIST = 15;

export function check(sound: unknown): asserts sound {
  if (!sound) throw new Error('the file is damaged');
}

/** How many values the structure at the start of `bytes` holds. It throws unless all of them are there. */
export function countThriftValues(bytes: Uint8Array): number {
  let [at, values] = [0, 0];

  function take(count: number): number {
    check((at += count) <= bytes.length);
    return bytes[at - 1];
  }

  function varint(): number {
    for (let value = 0, place = 0; ; place++) {
      check(place < LONGEST_VARINT_BYTES);
      const byte = take(1);
      value += (byte % 128) * 128 ** place;
      if (byte < 128) return value;
    }
  }

  function skipList(depth: number): void {
    const head = take(1);
    const type = head % 16 === Type.True || head % 16 === Type.False ? Type.Byte : head % 16;
    for (let left = head >> 4 === LONG_LIST ? varint() : head >> 4; left > 0; left--) skip(type, depth);
  }

  function skipStruct(depth: number): void {
    for (let head = take(1); head % 16 !== 0; head = take(1)) {
      // The field's number follows, unless the first byte has its step from the last one.
      if (head >> 4 === 0) varint();
      skip(head % 16, depth);
    }
  }

  function skip(type: number, depth: number): void {
    check(depth < MOST_DEPTH);
    values++;
    if (type === Type.Struct) skipStruct(depth + 1);
    else if (type === Type.List) skipList(depth + 1);
    else if (type === Type.Binary) take(varint());
    else if (type === Type.Byte || type === Type.Double) take(type === Type.Byte ? 1 : 8);
    else if (type === Type.I16 || type === Type.I32 || type === Type.I64) varint();
    else check(type === Type.True || type === Type.False);
  }

  skipStruct(0);
  return values;
}

import { MAX_ROWS } from '../input/limits';
import type { PlainCell, PlainSink } from '../table/plain-rows';
import { tooManyRows } from '../table/table';

/** Named columns that grow together. Those named as `unused` stay empty, and take no memory. */
export class Columns<Name extends string> {
  count = 0;
  data: Record<Name, Float64Array>;
  private capacity: number;

  constructor(
    private readonly file: string,
    private readonly names: readonly Name[],
    expectedRows: number,
    private readonly unused: readonly Name[] = [],
  ) {
    this.capacity = Math.min(MAX_ROWS, Math.ceil(expectedRows) + 64);
    this.data = this.each(() => new Float64Array(this.capacity));
  }

  private each(make: (name: Name) => Float64Array): Record<Name, Float64Array> {
    return Object.fromEntries(
      this.names.map((name) => [name, this.unused.includes(name) ? new Float64Array() : make(name)]),
    ) as Record<Name, Float64Array>;
  }

  /** Adds a row of zeros and returns its index. Take `data` after this. */
  add(): number {
    if (this.count === this.capacity) {
      if (this.count === MAX_ROWS) throw tooManyRows(this.file);
      this.capacity = Math.min(MAX_ROWS, 2 * this.capacity);
      this.data = this.each((name) => {
        const larger = new Float64Array(this.capacity);
        larger.set(this.data[name]);
        return larger;
      });
    }
    return this.count++;
  }

  /** A sink for rows of plain numbers, if each of the readers that there are takes such numbers as they stand. */
  sinkFor(readers: Partial<Record<Name, { plain?: PlainCell }>>): PlainSink | undefined {
    const names = this.names.filter((name) => readers[name]);
    const cells = names.flatMap((name) => readers[name]?.plain ?? []);
    if (cells.length < names.length) return undefined;
    let columns = names.map((name) => this.data[name]);
    const current = (): Float64Array[] =>
      columns[0].length === this.capacity ? columns : (columns = names.map((name) => this.data[name]));
    return { cells, rows: this, columns: current };
  }

  done(): Record<Name, Float64Array> {
    return this.each((name) => this.data[name].subarray(0, this.count));
  }
}

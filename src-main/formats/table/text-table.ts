import { InputError } from '../../../shared/errors';
import type { TableOptions } from '../../../shared/project/read-options';
import { CHUNK_BYTES, type ByteSource } from '../input/byte-source';
import { TAB } from '../text/ascii';
import { findLayout } from './layout';
import { Table } from './table';

/** Rows that are mostly empty cells could otherwise swell a small file without bound. */
const [MOST_SWELLING, FREE_BYTES] = [3, 16e6];

/** Collects rows as tab-separated text, so that workbooks and JSON records go through the one table reader. */
export class TextTable {
  private readonly pieces: Buffer[] = [];
  private pending = '';
  private size = 0;

  /** `origin` is the file that the rows come from. */
  constructor(private readonly origin: ByteSource) {}

  add(cells: readonly (string | undefined)[]): void {
    const safe = cells.map((cell = '') =>
      cell
        .slice(0, 200)
        .replace(/[\t\r\n]/g, ' ')
        .replace(/^\s*"/, "''"),
    );
    this.pending += `${safe.join('\t')}\n`;
    if (this.pending.length > CHUNK_BYTES) this.flush();
  }

  private flush(): void {
    const piece = Buffer.from(this.pending);
    this.pieces.push(piece);
    this.pending = '';
    this.size += piece.length;
    if (this.size > FREE_BYTES + MOST_SWELLING * this.origin.size) {
      throw new InputError(
        `${this.origin.name} swells into a table of mostly empty cells. Save only the columns that are needed.`,
      );
    }
  }

  source(): ByteSource {
    this.flush();
    return { name: this.origin.name, size: this.size, chunks: () => this.pieces };
  }

  /** The rows as a table whose header is the first that was added. That one is not counted in line numbers. */
  table(options: TableOptions): Table {
    const source = this.source();
    const layout = findLayout(source, options, { delimiter: TAB, headerLine: 1 });
    return new Table(source, { ...layout, dataLine: layout.dataLine - 1 });
  }
}

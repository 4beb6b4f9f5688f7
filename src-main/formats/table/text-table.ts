import { CHUNK_BYTES, type ByteSource } from '../byte-source';

/** Collects rows as tab-separated text, so that workbooks and JSON records go through the one table reader. */
export class TextTable {
  private readonly pieces: Buffer[] = [];
  private pending = '';

  add(cells: readonly (string | undefined)[]): void {
    const safe = Array.from(cells, (cell = '') =>
      cell
        .slice(0, 200)
        .replace(/[\t\r\n]/g, ' ')
        .replace(/^\s*"/, "''"),
    );
    this.pending += `${safe.join('\t')}\n`;
    if (this.pending.length > CHUNK_BYTES) this.flush();
  }

  private flush(): void {
    this.pieces.push(Buffer.from(this.pending));
    this.pending = '';
  }

  source(name: string): ByteSource {
    this.flush();
    return { name, size: this.pieces.reduce((sum, piece) => sum + piece.length, 0), chunks: () => this.pieces };
  }
}

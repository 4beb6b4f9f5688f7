import { warning, type Note } from '../../../shared/notes';
import { formatCount } from '../../../shared/units/format';
import { quoted } from './unsettled';

const CUT = 'skipped because the file is cut off in it';

/** Counts what a reader passes over, so that each kind of fault makes one warning. */
export class Skips {
  private readonly kinds = new Map<string, { count: number; first: string }>();

  /** `noun` is what is counted, such as "row". */
  constructor(private readonly noun: string) {}

  /** `what` ends the sentence "3 rows …", and must suit one row too: "skipped for lack of a time". */
  add(what: string, line?: number, text?: string): void {
    const kind = this.kinds.get(what);
    if (kind) kind.count++;
    else {
      const first = line === undefined ? '' : `line ${line}${text ? `: ${quoted(text)}` : ''}`;
      this.kinds.set(what, { count: 1, first });
    }
  }

  /** The file ends in the middle of one. */
  cutOff(line?: number): void {
    this.add(CUT, line);
  }

  notes(): Note[] {
    return [...this.kinds].map(([what, { count, first }]) => {
      const where = first && ` (${count > 1 ? 'first at ' : ''}${first})`;
      return warning(what === CUT ? 'cut-off' : 'unusable-data', `${formatCount(count, this.noun)} ${what}${where}.`);
    });
  }
}

/** A refusal followed by the warnings that may explain it. */
export function withWarnings(problem: string, notes: readonly Note[]): string {
  return [problem, ...notes.filter(({ level }) => level === 'warning').map(({ text }) => text)].join(' ');
}

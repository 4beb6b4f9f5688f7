import { InputError } from '../../../shared/errors';
import type { ReadOptions } from '../../../shared/project/read-options';

/** A file that can be read once the user has set one option. The window asks; the command line names the flag. */
export class Unsettled extends InputError {
  constructor(
    readonly setting: keyof ReadOptions,
    problem: string,
    flagAdvice: string,
    /** What the option can be, where the file decides that. */
    readonly values: readonly string[] = [],
  ) {
    super(problem, { cure: { setting } }, `${problem} ${flagAdvice}`);
  }
}

/** A piece of the user's file, short enough for a message. */
export function quoted(text: string): string {
  const line = text.replace(/\s+/g, ' ');
  return `"${line.length > 40 ? `${line.slice(0, 40)}…` : line}"`;
}

/** The first items of a list that may be long. */
export function listed(items: readonly string[], most = 12): string {
  return items.slice(0, most).join(', ') + (items.length > most ? ` and ${items.length - most} more` : '');
}

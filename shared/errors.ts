import { withFlags, type NoteDetails } from './notes';

/** A refusal may quote what was typed or pasted. */
const onOneLine = (text: string): string => text.replace(/[\r\n]+/g, ' ');

/**
 * A fault in what the user gave us. Its one line names the file, the place and the cure, and is shown as it is: the
 * `message` with its flags on the command line, and the `problem` in the window. Any other error is a fault of ours.
 */
export class InputError extends Error {
  override readonly name = 'InputError';
  readonly problem: string;

  constructor(
    problem: string,
    readonly details: NoteDetails = {},
    message = withFlags(problem, details),
  ) {
    super(onOneLine(message));
    this.problem = onOneLine(problem);
  }
}

/** A caught refusal, to be kept as a result. Any other error is thrown on. */
export function asRefusal(error: unknown): InputError {
  if (error instanceof InputError) return error;
  throw error;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

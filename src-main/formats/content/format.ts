import type { TextContent } from './content';

/** One line of the registry. `Reader` is the type of function that reads a track, or a clock log. */
export interface Format<Reader> {
  /** As users call it. */
  name: string;
  /** Judges by the file's first bytes alone. It is asked of every file, so it is quick and loads no reader. */
  recognises(content: TextContent): boolean;
  /** Loads the reader, which may be asynchronous and is given the file's bytes. */
  load(): Promise<Reader>;
}

type Test = Format<unknown>['recognises'];

/** XML whose first element is one of these. */
export const withRoot =
  (...roots: string[]): Test =>
  ({ root }) =>
    root !== undefined && roots.includes(root);

/** A file that is not XML, and whose head matches. Blank space at its start is passed over. */
export const withHead =
  (pattern: RegExp): Test =>
  ({ head, root }) =>
    root === undefined && pattern.test(head.trimStart());

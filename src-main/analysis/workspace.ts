import type { Progress } from '../../shared/api/session-calls';
import type { FileRef } from '../../shared/project/basics';
import type { ByteSource } from '../formats/input/byte-source';

/** What a computation may use besides its request. The worker and the command line each provide one. */
export interface Workspace {
  open(file: FileRef): ByteSource;
  report(progress: Progress): void;
  /** The result of `compute`, kept for later calls with an equal key (compared as JSON) while there is room. */
  remember<T>(key: unknown, compute: () => T | Promise<T>): Promise<T>;
}

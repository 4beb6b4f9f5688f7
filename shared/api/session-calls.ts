import * as v from 'valibot';
import { Text, type FileRef } from '../project/basics';
import { call } from './call';

export interface Progress {
  label: string;
  /** From 0 to 1; absent where the end is not known. */
  fraction?: number;
}

/** Calls that the main thread answers itself, so that they work while the worker is busy. */
export const sessionCalls = {
  /** Keeps a file's bytes for later calls. This is the only call that carries anything but JSON. */
  addFile: call(v.object({ name: Text, bytes: v.instance(Uint8Array) })).returns<FileRef>(),
  /** What the worker is doing, if anything. */
  progress: call(v.object({})).returns<Progress | null>(),
  /** Stops the worker's job, which is answered with `cancelled`. */
  cancel: call(v.object({})).returns<null>(),
};

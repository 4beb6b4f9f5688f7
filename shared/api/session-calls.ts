import * as v from 'valibot';
import { Id, NonNegative, Text, type FileRef } from '../project/basics';
import { UNIT_SYSTEMS } from '../units/format';
import { call } from './call';

export interface Progress {
  label: string;
  /** From 0 to 1; absent where the end is not known. */
  fraction?: number;
}

/** A file crosses to the service in pieces of this size, so that no host holds a large one in memory. */
export const PIECE_BYTES = 8 << 20;

export const FilePiece = v.object({
  /** The same for every piece of one file. */
  upload: Id,
  name: Text,
  totalBytes: NonNegative,
  offsetBytes: NonNegative,
  bytes: v.instance(Uint8Array),
});
export type FilePiece = v.InferOutput<typeof FilePiece>;

/** A side panel as the user left it. With no width it has its usual one. */
const PanelState = v.object({ widthPx: v.optional(NonNegative), folded: v.optional(v.boolean()) });
export type PanelState = v.InferOutput<typeof PanelState>;

export const KeptPreferences = v.object({
  panels: v.optional(v.object({ left: PanelState, right: PanelState })),
  units: v.optional(v.picklist(UNIT_SYSTEMS)),
  theme: v.optional(v.picklist(['light', 'dark'])),
});
export type KeptPreferences = v.InferOutput<typeof KeptPreferences>;

/** Calls that the main thread answers itself, so that they work while the worker is busy. */
export const sessionCalls = {
  /** Keeps a file's bytes for later calls; the last piece gives its reference. No other call carries anything but JSON. */
  addFilePiece: call(FilePiece).returns<FileRef | null>(),
  /** What the service is doing, if anything. */
  progress: call(v.object({})).returns<Progress | null>(),
  /** Stops what `progress` tells of, which is answered with `cancelled`. */
  cancel: call(v.object({})).returns<null>(),
  readPreferences: call(v.object({})).returns<KeptPreferences>(),
  keepPreferences: call(KeptPreferences).returns<null>(),
};

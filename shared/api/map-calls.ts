import * as v from 'valibot';
import { PLANE_NAMES } from '../map/frame';
import { THEMES } from '../map/shading';
import type { Box } from '../places/box';
import { between, FileRef, Finite, NonNegative, Text } from '../project/basics';
import { call } from './call';

/** A picture that is laid over a frame, and where it lies in the frame's pixels. */
export interface Overlay {
  /** A `data:` address. */
  url: string;
  left: number;
  top: number;
  width: number;
  height: number;
}

export interface BaseMapFacts {
  minZoom: number;
  maxZoom: number;
  box: Box;
  /** Plain text; empty if the file credits nobody. */
  attribution: string;
}

/** The length of a PMTiles file's header. */
export const TILES_HEADER_BYTES = 127;
const whole = (most: number): v.GenericSchema<number> => v.pipe(between(0, most), v.integer());
const Side = between(1, 20_000);

export const mapCalls = {
  /** Shaded relief for a rectangle of a plane, given in pixels at the zoom. Later pictures lie over earlier ones. */
  relief: call(
    v.object({
      plane: v.picklist(PLANE_NAMES),
      zoom: between(-5, 25),
      left: Finite,
      top: Finite,
      width: Side,
      height: Side,
      theme: v.picklist(THEMES),
      terrain: v.optional(v.array(FileRef)),
    }),
  ).returns<Overlay[]>(),
};

/** The main thread answers these, so that tiles never wait for a computation, nor hold one up. */
export const baseMapCalls = {
  /** Refuses a file by its size and its header, before it is copied. */
  screenBaseMap: call(
    v.object({
      name: Text,
      sizeBytes: NonNegative,
      header: v.pipe(v.array(whole(255)), v.maxLength(TILES_HEADER_BYTES)),
    }),
  ).returns<null>(),
  /** It also refuses a file that cannot be read. */
  describeBaseMap: call(v.object({ file: FileRef })).returns<BaseMapFacts>(),
  /** A tile as a `data:` address, if the file has it. */
  baseMapTile: call(v.object({ file: FileRef, zoom: whole(26), x: whole(2 ** 26), y: whole(2 ** 26) })).returns<
    string | null
  >(),
};

import * as v from 'valibot';
import { between, FileRef, Finite, Positive, Text } from './basics';
import { TableOptions } from './read-options';

/** UT1 − UTC and the pole's coordinates, as the IERS gives them. */
export const Eop = v.object({ dut1S: between(-1, 1), xpArcsec: between(-1, 1), ypArcsec: between(-1, 1) });
export type Eop = v.InferOutput<typeof Eop>;

export const DELAY_UNITS = ['s', 'ms', 'us', 'ns', 'ps'] as const;
export type DelayUnit = (typeof DELAY_UNITS)[number];

const DELAY_MODELS = ['consensus', 'paper'] as const;
export type DelayModel = (typeof DELAY_MODELS)[number];

/** Two stations, each a name from the catalogue or X,Y,Z in metres. */
export const Baseline = v.object({ station1: Text, station2: Text, eop: v.optional(Eop) });
export type Baseline = v.InferOutput<typeof Baseline>;

/** A source, by name or as RA,DEC, and the UTC at which its wavefront reaches station 1. */
export const Scan = v.object({ source: Text, utc: Text });
export type Scan = v.InferOutput<typeof Scan>;

/** A table of observed delays, and how to solve it. */
export const Observed = v.object({
  file: FileRef,
  table: v.optional(TableOptions),
  /** For a table whose heading names none. */
  delayUnit: v.optional(v.picklist(DELAY_UNITS)),
  /** For a table that has no column of sources. */
  source: v.optional(Text),
  /** Absent: the consensus model. */
  model: v.optional(v.picklist(DELAY_MODELS)),
  /** The time that the offset is given for. Absent: the weighted middle of the observations. */
  epochUtc: v.optional(Text),
});
export type Observed = v.InferOutput<typeof Observed>;

/** Clock 2 minus clock 1, and the noise of each delay, in a simulated table. */
export const SimulatedClock = v.object({ offsetNs: Finite, nsPerDay: Finite, noiseNs: Positive });
export type SimulatedClock = v.InferOutput<typeof SimulatedClock>;

/** What is set up on the VLBI page. */
export const VlbiSetup = v.object({ ...Baseline.entries, ...Scan.entries, observed: v.optional(Observed) });
export type VlbiSetup = v.InferOutput<typeof VlbiSetup>;

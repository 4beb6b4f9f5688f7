import * as v from 'valibot';
import { Text } from '../project/basics';
import type { Trip } from '../project/project';
import type { Provenance } from '../project/published';
import type { Direction } from '../trip/prediction';
import { call } from './call';

/** The experiment that the window opens on, and that `replay` takes when it is given no name. */
export const FIRST_EXPERIMENT = 'hafele-keating-1971';

/** A historical experiment as ordinary trips. */
export interface Experiment {
  name: string;
  title: string;
  summary: string;
  /** How ours stands to the published figures, and why. */
  discussion: string;
  inputs: { text: string; provenance: Provenance }[];
  sources: string[];
  trips: Trip[];
}

export interface PublishedValue {
  value: number;
  uncertainty: number | null;
  /** This minus ours, in units of their joint uncertainty; null for a round figure. */
  sigmas: number | null;
  provenance: Provenance;
  /** As it was published. */
  text: string;
}

/** One quantity of a trip: ours, the authors' prediction and their measurement, all in `unit`. */
export interface Comparison {
  label: string;
  quantity: 'gain' | 'meanRate' | 'peakRate' | 'periodicAmplitude';
  /** "ns", "ns/day", or for a fractional rate a power of ten such as "e-14". */
  unit: string;
  direction: Direction;
  ours: { value: number; uncertainty: number; text: string };
  predicted: PublishedValue | null;
  measured: PublishedValue | null;
}

export interface Replay extends Experiment {
  comparisons: Comparison[];
}

export const experimentCalls = {
  /** One experiment's trips, not yet integrated. */
  experiment: call(v.object({ name: Text })).returns<Experiment>(),
  /** Every experiment, run and compared. */
  gallery: call(v.object({})).returns<Replay[]>(),
};

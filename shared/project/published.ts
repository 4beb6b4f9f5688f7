import * as v from 'valibot';
import { Estimate, Finite, NonNegative, Text } from './basics';

/** `recalled` figures are model-recalled and unchecked, and are marked so wherever they show. */
export const Provenance = v.picklist(['sourced', 'recalled', 'assumed']);
export type Provenance = v.InferOutput<typeof Provenance>;

export const PROVENANCE_LABELS: Record<Provenance, string> = {
  sourced: 'sourced',
  recalled: 'model-recalled',
  assumed: 'assumed',
};

/** A published figure as a gain over the trip. Some came with no uncertainty. */
const Figure = v.object({
  gainNs: Finite,
  uncertaintyNs: v.optional(NonNegative),
  provenance: Provenance,
  /** In the authors' own unit or words, such as "33.8 ± 6.8 ns/day". */
  asPublished: v.optional(Text),
});
export type Figure = v.InferOutput<typeof Figure>;

/** What the authors of a historical experiment reported for a trip. */
export const Published = v.object({
  /** The name that `replay` takes. */
  experiment: Text,
  predicted: v.optional(
    v.object({ ...Figure.entries, gravity: v.optional(Estimate), kinematic: v.optional(Estimate) }),
  ),
  measured: v.optional(Figure),
  /** The single clocks behind `measured`. */
  clocks: v.optional(v.array(v.object({ name: Text, gainNs: Finite }))),
});
export type Published = v.InferOutput<typeof Published>;

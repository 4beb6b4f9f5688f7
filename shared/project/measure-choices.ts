// The values that a measurement's settings can take. They stand apart from the schema so that a flag loads no library.

export const USUAL_COVERAGE = 2;
export const MOST_COVERAGE = 10;
/** A watch crystal's is about this large. */
export const MOST_TEMPCO = 1e-6;

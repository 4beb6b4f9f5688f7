export interface Estimate {
  gainNs: number;
  uncertaintyNs: number;
}

/** Measured minus predicted. `sigmas` is that difference in units of its own uncertainty. */
export interface Difference extends Estimate {
  sigmas: number;
}

export function compare(measured: Estimate, predicted: Estimate): Difference {
  const gainNs = measured.gainNs - predicted.gainNs;
  const uncertaintyNs = Math.hypot(measured.uncertaintyNs, predicted.uncertaintyNs);
  return { gainNs, uncertaintyNs, sigmas: uncertaintyNs > 0 ? gainNs / uncertaintyNs : 0 };
}

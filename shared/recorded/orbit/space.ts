import { sampleOf } from '../fixes/fixes';

// These are asked of every record, so they take no pass over it and load nothing.

/** Above this there is too little air to fly in, and whatever has no engine running is in free fall. */
export const SPACE_M = 100_000;

export function endsInSpace(heightM: Float64Array): boolean {
  return heightM[0] > SPACE_M && heightM[heightM.length - 1] > SPACE_M;
}

export function reachesSpace(heightM: Float64Array): boolean {
  return sampleOf(heightM, 1000).some((sampleM) => sampleM > SPACE_M);
}

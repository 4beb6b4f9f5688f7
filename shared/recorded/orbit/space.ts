import { sampleOf } from '../fixes/fixes';
import { SPACE_M } from '../fixes/points';

// These are asked of every record, so they take no pass over it and load nothing.

export function endsInSpace(heightM: Float64Array): boolean {
  return heightM[0] > SPACE_M && heightM[heightM.length - 1] > SPACE_M;
}

export function reachesSpace(heightM: Float64Array): boolean {
  return sampleOf(heightM, 1000).some((sampleM) => sampleM > SPACE_M);
}

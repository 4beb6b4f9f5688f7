import type { Flag } from '../../../../shared/clocks/gain/flagged-readings';
import type { NoiseModel } from '../../../../shared/project/clocks';
import { noiseRows } from '../../../../shared/wording/clock-cells';
import { bullets, section, table } from './output';

export function describeNoise(title: string, noise: NoiseModel | null): string[] {
  return section(title, noise ? table(noiseRows(noise), 'lr') : []);
}

export function describeFlags(flags: readonly Flag[]): string[] {
  return section('Flags', bullets(flags.map(({ description }) => description)));
}

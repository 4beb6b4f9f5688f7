import type { Flag } from '../../../../shared/clocks/flags';
import type { NoiseModel } from '../../../../shared/project/clocks';
import { noiseRows } from '../../../../shared/units/clock-cells';
import { bullets, section, table } from '../output';

export function describeNoise(title: string, noise: NoiseModel | null): string[] {
  return section(title, noise ? table(noiseRows(noise), 'lr') : []);
}

export function describeNotes(notes: { flags?: Flag[]; assumptions: string[]; warnings: string[] }): string[] {
  return [
    ...section('Flags', bullets(notes.flags?.map((flag) => flag.description) ?? [])),
    ...section('Assumptions', bullets(notes.assumptions)),
    ...section('Warnings', bullets(notes.warnings)),
  ];
}

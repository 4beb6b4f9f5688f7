import type { Flag } from '../../../../shared/clocks/flags';
import { NOISE_LABELS } from '../../../../shared/project/clock-presets';
import type { NoiseModel } from '../../../../shared/project/clocks';
import { formatNoise } from '../../../../shared/units/clock-cells';
import { bullets, section, table } from '../output';

export function describeNoise(title: string, noise: NoiseModel | null): string[] {
  const keys = Object.keys(NOISE_LABELS) as (keyof NoiseModel)[];
  return section(
    title,
    noise
      ? table(
          keys.map((key) => [NOISE_LABELS[key], formatNoise(noise, key)]),
          'lr',
        )
      : [],
  );
}

export function describeNotes(notes: { flags?: Flag[]; assumptions: string[]; warnings: string[] }): string[] {
  return [
    ...section('Flags', bullets(notes.flags?.map((flag) => flag.description) ?? [])),
    ...section('Assumptions', bullets(notes.assumptions)),
    ...section('Warnings', bullets(notes.warnings)),
  ];
}

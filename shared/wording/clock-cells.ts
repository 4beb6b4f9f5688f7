// Clock results as text, the same in the window and the terminal.

import type { SideSummary } from '../clocks/gain/measure';
import type { StabilityPoint, Statistic } from '../clocks/stability/stability';
import type { Flag } from '../clocks/gain/flagged-readings';
import { warning, type Note } from '../notes';
import { NOISE_LABELS } from '../project/clock-presets';
import type { NoiseModel } from '../project/clocks';
import { formatNumber, formatScientific, formatUncertain } from '../units/format';

export const STATISTIC_LABELS: Record<Statistic, string> = {
  adev: 'ADEV',
  oadev: 'Overlapping ADEV',
  mdev: 'MDEV',
  tdev: 'TDEV (s)',
  hdev: 'HDEV',
  ohdev: 'Overlapping HDEV',
};

export function noiseRows(noise: NoiseModel): [string, string][] {
  return (Object.keys(NOISE_LABELS) as (keyof NoiseModel)[]).map((key) => {
    const figure = key === 'whitePhaseNs' ? `${Number(noise[key].toPrecision(2))} ns` : formatScientific(noise[key], 2);
    return [NOISE_LABELS[key], noise[key] === 0 ? 'none' : figure];
  });
}

const FLAG_CODES: Record<Flag['kind'], string> = { outlier: 'outlier', step: 'phase-step', rateChange: 'rate-change' };

/** Flags as the window and the report show them, among the warnings. */
export function flagNotes(flags: readonly Flag[]): Note[] {
  return flags.map(({ kind, description }) => warning(FLAG_CODES[kind], description));
}

/** The notes of all the clocks. What holds for every one is said once, and the rest under its clock's name. */
export function notesOfEach(clocks: readonly { name: string; notes: readonly Note[] }[]): Note[] {
  const shared = ({ text }: Note): boolean => clocks.every(({ notes }) => notes.some((note) => note.text === text));
  return clocks.flatMap(({ name, notes }, at) =>
    notes.flatMap((note) => (!shared(note) ? { ...note, text: `${name}: ${note.text}` } : at === 0 ? note : [])),
  );
}

export function formatSideRate({ rateNsPerDay, rateUncertaintyNsPerDay }: SideSummary): string {
  return rateNsPerDay === null ? 'unknown' : formatUncertain(rateNsPerDay, rateUncertaintyNsPerDay ?? 0, 'ns/d');
}

export function stabilityCells(points: readonly StabilityPoint[]): { headings: string[]; rows: string[][] } {
  const shown = ['adev', 'oadev', 'mdev', 'tdev', 'hdev'] as const;
  const cell = (value: number | null): string => (value === null ? '–' : formatScientific(value, 4));
  const bounds = ({ intervals }: StabilityPoint): string =>
    intervals.oadev?.map((bound) => formatScientific(bound, 3)).join(' to ') ?? '–';
  const headings = shown.map((name) => STATISTIC_LABELS[name]);
  return {
    headings: ['τ (s)', ...headings.toSpliced(2, 0, 'Its 68 % interval')],
    rows: points.map((point) => [
      Number.isInteger(point.tauS) ? formatNumber(point.tauS) : String(point.tauS),
      ...shown.map((name) => cell(point[name])).toSpliced(2, 0, bounds(point)),
    ]),
  };
}

import * as v from 'valibot';
import { Project, Trip } from './project';

/** All that a trip's prediction depends on. */
export const TripInputs = v.object({
  ...v.pick(Trip, ['path', 'master', 'atmosphere']).entries,
  terrain: Project.entries.terrain,
});
export type TripInputs = v.InferOutput<typeof TripInputs>;

export function inputsOf({ path, master, atmosphere }: Trip, { terrain }: Pick<Project, 'terrain'>): TripInputs {
  return { path, master, atmosphere, terrain };
}

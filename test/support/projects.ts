import { createHash } from 'node:crypto';
import * as v from 'valibot';
import { emptyProject, Project } from '../../shared/project/project';

export const refOf = (name, bytes) => ({ id: createHash('sha256').update(bytes).digest('hex'), name });

/** A project with one recorded trip for each file. */
export function projectOf(files, name = 'Test') {
  const trips = files.map((file, index) => ({
    id: `trip-${index}`,
    name: file.name,
    path: { kind: 'recorded', legs: [{ file, options: {} }] },
  }));
  return v.parse(Project, { ...emptyProject(), name, trips });
}

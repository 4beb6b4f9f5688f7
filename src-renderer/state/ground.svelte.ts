// The ground in the window: heights that edits left pending, and the project's elevation files.
import type { LatLon } from '../../shared/earth/ellipsoid';
import { changeSpots, spotsOf } from '../../shared/plan/pending-heights';
import type { FileRef, HeightSource } from '../../shared/project/basics';
import type { Project } from '../../shared/project/project';
import { api } from './api';
import { drag } from './drag.svelte';
import type { Session } from './session.svelte';

/** A point must rest this long before its height is written. The prediction does not wait: it looks it up itself. */
const CALM_MS = 60;
const MOST_AT_ONCE = 200;

const keyOf = ({ latDeg, lonDeg }: LatLon): string => `${latDeg},${lonDeg}`;

async function fillIn({ history }: Session, points: LatLon[], terrain?: FileRef[]): Promise<void> {
  const heights = await api.groundAt({ points, terrain });
  if (history.project.terrain !== terrain) return;
  const keys = points.map(keyOf);
  history.amend((project) =>
    changeSpots(project, (spot) => (spot.heightSource === 'pending' ? heights[keys.indexOf(keyOf(spot))] : undefined)),
  );
}

/** In the shell: writes the ground's height into every pending waypoint and master, as part of the edit that made it. */
export function keepOnTheGround(session: Session): void {
  $effect(() => {
    if (drag.active) return;
    const { project } = session;
    const points = spotsOf(project)
      .filter(({ heightSource }) => heightSource === 'pending')
      .slice(0, MOST_AT_ONCE)
      .map(({ latDeg, lonDeg }) => ({ latDeg, lonDeg }));
    if (points.length === 0) return;
    const timer = setTimeout(() => void session.attempt(() => fillIn(session, points, project.terrain)), CALM_MS);
    return () => clearTimeout(timer);
  });
}

/** Every height that was looked up is looked up again. */
function withTerrain(project: Project, terrain: FileRef[]): Project {
  const lookedUp: (HeightSource | undefined)[] = ['grid', 'sea', 'terrain'];
  return changeSpots({ ...project, terrain: terrain.length > 0 ? terrain : undefined }, ({ heightSource }) =>
    lookedUp.includes(heightSource) ? { heightSource: 'pending' } : undefined,
  );
}

export const isTerrainFile = ({ name }: File): boolean =>
  /\.(hgt|tiff?)(\.(zip|gz))?$|^NASADEM_HGT_.*\.zip$/i.test(name);

/** Adds elevation files to the project as one undoable edit, unless one of them is refused. */
export async function addTerrain(session: Session, files: File[]): Promise<void> {
  await session.attempt(async () => {
    const added: FileRef[] = [];
    for (const file of files) added.push(await api.addFile({ name: file.name, bytes: file }));
    const points = spotsOf(session.project)
      .slice(0, MOST_AT_ONCE)
      .map(({ latDeg, lonDeg }) => ({ latDeg, lonDeg }));
    await api.groundAt({ points, terrain: added });
    session.history.edit('Add elevation file', (project) => {
      const others = (project.terrain ?? []).filter(
        ({ id, name }) => !added.some((file) => file.id === id && file.name === name),
      );
      return withTerrain(project, [...others, ...added]);
    });
    session.say(
      `The height of the ground now comes from ${added.map(({ name }) => name).join(', ')}, as far as it reaches.`,
    );
  });
}

export function removeTerrain({ history }: Session, file: FileRef): void {
  history.edit('Remove elevation file', (project) =>
    withTerrain(
      project,
      (project.terrain ?? []).filter((other) => other !== file),
    ),
  );
}

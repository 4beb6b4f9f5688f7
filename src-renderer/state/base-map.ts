import { TILES_HEADER_BYTES } from '../../shared/api/map-calls';
import { InputError } from '../../shared/errors';
import { api } from './api';
import type { Session } from './session.svelte';

/** MBTiles counts too, so that it gets the advice to convert it. */
export const isBaseMapFile = ({ name }: File): boolean => /\.(pm|mb)tiles$/i.test(name);

/** Makes a file the project's base map, as one undoable edit. A file that is refused changes nothing. */
export async function addBaseMap(session: Session, [chosen, ...more]: File[]): Promise<void> {
  await session.attempt(async () => {
    if (more.length > 0) throw new InputError('A project has one base map. Add one file.');
    const { name, size: sizeBytes } = chosen;
    const header = [...new Uint8Array(await chosen.slice(0, TILES_HEADER_BYTES).arrayBuffer())];
    await api.screenBaseMap({ name, sizeBytes, header });
    const baseMap = await api.addFile({ name, bytes: chosen });
    await api.describeBaseMap({ file: baseMap });
    session.history.edit('Add base map', (project) => ({ ...project, baseMap }));
    session.say(`${name} is now the base map, as far as it reaches. The map's layers menu goes to it, or removes it.`);
  });
}

export function removeBaseMap({ history }: Session): void {
  history.edit('Remove base map', (project) => ({ ...project, baseMap: undefined }));
}

import type { Handlers } from '../../shared/api/call';
import type { baseMapCalls } from '../../shared/api/map-calls';
import type { FileRef } from '../../shared/project/basics';
import type { BaseMap } from '../formats/tiles/pmtiles';
import { keptRanges } from '../storage/kept-ranges';

/** Serves the tiles of the user's base map. The one that was last asked for stays ready. */
export function baseMapHandlers(filesFolder: string): Handlers<typeof baseMapCalls, void> {
  let last: { file: FileRef; map: BaseMap } | undefined;

  async function open(file: FileRef): Promise<BaseMap> {
    if (last?.file.id === file.id && last.file.name === file.name) return last.map;
    const { readBaseMap } = await import('../formats/tiles/pmtiles');
    const map = await readBaseMap(keptRanges(filesFolder, file));
    last = { file, map };
    return map;
  }

  return {
    async screenBaseMap({ name, sizeBytes, header }) {
      (await import('../formats/tiles/pmtiles')).checkHeader(name, sizeBytes, Uint8Array.from(header));
      return null;
    },
    describeBaseMap: async ({ file }) => (await open(file)).facts,
    baseMapTile: async ({ file, zoom, x, y }) => (await (await open(file)).tile(zoom, x, y)) ?? null,
  };
}

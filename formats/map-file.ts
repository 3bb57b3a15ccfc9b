import type { ReadContent } from './files/read.ts';
import { documentType, openDocument } from './tiled/documents.ts';
import type { TiledMap } from './tiled/types.ts';
import { loadMapWithImages } from './tiled/with-images.ts';

/** A Tiled map under `name`, or the levels of an LDtk project, with the bytes of their images by path. */
export async function loadMapFile(
  name: string,
  url: string,
  read: ReadContent,
): Promise<{ maps: Map<string, TiledMap>; files: Map<string, Uint8Array> }> {
  const { path, json } = await openDocument(url, read);
  if (documentType(json) === 'LDtk project') {
    // A bundler makes this a file of its own, which a game of Tiled maps never fetches.
    const { loadProjectWithImages } = await import('./ldtk/project.ts');
    return loadProjectWithImages(path, json, read, name);
  }
  const { map, files } = await loadMapWithImages(path, json, read);
  return { maps: new Map([[name, map]]), files };
}

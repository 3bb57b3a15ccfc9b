import { Fields } from '../files/fields.ts';
import { refuseForeign } from '../files/foreign.ts';
import { imageSize, type Size } from '../files/image-size.ts';
import { FORMAT_LIMITS } from '../files/limits.ts';
import { resolvePath } from '../files/paths.ts';
import { bytesOf, readContent, type ReadContent } from '../files/read.ts';
import { badFile, tooLarge } from '../files/refusals.ts';
import { fetchDocument } from '../tiled/documents.ts';
import { type Loading, startLoading } from '../tiled/loading.ts';
import type { TiledImage, TiledMap } from '../tiled/types.ts';
import { readLevel } from './level.ts';
import { listLevels } from './places.ts';
import { byUid, type Project } from './reading.ts';
import { Sheets } from './sheets.ts';

/** How many levels are fetched at once, so that a browser does not wait for each in turn. */
const PREFETCHED = 32;

/** The levels of a parsed LDtk project as maps named `prefix/identifier`, and the images that they use. None is opened. */
export async function readProject(
  loading: Loading,
  json: unknown,
  prefix: string,
): Promise<{ maps: Map<string, TiledMap>; images: TiledImage[] }> {
  const root = new Fields(json, loading.chain[0], 'the project');
  const { levels, mapNames } = listLevels(root, prefix);
  if (levels.length === 0) throw root.error('has no levels');
  if (levels.length > FORMAT_LIMITS.levels) throw tooLarge(root.path, 'levels in a project', FORMAT_LIMITS.levels);
  const [layerDefs, entityDefs] = [byUid(root, 'layers', 'layer'), byUid(root, 'entities', 'entity')];
  const project: Project = { root, loading, sheets: new Sheets(loading, root), layerDefs, entityDefs, mapNames };

  async function open(level: Fields): Promise<Fields> {
    if (level.has('layerInstances')) return level;
    if (!level.has('externalRelPath')) throw level.error('has neither layerInstances nor an externalRelPath');
    const path = resolvePath(root.path, level.text('externalRelPath'));
    const own = new Fields(await fetchDocument(loading, path, root.path), path, level.label);
    if (!own.has('layerInstances')) throw badFile(path, 'it is not an LDtk level');
    return own;
  }

  const maps = new Map<string, TiledMap>();
  for (let first = 0; first < levels.length; first += PREFETCHED) {
    const some = levels.slice(first, first + PREFETCHED);
    const opened = await Promise.all(some.map(({ level }) => open(level)));
    some.forEach(({ name, place }, index) => maps.set(name, readLevel(project, opened[index], place)));
  }
  const paths = [...project.sheets.images.keys()];
  for (const map of maps.values()) map.images = paths;
  return { maps, images: [...project.sheets.images.values()] };
}

/** As `readProject`, with the bytes of the images by path. An image has its real size, whatever the project recorded. */
export async function loadProjectWithImages(
  path: string,
  json: unknown,
  read: ReadContent,
  prefix: string,
): Promise<{ maps: Map<string, TiledMap>; files: Map<string, Uint8Array> }> {
  const loading = startLoading(path, read, true);
  const stated = await readProject(loading, json, prefix);
  const sizes = new Map<string, Size>();
  const opening = stated.images.map(async ({ path: image, width, height }) => {
    const bytes = bytesOf(await readContent(read, image, path));
    refuseForeign(bytes, image);
    const size = imageSize(bytes);
    if (size && (size[0] !== width || size[1] !== height)) sizes.set(image, size);
    if (!size && width * height === 0) throw badFile(image, 'it is not a PNG, JPEG, GIF, BMP or WebP image');
    return [image, bytes] as const;
  });
  const files = new Map(await Promise.all(opening));
  if (sizes.size === 0) return { maps: stated.maps, files };
  const again = { ...startLoading(path, read, true), documents: loading.documents, sizes };
  return { maps: (await readProject(again, json, prefix)).maps, files };
}

import type { Fields } from '../files/fields.ts';
import { resolvePath } from '../files/paths.ts';
import type { ReadContent } from '../files/read.ts';
import { checkAreas } from './areas.ts';
import { GID_MASK } from './cells.ts';
import { readColor } from './color.ts';
import { fetchDocument, openDocument, rootOf } from './documents.ts';
import { readLayers } from './layers.ts';
import { type Loading, startLoading } from './loading.ts';
import { readObject } from './object.ts';
import { readProperties } from './properties.ts';
import { addTileset } from './tileset.ts';
import type { TiledGrid, TiledMap } from './types.ts';

/** How many tilesets are fetched ahead, so that a browser does not wait for each in turn. */
const PREFETCHED = 32;

/**
 * Reads a Tiled map, XML or JSON, with its tilesets and templates. `read` fetches each file; it is asked for an
 * image only where no size is stated.
 */
export async function loadTiledMap(path: string, read: ReadContent): Promise<TiledMap> {
  const { path: file, json } = await openDocument(path, read);
  return readMap(startLoading(file, read, true), rootOf(json, file, 'map'));
}

/** As `loadTiledMap`, for a file that is already parsed. */
export async function readMap(loading: Loading, root: Fields): Promise<TiledMap> {
  const grid = readGrid(root);
  checkAreas(loading, root, grid);
  await readTilesets(loading, root);
  const layers = await readLayers(loading, root, grid);
  const images = new Set<string>();
  for (const tile of loading.tiles.values()) images.add(tile.image.path);
  for (const layer of layers) if (layer.kind === 'image' && layer.image) images.add(layer.image.path);
  return {
    path: root.path,
    className: root.text('class', ''),
    ...grid,
    background: readColor(root, 'backgroundcolor'),
    parallaxOriginX: root.number('parallaxoriginx', 0),
    parallaxOriginY: root.number('parallaxoriginy', 0),
    tilesets: loading.tilesets,
    tiles: loading.tiles,
    layers,
    images: [...images],
    properties: readProperties(loading, root),
  };
}

function readGrid(root: Fields): TiledGrid {
  if (root.get('orientation') === 'oblique') {
    throw root.error('is oblique, which is not drawn. Choose another "Orientation" in its Map Properties');
  }
  const orientation = root.choice('orientation', ['orthogonal', 'isometric', 'staggered', 'hexagonal']);
  const infinite = root.flag('infinite', false);
  // Staggered cells step by half their size in whole pixels.
  const smallest = orientation === 'staggered' || orientation === 'hexagonal' ? 2 : 1;
  return {
    orientation,
    renderOrder: root.choice('renderorder', ['right-down', 'right-up', 'left-down', 'left-up'], 'right-down'),
    width: root.integer('width', infinite ? 0 : undefined),
    height: root.integer('height', infinite ? 0 : undefined),
    infinite,
    tileWidth: root.integer('tilewidth', undefined, smallest),
    tileHeight: root.integer('tileheight', undefined, smallest),
    hexSideLength: orientation === 'hexagonal' ? root.integer('hexsidelength', 0) : 0,
    staggerAxis: root.choice('staggeraxis', ['x', 'y'], 'y'),
    staggerIndex: root.choice('staggerindex', ['odd', 'even'], 'odd'),
  };
}

async function readTilesets(loading: Loading, root: Fields): Promise<void> {
  const entries = root.list('tilesets', 'tileset');
  for (const entry of entries.slice(0, PREFETCHED)) {
    const source = entry.text('source', '');
    // A failure is reported below, when that tileset's turn comes.
    if (source !== '') fetchDocument(loading, resolvePath(root.path, source), root.path).catch(() => {});
  }
  // Where an image has grown and ranges overlap, an id belongs to the tileset that starts later.
  const numbered = entries.map((entry) => ({ entry, firstGid: entry.integer('firstgid', 1, 1, GID_MASK) }));
  for (const { entry, firstGid } of numbered.sort((a, b) => a.firstGid - b.firstGid)) {
    await addTileset(loading, entry, firstGid, readObject);
  }
}

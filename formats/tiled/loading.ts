import type { Size } from '../files/image-size.ts';
import { FORMAT_LIMITS } from '../files/limits.ts';
import type { ReadContent } from '../files/read.ts';
import { tooLarge } from '../files/refusals.ts';
import type { TiledObject, TiledTile, TiledTileset } from './types.ts';

/** The state of one map while it is being read. */
export interface Loading {
  read: ReadContent;
  /** False where the sizes of images do not matter, so that none is opened. */
  measuresImages: boolean;
  /** The real sizes of images by path, where they are known. They win over those that a file states. */
  sizes: ReadonlyMap<string, Size>;
  /** The files that led here, the map first. */
  chain: readonly string[];
  documents: Map<string, Promise<unknown>>;
  templates: Map<string, TiledObject>;
  tilesets: TiledTileset[];
  tiles: Map<number, TiledTile>;
  spent: { cells: number; storedCells: number; items: number };
}

/** The state before anything of the map at `path` is read. */
export function startLoading(path: string, read: ReadContent, measuresImages: boolean): Loading {
  return {
    read,
    measuresImages,
    sizes: new Map(),
    chain: [path],
    documents: new Map(),
    templates: new Map(),
    tilesets: [],
    tiles: new Map(),
    spent: { cells: 0, storedCells: 0, items: 0 },
  };
}

/** Counts work against the map's limits, before it is done. A few bytes of file can ask for a great deal. */
export function spend(loading: Loading, kind: keyof Loading['spent'], amount: number): void {
  const limit = kind === 'items' ? FORMAT_LIMITS.mapItems : FORMAT_LIMITS.mapCells;
  loading.spent[kind] += amount;
  if (loading.spent[kind] > limit) {
    throw tooLarge(loading.chain[0], kind === 'items' ? 'tiles, objects and properties' : 'cells in a map', limit);
  }
}

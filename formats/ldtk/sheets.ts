import type { Fields } from '../files/fields.ts';
import type { Size } from '../files/image-size.ts';
import { resolvePath } from '../files/paths.ts';
import { plainTile, plainTileset } from '../tiled/blanks.ts';
import { spend, type Loading } from '../tiled/loading.ts';
import type { TiledImage, TiledTile, TiledTileset } from '../tiled/types.ts';
import { byUid, flagsOf, itemsOf, measure, measures } from './reading.ts';

/** A tileset that has an image. */
export interface Sheet {
  readonly tileset: TiledTileset;
  readonly image: TiledImage;
  readonly columns: number;
  readonly rows: number;
  readonly padding: number;
  /** From one tile to the next, in pixels. */
  readonly step: number;
}

/** The images of a project, and the tiles cut from them. A tileset that no level uses is never opened. */
export class Sheets {
  /** Those in use, by path. */
  readonly images = new Map<string, TiledImage>();
  private readonly loading: Loading;
  private readonly defs: Map<unknown, Fields>;
  private readonly sheets = new Map<unknown, Sheet>();
  private readonly used = new Set<Sheet>();
  private readonly crops = new Map<string, TiledTile>();
  private nextGid = 1;

  constructor(loading: Loading, root: Fields) {
    this.loading = loading;
    this.defs = byUid(root, 'tilesets', 'tileset');
    for (const [uid, def] of this.defs) {
      // The editor's own icons have no file.
      if (def.text('relPath', '') === '') continue;
      const size = def.integer('tileGridSize', undefined, 1);
      const padding = def.integer('padding', 0);
      const step = size + def.integer('spacing', 0);
      const stated: Size = [def.integer('pxWid'), def.integer('pxHei')];
      // The editor counts a last tile that the image cuts short.
      const [columns, rows] = stated.map((side) => Math.max(0, Math.ceil((side - 2 * padding) / step)));
      spend(loading, 'items', 1 + columns * rows);
      const image = this.imageAt(resolvePath(root.path, def.text('relPath')), stated);
      const tileset = { ...plainTileset(def.text('identifier', ''), size, size), firstGid: this.nextGid, image };
      this.nextGid += Math.max(columns * rows, 1);
      this.sheets.set(uid, { tileset, image, columns, rows, padding, step });
    }
  }

  /** An image at its real size, once that is known. */
  imageAt(path: string, stated: Size): TiledImage {
    const [width, height] = this.loading.sizes.get(path) ?? stated;
    return { path, width, height, transparentColor: null };
  }

  /** The tileset that `owner` names. Undefined if it names none, or one without an image. */
  open(uid: unknown, owner: Fields): Sheet | undefined {
    if (uid === undefined) return undefined;
    const [def, sheet] = [this.defs.get(uid), this.sheets.get(uid)];
    if (def === undefined) throw owner.error('uses a tileset that the project does not define');
    if (sheet !== undefined && !this.used.has(sheet)) this.cut(def, sheet);
    return sheet;
  }

  /** The tile whose corner is at a point of the image. */
  tileAt(sheet: Sheet, x: number, y: number): TiledTile | undefined {
    const { tileset, columns, padding, step } = sheet;
    const id = (x - padding) / step + ((y - padding) / step) * columns;
    const tile = this.loading.tiles.get(tileset.firstGid + id);
    if (tile?.tileset === tileset && tile.x === x && tile.y === y) return tile;
    return this.crop(tileset, [x, y, tileset.tileWidth, tileset.tileHeight]);
  }

  /** The tile for a rectangle of a tileset, as entities and fields name one. */
  tileIn(rectangle: Fields): TiledTile | undefined {
    const sheet = this.open(rectangle.get('tilesetUid'), rectangle);
    const box = rectangle.has('srcRect')
      ? measures(rectangle, 'srcRect', 4)
      : ['x', 'y', 'w', 'h'].map((key) => measure(rectangle, key));
    return sheet && this.crop(sheet.tileset, box);
  }

  /** Any rectangle of an image as a tile, cut to the image. Undefined if nothing of it is left. */
  crop(tileset: TiledTileset, [left, top, wide, high]: readonly number[]): TiledTile | undefined {
    const tile = plainTile(tileset, -1);
    const { image } = tile;
    const [x, y] = [Math.max(left, 0), Math.max(top, 0)];
    const [width, height] = [Math.min(wide, image.width - x), Math.min(high, image.height - y)];
    if (!(width > 0 && height > 0)) return undefined;
    const frameName = `${x},${y},${width},${height}`;
    const key = `${frameName} ${image.path}`;
    if (!this.crops.has(key)) {
      spend(this.loading, 'items', 1);
      Object.assign(tile, { gid: this.nextGid++, x, y, width, height, frameName });
      this.crops.set(key, tile);
      this.loading.tiles.set(tile.gid, tile);
    }
    return this.crops.get(key);
  }

  private cut(def: Fields, sheet: Sheet): void {
    const { tileset, image, columns, rows, padding, step } = sheet;
    const { tiles, tilesets } = this.loading;
    this.used.add(sheet);
    this.images.set(image.path, image);
    tilesets.push(tileset);
    const blank = plainTile(tileset, 0);
    for (let id = 0; id < columns * rows; id++) {
      const [x, y] = [padding + (id % columns) * step, padding + Math.floor(id / columns) * step];
      const [width, height] = [Math.min(blank.width, image.width - x), Math.min(blank.height, image.height - y)];
      const gid = tileset.firstGid + id;
      if (width > 0 && height > 0) tiles.set(gid, { ...blank, gid, id, x, y, width, height });
    }

    const give = (id: unknown, properties: TiledTile['properties']): void => {
      spend(this.loading, 'items', 1);
      const tile = typeof id === 'number' ? tiles.get(tileset.firstGid + id) : undefined;
      if (tile?.tileset !== tileset) return;
      if (tile.properties === blank.properties) tile.properties = flagsOf([]);
      Object.assign(tile.properties, properties);
    };
    for (const tag of def.list('enumTags', 'tag')) {
      for (const id of itemsOf(tag, 'tileIds')) give(id, flagsOf([tag.text('enumValueId')]));
    }
    for (const entry of def.list('customData', 'custom data')) {
      give(entry.get('tileId'), { data: { type: 'string', customType: '', value: entry.text('data', '') } });
    }
  }
}

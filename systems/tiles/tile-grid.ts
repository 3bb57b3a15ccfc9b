import { TileLayer } from '../../components/tiles.ts';
import { Position } from '../../components/transforms.ts';
import {
  cellCenter,
  cellUnder,
  FORMAT_LIMITS,
  GID_MASK,
  tileAt,
  type TiledMap,
  type TiledTile,
} from '../../formats/maps.ts';
import { checkWhole, demand, lowestBit, matchesOf, proven, show } from '../../src/extend.ts';
import { AbleError, type Id, type World } from '../../src/index.ts';
import { BLANKS } from './level-asset.ts';
import { liveLayers } from './live-layers.ts';
import { tileEdits } from './tile-edits.ts';

/** The tile layer of some name in whichever map is spawned. While there is none, reads find nothing. */
export interface TileGrid {
  /** The layer's entity, or null. */
  readonly id: Id<'TileLayer' | 'Position' | 'Layer' | 'Opacity'> | null;
  /** The width of its map in cells, or 0. The tiles of an infinite map may reach beyond it. */
  readonly columns: number;
  /** The height, likewise. */
  readonly rows: number;
  /** The tile in a cell, with its `gid`, `className` and `properties`. */
  get(column: number, row: number): TiledTile | undefined;
  /** The tile at a point of the world. */
  at(x: number, y: number): TiledTile | undefined;
  /**
   * Puts a tile in a cell: by its global id, with any of Tiled's flip bits, or by its class. That is an IntGrid value or
   * its name, or a symbol of a legend. 0 empties the cell.
   */
  set(column: number, row: number, gid: number | string): void;
  /** The cell at a point of the world. */
  cellAt(x: number, y: number): { column: number; row: number };
  /** The centre of a cell, in the world. */
  centerOf(column: number, row: number): { x: number; y: number };
}

/** Reads and changes the tiles of a layer by its name in the editor. Make it at set-up: it follows a change of level. */
export function tileGrid(world: World, layerName: string, mapName?: string): TileGrid {
  demand(typeof layerName === 'string', 'find a tile layer', layerName, 'its name in Tiled');
  const layers = world.query(TileLayer);
  const edits = tileEdits(world);
  const { map, source } = world.store(TileLayer);
  const position = world.store(Position);
  const liveLayer = liveLayers(world);
  // A query's list stands still within a system, which may well spawn a map and then change its tiles.
  const matches = matchesOf(layers);

  function find(): number {
    matches.refresh();
    for (let index = 0; index < matches.wordCount; index++) {
      for (let word = matches.words[index]; word !== 0; word &= word - 1) {
        const id = (index << 5) | lowestBit(word);
        const { kind, name } = liveLayer(id, false).layer;
        if (kind === 'tiles' && name === layerName && (mapName === undefined || map[id] === mapName)) return id;
      }
    }
    return 0;
  }

  function demandLayer(): number {
    const id = find();
    if (id !== 0) return id;
    const message = `Cannot find the tile layer ${show(layerName)}. Spawn a map that has one of that name.`;
    throw new AbleError('UNKNOWN_ASSET', message);
  }

  function tileIn(id: number, column: number, row: number): TiledTile | undefined {
    const { asset, layer } = liveLayer(id, !edits.isPending(id));
    const cell = edits.cellAt(id, column, row);
    if (cell !== undefined) return asset.data.tiles.get(cell & GID_MASK);
    return layer.kind === 'tiles' ? tileAt(asset.data, layer, column, row) : undefined;
  }

  function cellIn(id: number, x: number, y: number): { column: number; row: number } {
    const { asset, layer } = liveLayer(id, false);
    return cellUnder(asset.data, x - position.x[id] - layer.offsetX, y - position.y[id] - layer.offsetY);
  }

  return {
    get id() {
      return proven<'TileLayer' | 'Position' | 'Layer' | 'Opacity'>(find() || null);
    },
    get columns() {
      const id = find();
      return id === 0 ? 0 : liveLayer(id, false).asset.data.width;
    },
    get rows() {
      const id = find();
      return id === 0 ? 0 : liveLayer(id, false).asset.data.height;
    },
    get(column, row) {
      const id = find();
      return id === 0 ? undefined : tileIn(id, Math.floor(column), Math.floor(row));
    },
    at(x, y) {
      const id = find();
      if (id === 0) return undefined;
      const { column, row } = cellIn(id, x, y);
      return tileIn(id, column, row);
    },
    set(column, row, tile) {
      const id = demandLayer();
      const { asset } = liveLayer(id, false);
      // In a legend, 0 and negative numbers are symbols like any other.
      const isLevel = source[id] !== null;
      const isName = typeof tile === 'string' || (isLevel && tile <= 0);
      const named = isName ? gidOf(asset.data, String(tile)) : undefined;
      const gid = named ?? (isLevel && BLANKS.has(String(tile)) ? 0 : typeof tile === 'number' ? tile : NaN);
      const limit = FORMAT_LIMITS.cellCoordinate;
      for (const place of [column, row]) checkWhole(place, -limit, limit - 1, 'set a tile at a column and row');
      const isTile =
        Number.isInteger(gid) && gid >= -(2 ** 31) && gid < 2 ** 32 && asset.data.tiles.has(gid & GID_MASK);
      demand(
        gid === 0 || isTile,
        `set a tile of the map ${show(map[id])}`,
        tile,
        'the global id of one of its tiles, its class, or 0',
      );
      edits.set(id, column | 0, row | 0, gid >>> 0);
    },
    cellAt: (x, y) => cellIn(demandLayer(), x, y),
    centerOf(column, row) {
      const id = demandLayer();
      const { asset, layer } = liveLayer(id, false);
      const { x, y } = cellCenter(asset.data, column, row, { x: 0, y: 0 });
      return { x: x + position.x[id] + layer.offsetX, y: y + position.y[id] + layer.offsetY };
    },
  };
}

function gidOf({ tiles }: TiledMap, className: string): number | undefined {
  for (const tile of tiles.values()) if (tile.className === className && className !== '') return tile.gid;
  return undefined;
}

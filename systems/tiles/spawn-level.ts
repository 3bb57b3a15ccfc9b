import { Collider, Solid } from '../../components/physics.ts';
import { Layer } from '../../components/pictures.ts';
import { Rectangle } from '../../components/shapes.ts';
import {
  isStoredTile,
  type LegendTile,
  MapObject,
  type StoredTile,
  TileLayer,
  TileMap,
} from '../../components/tiles.ts';
import { Position } from '../../components/transforms.ts';
import { FORMAT_LIMITS } from '../../formats/maps.ts';
import { checkKind, checkOptions, demand, show } from '../../src/extend.ts';
import { AbleError, type Entity, type Ingredient, type Prefab, type World } from '../../src/index.ts';
import { terrainOf } from '../physics/terrain-slot.ts';
import { toColor } from '../pictures/to-color.ts';
import { BLANKS } from './level-asset.ts';
import { knownMaps } from './map-assets.ts';
import { needsColliderSize } from './object-colliders.ts';
import { type Part, spawnParts } from './spawn-parts.ts';

/** The third argument of `spawnLevel`. */
export interface SpawnLevelOptions {
  /** What each symbol is: a tile, a prefab, a tile with a prefab on it, or nothing. ' ', '.', 0 and -1 need no entry. */
  readonly legend: Readonly<Record<string | number, Prefab | LegendTile | null>>;
  /** The side of a cell, in pixels. 16 by default. */
  readonly tileSize?: number;
  /** Of the map and of its one layer, for `tileGrid` and `tilePaths`. 'level' by default. */
  readonly name?: string;
  /** Where its left edge lies in the world. */
  readonly x?: number;
  /** Where its top edge lies in the world. */
  readonly y?: number;
}

/**
 * Spawns a map from rows of characters or numbers, like `spawnMap`. The rows become part of the world's state, so a save
 * holds a level that was generated. It needs `tileMapPlugin`.
 */
export function spawnLevel(
  world: World,
  rows: readonly (string | ArrayLike<string | number>)[],
  options: SpawnLevelOptions,
): Entity<'TileMap'> {
  const operation = 'spawn a level';
  checkOptions(options, ['legend', 'tileSize', 'name', 'x', 'y'], operation);
  if (terrainOf(world).terrain === null) {
    throw new AbleError(
      'BAD_VALUE',
      `Cannot ${operation}: this world has no tile maps. Call tileMapPlugin(world) first.`,
    );
  }
  const { tileSize = 16, name = 'level', x = 0, y = 0 } = options;
  for (const value of [x, y]) demand(Number.isFinite(value), operation, value, 'numbers as x and y');
  demand(Number.isFinite(tileSize) && tileSize >= 1, operation, tileSize, 'a tileSize of 1 or more');
  demand(typeof name === 'string' && !knownMaps(world).has(name), operation, name, 'a name that no loaded map has');
  const { legend, prefabs } = splitLegend(options.legend, operation);
  const isRow = (row: unknown): boolean => typeof row === 'string' || Array.isArray(row) || ArrayBuffer.isView(row);
  demand(
    Array.isArray(rows) && rows.length > 0 && Array.from(rows).every(isRow),
    operation,
    rows,
    'an array of strings, or of arrays',
  );
  const longest = rows.reduce((most, row) => Math.max(most, row.length), 1);
  const { layerCells, cellCoordinate } = FORMAT_LIMITS;
  if (longest * rows.length > layerCells || Math.max(longest, rows.length) > cellCoordinate) {
    const message = `Cannot ${operation} of ${longest} × ${rows.length} cells: the limit is ${layerCells}, and ${cellCoordinate} each way. Split it.`;
    throw new AbleError('LIMIT_EXCEEDED', message);
  }

  const parts: Part[] = [];
  let columns = 0;
  rows.forEach((cells, row) => {
    Array.from<string | number>(cells).forEach((cell, column) => {
      const symbol = typeof cell === 'string' || Number.isFinite(cell) ? String(cell) : undefined;
      columns = Math.max(columns, column + 1);
      if (symbol === undefined || !(Object.hasOwn(options.legend, symbol) || BLANKS.has(symbol))) {
        const message = `Cannot ${operation}: ${show(cell)} at column ${column}, row ${row} is not in its legend. Add it, as null if it is nothing.`;
        throw new AbleError('BAD_VALUE', message);
      }
      const prefab = prefabs.get(symbol);
      if (prefab === undefined) return;
      const center = Position({ x: x + (column + 0.5) * tileSize, y: y + (row + 0.5) * tileSize });
      const ingredients: Ingredient[] = [MapObject({ name: symbol, className: prefab.name }), prefab, center];
      if (needsColliderSize(prefab) && !prefab.components.has(Rectangle)) {
        ingredients.push(Collider({ width: tileSize, height: tileSize }));
      }
      parts.push({ place: `${show(cell)} at column ${column}, row ${row}`, ingredients });
    });
  });
  const isText = rows.every((row) => typeof row === 'string');
  const separator = isText ? '' : Object.keys(options.legend).some((symbol) => symbol.includes(',')) ? '\0' : ',';
  const source = {
    rows: rows.map((row) => Array.from<string | number>(row).join(separator)),
    separator,
    legend,
    tileSize,
  };
  const layer = [TileLayer({ map: name, source }), Position({ x, y }), Layer({ index: -1 }), Solid];
  const map = TileMap({ map: name, left: x, top: y, width: columns * tileSize, height: rows.length * tileSize });
  return spawnParts(world, map, [{ place: `the level ${show(name)}`, ingredients: layer }, ...parts], operation);
}

/** The tiles are plain data for the state. The prefabs are needed only now. */
function splitLegend(
  given: SpawnLevelOptions['legend'],
  operation: string,
): { legend: Record<string, StoredTile>; prefabs: Map<string, Prefab> } {
  demand(typeof given === 'object' && given !== null, operation, given, "a legend, such as { '#': { solid: true } }");
  const tiles: [string, StoredTile][] = [];
  const prefabs = new Map<string, Prefab>();
  for (const [symbol, entry] of Object.entries(given)) {
    if (entry === null) continue;
    const use = `use ${show(symbol)} of a legend`;
    const isTile = typeof entry === 'object' && !('components' in entry);
    if (isTile) checkOptions(entry, ['image', 'frame', 'color', 'solid', 'oneWay', 'cost', 'prefab'], use);
    const { prefab, ...tile } = isTile ? entry : { prefab: entry };
    if (prefab !== undefined || !isTile) checkKind(prefab, 'prefab', use);
    if (prefab !== undefined) prefabs.set(symbol, prefab);
    if (!isTile) continue;
    const { color, ...rest }: LegendTile = tile;
    const expected = 'text as image, true or false as solid and oneWay, and a cost of 0 or more';
    demand(isStoredTile(rest), use, rest, expected);
    tiles.push([symbol, color === undefined ? rest : { ...rest, color: toColor(color, use) }]);
  }
  return { legend: Object.fromEntries(tiles), prefabs };
}

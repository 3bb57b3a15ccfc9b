import { Fields } from '../files/fields.ts';
import { FORMAT_LIMITS } from '../files/limits.ts';
import { tooLarge } from '../files/refusals.ts';
import { runsOf } from '../layout/stamps.ts';
import { plainTile, plainTileLayer, plainTileset } from '../tiled/blanks.ts';
import { FLIP_X, FLIP_Y, GID_MASK } from '../tiled/cells.ts';
import { readColor } from '../tiled/color.ts';
import { spend } from '../tiled/loading.ts';
import { indexStrips } from '../tiled/strips.ts';
import { storeCells } from '../tiled/store-cells.ts';
import type { Stamp, TiledGroup, TiledTile, TiledTileLayer } from '../tiled/types.ts';
import { flagsOf, itemsOf, measure, measures, opacityOf, type Project, spendOnStamps } from './reading.ts';

/** A tile, auto or IntGrid layer. `scale` shrinks it for parallax. */
export function readTileLayer(
  project: Project,
  fields: Fields,
  def: Fields,
  shared: TiledGroup,
  scale: number,
): TiledTileLayer {
  const { loading, sheets } = project;
  const size = fields.integer('__gridSize', undefined, 1);
  const [width, height] = ['__cWid', '__cHei'].map((key) => fields.integer(key));
  const { layerCells, cellCoordinate } = FORMAT_LIMITS;
  if (width * height > layerCells) {
    throw tooLarge(fields.path, `cells in a layer (${fields.label} is ${width} × ${height})`, layerCells);
  }
  if (Math.max(width, height) > cellCoordinate) {
    throw tooLarge(fields.path, `cells from the origin (in ${fields.label})`, cellCoordinate);
  }
  spend(loading, 'cells', width * height);
  const layer = plainTileLayer(shared);
  layer.grid = { width, height, tileWidth: size * scale, tileHeight: size * scale };

  const isIntGrid = fields.get('__type') === 'IntGrid';
  const cells = isIntGrid ? readValues(fields, width * height) : new Uint32Array(width * height);
  if (isIntGrid) layer.values = valueTiles(project, def, shared.name, size * scale, cells);

  const uid = fields.get('__tilesetDefUid') ?? def.get(isIntGrid ? 'autoTilesetDefUid' : 'tilesetDefUid');
  const sheet = sheets.open(uid ?? (isIntGrid ? undefined : def.get('autoTilesetDefUid')), fields);
  const stamps: Stamp[] = [];
  // A tile of another size than the grid hangs on the layer's pivot.
  const spare = size - (sheet?.tileset.tileWidth ?? size);
  const [shiftX, shiftY] = ['tilePivotX', 'tilePivotY'].map((key) => measure(def, key, 0) * spare);
  for (const key of sheet ? ['autoLayerTiles', 'gridTiles'] : []) {
    spendOnStamps(project, itemsOf(fields, key).length);
    for (const item of itemsOf(fields, key)) {
      const placed = new Fields(item, fields.path, `a tile of ${fields.label}`);
      const [[x, y], [sourceX, sourceY]] = [measures(placed, 'px', 2), measures(placed, 'src', 2)];
      const flips = placed.integer('f', 0, 0, 3);
      const tile = sheets.tileAt(sheet!, sourceX, sourceY);
      if (tile === undefined) continue;
      const [column, row] = [Math.round(x / size) | 0, Math.round(y / size) | 0];
      const [left, top] = [(x + shiftX) * scale, (y + shiftY) * scale];
      const alpha = opacityOf(placed, 'a');
      stamps.push({
        tile,
        x: left,
        y: top,
        width: tile.width * scale,
        height: tile.height * scale,
        flips,
        alpha,
        column,
        row,
      });
      if (isIntGrid || column < 0 || column >= width || row < 0 || row >= height) continue;
      // A cell holds the top of its stack, but a plain tile does not hide one that is tagged.
      const at = row * width + column;
      if (isMarked(tile) || !isMarked(loading.tiles.get(cells[at] & GID_MASK))) {
        cells[at] = tile.gid | (flips & 1 ? FLIP_X : 0) | (flips & 2 ? FLIP_Y : 0);
      }
    }
  }
  if (!isIntGrid || stamps.length > 0 || (sheet && itemsOf(def, 'autoRuleGroups').length > 0))
    layer.stamps = runsOf(stamps);
  if (sheet && !isIntGrid) layer.overhang = Math.max(0, sheet.tileset.tileWidth - size * scale);
  storeCells(layer, { left: 0, top: 0, width }, cells, (count) => spend(loading, 'storedCells', count));
  layer.strips = indexStrips(layer, { orientation: 'orthogonal' });
  return layer;
}

function isMarked(tile: TiledTile | undefined): boolean {
  return tile !== undefined && Object.keys(tile.properties).length > 0;
}

function readValues(fields: Fields, count: number): Uint32Array {
  const cells = new Uint32Array(count);
  if (!fields.has('intGridCsv')) {
    // Before version 0.8 only the filled cells were listed, and values began at 0.
    for (const cell of fields.list('intGrid', `${fields.label}, cell`)) {
      cells[cell.integer('coordId', undefined, 0, count - 1)] = cell.integer('v', undefined, -1, GID_MASK - 1) + 1;
    }
    return cells;
  }
  const values = itemsOf(fields, 'intGridCsv');
  if (values.length !== count) throw fields.error(`has ${values.length} values for its ${count} cells`);
  values.forEach((value, at) => {
    if (typeof value === 'number' && value === (value & GID_MASK)) cells[at] = value;
    else throw fields.error(`has a value at cell ${at} that is no whole number from 0 to ${GID_MASK}`);
  });
  return cells;
}

/** A tile for each value that the layer defines or holds. Its global id is the value. */
function valueTiles(
  { loading }: Project,
  def: Fields,
  name: string,
  size: number,
  cells: Uint32Array,
): Map<number, TiledTile> {
  const tileset = plainTileset(name, size, size);
  const groups = new Map(
    def.list('intGridValuesGroups', 'group').map((one) => [one.get('uid'), one.get('identifier')]),
  );
  const tiles = new Map<number, TiledTile>();
  function add(value: number, details: Partial<TiledTile>): void {
    spend(loading, 'items', 1);
    tiles.set(value, { ...plainTile(tileset, value), ...details });
  }
  spend(loading, 'items', groups.size);
  def.list('intGridValues', `${def.label}, value`).forEach((value, index) => {
    add(value.integer('value', index + 1, 0, GID_MASK), {
      className: value.text('identifier', ''),
      properties: flagsOf([groups.get(value.get('groupUid'))]),
      fill: readColor(value, 'color')?.color,
    });
  });
  for (const value of cells) if (value !== 0 && !tiles.has(value)) add(value, {});
  tiles.delete(0);
  return tiles;
}

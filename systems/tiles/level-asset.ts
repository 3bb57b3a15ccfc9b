import type { LevelSource } from '../../components/tiles.ts';
import {
  indexStrips,
  plainGroup,
  plainMap,
  plainTile,
  plainTileLayer,
  plainTileset,
  storeCells,
  type TiledProperty,
  type TiledTile,
} from '../../formats/maps.ts';
import type { MapAsset } from './map-assets.ts';

/** A symbol that is a whole number below this is its tile's global id. The others are numbered from here. */
const FIRST_NAMED = 2 ** 24;
const CODE_POINTS = 0x110000;

/** A character keeps its id whatever else the legend holds, so edited cells outlast a change to that. */
function gidOf(symbol: string, index: number): number {
  if (/^[1-9]\d{0,6}$/.test(symbol)) return +symbol;
  return FIRST_NAMED + (/^.$/su.test(symbol) ? symbol.codePointAt(0)! : CODE_POINTS + index);
}

/** The symbols that are empty cells unless the legend has them. */
export const BLANKS: ReadonlySet<string> = new Set([' ', '.', '0', '-1']);

/** A level of rows and a legend as a map of one layer. */
export function levelAsset(name: string, { rows, separator, legend, tileSize }: LevelSource): MapAsset {
  const symbols = rows.map((row) => (separator === '' ? Array.from(row) : row.split(separator)));
  const width = symbols.reduce((most, row) => Math.max(most, row.length), 0);
  const data = plainMap(name, width, rows.length, tileSize, tileSize);
  const tileset = { ...plainTileset(name, tileSize, tileSize), renderSize: 'grid' as const };
  const pictures = new Map<TiledTile, { image: string; frame: number | '' }>();
  const gids = new Map<string, number>();
  // Sorted, as a save need not keep the order of keys.
  for (const [index, symbol] of Object.keys(legend).sort().entries()) {
    const { image, frame = '', color, ...stated } = legend[symbol];
    const gid = gidOf(symbol, index);
    const tile: TiledTile = { ...plainTile(tileset, gid), className: symbol, fill: color };
    for (const [key, value] of Object.entries(stated)) {
      const typed =
        typeof value === 'number' ? ({ type: 'float', value } as const) : ({ type: 'bool', value } as const);
      Object.assign(tile.properties, { [key]: { customType: '', ...typed } satisfies TiledProperty });
    }
    if (typeof frame === 'string') tile.frameName = frame;
    if (image !== undefined) pictures.set(tile, { image, frame: typeof frame === 'number' ? frame : '' });
    gids.set(symbol, gid);
    data.tiles.set(gid, tile);
  }
  const cells = new Uint32Array(width * rows.length);
  symbols.forEach((row, y) => row.forEach((symbol, x) => (cells[y * width + x] = gids.get(symbol) ?? 0)));
  const layer = plainTileLayer(plainGroup(name));
  storeCells(layer, { left: 0, top: 0, width }, cells);
  layer.strips = indexStrips(layer, data);
  return { data: { ...data, tilesets: [tileset], layers: [layer] }, pictures };
}

import { Canvas, INK, sheetOf } from './canvas.ts';
import { DARK_WOOD, soil, TILE, WOOD } from './terrain.ts';

/** Each slope rises to the right, and a map flips it for the way down. These are its heights at the tile's two sides. */
const SLOPES = { '/': [0, 16], '1': [0, 8], '2': [8, 16] } as const;
const MIRRORED: Record<string, string> = { '%': '/', '4': '1', '3': '2' };
const MARKS = Object.keys(SLOPES);
const RAMP = 'r';
const FLIP_X = 2 ** 31;

export const isSlope = (mark: string): boolean => mark in SLOPES || mark in MIRRORED;

/** The cell for a mark of a level, counted from the tileset's first tile, or undefined if it is none of these. */
export function hillCell(mark: string, above: string): number | undefined {
  if (mark === RAMP) return MARKS.length * 2;
  if (mark === '.' && above === RAMP) return MARKS.length * 2 + 1;
  const [slope, row] = mark === '#' ? [above, 1] : [mark, 0];
  if (!isSlope(slope)) return undefined;
  return row * MARKS.length + MARKS.indexOf(MIRRORED[slope] ?? slope) + (slope in MIRRORED ? FLIP_X : 0);
}

/** A slope, or one row down, the earth under it into which its turf hangs. */
function hillside([left, right]: readonly number[], row: number): Canvas {
  return new Canvas(TILE).paint((x, y) => {
    const fromTop = y + row * TILE - Math.floor(TILE - left - ((right - left) * (x + 0.5)) / TILE);
    return fromTop < 0 ? undefined : fromTop === 0 ? INK : soil(x, y, fromTop);
  });
}

/** A ramp, or one row down, the corner of it that hangs there. */
function ramp(row: number): Canvas {
  const colors = [INK, 0xedbb76, WOOD, WOOD, DARK_WOOD, INK];
  return new Canvas(TILE).paint((x, y) => colors[x + y + (row - 1) * TILE + 1]);
}

/** The sheet of slopes, and the tileset in Tiled's JSON, with a collision polygon for each tile. */
export function drawHills(): { sheet: Canvas; tileset: object } {
  const slopes = Object.values(SLOPES);
  const pictures = [0, 1].flatMap((row) => slopes.map((slope) => hillside(slope, row)));
  const sheet = sheetOf([...pictures, ramp(0), ramp(1)], pictures.length + 2);
  const tiles = [...slopes, ...slopes.map(() => [TILE, TILE]), SLOPES['/']].map(([left, right], id) => {
    const corners = [[0, TILE - left], [TILE, TILE - right], [TILE, TILE], ...(left > 0 ? [[0, TILE]] : [])];
    const shape = { id: 1, x: 0, y: 0, width: 0, height: 0, polygon: corners.map(([x, y]) => ({ x, y })) };
    const properties = id === pictures.length ? [{ name: 'oneWay', type: 'bool', value: true }] : undefined;
    return { id, properties, objectgroup: { type: 'objectgroup', draworder: 'index', objects: [shape] } };
  });
  const size = { imagewidth: sheet.width, imageheight: sheet.height, tilewidth: TILE, tileheight: TILE };
  const counts = { columns: tiles.length + 1, tilecount: tiles.length + 1, margin: 0, spacing: 0 };
  return {
    sheet,
    tileset: { type: 'tileset', version: '1.10', name: 'hills', image: 'hills.png', ...size, ...counts, tiles },
  };
}

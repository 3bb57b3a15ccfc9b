import { Canvas, INK, noise, SHADE } from '../platformer/canvas.ts';

export const TILE = 16;
/** The bits of the sides on which a cell has a neighbour of its own kind. */
export const [NORTH, EAST, SOUTH, WEST] = [1, 2, 4, 8];

/** A value of an IntGrid layer. */
export interface Terrain {
  readonly name: string;
  /** Its colour in the editor. */
  readonly color: string;
  /** Whether its look depends on its neighbours. */
  readonly joins: boolean;
  draw(sides: number, variant: number): Canvas;
}

/** How far a pixel lies inside the open sides of its tile, round the corners too. */
function depth(sides: number, x: number, y: number, radius: number, foot = 0): number {
  const across = Math.min(sides & WEST ? 99 : x + 0.5, sides & EAST ? 99 : TILE - x - 0.5);
  const down = Math.min(sides & NORTH ? 99 : y + 0.5, sides & SOUTH ? 99 : TILE - foot - y - 0.5);
  return across < radius && down < radius
    ? radius - Math.hypot(radius - across, radius - down)
    : Math.min(across, down);
}

function grass(variant: number): Canvas {
  const tile = new Canvas(TILE).paint((x, y) => (noise(x + 16 * variant, y) < 3 ? 0x74bd5c : 0x62ad55));
  for (let i = 0; i < variant % 3; i++) {
    const [x, y] = [1 + (noise(variant, i) % 11), 1 + (noise(i, variant + 9) % 12)];
    tile
      .box(x, y, 1, 2, 0x48954e)
      .box(x + 2, y - 1, 1, 3, 0x48954e)
      .box(x + 1, y + 1, 1, 1, 0x48954e);
  }
  return tile;
}

function flowers(variant: number): Canvas {
  const tile = grass(0);
  const petal = [0xfff6e0, 0xff9ec4, 0xffe066, 0xb9c8ff][variant];
  for (const [x, y] of [
    [3 + variant, 3],
    [11, 6 + variant],
    [5, 11],
  ]) {
    tile
      .box(x, y + 2, 1, 2, 0x3b8048)
      .box(x - 1, y, 3, 1, petal)
      .box(x, y - 1, 1, 3, petal)
      .box(x, y, 1, 1, 0xe8961e);
  }
  return tile;
}

function path(sides: number, variant: number): Canvas {
  return grass(0).paint((x, y) => {
    const inside = depth(sides, x, y, 7) - (noise(x >> 1, y >> 1) % 3) * 0.7;
    if (inside < 0.6) return undefined;
    if (inside < 1.6) return 0xb8935e;
    const grain = noise((x >> 1) + 8 * variant + sides, y);
    return grain < 3 ? 0xc29f68 : grain < 5 ? 0xecd49e : 0xdbbb82;
  });
}

function gravel(variant: number): Canvas {
  return new Canvas(TILE).paint((x, y) => {
    const at = (row: number): boolean => noise((x >> 1) + 8 * variant, row) < 3;
    return at(y) ? 0x9a8aa0 : at(y - 1) ? 0x5d4f6e : 0x776884;
  });
}

function paving(variant: number): Canvas {
  return new Canvas(TILE).paint((x, y) => {
    const [column, row] = [(x + (y >> 3) * 4) % 8, y % 8];
    if (column === 7 || row === 7) return noise(x + 16 * variant, y) < 7 * variant ? 0x5c9a58 : 0x7c7f96;
    return row === 0 ? 0xb4b6c6 : noise(x + variant, y) < 4 ? 0x8f92a8 : 0xa0a3b7;
  });
}

/** The shading of leaves that hang in round clumps, and repeat with the tiles. */
export function leaves(x: number, y: number, shades: readonly number[]): number {
  for (let row = Math.floor(y / 8) - 1; ; row++) {
    const across = ((x + 64 + (row & 1) * 4) % 8) - 3.5;
    const down = y - (row * 8 + 3);
    if (Math.hypot(across, down) > 5.6 && down > 0) continue;
    const light = Math.hypot(across + 1, down + 0.5) + (noise(x & 15, y & 15) % 3) * 0.5;
    return shades[light < 2.2 ? 0 : light < 4.4 ? 1 : light < 5.8 ? 2 : 3];
  }
}

function forest(sides: number): Canvas {
  const tile = new Canvas(TILE);
  if (!(sides & SOUTH))
    tile.oval(8, 12, 9, 4, SHADE).box(5, 8, 6, 7, INK).box(6, 8, 4, 6, 0x7a4a32).box(6, 8, 1, 6, 0x9c6640);
  return tile.paint((x, y) => {
    const inside = depth(sides, x, y, 7, 3) - Math.abs(Math.sin(((x + y) * Math.PI) / 8)) * 1.2;
    if (inside < 0) return undefined;
    return inside < 1 ? 0x16352f : leaves(x, y, [0x4a9c56, 0x2f7d4c, 0x256344, 0x1c4a3a]);
  });
}

function water(sides: number, variant: number): Canvas {
  return new Canvas(TILE).paint((x, y) => {
    const inside = depth(sides, x, y, 7);
    if (inside < 0) return undefined;
    if (inside < 1) return 0x3b7048;
    if (depth(sides | SOUTH, x, y - 3, 7) < 1 && !(sides & NORTH)) return 0x8a6244;
    if (inside < 2 || (!(sides & NORTH) && depth(sides | SOUTH, x, y - 3, 7) < 2)) return 0xbfeaf5;
    return noise((x >> 2) + 4 * variant, y) < 3 ? 0x7cc4ec : 0x3f8fd4;
  });
}

/** A wall seen from above, with its face towards the south. */
function wall(sides: number, rim: number, top: (x: number, y: number) => number, face: typeof top): Canvas {
  return new Canvas(TILE).paint((x, y) => {
    if (depth(sides, x, y, 3) < 0) return undefined;
    if (depth(sides, x, y, 3) < 1) return INK;
    const inside = depth(sides, x, y, 3, 9);
    return inside < 0 ? face(x, y) : inside < 2.2 ? rim : top(x, y);
  });
}

const rock = (sides: number, variant: number): Canvas =>
  wall(
    sides,
    0x9484ac,
    (x, y) => (noise((x >> 1) + 8 * variant, y >> 1) < 9 ? 0x4c4066 : 0x3d3355),
    (x, y) => (noise(x, y >> 2) < 25 || y > 13 ? 0x43365a : y < 9 ? 0x73628e : 0x5e4f7a),
  );

const masonry = (sides: number): Canvas =>
  wall(
    sides,
    0xd5d6de,
    (x, y) => (x % 8 === 7 || y % 8 === 7 ? 0x3a3c58 : 0x484b6a),
    (x, y) =>
      y % 4 === 2 || (x + ((y + 1) >> 2) * 4) % 8 === 0 ? 0x3a3c58 : noise(x >> 1, y) < 12 ? 0x5c9a58 : 0x666b8a,
  );

function fence(sides: number): Canvas {
  const tile = new Canvas(TILE);
  for (const y of [6, 10]) {
    if (sides & WEST) tile.box(0, y, 8, 2, 0xb8804c);
    if (sides & EAST) tile.box(8, y, 8, 2, 0xb8804c);
  }
  if (sides & NORTH) tile.box(7, 0, 2, 8, 0xb8804c);
  if (sides & SOUTH) tile.box(7, 8, 2, 8, 0xb8804c);
  return tile.box(6, 3, 4, 11, 0x9c6640).box(6, 3, 4, 2, 0xe0b078).outline();
}

function boulder(): Canvas {
  const stone = new Canvas(TILE)
    .oval(8, 9, 7, 5.6, 0x6f6c8c)
    .oval(7.4, 7.6, 5.8, 4.4, 0x9c9ab4)
    .oval(6, 6, 2.6, 1.5, 0xc9c8da);
  return new Canvas(TILE).oval(8, 13, 8, 3, SHADE).stamp(stone.box(10, 8, 1, 3, 0x6f6c8c).outline(), 0, 0);
}

export const GROUND: readonly Terrain[] = [
  { name: 'grass', color: '#62AD55', joins: false, draw: (_, variant) => grass(variant) },
  { name: 'flowers', color: '#FF9EC4', joins: false, draw: (_, variant) => flowers(variant) },
  { name: 'path', color: '#DBBB82', joins: true, draw: path },
  { name: 'gravel', color: '#776884', joins: false, draw: (_, variant) => gravel(variant) },
  { name: 'paving', color: '#A0A3B7', joins: false, draw: (_, variant) => paving(variant) },
];

export const WALLS: readonly Terrain[] = [
  { name: 'forest', color: '#256344', joins: true, draw: forest },
  { name: 'water', color: '#3F8FD4', joins: true, draw: water },
  { name: 'rock', color: '#3D3355', joins: true, draw: rock },
  { name: 'masonry', color: '#666B8A', joins: true, draw: masonry },
  { name: 'fence', color: '#B8804C', joins: true, draw: fence },
  { name: 'boulder', color: '#9C9AB4', joins: false, draw: boulder },
];

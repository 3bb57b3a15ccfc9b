import { Canvas, INK, noise } from './canvas.ts';

export const TILE = 16;
export const WOOD = 0xc98a4b;
export const DARK_WOOD = 0x7d4a35;

/** Earth, with an edge on each open side: 1 is the top, 2 the left and 4 the right. */
export function earth(open: number): Canvas {
  return new Canvas(TILE).paint((x, y) => {
    const fromSide = Math.min(open & 2 ? x : TILE, open & 4 ? TILE - 1 - x : TILE);
    const fromTop = open & 1 ? y : TILE;
    if (fromSide + fromTop < 2) return undefined;
    if (fromSide === 0 || fromTop === 0 || fromSide + fromTop === 2) return INK;
    return soil(x, y, fromTop, fromSide === 1);
  });
}

/** The colour of turf or earth, so many pixels below the surface. */
export function soil(x: number, y: number, fromTop: number, isShaded = false): number {
  const turf = [5, 6, 6, 5, 4, 5, 7, 6][x % 8];
  if (fromTop < turf) return fromTop < 3 ? 0x9be35a : 0x4cb04f;
  if (fromTop === turf || isShaded) return 0x63393a;
  const speck = noise(x >> 1, y >> 1);
  return speck < 7 ? 0xb0754f : speck < 16 ? 0x7a483d : 0x8f5a44;
}

export function plank(width = TILE): Canvas {
  const board = new Canvas(width, TILE).box(0, 0, width, 6, INK).box(0, 1, width, 4, DARK_WOOD);
  for (let x = 0; x < width; x += 8) board.box(x, 1, 7, 3, WOOD).box(x, 1, 7, 1, 0xedbb76);
  return board;
}

export function lift(): Canvas {
  const deck = new Canvas(48, 8).box(1, 1, 46, 5, 0x6f7fb3).box(1, 1, 46, 2, 0xc9d6f5).box(8, 6, 32, 1, 0x6f7fb3);
  for (const x of [5, 23, 41]) deck.box(x, 3, 2, 2, 0xffd84a);
  return deck.outline();
}

/** The surface, at one of four moments. */
export function waves(moment: number): Canvas {
  return new Canvas(TILE).paint((x, y) => {
    const depth = y - Math.round(4 + 1.4 * Math.sin((x / TILE + moment / 4) * 2 * Math.PI));
    return depth < 0 ? undefined : depth < 1 ? 0xeafcff : depth < 4 ? 0x62c6f2 : 0x3490dc;
  });
}

export function tuft(blossom?: number): Canvas {
  const plant = new Canvas(TILE);
  for (const [x, height] of [
    [2, 2],
    [4, 4],
    [6, 3],
    [10, 5],
    [13, 3],
  ])
    plant.box(x, TILE - height, 1, height, 0x3c9a4a);
  return blossom === undefined
    ? plant
    : plant.box(9, 9, 3, 1, blossom).box(10, 8, 1, 3, blossom).box(10, 9, 1, 1, 0xffd84a);
}

export function bush(): Canvas {
  return new Canvas(TILE).oval(5, 14, 5, 5, 0x2f8550).oval(10, 13, 6, 7, 0x3c9a4a).oval(9, 10, 3, 2, 0x6cc455);
}

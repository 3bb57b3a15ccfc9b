import { Canvas, fromRows, INK, noise, SHADE } from '../platformer/canvas.ts';
import { shadowed } from './figures.ts';
import { leaves } from './terrain.ts';

const [WOOD, TIMBER, GOLD, IRON] = [0xb8804c, 0x7a4a32, 0xffd84a, 0x565a78];
const PALETTE = {
  w: 0xffffff,
  s: 0xc4d0e4,
  S: 0x8490b0,
  y: GOLD,
  Y: 0xe8961e,
  b: WOOD,
  B: TIMBER,
  r: 0xf0435a,
  R: 0xa82c40,
  o: 0xff7a30,
  g: 0x5ee0a0,
  G: 0x2a9c78,
  k: 0x4a3c60,
};

const ICONS = {
  sword: [
    '........ww',
    '.......wws',
    '......wws.',
    '.....wws..',
    '.y..wws...',
    '.yywws....',
    '..yys.....',
    '.BByy.....',
    'BBB.yy....',
    'yB........',
  ],
  lantern: [
    '...SSSS...',
    '...S..S...',
    '..BBBBBB..',
    '..ByyyyB..',
    '..BywwyB..',
    '..BywwyB..',
    '..ByooyB..',
    '..BYYYYB..',
    '..BBBBBB..',
    '..........',
  ],
  key: [
    '..........',
    '..........',
    '.yyy......',
    'ywYyy.....',
    'yY.yyyyyyy',
    'yy.yYYYyYy',
    'YyyyY..y.y',
    '.YYY...Y.Y',
    '..........',
    '..........',
  ],
  ember: [
    '.....o....',
    '....oo....',
    '...ooo.o..',
    '..ooyooo..',
    '.ooyyyooo.',
    '.ooywyyoo.',
    '.oyywwyyo.',
    '.royywyor.',
    '..royyor..',
    '...rrrr...',
  ],
  rod: [
    '.......bbw',
    '......bb.w',
    '.....bb..w',
    '....bb...w',
    '...bb....w',
    '..bbS...rr',
    '.BBSS...ww',
    'BBB.......',
    'BB........',
    '..........',
  ],
  charm: [
    '..yyyyyy..',
    '.y......y.',
    '.y......y.',
    '..y....y..',
    '...yyyy...',
    '..yrwrry..',
    '..yrrrRy..',
    '..yrrRRy..',
    '...yRRy...',
    '....yy....',
  ],
  tonic: [
    '....bb....',
    '...ssss...',
    '....ss....',
    '...swss...',
    '..swgggs..',
    '.swgggggs.',
    '.sgggggGs.',
    '.sggggGGs.',
    '..sGGGGs..',
    '...ssss...',
  ],
  heart: [
    '..........',
    '.rrr..rrr.',
    'rwwrrrrrrr',
    'rwrrrrrrrR',
    'rrrrrrrrrR',
    '.rrrrrrrR.',
    '..rrrrrR..',
    '...rrrR...',
    '....rR....',
    '..........',
  ],
  more: [
    '..........',
    '..........',
    '..........',
    '..yyyyyyy.',
    '...yyyyy..',
    '....yyy...',
    '.....y....',
    '..........',
    '..........',
    '..........',
  ],
  bubble: [
    '..........',
    '.wwwwwwwww',
    '.wwwwwwwww',
    '.wkwwkwwkw',
    '.wwwwwwwww',
    '.wwwwwwwww',
    '....www...',
    '.....w....',
    '..........',
    '..........',
  ],
};

export const icons = Object.fromEntries(
  Object.entries(ICONS).map(([name, rows]) => [name, [new Canvas(16).stamp(fromRows(rows, PALETTE), 3, 3).outline()]]),
);

export const lostHeart = (): Canvas =>
  new Canvas(16).stamp(fromRows(ICONS.heart, { r: PALETTE.k, R: PALETTE.k, w: 0x6a5a84 }), 3, 3).outline();

export function oak(): Canvas {
  const crown = new Canvas(32, 48).paint((x, y) => {
    const inside = [
      [16, 17, 10],
      [9, 25, 7.5],
      [23, 25, 7.5],
      [16, 27, 9],
    ].some(([cx, cy, r]) => Math.hypot(x + 0.5 - cx, y - cy) < r);
    if (!inside) return undefined;
    return leaves(
      x,
      y,
      x + 2 * y > 74 ? [0x4a9c56, 0x2f7d4c, 0x256344, 0x256344] : [0x9cd868, 0x66b858, 0x4a9c56, 0x2f7d4c],
    );
  });
  const trunk = new Canvas(32, 48).box(13, 30, 6, 15, TIMBER).box(12, 43, 8, 2, TIMBER).box(14, 38, 1, 6, WOOD);
  return shadowed(trunk.stamp(crown, 0, 0).outline(0x16352f), 12);
}

export function house(): Canvas {
  const walls = new Canvas(64).box(5, 34, 54, 26, 0xf0dcb4).box(5, 56, 54, 4, 0x8f92a8).box(5, 36, 54, 3, 0xc4a888);
  for (const x of [5, 23, 39, 57]) walls.box(x, 36, 2, 20, TIMBER);
  for (const x of [10, 44]) {
    walls
      .box(x, 41, 10, 10, TIMBER)
      .box(x + 1, 42, 8, 8, GOLD)
      .box(x + 1, 42, 3, 3, 0xfff6c0);
    walls
      .box(x + 4, 42, 1, 8, TIMBER)
      .box(x + 1, 45, 8, 1, TIMBER)
      .box(x - 1, 51, 12, 2, 0x48954e);
  }
  walls
    .box(26, 42, 12, 18, INK)
    .box(27, 43, 10, 17, WOOD)
    .box(30, 43, 1, 17, TIMBER)
    .box(33, 43, 1, 17, TIMBER)
    .box(35, 51, 1, 2, GOLD);
  walls.paint((x, y) => {
    if (y < 10 || y > 35 || Math.abs(x - 31.5) > 24 + (y - 10) / 4) return undefined;
    if (y < 12) return 0xf09a70;
    const isSeam = y % 5 === 0 || (x + Math.floor(y / 5) * 3) % 6 === 0;
    return isSeam
      ? 0x8c3440
      : noise(Math.floor((x + Math.floor(y / 5) * 3) / 6), Math.floor(y / 5)) < 30
        ? 0xd8684c
        : 0xc0503f;
  });
  walls.box(44, 5, 7, 12, 0x8f92a8).box(43, 3, 9, 3, 0xb4b6c6).box(45, 3, 5, 1, INK);
  return new Canvas(64).box(3, 56, 60, 7, SHADE).stamp(walls.outline(), 0, 0);
}

function flame(picture: Canvas, x: number, foot: number, size: number, moment: number): Canvas {
  [0xf0502c, 0xff9a3c, 0xfff2b0].forEach((color, ring) => {
    const height = size * (2.4 - ring * 0.65) + (moment % 2);
    picture.paint((px, py) => {
      const up = (foot - py) / height;
      const sway = Math.sin(up * 4 + moment * 1.57) * up * size * 0.35;
      const half = size * (1 - ring * 0.28) * Math.sqrt(Math.max(0, 1 - up)) * Math.min(1, 0.75 + up);
      return up > 0 && Math.abs(px + 0.5 - x - sway) < half ? color : undefined;
    });
  });
  return picture;
}

/** Without a moment it is cold. */
export function brazier(moment?: number): Canvas {
  const bowl = new Canvas(16, 32)
    .box(6, 23, 4, 6, IRON)
    .box(4, 28, 8, 2, IRON)
    .oval(8, 21, 6, 4, 0x8488a6)
    .oval(8, 19.5, 5, 2, INK);
  const picture = shadowed(bowl.box(6, 19, 4, 1, TIMBER).outline(), 7);
  return moment === undefined ? picture : flame(picture, 8, 21, 4.4, moment);
}

export function beacon(moment?: number): Canvas {
  const tower = new Canvas(32, 64).paint((x, y) => {
    if (y < 30 || y > 60 || Math.abs(x - 15.5) > (y > 54 ? 14 : 7 + (y - 30) / 8)) return undefined;
    if (y === 55) return 0xd5d6de;
    return y % 5 === 4 || (x + Math.floor(y / 5) * 4) % 8 === 0 ? 0x666b8a : x > 19 ? 0x8488a6 : 0xb4b6c6;
  });
  tower.oval(16, 28, 12, 6, 0xb8782c).oval(16, 26, 12, 4, GOLD).oval(16, 26, 10, 2.6, INK).box(11, 25, 10, 2, TIMBER);
  const picture = shadowed(tower.oval(16, 43, 3.5, 3.5, 0xb8782c).oval(16, 43, 2, 2, GOLD).outline(), 16);
  return moment === undefined ? picture : flame(picture, 16, 28, 9.5, moment);
}

export function chest(isOpen: boolean): Canvas {
  const box = new Canvas(16).box(2, 3, 12, 11, WOOD).box(2, 11, 12, 3, TIMBER).box(2, 7, 12, 1, INK);
  box.box(2, 3, 2, 11, 0xe8961e).box(12, 3, 2, 11, 0xe8961e).box(4, 3, 8, 1, 0xe0b078);
  if (isOpen) box.box(2, 1, 12, 3, TIMBER).box(3, 4, 10, 4, INK);
  else box.box(7, 6, 2, 4, GOLD);
  return shadowed(box.outline(), 8);
}

export function sign(): Canvas {
  const board = new Canvas(16).box(7, 9, 2, 5, TIMBER).box(2, 2, 12, 8, WOOD).box(2, 2, 12, 1, 0xe0b078);
  return shadowed(board.box(4, 4, 8, 1, TIMBER).box(4, 7, 6, 1, TIMBER).outline(), 5);
}

export function gate(hasLock: boolean): Canvas {
  const bars = new Canvas(32).paint((x, y) =>
    y > 8 && y < 31 && x % 4 === 1 ? 0xb4b8cc : y > 9 && y < 31 && x % 4 === 2 ? IRON : undefined,
  );
  bars.box(0, 13, 32, 2, 0x8488a6).box(0, 25, 32, 2, 0x8488a6);
  if (hasLock) bars.box(12, 16, 8, 8, GOLD).box(12, 23, 8, 1, 0xe8961e).box(15, 18, 2, 4, INK);
  return bars.outline();
}

export const crystal = (): Canvas =>
  shadowed(
    new Canvas(16)
      .paint((x, y) => {
        const shard = [
          [8, 2],
          [4, 7],
          [12, 8],
        ].find(([cx, top]) => y < 14 && Math.abs(x + 0.5 - cx) < Math.min(2, y - top + 1));
        return shard && (x < shard[0] ? 0xc8faff : 0x48b8e8);
      })
      .outline(),
    7,
  );

export const cinder = (moment: number): Canvas =>
  new Canvas(16)
    .oval(8, 8, 4 + moment / 2, 4 + moment / 2, 0xf0502c)
    .oval(8, 8, 3, 3, 0xff9a3c)
    .oval(8, 8, 2 - moment, 2 - moment, 0xfff2b0);

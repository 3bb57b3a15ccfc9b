import { Canvas, fromRows, INK, SHADE } from '../platformer/canvas.ts';

const SKIN = { s: 0xffd3a8, S: 0xe8a880, e: INK, b: 0x5a3826, y: 0xffd84a, w: 0xf4f0ea, W: 0xc4c0d0 };
const RED_CLOAK = { ...SKIN, R: 0xe8483f, r: 0xa82c40, L: 0xff8a68, h: 0x6b3d28, t: 0xf2e2b8 };

const HERO = {
  down: [
    '...RRRR...',
    '.RRLLRRRR.',
    'RRLRRRRRRr',
    'RRhhhhhhRr',
    'RhsshssshR',
    'rssessessr',
    'rssessessr',
    '.rSssssSr.',
    '.RRRyyRRr.',
    'RRrttttrRr',
    'sRrbbbbrRs',
    '.rrttttrr.',
  ],
  up: [
    '...RRRR...',
    '.RRLLRRRR.',
    'RRLRRRRRRr',
    'RRRRRRRRRr',
    'RRRRRRRRRr',
    'rRRRRRRRrr',
    'rrRRRRRrrr',
    '.rrrRRrrr.',
    '.RRrrrrRr.',
    'RRRRRRRRRr',
    'sRRRRRRRrs',
    '.rRrRRrRr.',
  ],
  side: [
    '..RRRRR...',
    '.RRLLRRRR.',
    'RRLRRRRRRR',
    'RRRRRhhhhR',
    'RRRRhssshs',
    'rRRRhssess',
    'rrRRsssess',
    '.rrRrSsss.',
    '..RRRRRy..',
    '.RRRRrtt..',
    'RRRrsrbb..',
    'rrrrrttt..',
  ],
};
const FOLK = {
  keeper: [
    '...RRRR...',
    '..RLRRRR..',
    '.RRRRRRRr.',
    'rrrrrrrrrr',
    '.wssssssw.',
    '.wsessesw.',
    '.wsswwssw.',
    '.Rwwwwwwr.',
    'RRWwwwwWRr',
    'RRRWwwWRRr',
    'sRRRWWRRrs',
    '.RRRRRRRr.',
  ],
  fisher: [
    '..........',
    '...yyyy...',
    '..ywyyyy..',
    'yyyyyyyyyy',
    '.hssssssh.',
    '.ssessess.',
    '.ssssssss.',
    '..shhhhs..',
    '.RRRwwRRr.',
    'RRLRRRRRRr',
    'sRRRRRRRrs',
    '.rrrrrrrr.',
  ],
  child: [
    '..........',
    '..........',
    '...hhhh...',
    'h.hhhhhh.h',
    'hhhshhshhh',
    'h.sesses.h',
    '..sesses..',
    '..SssssS..',
    '..RRwwRr..',
    '.sRRRRRrs.',
    '..RLRRRr..',
    '.RRRRRRRr.',
  ],
};
const CLOTHES = {
  keeper: { R: 0x6a5acd, r: 0x463a96, L: 0x9a8cf0 },
  fisher: { R: 0x2f8f9d, r: 0x206070, L: 0x66c4c8 },
  child: { R: 0xf08ab8, r: 0xb85a90, L: 0xffc4dc, h: 0xd8862c },
};

/** Stands a picture on its shadow. */
export function shadowed(picture: Canvas, radius: number, lift = 0): Canvas {
  const { width, height } = picture;
  return new Canvas(width, height).oval(width / 2, height - 2.5, radius, 2.5, SHADE).stamp(picture, 0, -lift);
}

/** `stride` is -1, 0 or 1: which foot is ahead. */
function person(body: Canvas, stride: number, stoop = Math.abs(stride)): Canvas {
  const feet = new Canvas(16, 20).box(5, 15, 2, stride < 0 ? 2 : 3, SKIN.b).box(9, 15, 2, stride > 0 ? 2 : 3, SKIN.b);
  return shadowed(feet.stamp(body, 3, 3 + stoop).outline(), 6);
}

export const hero = (facing: keyof typeof HERO, stride: number): Canvas =>
  person(fromRows(HERO[facing], RED_CLOAK), stride);

export const villager = (name: keyof typeof FOLK, stoop: number): Canvas =>
  person(fromRows(FOLK[name], { ...RED_CLOAK, ...CLOTHES[name] }), 0, stoop);

export function slime(squash: number): Canvas {
  const body = new Canvas(16, 14)
    .oval(8, 11, 6 + squash / 2, 7.5 - squash, 0x8a3cc0)
    .oval(7.6, 9.6 + squash / 2, 5 + squash / 2, 5.4 - squash / 2, 0xb866ea)
    .box(5, 5 + squash, 2, 1, 0xf6dcff);
  for (const x of [5, 9]) body.box(x, 8 + squash, 2, 3, 0xffffff).box(x + (x < 8 ? 1 : 0), 9 + squash, 1, 2, INK);
  return shadowed(new Canvas(16).stamp(body, 0, 0).outline(), 8);
}

export function bat(flap: number): Canvas {
  const wings = new Canvas(16).paint((x, y) => {
    const out = Math.abs(x - 7.5);
    const top = 5 + (flap * (out - 2)) / 2;
    return out < 7 && y >= top && y < top + 4 - (Math.floor(out) % 2) ? 0x7a62b8 : undefined;
  });
  wings.oval(8, 7, 3, 3.4, 0x54408c).box(5, 2, 1, 3, 0x54408c).box(10, 2, 1, 3, 0x54408c);
  return shadowed(wings.box(6, 6, 1, 1, 0xff5a5a).box(9, 6, 1, 1, 0xff5a5a).outline(), 4);
}

export function warden(stride: number): Canvas {
  const [dark, stone, pale, glow] = [0x565a78, 0x8488a6, 0xb4b8cc, 0xff9a3c];
  const body = new Canvas(32)
    .box(9, 23, 5, 6 - Math.max(0, stride), dark)
    .box(18, 23, 5, 6 - Math.max(0, -stride), dark);
  body.oval(16, 17, 10, 8.5, dark).oval(15.5, 15.5, 9, 7.5, stone);
  for (const side of [-1, 1]) {
    const x = 16 + side * 11;
    body
      .oval(x, 19 + side * stride, 3.6, 5, dark)
      .oval(x, 12, 4, 3.6, pale)
      .box(x - 2, 9, 3, 2, 0x5c9a58);
  }
  body.box(11, 2, 10, 9, dark).box(11, 2, 10, 7, pale).box(11, 2, 4, 2, 0x5c9a58).box(12, 5, 8, 3, INK);
  body
    .box(13, 6, 2, 1, glow)
    .box(17, 6, 2, 1, glow)
    .oval(16, 17, 4, 4, INK)
    .oval(16, 17, 3, 3, glow)
    .oval(16, 17, 1.5, 1.5, 0xfff2b0);
  return shadowed(body.outline(), 13);
}

/** The sweep of a sword to the right, a third further at each moment. */
export function slash(moment: number): Canvas {
  return new Canvas(32).paint((x, y) => {
    const [reach, angle] = [Math.hypot(x - 5.5, y - 15.5), Math.atan2(y - 15.5, x - 5.5)];
    const behind = [-0.1, 0.8, 1.1][moment] - angle;
    if (moment < 2 && Math.abs(behind) * reach < 1.3 && reach > 5 && reach < 20) return reach < 8 ? SKIN.y : 0xffffff;
    const isTrail = behind > 0 && angle > [-1.1, -0.9, 0.1][moment] && reach < 20 && reach > 12 + behind * 4 + moment;
    return isTrail ? (reach > 18 ? 0xffffff : 0xa8dcff) : undefined;
  });
}

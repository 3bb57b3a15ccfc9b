import { Canvas, INK, sheetOf } from './canvas.ts';

const SIDE = 24;
const FUR = 0xf58231;
const CREAM = 0xfff1d6;
const PAW = 0x6b3430;
const SCARF = 0x19b8a6;

/** Offsets in pixels from standing still. A foot is x and lift. */
interface Pose {
  readonly bob?: number;
  readonly tail?: number;
  readonly back?: readonly [number, number];
  readonly front?: readonly [number, number];
  readonly blinks?: boolean;
}

const TAGS: Record<string, { duration: number; poses: Pose[] }> = {
  idle: {
    duration: 260,
    poses: [{}, { tail: -1 }, { bob: 1, tail: -1 }, { bob: 1 }, {}, { tail: -1 }, { bob: 1, blinks: true }, { bob: 1 }],
  },
  run: {
    duration: 70,
    poses: [
      { back: [-3, 1], front: [2, 0], bob: 1 },
      { back: [-1, 2], front: [0, 0], tail: 1 },
      { back: [2, 1], front: [-2, 0], bob: -1, tail: 1 },
      { back: [5, 0], front: [-6, 1], bob: 1 },
      { back: [3, 0], front: [-4, 2], tail: -1 },
      { back: [0, 0], front: [0, 1], bob: -1, tail: -1 },
    ],
  },
  jump: { duration: 100, poses: [{ back: [-2, 0], front: [2, 2], bob: -1, tail: 3 }] },
  fall: { duration: 110, poses: [-3, -4].map((tail) => ({ back: [-2, 1], front: [2, 0], tail })) },
  hurt: { duration: 100, poses: [{ back: [1, 1], front: [3, 2], bob: 1, tail: -3, blinks: true }] },
};

function drawFox({ bob = 0, tail = 0, back = [0, 0], front = [0, 0], blinks = false }: Pose): Canvas {
  const head = new Canvas(SIDE)
    .box(8, 3, 1, 1, FUR)
    .box(8, 4, 2, 1, FUR)
    .box(8, 5, 3, 3, FUR)
    .box(9, 5, 1, 2, PAW)
    .box(16, 3, 1, 1, FUR)
    .box(15, 4, 2, 1, FUR)
    .box(14, 5, 3, 3, FUR)
    .box(15, 5, 1, 2, PAW)
    .oval(12.5, 10.5, 5.5, 4, FUR)
    .oval(15, 12.5, 4.2, 1.8, CREAM)
    .box(18, 11, 2, 1, INK);
  for (const x of [12, 16]) head.box(x, blinks ? 10 : 9, 1, blinks ? 1 : 2, INK);
  return new Canvas(SIDE)
    .oval(6, 17 + tail / 2, 4, 2.2, FUR)
    .oval(3, 16 + tail, 2, 2, CREAM)
    .box(9 + back[0], 20 - back[1], 2, 3, PAW)
    .oval(12, 17.5 + bob / 2, 3.6, 3.6, FUR)
    .oval(13.5, 18 + bob / 2, 1.6, 2.4, CREAM)
    .box(13 + front[0], 20 - front[1], 2, 3, PAW)
    .stamp(head, 0, bob)
    .box(8, 14 + bob, 8, 2, SCARF)
    .box(6, 13 + bob + Math.sign(tail), 2, 2, SCARF)
    .outline();
}

/** The fox's frames, and their description as Aseprite exports it. */
export function drawHero(): { sheet: Canvas; atlas: object } {
  const cels = Object.entries(TAGS).flatMap(([tag, { duration, poses }]) =>
    poses.map((pose) => ({ tag, duration, pose })),
  );
  const sheet = sheetOf(
    cels.map(({ pose }) => drawFox(pose)),
    cels.length,
  );
  const size = { w: SIDE, h: SIDE };
  const frames = cels.map(({ duration }, i) => ({
    filename: `hero ${i}`,
    frame: { x: i * SIDE, y: 0, ...size },
    rotated: false,
    trimmed: false,
    spriteSourceSize: { x: 0, y: 0, ...size },
    sourceSize: size,
    duration,
  }));
  const tags = cels.map(({ tag }) => tag);
  const frameTags = Object.keys(TAGS).map((name) => ({
    name,
    from: tags.indexOf(name),
    to: tags.lastIndexOf(name),
    direction: 'forward',
  }));
  const meta = { image: 'hero.png', format: 'RGBA8888', size: { w: sheet.width, h: SIDE }, scale: '1', frameTags };
  return { sheet, atlas: { frames, meta } };
}

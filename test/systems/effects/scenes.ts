// Small pictures, each with the colours that the formulas give at some of its points.
import {
  attachTo,
  Blend,
  Camera,
  CameraTexture,
  Caption,
  Circle,
  Clip,
  createWorld,
  Darkness,
  effectsPlugin,
  Fillable,
  Flash,
  Hud,
  Layer,
  LayerRange,
  Light,
  Mask,
  Opacity,
  Outline,
  picturePlugin,
  Polygon,
  Position,
  Rectangle,
  SeenBy,
  Sprite,
  transformPlugin,
  Viewport,
  type Ingredient,
  type World,
} from 'able-ecs';

export const [WIDTH, HEIGHT] = [240, 120];
export const [GROUND, PAINT, RED, GREEN, BLUE, WHITE] = [0x4080c0, 0xc06020, 0xff0000, 0x00ff00, 0x0000ff, 0xffffff];
export type Probe = [x: number, y: number, color: number];

const square = (fill: string) => ({
  url: `data:image/svg+xml,${encodeURIComponent(`<svg xmlns="http://www.w3.org/2000/svg" width="16" height="16"><rect width="16" height="16" ${fill}/></svg>`)}`,
  width: 16,
  height: 16,
});
export const assets = { images: { paint: square('fill="#c06020"'), veil: square('fill="#c06020" opacity="0.5"') } };

/** Applies a formula to each channel, from 0 to 1. */
export function channels(formula: (...values: number[]) => number, ...colors: number[]): number {
  const channel = (shift: number) => Math.min(1, formula(...colors.map((color) => ((color >> shift) & 255) / 255)));
  return [16, 8, 0].reduce((color, shift) => color | (Math.round(channel(shift) * 255) << shift), 0);
}
const mix = (from: number, to: number, share: number) => channels((a, b) => a + (b - a) * share, from, to);
const FORMULAS = {
  normal: (_: number, top: number) => top,
  add: (under: number, top: number) => under + top,
  multiply: (under: number, top: number) => under * top,
  screen: (under: number, top: number) => 1 - (1 - under) * (1 - top),
};
const MODES = ['normal', 'add', 'multiply', 'screen'] as const;
const blend = (mode: keyof typeof FORMULAS, under: number, top: number, alpha = 1) =>
  channels((a, b) => a + (FORMULAS[mode](a, b) - a) * alpha, under, top);

export const box = (x: number, y: number, color: number, width = 16, height = width): Ingredient[] => [
  Position({ x, y }),
  Rectangle({ width, height }),
  Fillable({ color }),
];
/** Each covers its position with `PAINT`. */
const LOOKS: Ingredient[][] = [
  [Sprite({ image: 'paint' })],
  [Circle({ radius: 8 }), Fillable({ color: PAINT })],
  [Polygon({ points: [-9, -9, 9, -9, 0, 12] }), Fillable({ color: PAINT })],
  [Caption({ text: '█', size: 18, color: PAINT })],
];

export const SCENES: Record<string, (world: World) => Probe[]> = {
  blends: (world) =>
    MODES.flatMap((mode, row) =>
      [...LOOKS, ...LOOKS].map((look, column): Probe => {
        const [x, y, alpha] = [15 + column * 30, 15 + row * 30, column < 4 ? 1 : 0.5];
        world.spawn(Position({ x, y }), ...look, Blend({ mode }), Opacity({ alpha }));
        return [x, y, blend(mode, GROUND, PAINT, alpha)];
      }),
    ),

  flashes(world) {
    const probes = LOOKS.flatMap((look, row) =>
      [0, 0.5, 1].map((amount, column): Probe => {
        const [x, y] = [15 + column * 30, 15 + row * 30];
        world.spawn(Position({ x, y }), ...look, Flash({ color: GREEN, amount }));
        return [x, y, mix(PAINT, GREEN, amount)];
      }),
    );
    world.spawn(Position({ x: 150, y: 15 }), Sprite({ image: 'veil' }), Flash);
    world.spawn(
      Position({ x: 180, y: 15 }),
      Sprite({ image: 'paint', tint: RED }),
      Flash({ color: BLUE, amount: 0.25 }),
      Blend({ mode: 'add' }),
    );
    world.spawn(...box(150, 60, PAINT, 30), Outline({ color: RED, width: 8 }), Flash);
    return [
      ...probes,
      [150, 15, mix(GROUND, WHITE, 0.5)],
      [180, 15, blend('add', GROUND, mix(0xc00000, BLUE, 0.25))],
      [150, 60, WHITE],
      [135, 60, RED],
    ];
  },

  /** Enough sprites for runs: one crowd of mixed modes, whose order must hold, and one that adds and flashes. */
  crowds(world) {
    const paint = Sprite({ image: 'paint' });
    for (let i = 0; i < 1100; i++) world.spawn(Position({ x: 20, y: 100 }), Sprite({ image: 'paint', width: 1 }));
    for (const mode of ['normal', 'add', 'normal'] as const)
      world.spawn(Position({ x: 20, y: 20 }), paint, Blend({ mode }));
    for (const mode of ['normal', 'multiply'] as const) world.spawn(Position({ x: 50, y: 20 }), paint, Blend({ mode }));
    const adding = [Layer({ index: 1 }), Blend({ mode: 'add' })];
    for (let i = 0; i < 1100; i++)
      world.spawn(Position({ x: 50, y: 100 }), Sprite({ image: 'paint', width: 1 }), ...adding, Flash({ amount: 0 }));
    world.spawn(Position({ x: 80, y: 20 }), paint, ...adding);
    world.spawn(Position({ x: 110, y: 20 }), paint, ...adding, Flash({ color: 0, amount: 0.5 }));
    world.spawn(Position({ x: 140, y: 20 }), paint, ...adding, Flash({ color: RED }));
    return [
      [20, 20, PAINT],
      [50, 20, blend('multiply', PAINT, PAINT)],
      [80, 20, blend('add', GROUND, PAINT)],
      [110, 20, blend('add', GROUND, 0x603010)],
      [140, 20, blend('add', GROUND, RED)],
    ];
  },

  viewports(world) {
    world.spawn(Camera, Viewport({ width: 0.5 }));
    const right = world.spawn(
      Camera({ zoom: 2 }),
      Position({ x: 5000 }),
      Viewport({ x: 0.5, width: 0.5 }),
      LayerRange({ except: [3] }),
      Fillable({ color: 0 }),
    );
    world.spawn(
      Camera({ zoom: 0.5 }),
      Viewport({ y: 0.75, width: 0.25, height: 0.25 }),
      LayerRange({ from: 9 }),
      Fillable({ color: WHITE, alpha: 0.5 }),
    );
    world.spawn(...box(60, 0, RED, 40), Layer({ index: 3 }));
    world.spawn(...box(5000, 0, GREEN, 10));
    world.spawn(...box(5000, 20, RED, 10), Layer({ index: 3 }));
    world.spawn(...box(0, 10, BLUE, 8), Hud({ anchorX: 0.5 }));
    world.spawn(...box(10, -10, PAINT, 8), Hud({ anchorY: 1 }), SeenBy({ camera: right }));
    return [
      [110, 60, RED],
      [119, 60, RED],
      [120, 60, 0],
      [171, 51, GREEN],
      [168, 60, 0],
      [180, 100, 0],
      [117, 10, BLUE],
      [122, 10, BLUE],
      [60, 10, GROUND],
      [180, 10, 0],
      [130, 110, PAINT],
      [10, 110, mix(GROUND, WHITE, 0.5)],
      [10, 85, GROUND],
    ];
  },

  texture(world) {
    world.spawn(
      Camera({ zoom: 0.5 }),
      Position({ x: 1000 }),
      CameraTexture({ image: 'map', width: 40, height: 20 }),
      Fillable({ color: 0 }),
    );
    world.spawn(...box(980, -10, RED, 40, 20));
    world.spawn(...box(1020, 10, GREEN, 40, 20));
    // The camera looks at its own picture too, which must not spoil it.
    world.spawn(Position({ x: 1020, y: -10 }), Sprite({ image: 'map', width: 8 }));
    world.spawn(Position({ x: 60, y: 60 }), Sprite({ image: 'map', width: 80 }));
    world.spawn(Position({ x: 180, y: 60 }), Sprite({ image: 'map', width: 80, flipX: true }), Hud);
    return [
      [40, 50, RED],
      [80, 70, GREEN],
      [40, 70, 0],
      [200, 50, RED],
      [160, 70, GREEN],
      [60, 30, GROUND],
    ];
  },

  clips(world) {
    const outer = world.spawn(Position({ x: 60, y: 60 }), Clip({ width: 40, height: 40 }), Hud);
    attachTo(world, world.spawn(...box(0, 0, RED, 100)), outer);
    const inner = attachTo(world, world.spawn(Clip({ width: 60, height: 10, anchorX: 0 })), outer);
    attachTo(world, world.spawn(Sprite({ image: 'paint', width: 200 })), inner);
    world.spawn(...box(150, 60, GREEN), Hud, Layer({ index: 1 }));
    return [
      [40, 40, RED],
      [39, 60, GROUND],
      [60, 80, GROUND],
      [60, 60, PAINT],
      [59, 60, RED],
      [70, 65, RED],
      [80, 60, GROUND],
      [150, 60, GREEN],
    ];
  },

  masks(world) {
    world.spawn(...box(120, 30, RED, 240, 60), Layer({ index: 1 }));
    world.spawn(...box(120, 90, GREEN, 240, 60), Layer({ index: 2 }));
    world.spawn(...box(200, 30, BLUE), Layer({ index: 3 }));
    const first = [Mask, LayerRange({ from: 1, to: 1 })];
    world.spawn(Position({ x: 30, y: 30 }), Circle({ radius: 20 }), Fillable, ...first);
    world.spawn(Position({ x: 90, y: 30 }), Sprite({ image: 'veil' }), ...first);
    world.spawn(
      Position({ x: 30, y: 90 }),
      Circle({ radius: 20 }),
      Fillable,
      Mask({ invert: true }),
      LayerRange({ from: 2, to: 2 }),
    );
    return [
      [30, 30, RED],
      [13, 13, GROUND],
      [90, 30, mix(GROUND, RED, 0.5)],
      [200, 30, BLUE],
      [30, 90, GROUND],
      [13, 73, GREEN],
      [200, 90, GREEN],
    ];
  },

  darkness(world) {
    const [dark, lamp] = [0x202040, 0x804000];
    world.spawn(Darkness({ color: dark, layer: 5 }));
    world.spawn(Position({ x: 60.5, y: 60.5 }), Light({ radius: 40, color: lamp }));
    world.spawn(...box(200, 20, WHITE), Layer({ index: 5 }));
    world.spawn(...box(200, 60, RED), Layer({ index: 6 }));
    world.spawn(...box(200, 100, GREEN), Hud);
    const lit = (share: number) => channels((ground, a, b) => ground * (a + b * share), GROUND, dark, lamp);
    return [
      [60, 60, lit(1)],
      [80, 60, lit(0.5)],
      [130, 60, lit(0)],
      [200, 20, GROUND],
      [200, 60, RED],
      [200, 100, GREEN],
    ];
  },
};

export function createScene(build: (world: World) => Probe[]) {
  const world = createWorld({ capacity: 2400 });
  world.drawList.addAssets(assets);
  picturePlugin(world, { width: WIDTH, height: HEIGHT, background: GROUND });
  effectsPlugin(world);
  transformPlugin(world);
  return { world, probes: build(world) };
}

import {
  Acceleration,
  Animated,
  animationPlugin,
  attachTo,
  Button,
  CameraBounds,
  cameraPlugin,
  Caption,
  Circle,
  definePrefab,
  defineScene,
  Drag,
  Emitter,
  Fading,
  Fillable,
  gridFrames,
  Hexagon,
  Hud,
  hudPlugin,
  Layer,
  Lifetime,
  Outline,
  PanZoom,
  particlePlugin,
  picturePlugin,
  Polygon,
  Position,
  Recoloring,
  Rectangle,
  Resizing,
  Shake,
  Spin,
  Sprite,
  Square,
  Stick,
  Timer,
  timerPlugin,
  transformPlugin,
  tween,
  tweenPlugin,
} from 'able-ecs';

const Spark = definePrefab(
  'Spark',
  [
    Circle({ radius: 4 }),
    Fillable,
    Acceleration({ y: 160 }),
    Drag,
    Lifetime({ seconds: 1.2 }),
    Fading,
    Resizing,
    Recoloring({ from: 0xffee88, to: 0xff3300 }),
  ],
  { pool: 300 },
);

const CELLS = ['#f55', '#5d5', '#59f'].map((fill, i) => `<path fill="${fill}" d="M${i * 8} 0h8v8h-4v4h-4z"/>`).join('');
const sheet = {
  url: `data:image/svg+xml,${encodeURIComponent(`<svg xmlns="http://www.w3.org/2000/svg" width="24" height="12">${CELLS}</svg>`)}`,
  width: 24,
  height: 12,
  frames: gridFrames({ width: 8, height: 12, columns: 3 }),
  animations: { blink: { frames: [0, 1, 2], direction: 'pingpong' } },
};

/** A bit of everything, for the garbage test and the browser test. */
export const showcase = defineScene(
  'showcase',
  (world) => {
    picturePlugin(world, { width: 640, height: 360, background: 0x1b2340, letterboxColor: 0x080810, pixelArt: true });
    particlePlugin(world, [Spark]);
    for (const plugin of [tweenPlugin, timerPlugin, transformPlugin, animationPlugin, cameraPlugin, hudPlugin])
      plugin(world);
    world.spawn(PanZoom, Shake, CameraBounds({ left: -900, top: -900, right: 900, bottom: 900 }));

    const shapes = [
      Circle({ radius: 24 }),
      Rectangle({ width: 60, height: 36, cornerRadius: 8 }),
      Square({ side: 40 }),
      Hexagon({ side: 26 }),
      Polygon({ points: [0, -25.5, 24, 22, 0, 8.5, -24, 22] }),
    ];
    shapes.forEach((shape, i) =>
      world.spawn(shape, Fillable({ color: 0x3388cc }), Outline({ width: 2.5 }), Position({ x: i * 80 - 260, y: -90 })),
    );
    const hub = world.spawn(
      Hexagon({ side: 18 }),
      Outline({ color: 0xffcc55 }),
      Position({ x: 210, y: -50 }),
      Spin({ speed: 1.3 }),
    );
    attachTo(world, world.spawn(Caption({ text: 'child' }), Outline({ color: 0xaa2266, width: 3 })), hub, { x: 50 });
    for (let i = 0; i < 4; i++) {
      const sprite = Sprite({ image: 'sheet', height: 48, anchorY: 1, flipX: i % 2 === 1 });
      const figure = world.spawn(
        sprite,
        Animated({ tag: 'blink', speed: i }),
        Position({ x: i * 22 - 260, y: 50 - i * 8 }),
        Layer({ ySort: true }),
      );
      const easing = ['elasticOut', 'sineInOut', 'bounceOut', 'expoIn'][i];
      tween(world, figure, Position, { y: 10.5 }, { easing, repeat: -1, yoyo: true, seconds: 3 });
    }
    world.spawn(
      Caption({ text: 'A caption\nwith a plate', color: 0x222222 }),
      Fillable({ color: 0xf0e0b0 }),
      Position({ x: -70, y: 10 }),
    );
    world.spawn(
      Emitter({ particle: 'Spark', rate: 150, angle: -1.57, spread: 1, speed: 220, radius: 4 }),
      Position({ x: 80, y: 70 }),
    );
    world.spawn(Timer({ seconds: 0.05, repeat: -1 }));

    world.spawn(Caption({ text: 'Score 120', bold: true, anchorX: 0, anchorY: 0 }), Hud, Position({ x: 12, y: 10 }));
    world.spawn(Stick({ radius: 40 }), Hud({ anchorY: 1 }), Position({ x: 64, y: -60 }));
    ['Play', 'Quit'].forEach((name, i) => {
      const box = [
        Rectangle({ width: 100, height: 36, cornerRadius: 10 }),
        Fillable({ color: 0x208060 }),
        Caption({ text: name }),
      ];
      world.spawn(Button({ name }), ...box, Hud({ anchorX: 1, anchorY: 1 }), Position({ x: i * 112 - 180, y: -36 }));
    });
  },
  { assets: { images: { sheet } }, capacity: 500 },
);

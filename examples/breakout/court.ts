import {
  arcadePlugin,
  Camera,
  Circle,
  defineStates,
  defineSystem,
  Fillable,
  Layer,
  picturePlugin,
  Position,
  Rectangle,
  screenHeight,
  screenWidth,
  Shake,
  shakePlugin,
  Solid,
  type World,
} from 'able-ecs';

// In pixels.
export const WIDTH = 560;
export const HEIGHT = 720;
export const CEILING = 64;
/** Beyond the edge of any window. */
export const FAR = 4000;

export const Flow = defineStates(['title', 'play', 'paused', 'won', 'lost']);

/** The screen has the window's shape, and on a phone is smaller than the court, so that its buttons stay large. */
const fitCourt = defineSystem('fitCourt', (world) =>
  world.each({ camera: Camera }, ({ camera }) => {
    camera.zoom = Math.min(screenWidth(world) / WIDTH, screenHeight(world) / HEIGHT);
  }),
);

/** The camera, three walls and the stars. No state is open yet, so these stay for good. */
export function courtPlugin(world: World): void {
  picturePlugin(world, { width: WIDTH, height: HEIGHT, fill: true, minScale: 0.8, background: 0x151833 });
  arcadePlugin(world);
  shakePlugin(world);
  world.spawn(Camera, Shake, Position({ x: WIDTH / 2, y: HEIGHT / 2 }));
  world.addSystem(fitCourt);

  const wall = [Solid, Rectangle({ width: FAR, height: FAR }), Fillable({ color: 0x232852 })];
  world.spawn(...wall, Position({ x: WIDTH / 2, y: CEILING - FAR / 2 }));
  for (const x of [-FAR / 2, WIDTH + FAR / 2]) world.spawn(...wall, Position({ x }));

  const { random } = world;
  for (let i = 0; i < 60; i++) {
    const place = Position({ x: random.range(0, WIDTH), y: random.range(CEILING, HEIGHT) });
    world.spawn(place, Circle({ radius: random.range(0.6, 1.6) }), Fillable({ alpha: 0.3 }), Layer({ index: -1 }));
  }
}

import {
  arcadePlugin,
  Camera,
  Circle,
  Collider,
  defineStates,
  Fillable,
  Layer,
  picturePlugin,
  Position,
  Rectangle,
  Shake,
  shakePlugin,
  Solid,
  type World,
} from 'able-ecs';

// In pixels. The picture is scaled to fit the window.
export const WIDTH = 560;
export const HEIGHT = 720;
export const CEILING = 64;

export const Flow = defineStates(['title', 'play', 'paused', 'won', 'lost']);

/** The camera, three walls and the stars. No state is open yet, so these stay for good. */
export function courtPlugin(world: World): void {
  picturePlugin(world, { width: WIDTH, height: HEIGHT, background: 0x151833, letterboxColor: 0x090a18 });
  arcadePlugin(world);
  shakePlugin(world);
  world.spawn(Camera, Shake, Position({ x: WIDTH / 2, y: HEIGHT / 2 }));

  const ceiling = Rectangle({ width: WIDTH * 2, height: CEILING * 2 });
  world.spawn(Solid, ceiling, Fillable({ color: 0x232852 }), Position({ x: WIDTH / 2 }));
  for (const x of [-50, WIDTH + 50]) world.spawn(Solid, Collider({ width: 100, height: HEIGHT * 4 }), Position({ x }));

  const { random } = world;
  for (let i = 0; i < 60; i++) {
    const place = Position({ x: random.range(0, WIDTH), y: random.range(CEILING, HEIGHT) });
    world.spawn(place, Circle({ radius: random.range(0.6, 1.6) }), Fillable({ alpha: 0.3 }), Layer({ index: -1 }));
  }
}

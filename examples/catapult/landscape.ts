import {
  Camera,
  Circle,
  defineSystem,
  Fillable,
  Layer,
  lerp,
  picturePlugin,
  Polygon,
  Position,
  Rectangle,
  screenHeight,
  screenWidth,
  Shake,
  shakePlugin,
  sin,
  Sprite,
  type World,
} from 'able-ecs';
import { RigidBody } from 'able-ecs/rigid';
import { FAR, LEFT, RIGHT, Siege } from './components.ts';

/** The least height of the world to show. */
const HEIGHT = 560;
/** Where the castles begin. */
const CASTLE = 380;

/** Shows the whole field. A tall screen would show it small, so there it closes in on the castle during a throw. */
const frameField = defineSystem('frameField', (world) => {
  const siege = world.resource(Siege);
  return world.each({ camera: Camera, position: Position }, ({ camera, position }, { dt }) => {
    const width = screenWidth(world);
    const height = screenHeight(world);
    const isClose = !siege.isLoaded && siege.flight > 0.2 && height > width;
    position.x = lerp(position.x, ((isClose ? CASTLE : LEFT) + RIGHT) / 2, Math.min(dt * 4, 1));
    camera.zoom = Math.min(width / 2 / (RIGHT - position.x), height / HEIGHT);
    const shown = height / camera.zoom;
    position.y = Math.max(70, (shown - HEIGHT) * 0.36) - shown / 2;
  });
});

function hills(height: number, wave: number, shift: number): number[] {
  const points = [2400, 0, -1600, 0];
  for (let x = -1600; x <= 2400; x += 25) {
    points.push(x, -height * (1 + 0.35 * sin(x / wave + shift) + 0.15 * sin(x / (wave * 0.43))));
  }
  return points;
}

/** The camera, the ground and the view. No state is open yet, so these stay for good. */
export function landscapePlugin(world: World): void {
  picturePlugin(world, { width: 960, height: 540, fill: true, minScale: 0.8, background: 0x3a7bc8 });
  shakePlugin(world);
  world.spawn(Camera, Shake, Position({ x: (LEFT + RIGHT) / 2 }));
  world.addSystem(frameField, { phase: 'late' });

  let order = 0;
  const behind = () => Layer({ index: -1, order: order++ });
  world.spawn(Sprite({ image: 'sky', width: FAR * 2, height: 1300, anchorY: 1 }), Position, behind());
  for (const [radius, alpha] of [
    [80, 0.15],
    [60, 0.25],
    [42, 1],
  ]) {
    world.spawn(Circle({ radius }), Fillable({ color: 0xfff6cf, alpha }), Position({ x: 130, y: -370 }), behind());
  }
  for (const [x, y, width] of [
    [-60, -300, 150],
    [330, -420, 120],
    [820, -380, 190],
    [1250, -300, 160],
    [90, -760, 240],
    [660, -640, 170],
    [560, -1050, 260],
  ]) {
    world.spawn(Sprite({ image: 'cloud', width, alpha: 0.9 }), Position({ x, y }), behind());
  }
  world.spawn(Polygon({ points: hills(150, 150, 1) }), Fillable({ color: 0xaed3dc }), behind());
  world.spawn(Polygon({ points: hills(85, 190, 4) }), Fillable({ color: 0x9dcbac }), behind());
  const { random } = world;
  for (let x = -700; x < 1600; x += random.range(50, 170)) {
    const size = random.range(14, 24);
    const points = [
      -size,
      0,
      -size * 0.45,
      -size * 1.5,
      -size * 0.75,
      -size * 1.5,
      0,
      -size * 3.4,
      size * 0.75,
      -size * 1.5,
      size * 0.45,
      -size * 1.5,
      size,
      0,
    ];
    world.spawn(Polygon({ points }), Fillable({ color: 0x74b38c }), Position({ x, y: -18 }), behind());
  }
  world.spawn(Polygon({ points: hills(34, 130, 2) }), Fillable({ color: 0x86c27c }), behind());

  const layer = (top: number, color: number) =>
    world.spawn(
      Rectangle({ width: FAR * 2, height: FAR }),
      Position({ y: top + FAR / 2 }),
      Fillable({ color }),
      behind(),
    );
  world.add(layer(0, 0x5fae45), RigidBody({ kind: 'fixed', friction: 0.9 }));
  for (const [top, color] of [
    [12, 0x478c38],
    [18, 0x7a5236],
    [130, 0x6a452e],
    [330, 0x583826],
  ])
    layer(top, color);
  for (let i = 0; i < 70; i++) {
    const place = Position({ x: random.range(-400, 1200), y: 34 + random.range(0, 1) * random.range(0, 700) });
    world.spawn(Circle({ radius: random.range(2, 8) }), Fillable({ color: 0xc9a27a, alpha: 0.25 }), place, behind());
  }
}

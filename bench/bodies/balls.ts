import { ArcadeBody, arcadePlugin, Collider, createWorld, Position, Solid, Velocity, type World } from 'able-ecs';

export const DT = 1 / 60;
export const RADIUS = 4;
const SPACING = 16;

/** Balls on a grid in a square room, which they cover a fifth of, at up to 100 px/s each way. */
export function balls(count: number) {
  let state = 1;
  const speed = (): number => ((state = (state * 48_271) % 2_147_483_647) / 2_147_483_647 - 0.5) * 200;
  const columns = Math.ceil(Math.sqrt(count));
  const starts = Array.from({ length: count }, (_, i) => {
    const [x, y] = [i % columns, Math.floor(i / columns)].map((cell) => (cell + 0.5) * SPACING);
    return { x, y, speedX: speed(), speedY: speed() };
  });
  return { side: columns * SPACING, starts };
}

/** With every default: the balls are swept, and their contacts recorded. */
export function roomOfBalls(count: number, gravity = 0, bounce = 1): World {
  const { side, starts } = balls(count);
  const world = createWorld({ capacity: count + 4 });
  arcadePlugin(world, { gravity });
  for (const place of [-20, side + 20]) {
    world.spawn(Solid, Collider({ width: 40, height: side + 80 }), Position({ x: place, y: side / 2 }));
    world.spawn(Solid, Collider({ width: side + 80, height: 40 }), Position({ x: side / 2, y: place }));
  }
  for (const { x, y, speedX, speedY } of starts) {
    world.spawn(
      ArcadeBody({ bounce }),
      Solid,
      Collider({ radius: RADIUS }),
      Position({ x, y }),
      Velocity({ x: speedX, y: speedY }),
    );
  }
  return world;
}

import { createHeadlessBackend, createWorld } from 'able-ecs';

export function worldWith(...plugins) {
  const world = createWorld({ capacity: 500, debug: true });
  for (const plugin of plugins) plugin(world);
  return world;
}

export function run(world, steps, dt = 1 / 60) {
  for (let i = 0; i < steps; i++) world.step(dt);
}

/** The items of a frame, back to front. */
export function drawn(world, alpha = 1) {
  const backend = createHeadlessBackend();
  backend.render(world.draw(alpha));
  return backend.items;
}

/** Four frames of 10 × 20. */
export function addSheet(world, animations = {}) {
  const frames = [0, 1, 2, 3].map((i) => ({ name: `f${i}`, x: i * 10, y: 0, width: 10, height: 20 }));
  world.drawList.images.add('sheet', { width: 40, height: 20, frames, animations });
}

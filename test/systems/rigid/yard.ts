import { createWorld, Position, Rectangle, Square } from 'able-ecs';
import { loadRigidEngine, RigidBody, rigidPlugin } from 'able-ecs/rigid';
import { expect } from 'vitest';

export const engine = await loadRigidEngine();
export const DT = 1 / 60;

/** A world with gravity, and a floor whose top is at y = 0. */
export function yard({ gravity = 900, rapier = engine, capacity = 256 } = {}) {
  const world = createWorld({ capacity });
  rigidPlugin(world, rapier, { gravity });
  const floor = world.spawn(RigidBody({ kind: 'fixed' }), Rectangle({ width: 4000, height: 40 }), Position({ y: 20 }));
  return {
    world,
    floor,
    run: (steps, each?) => {
      for (let i = 0; i < steps; i++) {
        world.step(DT);
        each?.(i);
      }
    },
    /** Its mass is 1. */
    crate: (x, y, ...more) => world.spawn(RigidBody, Square({ side: 50 }), Position({ x, y }), ...more),
    at: (entity) => world.get(entity, Position),
  };
}

export const near = (value, within = 0.6) =>
  expect.toSatisfy((got) => Math.abs(got - value) <= within, `${value} ± ${within}`);

import type { Ingredient } from 'able-ecs';
import {
  ArcadeBody,
  arcadePlugin,
  Collider,
  collisionPlugin,
  contacts,
  createWorld,
  Position,
  Solid,
  Velocity,
} from 'able-ecs';
import { DT, scatter, TURN_STEPS } from '../collisions/circles.ts';
import type { Subject, Suite } from '../harness/suite.ts';

/** A whole step: moving, sweeping, and recording the contacts. Bodies also push each other apart. */
function able(count: number, areBodies = false): Subject {
  const { x, y, radius, speedX, speedY } = scatter(count);
  const world = createWorld({ capacity: count });
  (areBodies ? arcadePlugin : collisionPlugin)(world);
  const more: Ingredient[] = areBodies ? [ArcadeBody({ bounce: 1 }), Solid] : [];
  for (let i = 0; i < count; i++) {
    const velocity = Velocity({ x: speedX[i], y: speedY[i] });
    world.spawn(Position({ x: x[i], y: y[i] }), velocity, Collider({ radius: radius[i] }), ...more);
  }
  const velocity = world.store(Velocity);
  const { x: placeX, y: placeY } = world.store(Position);
  const sizes = world.store(Collider).radius;
  let steps = 0;
  return {
    run() {
      if (++steps % TURN_STEPS === 0) turn(velocity.x, velocity.y);
      world.step(DT);
    },
    // The peer does not sweep, so only the pairs that still overlap are compared.
    result: () =>
      [...contacts(world, Collider, Collider)].filter(
        ({ a, b }) => Math.hypot(placeX[a] - placeX[b], placeY[a] - placeY[b]) < sizes[a] + sizes[b],
      ).length,
  };
}

function turn(x: Float32Array, y: Float32Array): void {
  for (let i = 0; i < x.length; i++) {
    x[i] = -x[i];
    y[i] = -y[i];
  }
}

async function flatbush(count: number): Promise<Subject> {
  const { default: Flatbush } = await import('flatbush');
  const { x, y, radius, speedX, speedY } = scatter(count);
  let steps = 0;
  let pairs = 0;
  let a = 0;
  // Counting in the filter spares it the arrays of results.
  const visit = (b: number): boolean => {
    if (b > a && (x[a] - x[b]) ** 2 + (y[a] - y[b]) ** 2 < (radius[a] + radius[b]) ** 2) pairs++;
    return false;
  };
  return {
    run() {
      if (++steps % TURN_STEPS === 0) turn(speedX, speedY);
      const index = new Flatbush(count, 8, Float32Array);
      for (let i = 0; i < count; i++) {
        x[i] += speedX[i] * DT;
        y[i] += speedY[i] * DT;
        index.add(x[i] - radius[i], y[i] - radius[i], x[i] + radius[i], y[i] + radius[i]);
      }
      index.finish();
      pairs = 0;
      for (a = 0; a < count; a++)
        index.search(x[a] - radius[a], y[a] - radius[a], x[a] + radius[a], y[a] + radius[a], visit);
    },
    result: () => pairs,
  };
}

const timed = (count: number, areBodies: boolean) => () => ({ ...able(count, areBodies), result: undefined });

export default {
  title: 'Collisions',
  cases: [
    {
      name: 'all pairs among 10,000 moving circles',
      warmUpMs: 2000,
      contenders: { able: () => able(10_000), flatbush: () => flatbush(10_000) },
      targets: [{ of: 'able', against: ['flatbush'], speedup: 2 }],
      tolerance: 0.002,
    },
    ...[false, true].map((areBodies) => ({
      name: `ten times the ${areBodies ? 'solid bodies' : 'colliders'} at the same density`,
      warmUpMs: 2000,
      contenders: { '10,000': timed(10_000, areBodies), '100,000': timed(100_000, areBodies) },
      targets: [{ of: '100,000', against: ['10,000'], speedup: 1 / 13 }],
    })),
    {
      name: 'a steady step of 300 solid bodies',
      contenders: { able: timed(300, true) },
      targets: [{ of: 'able', bytesUnder: 16 }],
    },
  ],
} satisfies Suite;

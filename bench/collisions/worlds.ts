import type { Ingredient, World } from 'able-ecs';
import { ArcadeBody, arcadePlugin, Collider, collisionPlugin, contacts, createWorld, defineSystem } from 'able-ecs';
import { Position, separations, Solid, spatialQuery, Velocity } from 'able-ecs';
import type { Subject } from '../harness/suite.ts';
import { type Circles, DT, scatter, turn, TURN_STEPS } from './circles.ts';

function worldOf({ x, y, radius, speedX, speedY }: Circles, areBodies = false, capacity = x.length): World {
  const world = createWorld({ capacity });
  (areBodies ? arcadePlugin : collisionPlugin)(world);
  const more: Ingredient[] = areBodies ? [ArcadeBody({ bounce: 1 }), Solid] : [];
  for (let i = 0; i < x.length; i++) {
    const velocity = Velocity({ x: speedX[i], y: speedY[i] });
    world.spawn(Position({ x: x[i], y: y[i] }), velocity, Collider({ radius: radius[i] }), ...more);
  }
  return world;
}

function stepping(world: World, count: number): Subject {
  const velocity = world.store(Velocity);
  const [x, y] = [velocity.x.subarray(0, count + 1), velocity.y.subarray(0, count + 1)];
  let steps = 0;
  return {
    run() {
      if (++steps % TURN_STEPS === 0) turn(x, y);
      world.step(DT);
    },
  };
}

/** A whole step: moving, sweeping, and recording the contacts. */
export function triggers(circles: Circles): Subject {
  const world = worldOf(circles);
  const result = (): number => [...contacts(world, Collider, Collider)].length;
  return { ...stepping(world, circles.x.length), result };
}

/** They also push each other apart. */
export const bodies = (count: number): Subject => stepping(worldOf(scatter(count), true), count);

export const tenIn = (capacity: number): Subject => stepping(worldOf(scatter(10), false, capacity), 10);

/** Each circle asks for its nearest neighbour, for the one nearest to a far point, and what a long ray hits. */
export function questions(count: number): Subject {
  const circles = scatter(count);
  const world = worldOf(circles);
  const ask = defineSystem('ask', () => {
    const space = spatialQuery(world, Collider);
    const all = world.query(Collider);
    const { x, y } = world.store(Position);
    return () => {
      for (let i = 0; i < all.count; i++) {
        const id = all.ids[i];
        space.nearest(x[id], y[id], Infinity, id);
        space.nearest(x[id] + 5000, y[id], Infinity);
        space.ray(x[id], y[id], 9000 - y[id], 9000 - x[id], id);
      }
    };
  });
  world.addSystem(ask);
  return stepping(world, count);
}

/** Loops that nest and end early, over queries that are made within the step. */
export function loops(): Subject {
  const world = worldOf(scatter(40));
  const sum = new Float64Array(1);
  const space = spatialQuery(world, Collider);
  separations(world, Collider, Collider);
  const readContacts = (): void => {
    for (const { a, normalX } of contacts(world, Collider, Collider)) {
      for (const other of contacts(world, Collider, Collider)) if (other.b >= a) break;
      sum[0] += normalX;
    }
  };
  const readEnded = (): void => {
    for (const { a } of separations(world, Collider, Collider)) sum[0] += a ?? 0;
  };
  const readAreas = (): void => {
    for (const id of space.inCircle(40, 40, 20)) for (const other of space.inBox(id, 40, 30, 30)) sum[0] += other;
  };
  for (const read of [readContacts, readEnded, readAreas]) world.addSystem(defineSystem(read.name, () => read));
  return stepping(world, 40);
}

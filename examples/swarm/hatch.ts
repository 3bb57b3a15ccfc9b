import { cos, Position, Rotation, sin, type World } from 'able-ecs';
import { Bug, Storm } from './components.ts';
import { Beetle, Moth, Wasp } from './prefabs.ts';

/** The radius of the eye at dusk, in pixels. */
export const WIDEST_EYE = 400;

/** Fills the storm with bugs. The first ranks are all moths, so the night begins gently. */
export function hatchSwarm(world: World, size: number): void {
  const depth = 6.5 * Math.sqrt(size);
  Object.assign(world.resource(Storm), { x: 0, y: 0, preyX: 0, preyY: 0, eye: WIDEST_EYE, depth, hunters: 0 });
  const [moth, wasp, beetle] = [Moth, Wasp, Beetle].map((prefab) => world.spawner(prefab));
  const bug = world.store(Bug);
  const { x, y } = world.store(Position);
  const { angle } = world.store(Rotation);

  for (let rank = 0; rank < size; rank++) {
    const isBeetle = rank > 80 && rank < 2400 && rank % 16 === 0;
    const id = isBeetle ? beetle() : rank > 50 && rank % 7 === 0 ? wasp() : moth();
    const bearing = world.random.range(-Math.PI, Math.PI);
    bug.rank[id] = rank;
    bug.lane[id] = world.random.next();
    bug.speed[id] *= world.random.range(0.85, 1.15);
    x[id] = cos(bearing) * (WIDEST_EYE + bug.lane[id] * depth);
    y[id] = sin(bearing) * (WIDEST_EYE + bug.lane[id] * depth);
    angle[id] = bearing + Math.PI / 2;
  }
}

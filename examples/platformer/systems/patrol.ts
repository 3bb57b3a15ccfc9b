import { ArcadeBody, defineSystem, Position, Solid, spatialQuery, Sprite, Velocity } from 'able-ecs';
import { Patrol } from '../components.ts';

/** How far ahead of its middle, and how far down, a walker feels for the floor. */
const FEELER = 7;
const FEELER_DEPTH = 22;

/** Turns walkers round at walls and edges. */
export const patrol = defineSystem('patrol', (world) => {
  const walkers = world.query(Patrol, ArcadeBody, Sprite);
  const solids = spatialQuery(world, Solid);
  const { pace } = world.store(Patrol);
  const { grounded, onLeftWall, onRightWall } = world.store(ArcadeBody);
  const { x, y } = world.store(Position);
  const velocity = world.store(Velocity);
  const { flipX } = world.store(Sprite);

  return () => {
    const { ids, count } = walkers;
    for (let i = 0; i < count; i++) {
      const id = ids[i];
      const goesLeft = pace[id] < 0;
      const ahead = (x[id] | 0) + (goesLeft ? -FEELER : FEELER);
      const isAtEdge = grounded[id] && !solids.ray(ahead, y[id] | 0, ahead, (y[id] | 0) + FEELER_DEPTH);
      if (isAtEdge || (goesLeft ? onLeftWall : onRightWall)[id]) pace[id] = -pace[id];
      velocity.x[id] = pace[id];
      flipX[id] = pace[id] < 0 ? 1 : 0;
    }
  };
});

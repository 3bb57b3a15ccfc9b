import { ArcadeBody, defineSystem, Position, Solid, spatialQuery, Sprite, Velocity } from 'able-ecs';
import { Patrol } from '../components.ts';

/** How far ahead of its middle, and how far down, a walker feels for the floor. */
const FEELER = 7;
const FEELER_DEPTH = 22;

/** Turns walkers round at walls and edges. */
export const patrol = defineSystem('patrol', (world) => {
  const solids = spatialQuery(world, Solid);
  const terms = { walker: Patrol, body: ArcadeBody, place: Position, velocity: Velocity, sprite: Sprite };

  return world.each(terms, ({ walker, body, place, velocity, sprite }) => {
    const goesLeft = walker.pace < 0;
    const ahead = (place.x | 0) + (goesLeft ? -FEELER : FEELER);
    const isAtEdge = body.grounded && !solids.ray(ahead, place.y | 0, ahead, (place.y | 0) + FEELER_DEPTH);
    if (isAtEdge || (goesLeft ? body.onLeftWall : body.onRightWall)) walker.pace = -walker.pace;
    velocity.x = walker.pace;
    sprite.flipX = walker.pace < 0;
  });
});

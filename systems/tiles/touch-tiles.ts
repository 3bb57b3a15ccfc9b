import { Velocity } from '../../components/motion.ts';
import { ArcadeBody, Collider } from '../../components/physics.ts';
import { defineSystem, not } from '../../src/index.ts';
import { Cast } from '../physics/cast.ts';
import { END_X, END_Y, START_X, START_Y, STRIDE } from '../physics/shapes.ts';
import { terrainOf } from '../physics/terrain-slot.ts';
import { workspaceOf } from '../physics/workspace.ts';

/** Gives a moving collider that is no body, such as a bullet, a contact with the first solid tile on its path. */
export const touchTiles = defineSystem('touchTiles', (world) => {
  const movers = world.query(Collider, Velocity, not(ArcadeBody));
  const { layer, mask, reports } = world.store(Collider);
  const { shapes, report } = workspaceOf(world);
  const { data } = shapes;
  const slot = terrainOf(world);
  const cast = new Cast(shapes);
  cast.seeksOverlap = true;
  cast.from = 0;
  cast.to = 1;

  return () => {
    const { ids, count } = movers;
    for (let i = 0; i < count; i++) {
      const id = ids[i];
      const at = id * STRIDE;
      cast.shapeAs(id);
      cast.layer = layer[id];
      cast.mask = mask[id] & reports[id];
      cast.x = data[at + START_X];
      cast.y = data[at + START_Y];
      cast.moveX = data[at + END_X] - cast.x;
      cast.moveY = data[at + END_Y] - cast.y;
      cast.begin();
      slot.terrain?.(cast);
      if (cast.hit !== 0 && cast.hit !== id) report(id, cast.hit, cast);
    }
  };
});

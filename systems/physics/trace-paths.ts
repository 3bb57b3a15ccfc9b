import { Collider, Solid } from '../../components/physics.ts';
import { Position } from '../../components/transforms.ts';
import { defineSystem } from '../../src/index.ts';
import { hasBit } from '../../src/extend.ts';
import { terrainOf } from './terrain-slot.ts';
import { END_X, END_Y, HALF_X, HALF_Y, POLYGON, RADIUS, SOLID, START_X, START_Y, STRIDE } from './shapes.ts';
import { followersOf } from './followers.ts';
import { workspaceOf } from './workspace.ts';

/** Works out each collider's shape, and the line along which it has moved in this step. */
export const tracePaths = defineSystem('tracePaths', (world) => {
  const colliders = world.query(Collider);
  const { x, y } = world.store(Position);
  const { offsetX, offsetY } = world.store(Collider);
  const { lastX, lastY, hasLast } = world.store(Solid);
  const workspace = workspaceOf(world);
  const { shapes, readShapes, startX, startY, hasStart, touches } = workspace;
  const slot = terrainOf(world);
  const { data, roles } = shapes;
  const followers = followersOf(world);

  return () => {
    followers()?.place();
    const { ids, count } = colliders;
    touches.clear();
    workspace.crowd = null;
    readShapes(colliders);
    for (let i = 0; i < count; i++) {
      const id = ids[i];
      if (roles[id] === 0) continue;
      if (roles[id] === SOLID && hasLast[id] === 0) {
        // The quick way for a solid that has no last place, as no solid body has.
        lastX[id] = x[id];
        lastY[id] = y[id];
        hasLast[id] = 1;
        continue;
      }
      const at = id * STRIDE;
      let fromX = hasStart[id] ? startX[id] : x[id];
      let fromY = hasStart[id] ? startY[id] : y[id];
      if (roles[id] & SOLID) {
        // A solid that was put less than its own length away has moved there. Any further is a jump.
        let length = 2 * (Math.max(data[at + HALF_X], data[at + HALF_Y]) + data[at + RADIUS]);
        if (hasBit(slot.owners, id)) length = slot.lengthOf(id);
        if (hasLast[id] && Math.abs(fromX - lastX[id]) <= length && Math.abs(fromY - lastY[id]) <= length) {
          fromX = lastX[id];
          fromY = lastY[id];
        }
        lastX[id] = x[id];
        lastY[id] = y[id];
        hasLast[id] = 1;
      }
      // The centre of a polygon lies off its position.
      data[at + START_X] = roles[id] & POLYGON ? data[at + END_X] + (fromX - x[id]) : fromX + offsetX[id];
      data[at + START_Y] = roles[id] & POLYGON ? data[at + END_Y] + (fromY - y[id]) : fromY + offsetY[id];
    }
  };
});

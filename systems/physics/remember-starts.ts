import { Collider } from '../../components/physics.ts';
import { Position } from '../../components/transforms.ts';
import { defineSystem } from '../../src/index.ts';
import type { Ids } from './berths.ts';
import { STRETCH } from './box-index.ts';
import { followersOf } from './followers.ts';
import { workspaceOf } from './workspace.ts';

/** Notes where each collider is before velocities move it. */
export const rememberStarts = defineSystem('rememberStarts', (world) => {
  const colliders = world.query(Collider);
  const { x, y } = world.store(Position);
  const { startX, startY, hasStart } = workspaceOf(world);
  let end = 0;
  const followers = followersOf(world);

  function remember(ids: Ids, from: number, to: number): void {
    for (let i = from; i < to; i++) {
      const id = ids[i];
      startX[id] = x[id];
      startY[id] = y[id];
      hasStart[id] = 1;
    }
  }

  return () => {
    followers()?.place();
    const { ids, count } = colliders;
    hasStart.fill(0, 0, end);
    end = count > 0 ? ids[count - 1] + 1 : 0;
    for (let i = 0; i < count; i += STRETCH) remember(ids, i, Math.min(i + STRETCH, count));
  };
});

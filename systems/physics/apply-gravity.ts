import { Velocity } from '../../components/motion.ts';
import { ArcadeBody, Gravity } from '../../components/physics.ts';
import { defineSystem } from '../../src/index.ts';

/** Speeds up arcade bodies by gravity. */
export const applyGravity = defineSystem('applyGravity', (world) => {
  const bodies = world.query(ArcadeBody);
  const gravity = world.resource(Gravity);
  const { gravityScale, maxFallSpeed } = world.store(ArcadeBody);
  const { x, y } = world.store(Velocity);

  return (dt) => {
    const { ids, count } = bodies;
    const pullX = gravity.x * dt;
    const pullY = gravity.y * dt;
    for (let i = 0; i < count; i++) {
      const id = ids[i];
      x[id] += pullX * gravityScale[id];
      y[id] += pullY * gravityScale[id];
      if (maxFallSpeed[id] > 0 && y[id] > maxFallSpeed[id]) y[id] = maxFallSpeed[id];
    }
  };
});

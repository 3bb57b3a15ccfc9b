import { defineSystem } from 'able-ecs';
import { Alert, Ringing } from '../components.ts';

/** Silences an alert when its time is up. */
export const ringOut = defineSystem('ringOut', (world) => {
  const alerts = world.query(Alert, Ringing);
  const { ringing } = world.store(Alert);
  return (dt) => {
    const { ids, count } = alerts;
    for (let i = 0; i < count; i++) {
      const id = ids[i];
      ringing[id] = Math.max(0, ringing[id] - dt);
      if (ringing[id] === 0) world.disable(id, Ringing);
    }
  };
});

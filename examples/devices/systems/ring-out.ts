import { defineSystem } from 'able-ecs';
import { query } from 'bitecs';
import { Alert, Ringing } from '../components.ts';

/** Silences an alert when its time is up. It is a plain bitecs system, which runs on `world.bitecs`. */
export const ringOut = defineSystem('ringOut', (world) => {
  // bitecs keeps this list current. Asking for it at each step would make garbage.
  const alerts = query(world.bitecs, [Alert, Ringing]);
  const { ringing } = world.store(Alert);
  return (dt) => {
    for (let i = 0; i < alerts.length; i++) {
      const id = alerts[i];
      // The list keeps what has left until bitecs is next asked, and bitecs knows nothing of disabling.
      if (!world.has(id, Alert) || !world.has(id, Ringing)) continue;
      if (!world.isEnabled(id) || !world.isEnabled(id, Alert) || !world.isEnabled(id, Ringing)) continue;
      ringing[id] = Math.max(0, ringing[id] - dt);
      if (ringing[id] === 0) world.disable(id, Ringing);
    }
  };
});

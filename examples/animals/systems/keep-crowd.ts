import { defineSystem, not } from 'able-ecs';
import { Body } from '../capabilities.ts';
import { Crowd, Named } from '../components.ts';
import { bindFlocks } from '../flocks.ts';

/** Spreads a large change over many steps, so that no frame stalls. */
const MOST_IN_A_STEP = 1500;

/** Lets animals come and go until the crowd has its size. The specimens stay. */
export const keepCrowd = defineSystem('keepCrowd', (world) => {
  const crowd = world.resource(Crowd);
  const extras = world.query(Body, not(Named));
  const addAnimal = bindFlocks(world);

  return () => {
    const missing = Math.min(crowd.size, world.capacity) - world.count;
    if (missing === 0) return;
    const change = Math.min(Math.abs(missing), MOST_IN_A_STEP);
    if (missing > 0) {
      for (let i = 0; i < change; i++) addAnimal();
    } else {
      const { ids, count } = extras;
      for (let i = Math.max(0, count - change); i < count; i++) world.despawn(ids[i]);
    }
  };
});

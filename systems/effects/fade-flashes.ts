import { Flash } from '../../components/effects.ts';
import { defineSystem } from '../../src/index.ts';

/** Lets flashes die down. It is no kernel, which would bring their compiler into every game with effects. */
export const fadeFlashes = defineSystem('able:fadeFlashes', (world) => {
  const flashes = world.query(Flash);
  const { amount, fade } = world.store(Flash);
  return (dt) => {
    const { ids, count } = flashes;
    for (let i = 0; i < count; i++) {
      const id = ids[i];
      if (amount[id] > 0) amount[id] = Math.max(0, amount[id] - fade[id] * dt);
    }
  };
});

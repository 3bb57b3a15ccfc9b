import { Lifetime } from '../../components/lifetimes.ts';
import { defineSystem } from '../../src/index.ts';

/** Despawns whatever has reached the end of its lifetime. */
export const expireLifetimes = defineSystem('expireLifetimes', (world) => {
  const mortals = world.query(Lifetime);
  const { seconds, age } = world.store(Lifetime);

  return (dt) => {
    const { ids, count } = mortals;
    // Ages are sums of f32 values, which can fall just short of the step in which they are due.
    const slack = dt / 16;
    for (let i = 0; i < count; i++) if (age[ids[i]] + slack >= seconds[ids[i]]) world.despawn(ids[i]);
  };
});

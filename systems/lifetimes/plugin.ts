import { addOnce } from '../../src/ecs/schedule/add-once.ts';
import type { World } from '../../src/ecs/world.ts';
import { advanceAges } from './advance-ages.ts';
import { expireLifetimes } from './expire-lifetimes.ts';

/** Makes `Lifetime` work, in the late phase. */
export function lifetimePlugin(world: World): void {
  addOnce(world, advanceAges, { phase: 'late' });
  addOnce(world, expireLifetimes, { phase: 'late', after: advanceAges });
}

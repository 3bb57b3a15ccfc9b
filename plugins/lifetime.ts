import type { World } from '../src/world/world.ts';
import { advanceAges } from '../systems/time/advance-ages.ts';
import { expireLifetimes } from '../systems/time/expire-lifetimes.ts';
import { addOnce } from './add-once.ts';

/** Makes `Lifetime` work, in the late phase. */
export function lifetimePlugin(world: World): void {
  addOnce(world, advanceAges, { phase: 'late' });
  addOnce(world, expireLifetimes, { phase: 'late', after: advanceAges });
}

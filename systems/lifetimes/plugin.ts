import { provideSystem } from '../../src/extend.ts';
import type { World } from '../../src/index.ts';
import { advanceAges } from './advance-ages.ts';
import { expireLifetimes } from './expire-lifetimes.ts';

/** Makes `Lifetime` work, in the late phase. */
export function lifetimePlugin(world: World): void {
  provideSystem(world, advanceAges, { phase: 'late' });
  provideSystem(world, expireLifetimes, { phase: 'late', after: advanceAges });
}

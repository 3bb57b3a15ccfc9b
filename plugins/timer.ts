import type { World } from '../src/world/world.ts';
import { runTimers } from '../systems/time/run-timers.ts';
import { addOnce } from './add-once.ts';
import { timePlugin } from './time.ts';

/** Makes `Timer` work, in the early phase. */
export function timerPlugin(world: World): void {
  timePlugin(world);
  addOnce(world, runTimers, { phase: 'early' });
}

import { addOnce } from '../../src/ecs/schedule/add-once.ts';
import type { World } from '../../src/ecs/world.ts';
import { timePlugin } from '../time/plugin.ts';
import { runTimers } from './run-timers.ts';

/** Makes `Timer` work, in the early phase. */
export function timerPlugin(world: World): void {
  timePlugin(world);
  addOnce(world, runTimers, { phase: 'early' });
}

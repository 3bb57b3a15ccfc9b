import { provideSystem } from '../../src/extend.ts';
import type { World } from '../../src/index.ts';
import { timePlugin } from '../time/plugin.ts';
import { runTimers } from './run-timers.ts';

/** Makes `Timer` work, in the early phase. */
export function timerPlugin(world: World): void {
  timePlugin(world);
  provideSystem(world, runTimers, { phase: 'early' });
}

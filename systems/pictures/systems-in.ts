import type { Phase, ScheduledSystem, World } from '../../src/index.ts';

/** The systems that a phase has so far, for a plugin whose own must run before them. */
export function systemsIn(world: World, phase: Phase, ...except: string[]): ScheduledSystem[] {
  return world.systems.filter((system) => system.phase === phase && !except.includes(system.name.replace('able:', '')));
}

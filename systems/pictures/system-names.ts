import type { Phase } from '../../src/ecs/schedule/system.ts';
import type { World } from '../../src/ecs/world.ts';

/** The systems that a phase has so far, for a plugin whose own must run before them. */
export function systemNames(world: World, phase: Phase, ...except: string[]): string[] {
  return world.systems
    .filter((system) => system.phase === phase && !except.includes(system.name))
    .map(({ name }) => name);
}

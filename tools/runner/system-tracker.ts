import type { ScheduledSystem, World } from 'able-ecs';
import type { Heartbeat } from './heartbeat.ts';

/** Numbers systems as they are met, and tells the heartbeat which is running. Allocates only for a new name. */
export class SystemTracker {
  /** By number. */
  readonly systems: ScheduledSystem[] = [];
  private readonly numbers = new Map<string, number>();
  private readonly activities: number[] = [];
  private readonly heartbeat: Heartbeat;
  private readonly stepping: number;

  constructor(heartbeat: Heartbeat, known: readonly ScheduledSystem[]) {
    this.heartbeat = heartbeat;
    this.stepping = heartbeat.name('a step');
    for (const system of known) this.add(system);
  }

  /** Returns the system's number. */
  enter(system: ScheduledSystem): number {
    const number = this.numbers.get(system.name) ?? this.add(system);
    this.systems[number] = system;
    this.heartbeat.beat(this.activities[number]);
    return number;
  }

  /** Marks that no system is running. */
  leave(): void {
    this.heartbeat.beat(this.stepping);
  }

  private add(system: ScheduledSystem): number {
    this.numbers.set(system.name, this.systems.length);
    this.activities.push(this.heartbeat.name(`the system ${system.name}`));
    return this.systems.push(system) - 1;
  }
}

/** Tracks every system of a world, for a job that measures nothing. */
export function trackSystems(heartbeat: Heartbeat, world: World): SystemTracker {
  const tracker = new SystemTracker(heartbeat, world.systems);
  world.watchSystems({ start: (system) => tracker.enter(system), end: () => tracker.leave() });
  return tracker;
}

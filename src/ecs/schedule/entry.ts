import type { ChangeReader } from '../queries/change-reader.ts';
import { Memo } from '../queries/memo.ts';
import type { QueryOwner } from '../queries/queries.ts';
import type { LiveQuery, Query } from '../queries/query.ts';
import type { Placed } from './order.ts';
import type { Phase, ScheduledSystem, Step, System, SystemOptions } from './system.ts';

export type Placement = Omit<Placed, 'name'> & Pick<SystemOptions, 'when'>;

/** A system in one world. */
export class Entry implements ScheduledSystem, Placed, QueryOwner {
  readonly name: string;
  readonly system: System;
  readonly names: readonly string[];
  readonly phase: Phase;
  readonly before: readonly string[];
  readonly after: readonly string[];
  readonly when: (() => boolean) | undefined;
  enabled = true;
  started = false;
  step: Step = () => {};
  private knownQueries: Map<string, LiveQuery> | null = null;
  readonly asked = new Memo<LiveQuery>();
  readonly readers: ChangeReader[] = [];
  private knownCleanups: Set<() => void> | null = null;

  constructor(name: string, system: System, { names, phase, before, after, when }: Placement) {
    this.name = name;
    this.system = system;
    this.names = [name].concat(names);
    this.phase = phase;
    this.before = before;
    this.after = after;
    this.when = when;
  }

  get queriesByKey(): Map<string, LiveQuery> {
    return (this.knownQueries ??= new Map());
  }

  /** Run when the system is removed: they disconnect what its set-up connected. */
  get cleanups(): Set<() => void> {
    return (this.knownCleanups ??= new Set());
  }

  get queries(): Query[] {
    return [...this.queriesByKey.values()];
  }

  release(): void {
    this.enabled = false;
    for (const reader of this.readers.splice(0)) reader.release();
    for (const cleanup of this.knownCleanups ?? []) cleanup();
  }
}

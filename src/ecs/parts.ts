import { checkKind } from '../checks/definitions.ts';
import { AbleError } from '../checks/errors.ts';
import { DrawList } from '../draw/draw-list.ts';
import { SeededRandom } from '../maths/random.ts';
import { Entities } from './entities/entities.ts';
import { Hierarchy } from './entities/hierarchy.ts';
import { Arena, createSimdMemory } from './memory/arena.ts';
import type { ResolvedOptions } from './options.ts';
import { Plans } from './prefabs/plans.ts';
import { Queries } from './queries/queries.ts';
import { Schedule } from './schedule/schedule.ts';
import { Stepper } from './schedule/stepper.ts';
import { Stores } from './stores/stores.ts';
import { Tables } from './stores/tables.ts';
import { Observers } from './structure/observers.ts';
import { Spawning } from './structure/spawning.ts';
import { Structure } from './structure/structure.ts';
import { createCompiler } from './views/compiler.ts';
import type { World } from './world.ts';

/** The key of a world's parts. A registered symbol, so that a second copy of the package finds them too. */
export const PARTS: unique symbol = Symbol.for('able-ecs.parts');

/** State that a feature keeps outside the columns, such as a solver's caches. No hash covers it. */
export interface Recollection<T = unknown> {
  /** What it holds now, never to be changed. Best the same object until it changes. */
  keep(): T | undefined;
  /** Goes back to what `keep` gave or, without that, forgets everything. The columns may not be restored yet. */
  put(kept: T | undefined): void;
}

/** Snapshots hold every recollection. Saves hold those with a name, which keep an `Int32Array`. */
interface Recollected extends Recollection {
  /** `spare` is what it gave for a snapshot that is being overwritten. */
  keep(spare?: unknown): unknown;
  readonly name?: string;
  /** Gives a check for whether anything that it holds now has since been acted on. */
  watch?(): () => boolean;
}

/** Everything that a world is made of, wired together. Only the engine sees it. */
export class Parts {
  readonly options: ResolvedOptions;
  readonly arena: Arena;
  readonly entities: Entities;
  readonly hierarchy: Hierarchy;
  readonly stores: Stores;
  readonly tables: Tables;
  readonly plans: Plans;
  readonly observers = new Observers();
  readonly structure: Structure;
  readonly spawning: Spawning;
  readonly schedule = new Schedule();
  readonly stepper: Stepper;
  readonly queries: Queries;
  readonly random: SeededRandom;
  readonly drawList = new DrawList();
  readonly threads: { readonly wanted: number; running: number };
  /** The number of restores and loads so far. */
  restores = 0;
  /** How many extensions are being made. */
  binding = 0;
  /** The scene that filled the world, and the options that it was given. */
  origin: { readonly scene: string; readonly options: object } | null = null;
  /** Called by `world.destroy`, last first. */
  readonly cleanups = new Set<() => void>();
  readonly recollections: Recollected[] = [];
  readonly dataDigests = new WeakMap<object, string>();
  /** What a feature binds for this world, under a key of its own. Never simulated state: that goes in tables. */
  private readonly extensions = new Map<unknown, unknown>();

  constructor(options: ResolvedOptions) {
    this.options = options;
    this.random = new SeededRandom(options.seed);
    this.threads = { wanted: options.threads, running: 1 };
    const arena = (this.arena = new Arena(options.kernels === 'simd' ? createSimdMemory() : null));
    const entities = (this.entities = new Entities(
      options.capacity,
      createCompiler(options.eval, arena.memory !== null),
    ));
    const stores = (this.stores = new Stores(this));
    this.hierarchy = new Hierarchy(entities.rows);
    this.tables = new Tables(arena, entities);
    this.plans = new Plans(entities, stores);
    this.structure = new Structure(entities, this.hierarchy, stores, this.observers);
    this.spawning = new Spawning(entities, stores, this.plans, this.observers, this.structure);
    this.stepper = new Stepper(this.schedule, entities);
    this.queries = new Queries(entities, stores, this.plans, arena, this.stepper);
  }

  /** Completes any edits made through bitecs: nothing else that changes or reads the structure may overtake those. */
  settle(): void {
    this.entities.mirror?.settle();
  }

  /** The binding kept under `key`, made by `create` on first use. */
  extension<T>(key: unknown, create: (parts: Parts, world: World) => T, world?: World): T {
    if (!this.extensions.has(key)) {
      this.binding++;
      try {
        this.extensions.set(key, create(this, world!));
      } finally {
        this.binding--;
      }
    }
    return this.extensions.get(key) as T;
  }

  /** Has `cleanup` called when the system being set up is removed, or else with the world. Returns how to do it now. */
  own(cleanup: () => void): () => void {
    const { current } = this.schedule;
    const { cleanups } = current && !current.started ? current : this;
    const once = (): void => {
      if (cleanups.delete(once)) cleanup();
    };
    cleanups.add(once);
    return once;
  }

  /** Refuses an operation that can only happen between steps. */
  demandIdle(operation: string): void {
    if (this.stepper.activity === null && this.observers.depth === 0) return;
    const during = this.stepper.activity ?? 'handler';
    throw new AbleError('WORLD_BUSY', `Cannot ${operation} during a ${during}. Call it between steps.`);
  }
}

export function partsOf(world: World): Parts {
  const parts = (world as { [PARTS]?: Parts } | undefined)?.[PARTS];
  if (parts === undefined) checkKind(world, 'world', 'use a world');
  return parts!;
}

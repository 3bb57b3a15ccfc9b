import { checkKind } from '../checks/definitions.ts';
import { AbleError } from '../checks/errors.ts';
import { DrawList } from '../draw/draw-list.ts';
import { Controls } from '../host/input/controls.ts';
import { InputQueue } from '../host/input/input-queue.ts';
import { SeededRandom } from '../maths/random.ts';
import { checkColumns } from '../world/debug.ts';
import { Entities } from './entities/entities.ts';
import { Hierarchy } from './entities/hierarchy.ts';
import { vouch } from './entities/proof.ts';
import { Arena, createSimdMemory } from './memory/arena.ts';
import type { ResolvedOptions } from './options.ts';
import { Plans } from './prefabs/plans.ts';
import { Queries } from './queries/queries.ts';
import { Schedule } from './schedule/schedule.ts';
import { Stores } from './stores/stores.ts';
import { Tables } from './stores/tables.ts';
import { Membership } from './structure/membership.ts';
import { Observers } from './structure/observers.ts';
import { OutsideEdits } from './structure/outside-edits.ts';
import { Spawning } from './structure/spawning.ts';
import { Structure } from './structure/structure.ts';
import type { World } from './world.ts';

/** The key of a world's parts. A registered symbol, so that a second copy of the package finds them too. */
export const PARTS: unique symbol = Symbol.for('able-ecs.parts');

/** What a feature keeps about the world's past, such as an undo history. Snapshots hold it; saves and hashes do not. */
export interface Recollection {
  /** What it holds now, never to be changed. The same object until it changes. */
  keep(): unknown;
  /** Goes back to what `keep` gave or, without that, forgets everything. */
  put(kept: unknown): void;
  /** Gives a check for whether anything that it holds now has since been acted on. */
  watch(): () => boolean;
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
  readonly membership: Membership;
  readonly observers = new Observers();
  readonly structure: Structure;
  readonly spawning: Spawning;
  readonly outside: OutsideEdits;
  readonly schedule = new Schedule();
  readonly queries: Queries;
  readonly random: SeededRandom;
  readonly input: InputQueue;
  readonly drawList = new DrawList();
  readonly threads: { readonly wanted: number; running: number };
  /** What the world is in the middle of. */
  activity: 'step' | 'draw' | null = null;
  /** That of the last step, in seconds. NaN before the first. */
  dt = NaN;
  /** The number of restores and loads so far. */
  restores = 0;
  /** The scene that filled the world, and the options that it was given. */
  origin: { readonly scene: string; readonly options: object } | null = null;
  /** Called before the first system of each step, and after the last, even if one threw. */
  readonly beforeStep: (() => void)[] = [];
  readonly afterStep: (() => void)[] = [];
  /** Called after those, when the state is final. */
  readonly stepWatchers: (() => void)[] = [];
  /** Given the length of each step, it returns the `dt` that the systems get. */
  scaleTime: ((dt: number) => number) | null = null;
  /** Called by `world.destroy`, last first. */
  readonly cleanups: (() => void)[] = [];
  readonly recollections: Recollection[] = [];
  readonly dataDigests = new WeakMap<object, string>();
  /** What a feature binds for this world, under a key of its own. Never simulated state: that goes in tables. */
  private readonly extensions = new Map<unknown, unknown>();

  constructor(options: ResolvedOptions) {
    this.options = options;
    this.random = new SeededRandom(options.seed);
    this.threads = { wanted: options.threads, running: 1 };
    const arena = (this.arena = new Arena(options.kernels === 'simd' ? createSimdMemory() : null));
    const entities = (this.entities = new Entities(options.capacity));
    const stores = (this.stores = new Stores(arena, entities));
    const membership = (this.membership = new Membership(stores.list, entities.rows));
    this.hierarchy = new Hierarchy(entities.rows);
    this.tables = new Tables(arena, entities);
    this.plans = new Plans(entities, stores);
    this.structure = new Structure(entities, this.hierarchy, stores.list, membership, this.observers);
    this.spawning = new Spawning(entities, stores, this.plans, membership, this.observers, this.structure);
    this.outside = new OutsideEdits(entities, stores, membership, this.observers, this.structure);
    this.queries = new Queries(entities, stores, this.plans, arena, this.schedule);
    this.input = new InputQueue(this.tables.table(Controls));

    this.beforeStep.push(() => this.input.consume());
    stores.onCreate = (store) => {
      membership.makeRoom(store);
      this.outside.watch(store);
    };
    this.schedule.afterSystem = () => {
      this.outside.settle();
      if (options.debug) checkColumns(this);
    };
  }

  /** The binding kept under `key`, made by `create` on first use. */
  extension<T>(key: unknown, create: (parts: Parts) => T): T {
    if (!this.extensions.has(key)) this.extensions.set(key, create(this));
    return vouch(this.extensions.get(key));
  }

  /** Ties a connection to the system being set up, if any, so that it ends when that system is removed. */
  own(disconnect: () => void): () => void {
    const { current } = this.schedule;
    if (current && !current.started) current.cleanups.push(disconnect);
    return disconnect;
  }

  /** Refuses an operation that can only happen between steps. */
  demandIdle(operation: string): void {
    if (this.activity === null && this.observers.depth === 0) return;
    const during = this.activity ?? 'handler';
    throw new AbleError('WORLD_BUSY', `Cannot ${operation} during a ${during}. Call it between steps.`);
  }
}

export function partsOf(world: World): Parts {
  const parts = vouch<{ [PARTS]?: Parts } | undefined>(world)?.[PARTS];
  if (parts === undefined) checkKind(world, 'world', 'use a world');
  return vouch(parts);
}

import type { World as BitecsWorld } from 'bitecs';
import type { KIND } from '../checks/definitions.ts';
import type { DrawList } from '../draw/draw-list.ts';
import type { Random } from '../maths/random.ts';
import type { Checked, Entity, EntityRef, Has, Id, ProofOf, ProvenBy, ProvenByAll } from './entities/proof.ts';
import type { Columns, Inputs, Schema, Values } from './fields/field.ts';
import type { Input } from './input.ts';
import type { KernelEngine } from './options.ts';
import type { Ingredient, Prefab, Supplied } from './prefabs/prefab.ts';
import type { Query } from './queries/query.ts';
import type { Selectable, Term } from './queries/terms.ts';
import type { RelationType, Targets } from './relations/relation.ts';
import type { ScheduledSystem, System, SystemOptions, SystemRef, SystemWatcher } from './schedule/system.ts';
import type { ComponentType } from './stores/component.ts';
import type { Resource, ResourceType } from './stores/resource.ts';
import type { Table, TableType } from './stores/table.ts';
import type { EachContext, EachFields, KernelBindings } from './views/each.ts';
import type { Fields } from './views/view.ts';

/** One moment of one world, in memory. It can be restored any number of times. */
export interface Snapshot {
  readonly [KIND]: 'snapshot';
  /** About how much memory it holds. */
  readonly byteLength: number;
}

/** Entities, their components, and the systems that work on them. A call that fails changes nothing. */
export interface World {
  /** The most entities that can be alive at once. */
  readonly capacity: number;
  /** The number of live entities, disabled ones included. */
  readonly count: number;
  /** The kernel engine really in use. */
  readonly kernels: KernelEngine;
  /** The number of threads that really share a large kernel. */
  readonly threads: number;
  /** The seeded random source. Systems use it in place of `Math.random`. */
  readonly random: Random;
  /** What the players did: back ends and tests queue events, and systems read the result. */
  readonly input: Input;
  /** What the draw phase writes, and a back end reads. */
  readonly drawList: DrawList;
  /** For systems written for plain bitecs: a bitecs world that mirrors membership, from when it is first read. */
  readonly bitecs: BitecsWorld;
  /** The systems, in the order in which they run. */
  readonly systems: readonly ScheduledSystem[];

  /** Makes an entity from components and prefabs. Later ingredients override earlier ones, field by field. */
  spawn<const List extends readonly Ingredient[]>(
    ...ingredients: List & NoInfer<Supplied<List>>
  ): Entity<ProvenByAll<List>>;
  /** Binds a prefab, and reserves its pool. The function spawns one, and allocates nothing while the pool lasts. */
  spawner<P extends Prefab>(prefab: P & NoInfer<Supplied<[P]>>): () => Id<ProvenBy<P>>;
  /** Ends an entity and its descendants. Does nothing if it is gone already. */
  despawn(entity: EntityRef): void;
  /** False for a stale handle. */
  isAlive(entity: EntityRef): boolean;
  /** False for null too, so true tells the compiler that it is an entity. */
  isAlive<E extends EntityRef | null>(entity: E): entity is E & Checked<'being alive'>;
  /** The id of a live entity, which indexes columns. */
  id<E extends EntityRef>(entity: E): Id<ProofOf<E>>;
  /** The handle of a live entity, which can be kept. */
  entity<E extends EntityRef>(id: E): Entity<ProofOf<E>>;

  /** Whether the entity has the component, or came from the prefab. False for null. To the compiler, true is proof. */
  has<E extends EntityRef | null, C extends Selectable>(
    entity: E,
    component: C,
  ): entity is E & Has<ProvenBy<C>> & Checked<C['name']>;
  /** A read-only copy of the fields. It needs proof: from `spawn`, `add`, `has` or a query. */
  get<C extends ComponentType>(entity: Has<C['name']>, component: C): Values<C['fields']>;
  /** Like `get`, but needs no proof: undefined when the component or the entity is not there. */
  tryGet<C extends ComponentType>(entity: EntityRef | null, component: C): Values<C['fields']> | undefined;
  /**
   * The fields of one entity, live: `world.ref(fish, Divable).depth -= 1`. It needs proof, and writes are checked as by
   * `set`. A view lasts as long as what it was asked with: for the step with an `Id`, and for ever with an `Entity`. It
   * throws once its entity is gone or has lost the component.
   */
  ref<C extends ComponentType>(entity: Has<C['name']>, component: C): Fields<C['fields']>;
  /** Writes the given fields. It needs proof, like `get`. */
  set<C extends ComponentType>(entity: Has<C['name']>, component: C, values: Inputs<C['fields']>): void;
  /** Adds components, or writes the given fields of those that it has. Returns the same entity, with the new proof. */
  add<E extends EntityRef, const List extends readonly Ingredient[]>(
    entity: E,
    ...ingredients: List
  ): E & Has<ProvenByAll<List>>;
  /** Takes a component off. Does nothing if it is absent, and refuses if another requires it. A relation takes all its pairs. */
  remove(entity: EntityRef, component: ComponentType | RelationType): void;
  /** The components of an entity, by name. Without an entity, every component that the world has met. */
  components(entity?: EntityRef): ComponentType[];
  /** What an entity's pairs of a relation point at. For the other way, query a pair: `world.query(OwnedBy(hero))`. */
  targets(entity: EntityRef, relation: RelationType): Targets;

  /**
   * Like `count` calls of `spawn`, or none if they do not all fit. The first `count` of `ids` are the new entities. The
   * result is used again in a later run of a system or, outside systems, once its entities are gone.
   */
  spawnMany<const List extends readonly Ingredient[]>(
    count: number,
    ...ingredients: List & NoInfer<Supplied<List>>
  ): Pick<Query<ProvenByAll<List>>, 'ids' | 'count'>;
  /** Like `despawn` for each entity that matches right now, in ascending id. */
  despawnAll(query: Query): void;
  /** Like `add` for each entity that matches right now, in ascending id. If one would be refused, none changes. */
  addAll(query: Query, ...ingredients: readonly Ingredient[]): void;
  /** Like `remove` for each entity that matches right now, in ascending id. If one would be refused, none changes. */
  removeAll(query: Query, component: ComponentType | RelationType): void;

  /** Hides an entity, or one of its components, from queries. The data stays, and `has`, `get` and `set` still work. */
  disable(entity: EntityRef, component?: ComponentType | RelationType): void;
  /** Undoes `disable`. */
  enable(entity: EntityRef, component?: ComponentType | RelationType): void;
  /** Whether the entity is enabled or, given a component, whether it has that one and has not disabled it. */
  isEnabled(entity: EntityRef, component?: ComponentType | RelationType): boolean;

  /** Gives the child a parent, or none with null. Refuses a cycle. */
  setParent(child: EntityRef, parent: EntityRef | null): void;
  /** The parent, or null. */
  parent(child: EntityRef): Entity | null;
  /** A new array of the children, in ascending id. */
  children(parent: EntityRef): Entity[];

  /** The entities that match every term. Make it in a system's set-up, and read it in the step. */
  query<const List extends readonly Term[]>(...terms: List): Query<ProvenByAll<List>>;
  /**
   * Binds a loop, in a system's set-up, and returns it as a step. That calls `visit` for each match, as safely as `for…of`.
   * The fields it is given are live, and good for that one call. Numbers written to them are only checked with `debug`.
   */
  each<B extends KernelBindings>(
    bindings: B,
    visit: (fields: EachFields<B>, context: EachContext<B>) => void,
  ): (dt?: number) => void;
  /** The columns of a component, indexed by `Id`. They never move, and writes to them are not checked. */
  store<C extends ComponentType>(component: C): Columns<C['fields']>;
  /** The live fields of a resource. Always the same object, so a set-up can bind it. */
  resource<S extends Schema>(resource: ResourceType<S>): Resource<S>;
  /** The rows of a table. Always the same object. */
  table<S extends Schema>(table: TableType<S>): Table<S>;

  /** Calls `handler` whenever an entity gains the component, after the whole call's writes. Returns how to disconnect. */
  onAdd<C extends Selectable>(component: C, handler: (id: Id<ProvenBy<C>>) => void): () => void;
  /** Calls `handler` whenever an entity is about to lose the component, by removal or despawning. */
  onRemove<C extends Selectable>(component: C, handler: (id: Id<ProvenBy<C>>) => void): () => void;

  /** Runs the system's set-up, and schedules its step. During a step, it first runs in the next one. */
  addSystem(system: System, options?: SystemOptions): void;
  /** Whether a system of that name is scheduled. */
  hasSystem(system: SystemRef): boolean;
  /** Takes a system out, and disconnects the handlers that its set-up connected. */
  removeSystem(system: SystemRef): void;
  /** Puts another system in the same place, under the same conditions. */
  replaceSystem(old: SystemRef, replacement: System): void;
  /** Switches a system on or off. This is wiring, not saved state: for a switch that is, use `when`. */
  switchSystem(system: SystemRef, enabled: boolean): void;
  /** Tells the watcher when each system starts and ends. Returns how to disconnect. */
  watchSystems(watcher: SystemWatcher): () => void;

  /** Advances the simulation by `dt` seconds. */
  step(dt: number): void;
  /** Clears the draw list and runs the draw phase. `alpha`, 1 by default, is how far the frame is into the last step. */
  draw(alpha?: number): DrawList;
  /** Sixteen hexadecimal digits that tell simulated states apart. */
  hash(): string;
  /** Copies the whole state, between steps. Given an earlier snapshot of this world, it overwrites that, with no garbage. */
  snapshot(into?: Snapshot): Snapshot;
  /** Goes back, or forward, to a snapshot of this world. Systems, queries and columns stay bound, and no handler runs. */
  restore(snapshot: Snapshot): void;
  /** Releases everything. Any later use throws. */
  destroy(): void;
}

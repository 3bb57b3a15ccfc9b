import type { World as BitecsWorld } from 'bitecs';
import { checkKind, demand, KIND } from '../checks/definitions.ts';
import { AbleError } from '../checks/errors.ts';
import type { DrawList } from '../draw/draw-list.ts';
import type { FieldValues } from '../ecs/fields/layout.ts';
import type { Input } from '../ecs/input.ts';
import { requireMember } from '../ecs/lookup.ts';
import { hasBit } from '../ecs/memory/bits.ts';
import { type KernelEngine, resolveOptions, type WorldOptions } from '../ecs/options.ts';
import { Parts, PARTS } from '../ecs/parts.ts';
import { checkSupplied, type Ingredient, type Prefab } from '../ecs/prefabs/prefab.ts';
import type { Query } from '../ecs/queries/query.ts';
import { isPair, type Selector, type Term } from '../ecs/queries/terms.ts';
import type { RelationType } from '../ecs/relations/relation.ts';
import type { ScheduledSystem, Step, System, SystemOptions, SystemRef, SystemWatcher } from '../ecs/schedule/system.ts';
import type { ComponentType } from '../ecs/stores/component.ts';
import type { ResourceType } from '../ecs/stores/resource.ts';
import type { Table, TableType } from '../ecs/stores/table.ts';
import { Batches } from '../ecs/structure/batches.ts';
import { BitecsMirror } from '../ecs/structure/bitecs-mirror.ts';
import type { Store } from '../ecs/stores/store.ts';
import { despawnerOf, shortcutsOf, spawnerOf } from '../ecs/structure/shortcuts.ts';
import type { Hot } from '../ecs/views/hot.ts';
import { disableComponent, enableComponent, switchEntity } from '../ecs/structure/switches.ts';
import { bindEach, type KernelBindings } from '../ecs/views/each.ts';
import { Refs } from '../ecs/views/refs.ts';
import type { Snapshot, World } from '../ecs/world.ts';
import { Controls } from '../host/input/controls.ts';
import { InputQueue } from '../host/input/input-queue.ts';
import type { Random } from '../maths/random.ts';
import { hashWorld } from '../state/hash.ts';
import { restore } from '../state/restore.ts';
import { copiesOf, takeSnapshot } from '../state/snapshot.ts';
import { ColumnChecker, drawChangedState } from './debug.ts';

/** Makes an empty world. Two worlds share nothing. */
export function createWorld(options: WorldOptions = {}): World {
  return new Front(new Parts(resolveOptions(options))).typed;
}

/** The run-time side of `World`: each method finds its entity and hands over to a part. The types are in `World`. */
class Front implements Record<keyof World, unknown> {
  readonly [KIND] = 'world';
  /**
   * Null once destroyed. Not a `#` field: until some world is destroyed, V8 compiles this into a system's loop as a
   * constant, and with it the arrays behind it.
   */
  private live!: Parts | null;
  readonly #input: InputQueue;
  readonly #batches: Batches;
  readonly #despawner: Hot<unknown>;
  readonly #checker: ColumnChecker | null;

  constructor(parts: Parts) {
    // Not enumerable, so that logging a world does not print all of it.
    Object.defineProperty(this, 'live', { value: parts, writable: true });
    this.#despawner = despawnerOf(parts);
    this.#batches = new Batches(parts);
    const { hooks } = parts.stepper;
    const input = (this.#input = new InputQueue(parts.tables.table(Controls)));
    hooks.on('input', () => input.consume());
    this.#checker = parts.options.debug ? new ColumnChecker(parts) : null;
  }

  /** Entities are numbers here, and proof is the compiler's business. */
  get typed(): World {
    return this as object as World;
  }

  // Not `#` accessors: V8 reaches those through a slow call.
  private get parts(): Parts {
    return this.live ?? destroyed();
  }

  /** The parts, with any edits through bitecs completed: structural changes must not overtake those. */
  private get settled(): Parts {
    const parts = this.parts;
    parts.settle();
    return parts;
  }

  private get batches(): Batches {
    this.parts.settle();
    return this.#batches;
  }

  get [PARTS](): Parts {
    return this.parts;
  }

  get capacity(): number {
    return this.parts.entities.capacity;
  }

  get count(): number {
    return this.parts.entities.count;
  }

  get kernels(): KernelEngine {
    return this.parts.arena.memory ? 'simd' : 'portable';
  }

  get threads(): number {
    return this.parts.threads.running;
  }

  get random(): Random {
    return this.parts.random;
  }

  get input(): Input {
    return this.live ? this.#input : destroyed();
  }

  get drawList(): DrawList {
    return this.parts.drawList;
  }

  get bitecs(): BitecsWorld {
    return this.parts.extension('bitecs', ({ entities, stores, observers, structure, stepper }) => {
      const mirror = (entities.mirror = new BitecsMirror(entities, stores, observers, structure));
      stepper.hooks.on('afterSystem', () => mirror.settle());
      return mirror.world;
    });
  }

  get systems(): readonly ScheduledSystem[] {
    return this.parts.schedule.ordered;
  }

  spawn(...ingredients: Ingredient[]): number {
    return this.settled.spawning.spawn(ingredients);
  }

  spawner(prefab: Prefab): () => number {
    const { spawning, plans } = this.settled;
    const plan = plans.of(prefab);
    checkSupplied('make a spawner', [prefab], []);
    if (plan.hasLimits) spawning.checkLimits([prefab]);
    spawning.reserve(plan);
    return (plan.spawner ??= spawnerOf(this.parts, plan, this, () => this.settled.spawning.spawnPlan(plan)));
  }

  despawn(entity: unknown): void {
    (this.live ? this.#despawner : destroyed()).run(entity, 0);
  }

  isAlive(entity: unknown): boolean {
    return this.parts.entities.find(entity) !== 0;
  }

  id(entity: unknown): number {
    return this.parts.entities.require(entity, 'get the id of');
  }

  entity(id: unknown): number {
    const { entities } = this.parts;
    return entities.handle(entities.require(id, 'get the handle of'));
  }

  has(entity: unknown, selector: Selector): boolean {
    const { entities, queries, stores } = this.parts;
    if (isPair(selector)) return stores.pairsOf(selector).has(entity, selector);
    return hasBit(queries.storeOf(selector).members, entities.find(entity));
  }

  get(entity: unknown, component: ComponentType): FieldValues {
    const { parts } = this;
    if (isPair(component)) return parts.stores.pairsOf(component).get(entity, component);
    const store = parts.stores.of(component);
    const values = store.read(requireMember(parts, entity, store, 'read'));
    return parts.options.debug ? Object.freeze(values) : values;
  }

  tryGet(entity: unknown, component: ComponentType): FieldValues | undefined {
    const { entities, stores } = this.parts;
    if (isPair(component)) return stores.pairsOf(component).tryGet(entity, component);
    const store = stores.of(component);
    const id = entities.find(entity);
    return hasBit(store.members, id) ? store.read(id) : undefined;
  }

  ref(entity: unknown, component: ComponentType): object {
    const { parts } = this;
    if (isPair(component)) return parts.stores.pairsOf(component).ref(entity, component);
    const store = parts.stores.of(component);
    const id = requireMember(parts, entity, store, 'read');
    return (store.refs ??= new Refs(store, parts.entities, parts.options.debug)).of(id, entity !== id);
  }

  set(entity: unknown, component: ComponentType, values: unknown): void {
    const { parts } = this;
    if (isPair(component)) return parts.stores.pairsOf(component).set(entity, component, values);
    const store = parts.stores.of(component);
    store.update(requireMember(parts, entity, store, 'set'), values);
  }

  add(entity: unknown, ...ingredients: Ingredient[]): unknown {
    const first = ingredients[0];
    if (ingredients.length === 1 && first?.[KIND] === 'component') this.shortcutsOf(first).add.run(entity, 0);
    else this.settled.spawning.add(this.#batches.listOf(...ingredients), this.parts.entities.require(entity, 'add to'));
    return entity;
  }

  remove(entity: unknown, component: ComponentType, extra?: unknown): void {
    demandOne('remove a second component', extra);
    if (isPair(component)) this.settled.stores.pairsOf(component).remove(entity, component);
    else this.shortcutsOf(component).remove.run(entity, 0);
  }

  private shortcutsOf(component: ComponentType): NonNullable<Store['shortcuts']> {
    const { parts } = this;
    const store = parts.stores.of(component);
    return (store.shortcuts ??= shortcutsOf(parts, store));
  }

  spawnMany(count: number, ...ingredients: Ingredient[]): object {
    const { batches } = this;
    return batches.spawn(count, batches.listOf(...ingredients));
  }

  despawnAll(query: Query): void {
    this.batches.despawn(query);
  }

  addAll(query: Query, ...ingredients: Ingredient[]): void {
    const { batches } = this;
    batches.add(query, batches.listOf(...ingredients));
  }

  removeAll(query: Query, component: ComponentType, extra?: unknown): void {
    demandOne('remove a second component', extra);
    if (isPair(component)) this.batches.removePair(query, component);
    else this.batches.remove(query, this.parts.stores.of(component));
  }

  components(entity?: unknown): ComponentType[] {
    const { entities, stores } = this.parts;
    return stores.componentsOf(entity === undefined ? null : entities.require(entity, 'list the components of'));
  }

  targets(entity: unknown, relation: RelationType): object {
    checkKind(relation, 'relation', 'list targets');
    return this.parts.stores.of(relation).pairs!.targets(entity);
  }

  disable(entity: unknown, component?: ComponentType, extra?: unknown): void {
    demandOne('disable a second component', extra);
    const { entities, stores } = this.parts;
    const id = entities.require(entity, 'disable');
    if (component === undefined) switchEntity(entities, stores, id, false);
    else disableComponent(entities, stores.of(component), id);
  }

  enable(entity: unknown, component?: ComponentType, extra?: unknown): void {
    demandOne('enable a second component', extra);
    const { entities, stores } = this.parts;
    const id = entities.require(entity, 'enable');
    if (component === undefined) switchEntity(entities, stores, id, true);
    else enableComponent(entities, stores.of(component), id);
  }

  isEnabled(entity: unknown, component?: ComponentType): boolean {
    const { entities, stores } = this.parts;
    const id = entities.require(entity, 'check');
    if (component === undefined) return hasBit(entities.enabled.words, id);
    const { members, disabled } = stores.of(component);
    return hasBit(members, id) && !hasBit(disabled, id);
  }

  setParent(child: unknown, parent: unknown): void {
    const { entities, hierarchy } = this.parts;
    const id = entities.require(child, 'set the parent of');
    hierarchy.setParent(id, parent === null ? 0 : entities.require(parent, 'give a child to'));
  }

  parent(child: unknown): number | null {
    const { entities, hierarchy } = this.parts;
    const parent = hierarchy.parents[entities.require(child, 'get the parent of')];
    return parent === 0 ? null : entities.handle(parent);
  }

  children(parent: unknown): number[] {
    const { entities, hierarchy } = this.parts;
    const children = [];
    let child = hierarchy.firstChild(entities.require(parent, 'list the children of'));
    for (; child !== 0; child = hierarchy.nextSibling(child)) children.push(entities.handle(child));
    return children;
  }

  query(...terms: Term[]): Query {
    const { queries, schedule } = this.parts;
    return (
      (schedule.current?.asked ?? queries.asked).get(...terms) ??
      queries.ask(this.#batches.listOf(...terms), schedule.current)
    );
  }

  each(bindings: KernelBindings, visit: () => void): Step {
    return bindEach(this.parts, bindings, visit);
  }

  store(component: ComponentType): FieldValues {
    const store = this.parts.stores.of(component);
    this.#checker?.lend(store);
    return store.columns;
  }

  resource(resource: ResourceType): object {
    return this.parts.tables.view(resource);
  }

  table(table: TableType): Table {
    return this.parts.tables.table(table);
  }

  onAdd(selector: Selector, handler: (id: number) => void): () => void {
    const parts = this.parts;
    return parts.own(parts.observers.connect(parts.queries.storeOf(selector), 'onAdd', handler));
  }

  onRemove(selector: Selector, handler: (id: number) => void): () => void {
    const parts = this.parts;
    return parts.own(parts.observers.connect(parts.queries.storeOf(selector), 'onRemove', handler));
  }

  addSystem(system: System, options: SystemOptions = {}): void {
    this.parts.schedule.add(this.typed, system, options);
  }

  hasSystem(system: SystemRef): boolean {
    return this.parts.schedule.find(system) !== undefined;
  }

  removeSystem(system: SystemRef): void {
    const { schedule } = this.parts;
    schedule.remove(schedule.require(system, 'remove'));
  }

  replaceSystem(old: SystemRef, replacement: System): void {
    this.parts.schedule.replace(this.typed, old, replacement);
  }

  switchSystem(system: SystemRef, enabled: boolean): void {
    demand(typeof enabled === 'boolean', 'switch a system', enabled, 'true or false');
    this.parts.schedule.require(system, 'switch').enabled = enabled;
  }

  watchSystems(watcher: SystemWatcher): () => void {
    const ok = typeof watcher?.start === 'function' && typeof watcher.end === 'function';
    demand(ok, 'watch systems', watcher, 'an object with the functions start and end');
    const { schedule, stepper } = this.parts;
    // A watcher that comes during a system hears of neither end of it.
    let started: ScheduledSystem | null = null;
    const stops = [
      stepper.hooks.on('beforeSystem', () => watcher.start((started = schedule.current!))),
      stepper.hooks.on('afterSystem', () => started && watcher.end(started)),
    ];
    return () => stops.forEach((stop) => stop());
  }

  step(dt: number): void {
    demand(typeof dt === 'number' && dt >= 0 && dt < Infinity, 'step', dt, 'the time in seconds, 0 or more');
    this.parts.demandIdle('step');
    this.settled.stepper.step(dt);
    this.#checker?.checkAll();
  }

  draw(alpha = 1): DrawList {
    demand(typeof alpha === 'number' && alpha >= 0 && alpha <= 1, 'draw', alpha, 'an alpha from 0 to 1');
    this.parts.demandIdle('draw');
    const { drawList, options, stepper } = this.settled;
    const before = options.debug && this.hash();
    drawList.clear();
    stepper.draw(alpha);
    if (before && before !== this.hash()) throw drawChangedState();
    return drawList;
  }

  hash(): string {
    return hashWorld(this.settled);
  }

  snapshot(into?: Snapshot): Snapshot {
    this.parts.demandIdle('take a snapshot');
    return takeSnapshot(this.settled, into);
  }

  restore(snapshot: Snapshot): void {
    this.parts.demandIdle('restore');
    restore(this.settled, copiesOf(this.parts, snapshot, 'restore'));
  }

  destroy(): void {
    const parts = this.live;
    if (parts === null) return;
    parts.demandIdle('destroy the world');
    for (const entry of parts.schedule.ordered) entry.release();
    for (const cleanup of [...parts.cleanups].reverse()) cleanup();
    this.live = null;
  }
}

/** `add` takes many components, so a caller without types may expect the same of its opposites. */
function demandOne(operation: string, extra: unknown): void {
  demand(extra === undefined, operation, extra, 'one component a call');
}

function destroyed(): never {
  throw new AbleError('WORLD_DESTROYED', 'Cannot use this world: it was destroyed. Create a new one.');
}

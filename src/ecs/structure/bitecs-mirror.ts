import type { InternalWorld, World as BitecsWorld, WorldContext } from 'bitecs';
import { $internal, addComponent, addEntity, createWorld, getEntityComponents, hasComponent } from 'bitecs';
import { registerComponent, removeComponent, type Query as BitecsQuery } from 'bitecs';
import { kindOf } from '../../checks/definitions.ts';
import { AbleError } from '../../checks/errors.ts';
import { MAX_COMPONENTS } from '../../checks/limits.ts';
import type { Entities } from '../entities/entities.ts';
import type { Mirror } from '../entities/mirror.ts';
import type { FieldValues } from '../fields/layout.ts';
import { forEachBit, hasBit } from '../memory/bits.ts';
import type { Store } from '../stores/store.ts';
import type { Stores } from '../stores/stores.ts';
import type { Observers } from './observers.ts';
import type { Structure } from './structure.ts';
import { dependantOf } from './structure.ts';
import { disableComponent } from './switches.ts';

interface Edit {
  readonly store: Store;
  readonly id: number;
  /** The values that the entity lost, or null if it began without the component. */
  readonly lost: FieldValues | null;
}

/**
 * A bitecs world that follows the engine's membership, and the way back: what plain bitecs calls do to it shows in the
 * stores at once. A structural change inside a bitecs call is unsafe, so requirements and handlers wait for `settle`.
 * Every id ever issued is a bitecs entity. A dead one is an empty shell, unless it is dormant in a pool.
 */
export class BitecsMirror implements Mirror {
  readonly world: BitecsWorld = createWorld();
  private readonly context: WorldContext = (this.world as InternalWorld)[$internal];
  private readonly edits = new Map<number, Edit>();
  private issued = 0;
  private componentsSeen = 0;
  /** Whether bitecs has met a component that is not the engine's. */
  private hasForeign = false;
  /** True while a change passes from one side to the other, so that it is not sent back. */
  private copying = false;
  private readonly entities: Entities;
  private readonly stores: Stores;
  private readonly observers: Observers;
  private readonly structure: Structure;

  constructor(entities: Entities, stores: Stores, observers: Observers, structure: Structure) {
    this.entities = entities;
    this.stores = stores;
    this.observers = observers;
    this.structure = structure;
    for (let index = 0; index < entities.wordCount; index++) entities.sweep(index << 5, -1);
    this.issue(entities.highest);
    for (const store of stores.list) {
      forEachBit(store.members, entities.wordCount, (id) => this.tell(store, id, true));
      this.watch(store);
    }
  }

  issue(id: number): void {
    while (this.context.entityIndex.maxId < id) addEntity(this.world);
    this.issued = Math.max(this.issued, id);
  }

  tell({ component, pairs }: Store, id: number, held: boolean): void {
    if (component === null || pairs || this.copying) return;
    this.copying = true;
    try {
      if (held) addComponent(this.world, id, component);
      else removeComponent(this.world, id, component);
    } finally {
      this.copying = false;
    }
  }

  dropForeign(id: number): void {
    if (!this.hasForeign) return;
    for (const component of getEntityComponents(this.world, id)) {
      if (kindOf(component) !== 'component') removeComponent(this.world, id, component);
    }
  }

  /**
   * bitecs offers each change of a component to that component's queries. This stands among them, matches everything
   * and holds nothing. Real observers would make each of the engine's own changes three times as slow.
   */
  watch(store: Store): void {
    const { component } = store;
    if (kindOf(component) !== 'component') return;
    const has = (id: number): boolean => {
      if (!this.copying) this.record(store, id);
      return true;
    };
    const listener: object = { generations: [], orMasks: {}, toRemove: { has: () => false, remove() {} }, has };
    const known = this.context.componentMap.get(component);
    (known ?? registerComponent(this.world, component)).queries.add(listener as BitecsQuery);
    for (let id = 1; known && id <= this.issued; id++) this.record(store, id);
  }

  settle(): void {
    const { componentMap, entityIndex } = this.context;
    if (componentMap.size !== this.componentsSeen) {
      this.componentsSeen = componentMap.size;
      for (const component of componentMap.keys()) {
        if (kindOf(component) === 'component') this.stores.of(component);
        else this.hasForeign = true;
      }
    }
    const { failures } = this.observers;
    const failed = failures.length;
    if (entityIndex.aliveCount !== this.issued) failures.push(this.repairEntities());
    if (this.edits.size > 0) {
      for (const [key, edit] of this.edits) {
        this.edits.delete(key);
        try {
          this.complete(edit);
        } catch (error) {
          failures.push(error);
        }
      }
    }
    this.observers.rethrow(failed);
  }

  private record(store: Store, id: number): void {
    const { entities } = this;
    const held = hasComponent(this.world, id, store.component);
    if (id > entities.capacity || hasBit(store.members, id) === held) return;
    const alive = hasBit(entities.alive, id);
    const key = id * MAX_COMPONENTS + store.index;
    if (!this.edits.has(key)) this.edits.set(key, { store, id, lost: held || !alive ? null : store.read(id) });
    if (!alive) return;
    this.copying = true;
    if (held) this.structure.join(store, id);
    else this.structure.detach(store, id);
    this.copying = false;
    if (held) store.defaults.write(id);
  }

  private complete({ store, id, lost }: Edit): void {
    const { entities, observers, structure } = this;
    // A shell that bitecs lists is no entity, and keeps nothing that it is given.
    if (!hasBit(entities.alive, id)) return this.tell(store, id, hasBit(store.members, id));
    const generation = entities.generations[id];
    const gained = hasBit(store.members, id) ? store.read(id) : null;
    const disabled = hasBit(store.disabled, id);
    if (lost) {
      // Put back what was lost, so that it leaves the ordinary way, with its data readable.
      structure.join(store, id);
      if (disabled) disableComponent(entities, store, id);
      store.write(id, lost);
      if (gained && dependantOf(store, id)) return store.write(id, gained);
      structure.remove(store, id);
    }
    if (!gained || !entities.lives(id, generation)) return;
    const base = observers.depth;
    for (const required of store.requires) structure.attach(required, id);
    structure.join(store, id);
    if (disabled) disableComponent(entities, store, id);
    store.write(id, gained);
    observers.queueAdd(store, id);
    observers.flush(base);
  }

  private repairEntities(): AbleError {
    const { entityIndex } = this.context;
    while (entityIndex.aliveCount < entityIndex.maxId) {
      const id = addEntity(this.world);
      for (const store of this.stores.list) if (hasBit(store.members, id)) this.tell(store, id, true);
    }
    this.issued = entityIndex.maxId;
    const message =
      'Cannot add or remove an entity through bitecs, so that was undone. Use world.spawn and world.despawn.';
    return new AbleError('BITECS_ENTITY', message);
  }
}

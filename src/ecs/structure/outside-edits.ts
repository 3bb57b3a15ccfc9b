import { addEntity, entityExists, hasComponent, observe, onAdd, onRemove } from 'bitecs';
import { kindOf } from '../../checks/definitions.ts';
import { AbleError } from '../../checks/errors.ts';
import { MAX_COMPONENTS } from '../../checks/limits.ts';
import type { Entities } from '../entities/entities.ts';
import { vouch } from '../entities/proof.ts';
import type { FieldValues } from '../fields/layout.ts';
import { hasBit } from '../memory/bits.ts';
import type { Store } from '../stores/store.ts';
import type { Stores } from '../stores/stores.ts';
import type { Membership } from './membership.ts';
import type { Observers } from './observers.ts';
import { dependantOf, type Structure } from './structure.ts';
import { disableComponent } from './switches.ts';

interface Edit {
  readonly store: Store;
  readonly id: number;
  /** The values that the entity lost, or null if it began without the component. */
  readonly lost: FieldValues | null;
}

/**
 * What plain bitecs calls do to `world.bitecs`. They show in the stores at once. A structural change inside a bitecs
 * observer is unsafe, so requirements and handlers wait for `settle`.
 */
export class OutsideEdits {
  private readonly edits = new Map<number, Edit>();
  private componentsSeen = 0;
  private readonly entities: Entities;
  private readonly stores: Stores;
  private readonly membership: Membership;
  private readonly observers: Observers;
  private readonly structure: Structure;

  constructor(entities: Entities, stores: Stores, membership: Membership, observers: Observers, structure: Structure) {
    this.entities = entities;
    this.stores = stores;
    this.membership = membership;
    this.observers = observers;
    this.structure = structure;
  }

  start(): void {
    const { membership, entities } = this;
    if (membership.shared) return;
    membership.catchUp();
    membership.shared = true;
    for (let id = 1; id <= membership.issued; id++) if (entities.homeOf[id] === 0) membership.trim(id);
    for (const store of this.stores.list) this.watch(store);
  }

  watch(store: Store): void {
    const { component } = store;
    if (!this.membership.shared || component === null) return;
    const { world, issued } = this.membership;
    observe(world, onAdd(component), (id) => this.#record(store, id, true));
    observe(world, onRemove(component), (id) => this.#record(store, id, false));
    for (let id = 1; id <= issued; id++) if (hasComponent(world, id, component)) this.#record(store, id, true);
  }

  /** Completes the edits: requirements come along, handlers run, and what the engine forbids is undone and reported. */
  settle(): void {
    if (this.membership.shared) this.#settleEdits();
  }

  #settleEdits(): void {
    const { componentMap, entityIndex } = this.membership.context;
    if (componentMap.size !== this.componentsSeen) {
      this.componentsSeen = componentMap.size;
      for (const component of componentMap.keys()) {
        if (kindOf(component) === 'component') this.stores.of(vouch(component));
        else this.membership.hasForeign = true;
      }
    }
    const { failures } = this.observers;
    const failed = failures.length;
    if (entityIndex.aliveCount !== this.membership.issued) failures.push(this.#repairEntities());
    if (this.edits.size > 0) {
      for (const [key, edit] of this.edits) {
        this.edits.delete(key);
        try {
          this.#complete(edit);
        } catch (error) {
          failures.push(error);
        }
      }
    }
    this.observers.rethrow(failed);
  }

  #record(store: Store, id: number, held: boolean): void {
    const { entities, membership } = this;
    if (membership.writing || id > entities.capacity || membership.holds(store, id) === held) return;
    const alive = hasBit(entities.alive, id);
    const key = id * MAX_COMPONENTS + store.index;
    if (!this.edits.has(key)) this.edits.set(key, { store, id, lost: held || !alive ? null : store.read(id) });
    if (!alive) return;
    membership.flip(store, id);
    entities.pristine[id] = 0;
    if (held) {
      store.join(id, hasBit(entities.enabled.words, id));
      store.defaults.write(id);
    } else {
      store.leave(id);
    }
  }

  #complete({ store, id, lost }: Edit): void {
    const { entities, observers, structure } = this;
    // A shell that bitecs lists is no entity, and keeps nothing that it is given.
    if (!hasBit(entities.alive, id)) return this.membership.tell(store, id, this.membership.holds(store, id));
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

  #repairEntities(): AbleError {
    const { membership } = this;
    const { entityIndex } = membership.context;
    const undone = [...this.edits].filter(([, { id }]) => !entityExists(membership.world, id));
    while (entityIndex.aliveCount < entityIndex.maxId) addEntity(membership.world);
    membership.issued = entityIndex.maxId;
    for (const [key, { store, id, lost }] of undone) {
      this.edits.delete(key);
      if (lost) this.structure.join(store, id);
      else membership.tell(store, id, membership.holds(store, id));
    }
    const message =
      'Cannot add or remove an entity through bitecs, so that was undone. Use world.spawn and world.despawn.';
    return new AbleError('BITECS_ENTITY', message);
  }
}

import { AbleError } from '../../checks/errors.ts';
import { MAX_COMPONENTS } from '../../checks/limits.ts';
import type { Entities } from '../entities/entities.ts';
import type { Hierarchy } from '../entities/hierarchy.ts';
import { clearBit, hasBit } from '../memory/bits.ts';
import type { Relations } from '../relations/relations.ts';
import type { Store } from '../stores/store.ts';
import type { Stores } from '../stores/stores.ts';
import type { Observers } from './observers.ts';

/** Puts components on live entities and takes them off, and ends entities. */
export class Structure {
  /** Made when the world meets its first relation. */
  relations: Relations | null = null;
  private readonly entities: Entities;
  private readonly hierarchy: Hierarchy;
  private readonly stores: Stores;
  private readonly observers: Observers;

  constructor(entities: Entities, hierarchy: Hierarchy, stores: Stores, observers: Observers) {
    this.entities = entities;
    this.hierarchy = hierarchy;
    this.stores = stores;
    this.observers = observers;
    entities.sweep = (id, word) => {
      word &= entities.dormant.words[id >> 5] & ~entities.pristine[id >> 5];
      if (word === 0) return;
      entities.dormant.delete(id, word);
      this.retire(id, word);
    };
  }

  /** Adds the component and what it requires, with defaults, where absent. The caller flushes the observers. */
  attach(store: Store, id: number): void {
    const word = 1 << id;
    if ((store.members[id >> 5] & word) !== 0) return;
    const { requires } = store;
    for (let i = 0; i < requires.length; i++) this.attach(requires[i], id);
    this.entities.pristine[id >> 5] &= ~word;
    store.mould.run(id, word);
    if (store.onAdd.length > 0) this.observers.queueAdd(store, id);
  }

  /** Makes the entity a member, and no more. */
  join(store: Store, id: number): void {
    clearBit(this.entities.pristine, id);
    store.join(id, 1 << id);
  }

  remove(store: Store, id: number): void {
    if (!hasBit(store.members, id)) return;
    if (store.requiredBy.length + store.onRemove.length + this.observers.depth === 0) this.detach(store, id, 1 << id);
    else this.removeWithCare(store, id);
  }

  private removeWithCare(store: Store, id: number): void {
    const dependant = dependantOf(store, id);
    if (dependant) {
      const message = `Cannot remove ${store.layout.name} from entity ${id}: ${dependant.layout.name} requires it. Remove ${dependant.layout.name} first.`;
      throw new AbleError('REQUIRED_COMPONENT', message);
    }
    const { observers } = this;
    if (store.onRemove.length === 0 && observers.depth === 0) return this.detach(store, id);
    const failed = observers.failures.length;
    this.announceAndDetach(store, id);
    observers.rethrow(failed);
  }

  despawn(id: number): void {
    const { watched, depth } = this.observers;
    const { links, parents } = this.hierarchy;
    let isHeard = depth > 0 || (links > 0 && parents[id] + this.hierarchy.firstChild(id) !== 0);
    for (let i = 0; i < watched.length; i++) isHeard ||= hasBit(watched[i].members, id);
    if (isHeard || this.relations?.aimedAt(id)) this.despawnWithCare(id);
    else this.erase(id);
  }

  private despawnWithCare(id: number): void {
    const { observers } = this;
    const failed = observers.failures.length;
    this.announceAndErase(id);
    observers.silenced = false;
    observers.rethrow(failed);
  }

  /** Undoes `join`: no check, and no handler. */
  detach(store: Store, id: number, word = 1 << id): void {
    this.entities.pristine[id >> 5] &= ~word;
    store.leave(id, word);
  }

  /** Clears ids that have ended. A pooled one that is as its prefab made it keeps its bits. */
  retire(id: number, word: number): void {
    const { entities } = this;
    const resting = word & entities.pristine[id >> 5];
    if (resting !== 0) entities.dormant.add(id, resting);
    if (resting === word) return;
    this.stores.strip(id, word ^ resting);
    entities.enabled.delete(id, word ^ resting);
  }

  // Any handler may end the entity, or take the component off itself, so each call is followed by a check.
  private announceAndDetach(store: Store, id: number): void {
    const { observers, entities } = this;
    const base = observers.depth;
    const generation = entities.generations[id];
    observers.finishAdds(id);
    if (entities.lives(id, generation) && hasBit(store.members, id)) observers.announceRemoval(store, id);
    while (observers.removalOf(store, id)) {
      // A handler may have added something that needs this component. That goes too.
      const dependant = dependantOf(store, id);
      if (dependant) {
        this.announceAndDetach(dependant, id);
      } else {
        this.detach(store, id);
        observers.forget(store, id);
      }
    }
    observers.depth = base;
  }

  /** `despawn`, but the caller throws what the handlers threw. */
  announceAndErase(id: number): void {
    const { observers, entities, hierarchy } = this;
    const base = observers.depth;
    const generation = entities.generations[id];
    observers.finishAdds(id);
    let children = 0;
    let removals = 0;
    while (entities.lives(id, generation)) {
      if (children > entities.capacity || removals > 2 * MAX_COMPONENTS) observers.silence(id);
      const child = hierarchy.firstChild(id);
      if (child !== 0) {
        children++;
        this.announceAndErase(child);
      } else if (this.relations?.release(id) || this.announceNextRemoval(id)) {
        removals++;
      } else {
        hierarchy.unlink(id);
        observers.forget(null, id);
        this.erase(id);
      }
    }
    observers.depth = base;
  }

  private announceNextRemoval(id: number): boolean {
    const { watched } = this.observers;
    for (let i = 0; i < watched.length; i++) {
      if (hasBit(watched[i].members, id) && this.observers.announceRemoval(watched[i], id)) return true;
    }
    return false;
  }

  private erase(id: number): void {
    const { entities } = this;
    entities.mirror?.dropForeign(id);
    // Where several of one word end in a step, their bits are best taken off together, when it is over.
    if (entities.resting[id >> 5] !== 0 && entities.mirror === null) return entities.endDormant(id);
    entities.end(id);
    this.retire(id, 1 << id);
  }
}

/** A component of the entity that requires this one. */
export function dependantOf({ requiredBy }: Store, id: number): Store | undefined {
  for (let i = 0; i < requiredBy.length; i++) if (hasBit(requiredBy[i].members, id)) return requiredBy[i];
  return undefined;
}

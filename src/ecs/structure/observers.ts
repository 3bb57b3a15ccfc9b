import { demand } from '../../checks/definitions.ts';
import { AbleError } from '../../checks/errors.ts';
import type { Handler, Store } from '../stores/store.ts';

const MAX_NESTING = 500;

/** One event on its way to a list of handlers. */
interface Delivery {
  store: Store;
  /** 0 once the component has left the entity. */
  id: number;
  adding: boolean;
  handlers: readonly Handler[];
  next: number;
}

/**
 * Calls `onAdd` and `onRemove` handlers. Deliveries under way are kept on a stack, so that a handler which removes the
 * very component being announced first lets the other handlers have their turn: each hears of an addition once, then
 * of the removal once, always while the data can be read.
 */
export class Observers {
  /** The stores that ever had a removal handler, by name: the order of definition must not show in behaviour. */
  readonly watched: Store[] = [];
  /** Whether any store ever had an addition handler. */
  hearsAdds = false;
  depth = 0;
  /** True for the rest of a despawn that handlers would not let end. */
  silenced = false;
  /** What handlers threw, kept until the operation is complete. */
  readonly failures: unknown[] = [];
  private readonly stack: Delivery[] = [];
  private nesting = 0;

  connect(store: Store, event: 'onAdd' | 'onRemove', call: (id: number) => void): () => void {
    demand(typeof call === 'function', `observe ${store.layout.name}`, call, 'a function');
    const handler: Handler = { call };
    const editable = (): Handler[] => (this.depth > 0 ? (store[event] = [...store[event]]) : store[event]);
    editable().push(handler);
    if (event === 'onAdd') this.hearsAdds = true;
    if (event === 'onRemove' && !this.watched.includes(store)) {
      this.watched.push(store);
      this.watched.sort((a, b) => (a.layout.name < b.layout.name ? -1 : 1));
    }
    return () => {
      if (handler.call !== null) editable().splice(store[event].indexOf(handler), 1);
      handler.call = null;
    };
  }

  queueAdd(store: Store, id: number): void {
    if (store.onAdd.length > 0) this.push(store, id, true);
  }

  /** Delivers the additions queued since the stack was `base` deep, and throws the first error of a handler. */
  flush(base: number): void {
    if (this.depth === base) return;
    const failed = this.failures.length;
    for (let i = base, end = this.depth; i < end; i++) this.deliver(this.stack[i]);
    this.depth = base;
    this.rethrow(failed);
  }

  /** Finishes any additions to the entity that are still being announced. */
  finishAdds(id: number): void {
    for (let i = 0; i < this.depth; i++) {
      if (this.stack[i].id === id && this.stack[i].adding) this.deliver(this.stack[i]);
    }
  }

  /** Announces a removal, or finishes announcing it. True if a handler ran. The caller resets `depth` afterwards. */
  announceRemoval(store: Store, id: number): boolean {
    return this.deliver(this.removalOf(store, id) ?? this.push(store, id, false));
  }

  removalOf(store: Store, id: number): Delivery | undefined {
    for (let i = 0; i < this.depth; i++) {
      const delivery = this.stack[i];
      if (delivery.id === id && delivery.store === store && !delivery.adding) return delivery;
    }
    return undefined;
  }

  /** Ends the deliveries about one component of an entity or, given null, about all of them. */
  forget(store: Store | null, id: number): void {
    for (let i = 0; i < this.depth; i++) {
      const delivery = this.stack[i];
      if (delivery.id === id && (store === null || delivery.store === store)) delivery.id = 0;
    }
  }

  /** Calls no more handlers, so that the despawn can complete and then throw. */
  silence(id: number): void {
    if (this.silenced) return;
    this.silenced = true;
    const message = `Cannot finish the handlers for despawning entity ${id}: they keep giving it new children or components. Replace what is removed from a system instead.`;
    this.failures.push(new AbleError('LIMIT_EXCEEDED', message));
  }

  /** Throws the first failure after the first `known`, if there is one. */
  rethrow(known: number): void {
    if (this.failures.length > known) throw this.failures.splice(known)[0];
  }

  private push(store: Store, id: number, adding: boolean): Delivery {
    const handlers = adding ? store.onAdd : store.onRemove;
    const delivery = (this.stack[this.depth++] ??= { store, id, adding, handlers, next: 0 });
    delivery.store = store;
    delivery.id = id;
    delivery.adding = adding;
    delivery.handlers = handlers;
    delivery.next = 0;
    return delivery;
  }

  private deliver(delivery: Delivery): boolean {
    const first = delivery.next;
    while (delivery.id !== 0 && delivery.next < delivery.handlers.length) {
      const { call } = delivery.handlers[delivery.next++];
      try {
        if (++this.nesting > MAX_NESTING) throw tooDeep(delivery.store);
        if (!this.silenced) call?.(delivery.id);
      } catch (error) {
        this.failures.push(error);
      } finally {
        this.nesting--;
      }
    }
    return delivery.next !== first;
  }
}

function tooDeep(store: Store): AbleError {
  const message = `Cannot call a handler of ${store.layout.name}: handlers have set each other off ${MAX_NESTING} deep. Break the chain with a system.`;
  return new AbleError('LIMIT_EXCEEDED', message);
}

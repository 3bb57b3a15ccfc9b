import { entitiesOf, matchesOf, onDispose, onStep, perWorld, proven } from '../../src/extend.ts';
import { createSignal, type Entity, type Id, type Query, type World } from '../../src/index.ts';

/** A value of a world that a page can follow. It is a Svelte store, and fits React's `useSyncExternalStore`. */
export interface Watched<T> {
  /** Calls `listener` now, and after each step or frame that changed the value. Returns how to stop. */
  readonly subscribe: (listener: (value: T) => void) => () => void;
  /** The value now. It is the same object for as long as nothing in it changes. */
  readonly getSnapshot: () => T;
}

/** Equal numbers, texts and handles, or arrays and plain objects of such. */
function isSame(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (!isPlain(a) || !isPlain(b) || Array.isArray(a) !== Array.isArray(b)) return false;
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => Object.hasOwn(b, key) && isSame(a[key], b[key]));
}

function isPlain(value: unknown): value is Record<string, unknown> {
  return Array.isArray(value) || (value instanceof Object && Object.getPrototypeOf(value) === Object.prototype);
}

/** Gives a function that lists a query's handles, and makes a new list only when they have changed. */
function listOf(world: World, query: Query): () => readonly Entity[] {
  const matches = matchesOf(query);
  const { generations } = entitiesOf(world);
  let known = new Int32Array();
  let entities: readonly Entity[] = [];
  return () => {
    const { ids, count } = query;
    let same = 0;
    while (same < count && known[2 * same] === ids[same] && known[2 * same + 1] === generations[ids[same]]) same++;
    if (same === count && count === entities.length) return entities;
    const found: Id[] = [];
    matches.forEach((id) => found.push(proven(id)));
    known = Int32Array.from(found.flatMap((id) => [id, generations[id]]));
    return (entities = Object.freeze(found.map((id) => world.entity(id))));
  };
}

/** Follows the entities of a query. */
export function watch<N extends string>(world: World, query: Query<N>): Watched<readonly Entity<N>[]>;
/** Follows what `read` gives: a number or text, or copies such as `world.get` makes. It must change nothing. */
export function watch<T>(world: World, read: () => T): Watched<T>;
export function watch(world: World, source: Query | (() => unknown)): Watched<unknown> {
  const read = typeof source === 'function' ? source : listOf(world, source);
  const changed = createSignal<unknown>();
  let value = read();
  let told = value;
  let listeners = 0;
  let stops: (() => void)[] = [];
  const life = lifeOf(world);

  function getSnapshot(): unknown {
    const now = life.isOver ? value : read();
    if (!isSame(now, value)) value = now;
    return value;
  }

  function tell(): void {
    if (!Object.is(getSnapshot(), told)) changed.emit((told = value));
  }

  function subscribe(listener: (value: unknown) => void): () => void {
    tell();
    const disconnect = changed.connect(listener);
    // A paused game still draws, so edits and loads between steps show too.
    if (listeners++ === 0 && !life.isOver) stops = [onStep(world, 'done', tell), onStep(world, 'afterDraw', tell)];
    let isConnected = true;
    listener(value);
    return () => {
      disconnect();
      if (isConnected && --listeners === 0) for (const stop of stops) stop();
      isConnected = false;
    };
  }

  return { subscribe, getSnapshot };
}

/** A page may well outlast its game. It then keeps the last value. */
const lifeOf = perWorld((world) => {
  const life = { isOver: false };
  onDispose(world, () => (life.isOver = true));
  return life;
});

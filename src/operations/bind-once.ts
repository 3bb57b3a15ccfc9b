import { AbleError } from '../checks/errors.ts';
import { partsOf } from '../ecs/parts.ts';
import type { World } from '../ecs/world.ts';

/** A bound operation or command, and the user's set-ups, which must run before it is called. */
export interface Binding<T> {
  readonly bound: T;
  setUp(): void;
}

/** Binds once for each world. A set-up may bind what it belongs to, as one that recurses over a tree does. */
export function bindOnce<T>(world: World, key: unknown, create: () => Binding<T>): T {
  const state = partsOf(world).extension(key, () => ({ binding: create(), begun: false }));
  if (!state.begun) {
    state.begun = true;
    try {
      state.binding.setUp();
    } catch (error) {
      state.begun = false;
      throw error;
    }
  }
  return state.binding.bound;
}

/** Stands in for what a set-up has yet to return. */
export function unready(name: string): () => never {
  return () => {
    const message = `Cannot use ${name} before its set-up has finished. Bind it there, and call it from the function that the set-up returns.`;
    throw new AbleError('WORLD_BUSY', message);
  };
}

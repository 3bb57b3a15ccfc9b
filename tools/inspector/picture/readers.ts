import type { Id, World } from 'able-ecs';

/** Gives a field of one component of one entity. */
export type Read = (field: string) => unknown;

/**
 * Gives how to read an entity's component of some name. It looks among those that the world has met: using the
 * engine's own would add them to the world, and clash with a game's of the same name.
 */
export function readerOf(world: World, name: string): (id: Id) => Read | undefined {
  const component = world.components().find((known) => known.name === name);
  if (!component) return () => undefined;
  const columns = world.store(component) as Readonly<Partial<Record<string, ArrayLike<unknown>>>>;
  return (id) => (world.has(id, component) ? (field) => columns[field]?.[id] : undefined);
}

/** Gives how to read the `Hud` that puts an entity on the screen: its own, or that of what it is placed relative to. */
export function hudReaderOf(world: World): (id: Id) => Read | undefined {
  const [hudOf, localOf] = ['Hud', 'LocalTransform'].map((name) => readerOf(world, name));
  return function find(id): Read | undefined {
    const parent = localOf(id) && world.parent(id);
    return hudOf(id) ?? (parent ? find(world.id(parent)) : undefined);
  };
}

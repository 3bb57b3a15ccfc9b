import { type Id, Position, type World } from 'able-ecs';

/** Puts a new entity where another is, and gives it back. */
export function putAt<T extends Id<'Position'>>(world: World, id: T, other: Id<'Position'>): T {
  const place = world.ref(id, Position);
  place.x = world.ref(other, Position).x;
  place.y = world.ref(other, Position).y;
  return id;
}

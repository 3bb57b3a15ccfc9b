import { AbleError } from '../checks/errors.ts';
import { hasBit } from './memory/bits.ts';
import type { Parts } from './parts.ts';
import type { Store } from './stores/store.ts';

/** Such as `entity 12 (Fish)`. A prefab's store is made after those of its bases, so the last one is the most specific. */
export function describeEntity({ stores }: Parts, id: number): string {
  const prefab = stores.list.findLast(({ component, members }) => component === null && hasBit(members, id));
  return prefab ? `entity ${id} (${prefab.layout.name})` : `entity ${id}`;
}

/** Such as `Body, Divable`. */
export function describeComponents({ stores }: Parts, id: number): string {
  const names = stores.componentsOf(id).map(({ name }) => name);
  return names.join(', ') || 'no components';
}

/** The id of a live entity that has the component. */
export function requireMember(parts: Parts, ref: unknown, store: Store, verb: 'read' | 'set'): number {
  const id = parts.entities.find(ref);
  return hasBit(store.members, id) ? id : refuse(parts, ref, store, verb);
}

function refuse(parts: Parts, ref: unknown, store: Store, verb: 'read' | 'set'): never {
  const { name } = store.layout;
  const id = parts.entities.require(ref, `${verb} ${name} of`);
  const remedy = verb === 'read' ? 'use tryGet' : 'use add';
  throw new AbleError(
    'MISSING_COMPONENT',
    `Cannot ${verb} ${name} of ${describeEntity(parts, id)}: it has ${describeComponents(parts, id)}. Check world.has(entity, ${name}), or ${remedy}.`,
  );
}

import { membersOf, perWorld } from '../../src/extend.ts';
import type { Selector, World } from '../../src/index.ts';
import { contactSides } from './contact-sides.ts';
import { apart } from './walk.ts';

/** Makes a query once for each world and pair of sides, so that asking for it again within a step costs nothing. */
export function bySides<T>(
  create: (world: World, first: Selector, second: Selector) => T,
): (world: World, first: Selector, second: Selector) => T {
  const madeIn = perWorld(() => new Map<Selector, Map<Selector, T>>());
  return apart((world, first, second) => {
    const made = madeIn(world);
    const known = made.get(first)?.get(second);
    if (known !== undefined) return known;
    for (const side of [first, second]) membersOf(world, side);
    contactSides(world).add(first).add(second);
    const query = create(world, first, second);
    made.set(first, (made.get(first) ?? new Map<Selector, T>()).set(second, query));
    return query;
  });
}

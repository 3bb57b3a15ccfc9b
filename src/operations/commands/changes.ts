import type { Pairs } from '../../ecs/relations/pairs.ts';
import type { Cells } from '../../ecs/stores/cells.ts';
import type { Store } from '../../ecs/stores/store.ts';
import type { Whole } from './wholes.ts';

/**
 * One thing that can be true of an entity. `life` and a store are true when enabled, false when disabled, and undefined
 * when absent. Cells give a field's value. A parent, or the target of a field, is a handle or null. A whole
 * gives, for each of its stores, the values of its fields or, for a tag, whether it is enabled. A relation gives
 * the entity's pairs.
 */
export type Fact = 'life' | 'parent' | Store | Cells | Whole | Pairs;

/** For each fact that changed, its value before and after. */
export type Facts = Map<Fact, [before: unknown, after: unknown]>;

/** The owner of the fields of resources. No entity has this handle. */
export const RESOURCES = 0;

/** What an edit did, by the handle of the entity that it did it to. */
export type Changes = Map<number, Facts>;

/** Adds a later change. One that leads back to where the fact began cancels out. */
export function note(changes: Changes, owner: number, fact: Fact, before: unknown, after: unknown): void {
  if (Object.is(before, after)) return;
  const facts: Facts = changes.get(owner) ?? new Map();
  const first = facts.has(fact) ? facts.get(fact)?.[0] : before;
  if (Object.is(first, after)) facts.delete(fact);
  else facts.set(fact, [first, after]);
  if (facts.size === 0) changes.delete(owner);
  else changes.set(owner, facts);
}

export function merge(changes: Changes, later: Changes): void {
  for (const [owner, facts] of later) {
    for (const [fact, [before, after]] of facts) note(changes, owner, fact, before, after);
  }
}

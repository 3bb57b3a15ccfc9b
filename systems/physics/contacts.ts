import type { ProvenBy } from '../../src/extend.ts';
import type { Id, Selector, World } from '../../src/index.ts';
import { bySides } from './by-sides.ts';
import { ContactWalk } from './contact-walk.ts';
import { apart, Walks } from './walk.ts';

/** Two entities that touched. `for…of` gives each its own object. `forEach` reuses one, so copy what you keep. */
export interface Contact<A extends string = never, B extends string = never> {
  /** The side that has the first component asked for. */
  readonly a: Id<A>;
  /** The other side. */
  readonly b: Id<B>;
  /** False if they touched in the step before too. */
  readonly isNew: boolean;
  /** When they first touched, as a share of the step. */
  readonly time: number;
  /** The direction in which `b` pushes `a`. Its length is 1. */
  readonly normalX: number;
  /** The downward part of that direction. */
  readonly normalY: number;
  /** With a rigid body, the force of the hit: the mass × pixels a second that each side got in this step. */
  readonly impulse?: number;
  /** With a rigid body, where they touch. */
  readonly x?: number;
  /** The same, downwards. */
  readonly y?: number;
}

/** Contacts of the last physics phase, earliest first. A loop passes over those of an entity despawned meanwhile. */
export interface ContactQuery<A extends string = never, B extends string = never> extends Iterable<Contact<A, B>> {
  /** Like a `for` loop. Make `visit` at set-up. */
  forEach(visit: (a: Id<A>, b: Id<B>, contact: Contact<A, B>) => void): void;
}

/** The pairs that began to touch, where `a` has the first component or prefab and `b` the second. */
export function collisions<A extends Selector, B extends Selector>(
  world: World,
  a: A,
  b: B,
): ContactQuery<ProvenBy<A>, ProvenBy<B>> {
  return newContacts(world, a, b) as ContactQuery<ProvenBy<A>, ProvenBy<B>>;
}

/** Like `collisions`, but every pair that touches, new or not. */
export function contacts<A extends Selector, B extends Selector>(
  world: World,
  a: A,
  b: B,
): ContactQuery<ProvenBy<A>, ProvenBy<B>> {
  return allContacts(world, a, b) as ContactQuery<ProvenBy<A>, ProvenBy<B>>;
}

const newContacts = bySides((world, first, second) => selectContacts(world, first, second, 1));
const allContacts = bySides((world, first, second) => selectContacts(world, first, second, 0));

function selectContacts(world: World, first: Selector, second: Selector, leastNew: number): ContactQuery {
  const walks = new Walks(() => new ContactWalk(world, first, second));
  // The first walk brings the table into the world.
  walks.lend().return();
  const start = (): ContactWalk => walks.lend().begin(leastNew);
  return {
    forEach(visit) {
      const walk = start();
      while (walk.advance()) visit(walk.contact.a, walk.contact.b, walk.contact);
      walk.return();
    },
    [Symbol.iterator]: apart(start),
  };
}

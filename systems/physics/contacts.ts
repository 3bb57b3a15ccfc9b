import { Contacts } from '../../components/physics.ts';
import { hasBit, membersOf, proven, type ProvenBy, rowsOf, stepState } from '../../src/extend.ts';
import type { Id, Selector, World } from '../../src/index.ts';
import { contactSides } from './contact-sides.ts';
import { sortStart } from './sort-start.ts';

/** Two entities that touched. `forEach` reuses the object, so copy what you keep. */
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
}

/** Contacts of the last physics phase, earliest first. A loop passes over those of an entity despawned meanwhile. */
export interface ContactQuery<A extends string = never, B extends string = never> extends Iterable<Contact<A, B>> {
  /** Like a `for` loop, but it allocates nothing if `visit` is made at set-up. */
  forEach(visit: (a: Id<A>, b: Id<B>, contact: Contact<A, B>) => void): void;
}

/** The pairs that began to touch, where `a` has the first component or prefab and `b` the second. Make it at set-up. */
export function collisions<A extends Selector, B extends Selector>(
  world: World,
  a: A,
  b: B,
): ContactQuery<ProvenBy<A>, ProvenBy<B>> {
  return selectContacts(world, a, b, 1);
}

/** Like `collisions`, but every pair that touches, new or not. */
export function contacts<A extends Selector, B extends Selector>(
  world: World,
  a: A,
  b: B,
): ContactQuery<ProvenBy<A>, ProvenBy<B>> {
  return selectContacts(world, a, b, 0);
}

/** A key is `moment × KEY_SPAN + row × 2 + swapped`, so that sorting keys sorts by time and then by ids. */
const KEY_SPAN = 0x200_0000;

function selectContacts<A extends string, B extends string>(
  world: World,
  first: Selector,
  second: Selector,
  leastNew: number,
): ContactQuery<A, B> {
  const step = stepState(world);
  const firsts = membersOf(world, first).active;
  const seconds = membersOf(world, second).active;
  contactSides(world).add(first).add(second);
  const table = rowsOf(world, Contacts);
  const [low, high] = [table.targetsOf('low'), table.targetsOf('high')];
  const { isNew, time, normalX, normalY } = table.columns;
  const contact = { a: proven<A>(0), b: proven<B>(0), isNew: false, time: 0.5, normalX: 0.5, normalY: 0.5 };
  let keys = new Float64Array(64);

  function collect(): number {
    // A pause keeps the last contacts for when it ends. Until then they must not be reported again and again.
    if (step.paused) return 0;
    let count = 0;
    for (let row = 0; row < table.count; row++) {
      if (isNew[row] < leastNew) continue;
      const a = low.targets[row];
      const b = high.targets[row];
      const isStraight = hasBit(firsts, a) && hasBit(seconds, b);
      if (!isStraight && !(hasBit(firsts, b) && hasBit(seconds, a))) continue;
      if (count === keys.length) {
        const grown = new Float64Array(count * 2);
        grown.set(keys);
        keys = grown;
      }
      keys[count++] = Math.floor(time[row] * KEY_SPAN) * KEY_SPAN + row * 2 + (isStraight ? 0 : 1);
    }
    sortStart(keys, count);
    return count;
  }

  /** Fills in `contact`, and tells whether both sides still match. */
  function load(list: Float64Array, index: number): boolean {
    const key = list[index] & (KEY_SPAN - 1);
    const row = key >> 1;
    const sign = key & 1 ? -1 : 1;
    contact.a = proven((key & 1 ? high : low).target(row));
    contact.b = proven((key & 1 ? low : high).target(row));
    contact.isNew = isNew[row] !== 0;
    contact.time = time[row];
    contact.normalX = normalX[row] * sign + 0;
    contact.normalY = normalY[row] * sign + 0;
    return hasBit(firsts, contact.a) && hasBit(seconds, contact.b);
  }

  return {
    forEach(visit) {
      for (let i = 0, count = collect(); i < count; i++) if (load(keys, i)) visit(contact.a, contact.b, contact);
    },
    *[Symbol.iterator]() {
      const count = collect();
      const list = keys.slice(0, count);
      for (let i = 0; i < count; i++) if (load(list, i)) yield { ...contact };
    },
  };
}

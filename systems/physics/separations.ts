import { Contacts } from '../../components/physics.ts';
import { type Id, type ProvenBy, vouch } from '../../src/ecs/entities/proof.ts';
import { bool, entity } from '../../src/ecs/fields/others.ts';
import { hasBit } from '../../src/ecs/memory/bits.ts';
import { partsOf } from '../../src/ecs/parts.ts';
import type { Selector } from '../../src/ecs/queries/terms.ts';
import { defineTable } from '../../src/ecs/stores/table.ts';
import type { World } from '../../src/ecs/world.ts';
import { pairRows } from './contact-rows.ts';
import { contactSides } from './contact-sides.ts';
import { workspaceOf } from './workspace.ts';

interface Separation<A extends string, B extends string> {
  /** The side that had the first component asked for. */
  readonly a: Id<A> | null;
  /** The other side. */
  readonly b: Id<B> | null;
}

/** Pairs that stopped touching in the last physics phase. A side is null if it is gone, or has lost the component. */
export interface SeparationQuery<A extends string = never, B extends string = never> extends Iterable<
  Separation<A, B>
> {
  /** Like a `for` loop, but it allocates nothing if `visit` is made at set-up. */
  forEach(visit: (a: Id<A> | null, b: Id<B> | null) => void): void;
}

/** The end of each pair that `collisions` gives: they parted, or one was despawned or disabled. Make it at set-up. */
export function separations<A extends Selector, B extends Selector>(
  world: World,
  a: A,
  b: B,
): SeparationQuery<ProvenBy<A>, ProvenBy<B>> {
  const parts = partsOf(world);
  for (const selector of [a, b]) contactSides(world).add(parts.queries.storeOf(selector));
  const name = `Contacts of ${a.name} with ${b.name}`;
  return vouch(parts.extension(name, () => followPairs(world, name, a, b)));
}

/** Nothing tells what a despawned entity was, so each kind of pair is followed in a table of its own. */
function followPairs(world: World, name: string, first: Selector, second: Selector): SeparationQuery {
  const { queries, schedule } = partsOf(world);
  const firsts = queries.storeOf(first);
  const seconds = queries.storeOf(second);
  const [all, low, high] = pairRows(world, Contacts);
  const { isNew } = world.table(Contacts).columns;
  const type = defineTable(name, { a: entity(), b: entity(), hasEnded: bool() }, { capacity: all.capacity * 2 });
  const [table, a, b] = pairRows(world, type);
  const { hasEnded } = world.table(type).columns;

  function lasts(one: number, other: number): boolean {
    const least = Math.min(one, other);
    const most = Math.max(one, other);
    for (let from = 0, to = all.count; from < to;) {
      const row = (from + to) >> 1;
      const order = low.targets[row] - least || high.targets[row] - most;
      if (order === 0) return isNew[row] === 0;
      if (order < 0) from = row + 1;
      else to = row;
    }
    return false;
  }

  function append(one: number, other: number, ended: boolean): void {
    a.write(table.count, one);
    b.write(table.count, other);
    hasEnded[table.count++] = ended ? 1 : 0;
  }

  workspaceOf(world).afterContacts.push(() => {
    const { count } = table;
    table.count = 0;
    for (let row = 0; row < count; row++) {
      if (!hasEnded[row]) append(a.target(row), b.target(row), !lasts(a.target(row), b.target(row)));
    }
    for (let row = 0; row < all.count; row++) {
      if (!isNew[row]) continue;
      const one = low.targets[row];
      const other = high.targets[row];
      if (hasBit(firsts.active.words, one) && hasBit(seconds.active.words, other)) append(one, other, false);
      else if (hasBit(firsts.active.words, other) && hasBit(seconds.active.words, one)) append(other, one, false);
    }
  });

  const proven = (members: Int32Array, id: number): Id | null => vouch(hasBit(members, id) ? id : null);
  return {
    forEach(visit) {
      for (let row = 0; row < table.count && !schedule.frozen; row++) {
        if (hasEnded[row]) visit(proven(firsts.members, a.target(row)), proven(seconds.members, b.target(row)));
      }
    },
    *[Symbol.iterator]() {
      for (let row = 0; row < table.count && !schedule.frozen; row++) {
        if (hasEnded[row])
          yield { a: proven(firsts.members, a.target(row)), b: proven(seconds.members, b.target(row)) };
      }
    },
  };
}

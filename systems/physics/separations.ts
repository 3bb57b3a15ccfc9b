import {
  hasBit,
  type Members,
  membersOf,
  perWorld,
  proven,
  type ProvenBy,
  rowsOf,
  stepState,
} from '../../src/extend.ts';
import { bool, defineTable, entity, type Id, type Selector, type World } from '../../src/index.ts';
import { bySides } from './by-sides.ts';
import { plainRows } from './contact-walk.ts';
import { type PairRows, type RigidSide, rigidSlot } from './rigid-slot.ts';
import { apart, Walk, Walks } from './walk.ts';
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
  /** Like a `for` loop. Make `visit` at set-up. */
  forEach(visit: (a: Id<A> | null, b: Id<B> | null) => void): void;
}

/** The end of each pair that `collisions` gives: they parted, or one was despawned or disabled. Make it at set-up. */
export function separations<A extends Selector, B extends Selector>(
  world: World,
  a: A,
  b: B,
): SeparationQuery<ProvenBy<A>, ProvenBy<B>> {
  return endedContacts(world, a, b) as SeparationQuery<ProvenBy<A>, ProvenBy<B>>;
}

const endedContacts = bySides((world, a, b) => {
  const name = `Contacts of ${a.name} with ${b.name}`;
  const followed = followedPairs(world);
  if (!followed.has(name)) followed.set(name, followPairs(world, name, a, b));
  return followed.get(name)!;
});

const followedPairs = perWorld(() => new Map<string, SeparationQuery>());

/** Nothing tells what a despawned entity was, so each kind of pair is followed in a table of its own. */
function follow(world: World, name: string, rows: PairRows, firsts: Members, seconds: Members) {
  const rigid = rigidSlot(world);
  const { low, high, isNew } = rows;
  const type = defineTable(name, { a: entity(), b: entity(), hasEnded: bool() }, { capacity: rows.table.capacity * 2 });
  const table = rowsOf(world, type);
  const [a, b] = [table.targetsOf('a'), table.targetsOf('b')];
  const { hasEnded } = table.columns;

  function lasts(one: number, other: number): boolean {
    const least = Math.min(one, other);
    const most = Math.max(one, other);
    for (let from = 0, to = rows.table.count; from < to;) {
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

  function update(): void {
    const { count } = table;
    table.count = 0;
    for (let row = 0; row < count; row++) {
      if (!hasEnded[row]) append(a.target(row), b.target(row), !lasts(a.target(row), b.target(row)));
    }
    for (let row = 0; row < rows.table.count; row++) {
      if (isNew[row] <= 0) continue;
      const one = low.targets[row];
      const other = high.targets[row];
      if (rigid.side !== rows && rigid.side?.takes(one, other)) continue;
      if (hasBit(firsts.active, one) && hasBit(seconds.active, other)) append(one, other, false);
      else if (hasBit(firsts.active, other) && hasBit(seconds.active, one)) append(other, one, false);
    }
  }

  return { table, a, b, hasEnded, update };
}

function followPairs(world: World, name: string, first: Selector, second: Selector): SeparationQuery {
  const step = stepState(world);
  const firsts = membersOf(world, first);
  const seconds = membersOf(world, second);
  const followed: ReturnType<typeof follow>[] = [];
  function add(prefix: string, rows: PairRows, afterContacts: (() => void)[]): void {
    followed.push(follow(world, prefix + name, rows, firsts, seconds));
    afterContacts.push(followed.at(-1)!.update);
  }
  const addRigid = (side: RigidSide): void => add('able:Rigid', side, side.afterContacts);
  const { side, waiting } = rigidSlot(world);
  add('', plainRows(world), workspaceOf(world).afterContacts);
  if (side === null) waiting.push(addRigid);
  else addRigid(side);

  const ifIn = (members: Int32Array, id: number): Id | null => proven(hasBit(members, id) ? id : null);
  /** Moves a walk on to the next pair that has ended. */
  function advance(walk: SeparationWalk): boolean {
    for (; walk.source < followed.length && !step.paused; walk.source++, walk.row = 0) {
      const { table, a, b, hasEnded } = followed[walk.source];
      while (walk.row < table.count) {
        const row = walk.row++;
        if (!hasEnded[row]) continue;
        walk.a = ifIn(firsts.all, a.target(row));
        walk.b = ifIn(seconds.all, b.target(row));
        return true;
      }
    }
    return false;
  }

  const walks = new Walks(() => new SeparationWalk(advance));
  return {
    forEach(visit) {
      const walk = walks.lend().begin();
      while (advance(walk)) visit(walk.a, walk.b);
      walk.return();
    },
    [Symbol.iterator]: apart(() => walks.lend().begin()),
  };
}

class SeparationWalk extends Walk<Separation<never, never>> {
  source = 0;
  row = 0;
  a: Id | null = null;
  b: Id | null = null;
  private readonly step: (walk: SeparationWalk) => boolean;

  constructor(step: SeparationWalk['step']) {
    super();
    this.step = step;
  }

  get value(): Separation<never, never> | undefined {
    return this.done ? undefined : { a: this.a, b: this.b };
  }

  begin(): this {
    this.source = this.row = 0;
    return this;
  }

  advance(): boolean {
    return this.step(this);
  }
}

import { createWorld, defineRelation } from 'able-ecs';
import * as bitecs from 'bitecs';
import * as koota from 'koota';
import type { Contender, Suite } from '../harness/suite.ts';

const OWNERS = 1000;
const ITEMS = 10_000;

/** What each contender is asked to do. Items and owners go by their place. */
interface Inventory {
  give(item: number, owner: number): void;
  /** Visits the items, and gives the sum of their ids. */
  list(owner: number): number;
}

const many = <T>(length: number, make: () => T): T[] => Array.from({ length }, make);

function able(others = 0): Inventory {
  const OwnedBy = defineRelation('OwnedBy', {}, { exclusive: true });
  const world = createWorld({ capacity: OWNERS + ITEMS + others + 1 });
  const [owners, items] = [OWNERS, ITEMS].map((count) => many(count, () => world.id(world.spawn())));
  world.spawnMany(others, OwnedBy(world.spawn()));
  return {
    give: (item, owner) => void world.add(items[item], OwnedBy(owners[owner])),
    list(owner) {
      let sum = 0;
      for (const id of world.query(OwnedBy(owners[owner]))) sum += id;
      return sum;
    },
  };
}

function withBitecs(): Inventory {
  const OwnedBy = bitecs.createRelation(bitecs.makeExclusive);
  const world = bitecs.createWorld();
  const [owners, items] = [OWNERS, ITEMS].map((count) => many(count, () => bitecs.addEntity(world)));
  return {
    give: (item, owner) => void bitecs.addComponent(world, items[item], OwnedBy(owners[owner])),
    list(owner) {
      let sum = 0;
      for (const id of bitecs.query(world, [OwnedBy(owners[owner])])) sum += id;
      return sum;
    },
  };
}

function withKoota(): Inventory {
  const OwnedBy = koota.relation({ exclusive: true });
  const world = koota.createWorld();
  const [owners, items] = [OWNERS, ITEMS].map((count) => many(count, () => world.spawn()));
  return {
    give: (item, owner) => items[item].add(OwnedBy(owners[owner])),
    list(owner) {
      let sum = 0;
      for (const id of world.query(OwnedBy(owners[owner]))) sum += id;
      return sum;
    },
  };
}

/** Each run hands 100 items on, and then lists what each of their new owners has. */
function trading(create: () => Inventory): Contender {
  return () => {
    const inventory = create();
    for (let item = 0; item < ITEMS; item++) inventory.give(item, item % OWNERS);
    let turn = 0;
    return {
      run(): void {
        const first = (turn * 100) % ITEMS;
        const shift = 1 + Math.floor((turn * 100) / ITEMS);
        turn = (turn + 1) % ITEMS;
        for (let item = first; item < first + 100; item++) inventory.give(item, (item + shift) % OWNERS);
        for (let item = first; item < first + 100; item++) {
          if (inventory.list((item + shift) % OWNERS) === 0) throw new Error('An item is missing.');
        }
      },
    };
  };
}

/** Gives every entity a pair with one target in a shuffled order, lists them, and takes them off again. */
function crowding(count: number): Contender {
  return () => {
    const Likes = defineRelation('Likes');
    const world = createWorld({ capacity: 100_001 });
    const idol = Likes(world.spawn());
    const { ids } = world.spawnMany(count);
    return {
      run(): void {
        for (let done = 0; done < 100_000; done += count) {
          for (let i = 0; i < count; i++) world.add(ids[(i * 7919) % count], idol);
          if (world.query(idol).count !== count) throw new Error('A pair is missing.');
          for (let i = 0; i < count; i++) world.remove(ids[i], idol);
        }
      },
    };
  };
}

export default {
  title: 'Relations',
  cases: [
    {
      name: '100 of 10,000 items change owner, and 100 of 1,000 owners list theirs',
      contenders: {
        able: trading(able),
        'able, among 200,000 other pairs': trading(() => able(200_000)),
        bitecs: trading(withBitecs),
        koota: trading(withKoota),
      },
      targets: [
        { of: 'able', against: ['bitecs', 'koota'], speedup: 2 },
        { of: 'able, among 200,000 other pairs', against: ['able'], speedup: 0.5 },
        { of: 'able', bytesUnder: 16 },
      ],
    },
    {
      name: '100,000 pairs with one target are added, listed and removed',
      contenders: { 'able, all at once': crowding(100_000), 'able, 10,000 at a time': crowding(10_000) },
      targets: [{ of: 'able, all at once', against: ['able, 10,000 at a time'], speedup: 0.4 }],
    },
  ],
} satisfies Suite;

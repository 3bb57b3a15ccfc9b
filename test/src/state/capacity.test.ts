import * as able from 'able-ecs';
import { expect, test } from 'vitest';

const Named = able.defineComponent('Named', { name: able.text({ default: 'nobody' }) });
const Lines = able.defineTable('Lines', { line: able.text() });

test('a text column covers the ids in use, and not the spare capacity', () => {
  const world = able.createWorld({ capacity: 2_000_000 });
  const { name } = world.store(Named);
  const empty = world.snapshot();
  world.spawnMany(30_000);
  expect([name[30_000], name.length < 40_000]).toEqual(['nobody', true]);
  const last = world.spawn(Named({ name: 'last' }));
  for (let i = 0; i < 30_000; i++) world.table(Lines).push({ line: `${i}` });
  const [full, hash, save] = [world.snapshot(), world.hash(), able.saveWorld(world)];
  world.restore(empty);
  world.restore(full);
  expect([world.get(last, Named).name, world.hash()]).toEqual(['last', hash]);

  const other = able.createWorld({ capacity: 2_000_000 });
  other.store(Named);
  able.loadWorld(other, save);
  expect([other.table(Lines).get(29_999).line, other.hash()]).toEqual(['29999', hash]);
});

test.for([1023, 1024, 3000])('going back frees every later id of a capacity of %i, and no other', (capacity) => {
  const world = able.createWorld({ capacity });
  world.spawn();
  const [moment, save] = [world.snapshot(), able.saveWorld(world)];
  for (const goBack of [() => {}, () => world.restore(moment), () => able.loadWorld(world, save)]) {
    goBack();
    const { ids, count } = world.spawnMany(capacity - 1);
    expect([ids[0], ids[count - 1]]).toEqual([2, capacity]);
    expect(() => world.spawn()).toThrow('capacity');
  }
});

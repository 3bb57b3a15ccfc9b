import { createWorld, loadWorld, saveWorld } from 'able-ecs';
import { memoryOf } from 'able-ecs/extend';
import { expect, test } from 'vitest';

function worldWithMemory(words?) {
  const world = createWorld({ capacity: 8 });
  const outside = { words };
  memoryOf(world).remember('Outside', { keep: () => outside.words, put: (kept) => (outside.words = kept) });
  return { world, outside };
}

test('a snapshot holds and counts what is remembered, and the hash leaves it out', () => {
  const { world, outside } = worldWithMemory();
  const [empty, hash] = [world.snapshot(), world.hash()];
  outside.words = new Int32Array(1000).fill(7);
  const full = world.snapshot();
  expect([full.byteLength - empty.byteLength, world.hash()]).toEqual([4000, hash]);
  world.restore(empty);
  expect(outside.words).toBeUndefined();
  world.restore(full);
  expect(outside.words).toEqual(new Int32Array(1000).fill(7));
});

test('a save holds it, also after passing through a world that does not know it', () => {
  const stranger = createWorld({ capacity: 8 });
  loadWorld(stranger, saveWorld(worldWithMemory(Int32Array.of(1, -2, 3)).world));
  const { world, outside } = worldWithMemory();
  loadWorld(world, saveWorld(stranger));
  expect([...outside.words]).toEqual([1, -2, 3]);
  loadWorld(world, saveWorld(createWorld({ capacity: 8 })));
  expect(outside.words).toBeUndefined();
});

test('a name is taken once, by something with keep and put', () => {
  const { world } = worldWithMemory();
  expect(() => memoryOf(world).remember('Outside', { keep() {}, put() {} })).toThrow(/Outside/);
  expect(() => memoryOf(world).remember('Other', {})).toThrow(/keep and put/);
});

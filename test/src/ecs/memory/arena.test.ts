import { expect, test } from 'vitest';
import { Arena, createSimdMemory } from '../../../../src/ecs/memory/arena.ts';

test.each([
  ['a memory', createSimdMemory],
  ['plain buffers', () => null],
])('arrays from %s are zeroed, staggered and apart, and take one more reservation', (_, create) => {
  const arena = new Arena(create());
  // From this size on, plain buffers are shared too.
  arena.allocate(Uint8Array, 1 << 25);
  const arrays = Array.from({ length: 200 }, (_, i) => {
    const array = arena.allocate(i % 2 ? Float64Array : Uint16Array, i % 3 ? 3001 : 5);
    expect(array.some((value) => value !== 0)).toBe(false);
    return array.fill(i + 1);
  });
  expect(arrays.every((array, i) => array.every((value) => value === i + 1))).toBe(true);
  const starts = arrays.filter(({ length }) => length > 5).map(({ byteOffset }) => byteOffset % 4096);
  expect(starts).toEqual(starts.map((_, i) => ((i + 2) * 576) % 4096));
  expect(new Set(arrays.map(({ buffer }) => buffer)).size).toBeLessThanOrEqual(2);
});

test('a memory can be filled to its end, and then refuses', () => {
  const arena = new Arena(new WebAssembly.Memory({ initial: 1, maximum: 16, shared: true }));
  for (let page = 0; page < 15; page++) arena.allocate(Uint8Array, 65_536);
  expect(() => arena.allocate(Uint8Array, 65_536)).toThrow(expect.objectContaining({ code: 'OUT_OF_MEMORY' }));
  expect(arena.allocate(Uint8Array, 100)).toHaveLength(100);
});

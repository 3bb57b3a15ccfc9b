import { defineScene, type ReadFile } from 'able-ecs';
import { expect, test } from 'vitest';
import { Body } from '../../../support/animals.ts';

test('a scene makes a world from its options, and reports on it', () => {
  const scene = defineScene(
    'herd',
    (world, { size }) => {
      for (let i = 0; i < size; i++) world.spawn(Body);
    },
    {
      options: { size: 3 },
      capacity: ({ size }) => size + 1,
      report: (world) => [world.count, world.capacity, world.kernels],
    },
  );
  expect(scene.report(scene.createWorld())).toEqual([3, 4, 'simd']);
  expect(scene.report(scene.createWorld({ options: { size: 9 }, kernels: 'portable' }))).toEqual([9, 10, 'portable']);
});

test('assets are read once each, with progress, and a failure names the file', async () => {
  const assets = async (read) => ({
    level: (await read('level'))[0],
    images: { a: { url: 'sheet', width: 1, height: 1 }, b: { url: 'sheet', width: 1, height: 1 } },
  });
  const scene = defineScene('level', (world, _, { level }) => void world.spawn(Body({ length: level })), { assets });
  expect(() => scene.createWorld()).toThrow(/loadAssets/);
  const progress = [];
  const loaded = await scene.loadAssets({
    read: async () => Uint8Array.of(7),
    onProgress: (...news) => progress.push(news),
  });
  expect(progress).toEqual([
    [1, 1, 'level'],
    [2, 2, 'sheet'],
  ]);
  expect(scene.createWorld({ assets: loaded }).get(1, Body).length).toBe(7);
  await expect(scene.loadAssets()).rejects.toThrow(/Cannot load level: ENOENT/);
});

test('an assets function may return nothing but data of its own', async () => {
  const scene = defineScene('level', (world, _, { length }) => void world.spawn(Body({ length })), {
    assets: async (read: ReadFile) => ({ length: (await read('level')).length }),
  });
  const assets = await scene.loadAssets({ read: async () => new Uint8Array(3) });
  expect(scene.createWorld({ assets }).get(1, Body).length).toBe(3);
});

test.each([
  [{ description: 7 }, /describe odd/],
  [{ options: 3 }, /options of odd/],
  [{ report: {} }, /report of odd/],
  [{ assets: async () => {} }, /assets of odd: got undefined/],
  [{ assets: { sounds: ['a.wav'] } }, /sounds of odd/],
  [{ assets: { fonts: { Plain: 'a.woff2' } } }, /fonts\.Plain of odd/],
  [{ assets: (read) => read(new URL('file:///a')) }, /href/],
])('malformed details are refused by name: %o', async (details, message) => {
  const load = async () => defineScene('odd', () => {}, details).loadAssets();
  await expect(load()).rejects.toMatchObject({ code: 'BAD_ARGUMENT', message: expect.stringMatching(message) });
});

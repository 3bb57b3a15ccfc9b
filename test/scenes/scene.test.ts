import { defineScene } from 'able-ecs';
import { expect, test } from 'vitest';
import { Body } from '../support/animals.ts';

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

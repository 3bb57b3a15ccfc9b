import { Camera, createWorld, defineSystem, picturePlugin, teleport } from 'able-ecs';
import { expect, test } from 'vitest';

test('between two steps a zoom is part of the way, by ratio, unless the camera has jumped', () => {
  const world = createWorld();
  picturePlugin(world);
  const camera = world.spawn(Camera);
  world.addSystem(defineSystem('swoop', () => () => world.set(camera, Camera, { zoom: 4 })));
  world.step(1 / 60);
  expect([0, 0.5, 1].map((alpha) => world.draw(alpha).view.zoom)).toEqual([1, 2, 4].map((n) => expect.closeTo(n)));
  teleport(world, camera, 0, 0);
  expect(world.draw(0.5).view.zoom).toBe(4);
});

import { Camera, Position, toSvg } from 'able-ecs';
import { expect, test } from 'vitest';
import { report } from '../../../examples/shapes/report.ts';
import scene from '../../../examples/shapes/scene.ts';
import { garbageOf } from '../../support/garbage.ts';

const shapeOf = (world, name) => report(world).shapes.find((shape) => shape.name === name);

function drag(world, [x, y], [toX, toY]) {
  world.input.point(x, y, true);
  world.step(0);
  world.input.point(toX, toY, false);
  world.step(0);
}

test('it shows the measures of each shape, and follows the panel', () => {
  const world = scene.createWorld();
  expect(shapeOf(world, 'Rectangle')).toEqual({
    name: 'Rectangle',
    area: 20_000,
    perimeter: 600,
    centroid: [425, 170],
  });
  expect(shapeOf(world, 'Horseshoe').area).toBe(190 * 180 - 148 * 96);
  world.input.send('choose', 'Rectangle');
  world.input.send('scaleX', 2);
  world.step(0);
  expect(toSvg(world.draw())).toMatch(/A 40,000\s+P 1000/);
});

test('a dragged shape overlaps a concave one only where they really meet', () => {
  const world = scene.createWorld();
  const pairs = () => report(world).overlaps.filter((pair) => pair.includes('Circle'));
  world.input.send('scaleX', 0.5);
  world.input.send('scaleY', 0.5);
  drag(world, [160, 190], [200, 500]);
  expect([shapeOf(world, 'Circle').centroid, pairs()]).toEqual([[190, 500], []]);
  drag(world, [190, 500], [190, 520]);
  expect(pairs()).toEqual([['Horseshoe', 'Circle']]);
});

test('the camera pans when the paper is dragged but not when a shape is, and can follow that shape', () => {
  const world = scene.createWorld({ kernels: 'portable' });
  const looksAt = () => world.get(world.query(Camera).first, Position);
  world.input.send('camera', 'pan');
  drag(world, [150, 190], [180, 230]);
  expect(looksAt()).toEqual({ x: 500, y: 360 });
  drag(world, [20, 20], [50, 30]);
  expect(looksAt()).toEqual({ x: 470, y: 350 });
  world.input.send('camera', 'follow');
  for (let second = 0; second < 10; second++) world.step(1);
  expect(looksAt()).toEqual({ x: expect.closeTo(180), y: expect.closeTo(230) });
});

test('a steady step and frame leave no garbage', async () => {
  expect(await garbageOf(new URL('steady-step.ts', import.meta.url), 'shapes')).toBeLessThan(16);
});

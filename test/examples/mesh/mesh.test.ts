import { meshOf } from 'able-ecs';
import { expect, test } from 'vitest';
import { AREA, Vertices } from '../../../examples/mesh/components.ts';
import { countParts, readProbe } from '../../../examples/mesh/report.ts';
import scene from '../../../examples/mesh/scene.ts';
import { garbageOf } from '../../support/garbage.ts';

test('it has exactly the faces asked for, and they cover its area', () => {
  for (const faces of [...Array.from({ length: 30 }, (_, i) => i + 1), 240, 5001]) {
    const world = scene.createWorld({ options: { faces }, kernels: 'portable' });
    expect(countParts(world).faces).toBe(faces);
    for (let i = 0; i < 50; i++) {
      const point = {
        x: AREA.left + world.random.next() * AREA.width,
        y: AREA.top + world.random.next() * AREA.height,
      };
      expect(meshOf(world, Vertices).faceAt(point)).not.toBe(null);
    }
  }
  expect(() => scene.createWorld({ options: { faces: 0.5 } })).toThrow(/whole number/);
});

test('the probe reads the field, and a click makes a face flat', () => {
  const world = scene.createWorld({ options: { faces: 5000, smooth: 1 } });
  const read = (x, y, down) => (world.input.point(x, y, down), world.step(0), readProbe(world));
  const bend = Math.sin(200 / 105);
  const smooth = read(300, 200);
  expect(smooth.heat).toBeCloseTo(0.5 + 0.33 * Math.sin(300 / 95 + bend * 1.3) + 0.17 * bend, 2);
  expect(read(300.01, 200).heat).not.toBe(smooth.heat);
  const flat = read(300, 200, true);
  expect([flat.method, flat.cell, read(300.01, 200, false).heat]).toEqual(['flat', 'North-west', flat.heat]);
});

test('a finger reads a face and leaves it as it is, until a command switches it', () => {
  const world = scene.createWorld({ options: { smooth: 1 } });
  world.input.point(300, 200, true);
  world.input.send('finger', 2);
  world.step(0);
  expect(readProbe(world)).toMatchObject({ x: 300, y: 200, method: expect.stringMatching(/^b/) });
  world.input.send('switch');
  world.step(0);
  expect(readProbe(world).method).toBe('flat');
});

test('a steady step and frame leave no garbage', async () => {
  expect(await garbageOf(new URL('../shapes/steady-step.ts', import.meta.url), 'mesh')).toBeLessThan(16);
});

import { readFileSync } from 'node:fs';
import { loadWorld, toSvg } from 'able-ecs';
import { afterEach, expect, test } from 'vitest';
import { Label, WiredTo } from '../../../examples/devices/components.ts';
import { Guard } from '../../../examples/devices/prefabs.ts';
import scene from '../../../examples/devices/scene.ts';

const worlds = [];
afterEach(() => worlds.splice(0).forEach((world) => world.destroy()));

function start(settings = {}) {
  const world = scene.createWorld(settings);
  worlds.push(world);
  const run = (seconds) => Array.from({ length: seconds * 60 }, () => world.step(1 / 60));
  const send = (name, data = null) => (world.input.send(name, data), world.step(1 / 60));
  const device = (wanted) => scene.report(world).devices.find(({ name }) => name === wanted);
  // Holds the cat between the rows, out of every sensor's range.
  world.input.point(600, 320, true);
  return { world, run, send, device };
}

test('a device cannot be made without a label', () => {
  // @ts-expect-error
  expect(() => start().world.spawn(Guard)).toThrow(/needs Label/);
});

test('a command to all reaches only those that qualify', () => {
  const { run, send, device } = start();
  send('stop');
  send('intensityAll', 0.25);
  run(3);
  expect(['Lamp', 'Guard', 'Beacon', 'Siren'].map((name) => device(name).intensity)).toEqual([0, 0.25, 0.25, null]);
  send('startAll');
  send('ringAll');
  expect(['Lamp', 'Guard', 'Siren'].map((name) => device(name).ringing)).toEqual([null, true, true]);
  run(3);
  expect(device('Lamp')).toMatchObject({ powered: true, intensity: 0.6, tasks: [] });
});

test('the policy decides what a sensor sees, and its signal rings the siren that is wired to it', () => {
  const { world, run, send, device } = start();
  world.input.point(744 - 112, 170 + 112, true);
  run(4);
  expect([device('Eye').reading, device('Siren').ringing]).toEqual([0, false]);
  send('policy', 'square');
  expect(device('Eye').reading).toBeCloseTo(1 - 112 / 140, 2);
  expect([device('Siren').ringing, device('Beacon').ringing, scene.report(world).trips]).toEqual([true, false, 1]);
});

test('a sensor that is stopped puts out the LED that is wired to it', () => {
  const { world, run, send, device } = start();
  world.input.point(168, 470, true);
  run(4);
  expect(device('Beacon').intensity).toBe(1);
  send('select', 'Chime');
  send('stop');
  run(3);
  expect([device('Beacon').intensity, device('Chime').reading]).toEqual([0, 0]);
  send('start');
  run(3);
  expect(device('Beacon').intensity).toBe(1);
});

test('queued tasks of mixed kinds run in turn', () => {
  const { run, send, device } = start();
  send('select', 'Beacon');
  for (const routine of ['Alarm', 'Rest', 'Shut down']) send('queue', routine);
  expect(device('Beacon')).toMatchObject({ ringing: true, tasks: ['Alarm', 'Rest', 'Shut down'] });
  run(3);
  expect(device('Beacon')).toMatchObject({ ringing: false, tasks: ['Rest', 'Shut down'] });
  run(3);
  expect(device('Beacon')).toMatchObject({ powered: false, tasks: [] });
});

test('both engines agree, also after a rollback, and drawing changes nothing', () => {
  const [simd, portable] = [start(), start({ kernels: 'portable' })];
  for (const { world, run } of [simd, portable]) {
    world.input.point(600, 320, false);
    run(1);
  }
  const snapshot = simd.world.snapshot();
  simd.send('policy', 'diamond');
  simd.send('stopAll');
  simd.world.restore(snapshot);
  expect(toSvg(simd.world.draw())).toContain('>Night light<');
  simd.run(10);
  portable.run(10);
  expect(simd.world.hash()).toBe(portable.world.hash());
  expect(scene.report(simd.world).trips).toBeGreaterThan(0);
});

test('a released save keeps its wires', () => {
  const { world } = start();
  loadWorld(world, readFileSync(new URL('../../release/fixtures/recordings/devices-160.save', import.meta.url)));
  const nameOf = (id) => world.get(id, Label).name;
  const wires = Array.from(world.query(WiredTo), (id) => [id, ...world.targets(id, WiredTo)].map(nameOf).join(' to '));
  expect(wires).toEqual(['Siren to Eye', 'Beacon to Chime']);
});

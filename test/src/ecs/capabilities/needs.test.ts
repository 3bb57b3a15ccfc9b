import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { createWorld, defineComponent, definePrefab } from 'able-ecs';

const Powered = defineComponent('Powered');
const Sensor = defineComponent('Sensor');
const Probe = defineComponent('Probe', {}, { requires: [Sensor] });
const Device = definePrefab('Device', [Powered], { needs: [Sensor] });

test('a prefab that extends another supplies what that needs, or hands the need on', () => {
  expect(() => definePrefab('Broken', [Device])).toThrow(/define Broken: Device needs Sensor/);
  expect(definePrefab('Thermometer', [Device, Probe]).needs).toEqual([]);
  expect(definePrefab('Portable', [Device], { needs: [Sensor] }).needs).toEqual([Sensor]);
});

test('whoever spawns or adds a prefab supplies what it needs', () => {
  const world = createWorld({ capacity: 8 });
  const [blank, probe] = [world.spawn(), world.spawn(Probe)];
  for (const attempt of [() => world.spawn(Device), () => world.spawner(Device), () => world.add(blank, Device)]) {
    expect(attempt).toThrow(/Device needs Sensor/);
  }
  expect([world.count, world.components(blank)]).toEqual([2, []]);
  world.add(probe, Device);
  world.spawn(Device, Sensor);
  expect(world.query(Device).count).toBe(2);
});

test('the compiler checks needs, commands and operations', () => {
  const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));
  const compiler = [path('../../../../node_modules/typescript/lib/tsc.js'), '-p', path('./tsconfig.json')];
  const { stdout, status } = spawnSync(process.execPath, compiler, { encoding: 'utf8' });
  expect([stdout, status]).toEqual(['', 0]);
}, 120_000);

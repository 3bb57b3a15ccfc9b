// Compiled, never run. Each marked line must fail to compile, and every other must pass.
import type { Ingredient } from 'able-ecs';
import { createWorld, defineCommand, defineComponent, defineOperation, definePrefab, f32 } from 'able-ecs';

const Powered = defineComponent('Powered');
const Sensor = defineComponent('Sensor', { reading: f32() });
const Probe = defineComponent('Probe', {}, { requires: [Sensor] });
const world = createWorld();

const Device = definePrefab('Device', [Powered], { needs: [Sensor] });
const Thermometer = definePrefab('Thermometer', [Device, Sensor({ reading: 20 })]);
const Portable = definePrefab('Portable', [Device], { needs: [Sensor] });
world.get(world.spawn(Device, Sensor), Sensor);
world.get(world.spawn(Thermometer), Powered);
world.spawn(Probe, Portable);
world.spawn(...([] as Ingredient[]));
world.spawn();
// @ts-expect-error nothing supplies Sensor
world.spawn(Device);
// @ts-expect-error a spawner supplies nothing
world.spawner(Device);
world.get(world.spawner(Thermometer)(), Sensor);
// @ts-expect-error the need is handed on
world.spawn(Portable, Powered);
// @ts-expect-error it neither supplies Sensor nor hands the need on
definePrefab('Broken', [Device]);
// @ts-expect-error spawning proves only what is listed
world.get(world.spawn(Powered), Sensor);

const calibrate = defineCommand('Calibrate', [Sensor], { to: f32() }, (world) => (id, { to }) => {
  world.set(id, Sensor, { reading: to });
}).bind(world);
const plain = world.spawn(Powered);
calibrate(world.spawn(Thermometer), { to: 1 });
if (calibrate.supports(plain)) calibrate.queue(plain);
else world.get(plain, Powered);
// @ts-expect-error it is not known to have Sensor
calibrate(plain);
// @ts-expect-error no such field
calibrate.all({ by: 1 });

const read = defineOperation<number, [scale: number]>('read', (on) => [
  on([Probe], (world) => (id, scale) => world.get(id, Sensor).reading * scale),
  // @ts-expect-error the case does not list Sensor
  on([Powered], (world) => (id) => world.get(id, Sensor).reading),
  // @ts-expect-error the result is no number
  on([Sensor], () => () => 'high'),
]).bind(world);
read.all(world.store(Sensor).reading, 2);
// @ts-expect-error the argument is missing
read(plain);

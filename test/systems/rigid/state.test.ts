import { collisions, contacts, defineStates, loadWorld, saveWorld, Square, states, Time, timePlugin } from 'able-ecs';
import { join, loadRigidEngine, RigidBody } from 'able-ecs/rigid';
import { expect, test } from 'vitest';
import { junkyard } from './junkyard.ts';
import { DT, engine, near, yard } from './yard.ts';

const open = (seed) => junkyard.createWorld({ seed, assets: { engine } });
const hashes = (world, steps) => Array.from({ length: steps }, () => (world.step(DT), world.hash()));

test.each(process.env.SOAK ? [1, 2, 3, 4, 5, 6, 7, 8, 9, 10] : [2, 5])(
  'snapshots and saves change nothing, and each steps on exactly (seed %i)',
  (seed) => {
    const expected = hashes(open(seed), 300);
    const [world, other] = [open(seed), open(99)];
    for (let step = 0; step < 280; step += 7) {
      const [snapshot, save] = [world.snapshot(), saveWorld(world)];
      const ahead = expected.slice(step, step + 14);
      expect(hashes(world, 14)).toEqual(ahead);
      loadWorld(other, save);
      expect(Buffer.compare(saveWorld(other), save)).toBe(0);
      expect(hashes(other, 14)).toEqual(ahead);
      world.restore(snapshot);
      expect(hashes(world, 7)).toEqual(ahead.slice(0, 7));
    }
  },
);

test('a save from another version of Rapier opens whole, and its contacts and joints go on', () => {
  const old = yard({ rapier: { ...engine, version: '0.19.0' } });
  const [hook, load] = [old.crate(0, -500, RigidBody({ kind: 'fixed' })), old.crate(0, -400)];
  join(old.world, hook, load, { kind: 'rope' });
  const [stacked, flying] = [[old.crate(200, -25), old.crate(200, -75)][1], old.crate(400, -2000)];
  old.run(40);
  const now = yard();
  loadWorld(now.world, saveWorld(old.world));
  expect(now.world.hash()).toBe(old.world.hash());
  now.run(30, () => {
    expect([
      [...collisions(now.world, Square, RigidBody)].length,
      [...contacts(now.world, Square, RigidBody)].length,
    ]).toEqual([0, 2]);
  });
  old.run(30);
  for (const body of [load, stacked, flying]) expect(now.at(body).y).toEqual(near(old.at(body).y));
});

test('a pause and a scale of 0 hold everything, and half speed takes twice as long', () => {
  const { world, run, crate, at } = yard();
  const flow = states(world, defineStates(['play', 'paused']));
  timePlugin(world);
  const box = crate(0, -1000);
  run(10);
  const place = at(box);
  flow.pause('paused');
  run(10);
  flow.resume();
  world.resource(Time).scale = 0;
  run(10);
  expect(at(box)).toEqual(place);
  world.resource(Time).scale = 0.5;
  run(40);
  expect(at(box).y).toEqual(near(-1000 + 112.5, 1.5));
});

test("200 worlds leave Rapier's memory as they found it", async () => {
  expect(await loadRigidEngine()).toBe(engine);
  const live = () => {
    const { world, run, crate } = yard({ capacity: 64 });
    for (let i = 0; i < 10; i++) crate(i * 49, -25);
    run(1);
    const snapshot = world.snapshot();
    run(1);
    world.restore(snapshot);
    run(1);
    world.destroy();
  };
  // Its memory is private. A block larger than any gap lands at the end of what is in use.
  const endOfHeap = () => {
    const worlds = Array.from({ length: 200 }, () => new engine.library.World({ x: 0, y: 0 }));
    const end = Math.max(...worlds.map((world) => world.physicsPipeline.raw.__wbg_ptr));
    for (const world of worlds) world.free();
    return end;
  };
  for (let i = 0; i < 5; i++) live();
  const before = endOfHeap();
  for (let i = 0; i < 200; i++) live();
  expect(endOfHeap() - before).toBeLessThan(20_000);
});

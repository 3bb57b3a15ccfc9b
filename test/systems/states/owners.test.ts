import { createWorld, defineResource, defineStates, f32, loadWorld, Opacity, Position, saveWorld } from 'able-ecs';
import { states, tween, tweenPlugin } from 'able-ecs';
import { expect, test } from 'vitest';

const Flow = defineStates(['menu', 'play', 'banner']);

function setUp() {
  const world = createWorld({ capacity: 32 });
  tweenPlugin(world);
  const flow = states(world, Flow);
  const camera = world.spawn(Position, Opacity);
  const change = (ask = () => {}) => {
    ask();
    world.step(0.25);
  };
  const childOf = (parent) => {
    const child = world.spawn(Opacity);
    world.setParent(child, parent);
    return child;
  };
  change();
  return { world, flow, camera, change, childOf, alive: (...all) => all.map((one) => world.isAlive(one)) };
}

test('a kept entity keeps its later descendants, also over a save, and one of the set-up does not', () => {
  const old = setUp();
  const hero = old.world.spawn();
  old.flow.keep(hero);
  const [flame, label] = [old.childOf(old.childOf(hero)), old.childOf(old.camera)];
  const { world, flow, change, alive } = setUp();
  loadWorld(world, saveWorld(old.world));
  change(() => flow.overlay('banner'));
  change(() => flow.go('play'));
  expect(alive(flame, label)).toEqual([true, false]);
});

test('what is kept, or of the set-up, leaves a parent that goes', () => {
  const { world, flow, camera, change, childOf, alive } = setUp();
  const level = world.spawn();
  const hero = childOf(childOf(level));
  const [hat, dropped] = [childOf(hero), childOf(hero)];
  world.setParent(camera, level);
  flow.keep(hero);
  world.setParent(dropped, level);
  change(() => flow.go('play'));
  expect(alive(level, dropped, hero, camera)).toEqual([false, false, true, true]);
  expect([world.parent(hero), world.parent(hat)]).toEqual([null, hero]);
});

test('a family that is kept for a state goes with that', () => {
  const { world, flow, change, childOf, alive } = setUp();
  const hero = world.spawn();
  flow.keep(hero, 'menu');
  change(() => flow.overlay('banner'));
  change(() => flow.resume());
  change(() => flow.overlay('banner'));
  const hat = childOf(hero);
  change(() => flow.resume());
  expect(alive(hero, hat)).toEqual([true, true]);
  change(() => flow.go('menu'));
  expect(alive(hero, hat)).toEqual([false, false]);
});

test('a tween lasts as long as its target, unless it is endless or has a parent that goes', () => {
  const { world, flow, camera, change, alive } = setUp();
  const Music = defineResource('Volume', { level: f32() });
  tween(world, camera, Position, { x: 8, y: 4 }, { delay: 0.5 });
  tween(world, Music, { level: 1 });
  const endless = tween(world, camera, Opacity, { alpha: 0 }, { repeat: -1 });
  const tied = tween(world, camera, Opacity, { alpha: 0 }, { delay: 9 });
  world.setParent(tied, world.spawn());
  change(() => flow.go('play'));
  expect(alive(endless, tied)).toEqual([false, false]);
  for (let i = 0; i < 6; i++) change(() => flow.go('play'));
  expect([world.get(camera, Position), world.resource(Music).level, world.count]).toEqual([{ x: 8, y: 4 }, 1, 1]);
});

test('within spawns into the state beneath a banner', () => {
  const { world, flow, change, alive } = setUp();
  change(() => flow.go('play'));
  change(() => flow.overlay('banner'));
  const before = world.spawn();
  const [enemy, caption, trophy] = flow.within('play', () => {
    const made = [world.spawn(), flow.within('banner', () => world.spawn()), world.spawn()];
    flow.keep(made[2]);
    return made;
  });
  const after = world.spawn();
  expect(() => flow.within('menu', () => world.spawn())).toThrow('a state that is open');
  change(() => flow.resume());
  expect(alive(before, enemy, caption, trophy, after)).toEqual([false, true, false, true, false]);
  change(() => flow.go('menu'));
  expect(alive(enemy, trophy)).toEqual([false, true]);
});

test('a change is completed when removal handlers throw', () => {
  const { world, flow, change } = setUp();
  for (let i = 0; i < 3; i++) world.spawn(Position);
  world.onRemove(Position, () => {
    throw new Error('oops');
  });
  flow.go('play');
  expect(() => change(() => flow.pause('banner'))).toThrow('at the end of the state menu failed: oops');
  expect([flow.current, flow.paused, world.count]).toEqual(['banner', true, 1]);
  change();
});

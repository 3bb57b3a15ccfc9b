import { Position, toSvg } from 'able-ecs';
import { afterEach, expect, test } from 'vitest';
import { Body, Divable, HasWings, Weight } from '../../../examples/animals/capabilities.ts';
import { Named, Selected } from '../../../examples/animals/components.ts';
import { groundAt, PIXELS_PER_METRE, SEA_LEVEL, SHORE, WIDTH } from '../../../examples/animals/habitat.ts';
import { askDepth, askWingSpan } from '../../../examples/animals/questions.ts';
import scene from '../../../examples/animals/scene.ts';
import { garbageOf } from '../../support/garbage.ts';

const worlds = [];
afterEach(() => worlds.splice(0).forEach((world) => world.destroy()));

function start(settings = {}) {
  const world = scene.createWorld({ capacity: 4000, ...settings });
  worlds.push(world);
  const named = [...world.query(Named)].map((id) => [world.get(id, Named).name.toLowerCase(), world.entity(id)]);
  return { world, ...Object.fromEntries(named) };
}

/** Runs the world, and gives the least and greatest distance of the animal below sea level. */
function watch(world, animal, seconds) {
  const levels = Array.from({ length: seconds * 60 }, () => {
    world.step(1 / 60);
    return world.get(animal, Position).y - SEA_LEVEL;
  });
  return { top: Math.min(...levels), bottom: Math.max(...levels) };
}

function command(world, name, data) {
  world.input.send(name, data);
  world.step(1 / 60);
}

test('the report lists the specimens, weighed before any step', () => {
  expect(scene.report(start().world).animals).toEqual([
    { name: 'Fish', length: 2, span: null, depth: 3, weight: 4 },
    { name: 'Bird', length: 2, span: 3, depth: null, weight: 6 },
    { name: 'Penguin', length: 2.2, span: 1.5, depth: 7, weight: 3.3 },
    { name: 'Dog', length: 2, span: null, depth: null, weight: 2 },
  ]);
});

test('every weight follows from the capabilities of the moment', () => {
  const { world, fish } = start({ options: { size: 501 } });
  world.set(fish, Body, { length: 3 });
  world.step(1 / 60);
  expect(scene.report(world).animals[0].weight).toBe(9);
  for (const id of world.query(Body)) {
    const { length } = world.get(id, Body);
    const factor = world.tryGet(id, HasWings)?.span ?? (world.has(id, Divable) ? length : 1);
    expect(world.get(id, Weight).value).toBe(Math.fround(factor * length));
  }
});

test('an animal answers what it can, and says what it cannot', () => {
  const { world, fish, bird } = start();
  expect(askWingSpan(world, fish)).toBe('Fish has no wings.');
  expect(askDepth(world, fish)).toBe('Fish dives to 3 m.');
  expect(askWingSpan(world, bird)).toBe('Bird has a wing span of 3 m.');
  expect(askDepth(world, bird)).toBe('Bird cannot dive.');
});

test('a fish stays within its depth, a bird in the sky and a dog by the shore, and a penguin goes both ways', () => {
  const { world, fish, bird, penguin, dog } = start({ options: { size: 4 } });
  const swim = watch(world, fish, 20);
  expect(swim.top).toBeGreaterThan(20);
  expect(swim.bottom).toBeLessThanOrEqual(3 * PIXELS_PER_METRE);
  expect(watch(world, bird, 20).bottom).toBeLessThan(-100);
  const trot = watch(world, dog, 20);
  expect(trot.top).toBeGreaterThan(-70);
  expect(trot.bottom).toBeLessThan(10);
  const both = watch(world, penguin, 20);
  expect(both.top).toBeLessThan(-100);
  expect(both.bottom).toBeGreaterThan(100);
});

test('a dog with wings takes off, and lands without them', () => {
  const { world, dog } = start();
  command(world, 'span', 3);
  watch(world, dog, 3);
  expect(watch(world, dog, 10).bottom).toBeLessThan(-100);
  command(world, 'span', null);
  watch(world, dog, 3);
  expect(watch(world, dog, 10).top).toBeGreaterThan(-70);
});

test('a fish that cannot dive surfaces and makes for the shore', () => {
  const { world, fish } = start();
  world.input.send('choose', 'Fish');
  command(world, 'depth', null);
  watch(world, fish, 3);
  expect(watch(world, fish, 15).bottom).toBeLessThan(10);
  expect(world.get(fish, Position).x).toBeLessThan(SHORE + 150);
});

test('species makes no difference: given the same capabilities and temper, a dog moves as a fish does', () => {
  const { world, fish, dog } = start();
  for (const component of world.components(fish)) {
    if (!['Look', 'Named'].includes(component.name)) world.add(dog, component(world.get(fish, component)));
  }
  watch(world, dog, 10);
  expect(world.get(dog, Position)).toEqual(world.get(fish, Position));
});

test('nobody leaves the picture or enters the ground', () => {
  const { world } = start({ options: { size: 300 }, seed: 5 });
  const animals = world.query(Body);
  const { x, y } = world.store(Position);
  for (let second = 0; second < 60; second++) {
    for (let step = 0; step < 60; step++) world.step(1 / 60);
    const isAtHome = (id) => x[id] > 0 && x[id] < WIDTH && y[id] > 0 && y[id] <= groundAt(x[id]) + 0.01;
    expect([...animals].filter((id) => !isAtHome(id))).toEqual([]);
  }
});

test('a click selects the animal under it, and one on nothing changes nothing', () => {
  const { world, bird } = start();
  const { x, y } = world.get(bird, Position);
  for (const [atX, atY] of [
    [x + 10, y],
    [20, 990],
  ]) {
    world.input.point(atX, atY, true);
    world.input.point(atX, atY, false);
    world.step(1 / 60);
    expect([...world.query(Selected)]).toEqual([world.id(bird)]);
  }
});

test('the crowd grows and shrinks, within capacity, and the specimens stay', () => {
  const { world, dog } = start();
  for (const [wanted, count] of [
    [3210, 3210],
    [50, 50],
    [9999, 4000],
    [0, 4],
  ]) {
    command(world, 'crowd', wanted);
    watch(world, dog, 0.1);
    expect(world.count).toBe(count);
  }
  expect(scene.report(world).animals).toHaveLength(4);
});

test('the size option fills the world at once, and a bad one is refused', () => {
  expect(start({ capacity: undefined, options: { size: 100_000 } }).world.count).toBe(100_000);
  for (const size of [-1, 2.5, 'many', 1e9]) expect(() => start({ options: { size } })).toThrow(/Give a whole size/);
});

test('a command with bad data does nothing', () => {
  const { world } = start();
  const before = scene.report(world);
  for (const data of [-1, 'wide', {}, 1e30])
    for (const name of ['span', 'length', 'crowd', 'choose']) command(world, name, data);
  expect(scene.report(world)).toEqual(before);
  expect(world.count).toBe(36);
});

test('both kernel engines reach the same state, drawn or not', () => {
  const [simd, portable] = ['simd', 'portable'].map(
    (kernels) => start({ kernels, seed: 3, options: { size: 203 } }).world,
  );
  for (let step = 0; step < 200; step++) {
    simd.step(1 / 60);
    simd.draw(0.5);
    portable.step(1 / 60);
  }
  expect(simd.kernels).toBe('simd');
  expect(simd.hash()).toBe(portable.hash());
});

test('the picture needs no browser, and a name in it stays text', async () => {
  const { world, dog } = start({ assets: await scene.loadAssets() });
  world.set(dog, Named, { name: '<b>Rex</b>' });
  const svg = toSvg(world.draw());
  expect(svg).toContain('>Penguin<');
  expect(svg).toContain('data:image/svg+xml');
  expect(svg).toContain('Rex');
  expect(svg).not.toContain('<b>');
});

test('a steady step leaves no garbage', async () => {
  expect(await garbageOf(new URL('steady-step.ts', import.meta.url))).toBeLessThan(16);
});

import { blendStates, color, createWorld, defineComponent, f32, f64, Interpolatable, text, u8 } from 'able-ecs';
import { expect, test } from 'vitest';

const Lamp = defineComponent('Lamp', { power: f32({ max: 10 }), age: f64(), level: u8(), tint: color(), name: text() });
const BRIGHT = { power: 8, age: 1, level: 11, tint: 0x0080ff, name: 'b' };

function twoStates() {
  const world = createWorld();
  const lamps = [[Interpolatable], [], [Interpolatable]].map((more) => world.spawn(Lamp({ tint: 0x800000 }), ...more));
  const before = world.snapshot();
  world.despawn(lamps[2]);
  lamps[2] = world.spawn(Lamp, Interpolatable);
  lamps.push(world.spawn(Lamp, Interpolatable));
  for (const lamp of lamps) world.set(lamp, Lamp, BRIGHT);
  return { world, lamps, before, after: world.snapshot() };
}

test('every number and colour is blended, but only of Interpolatable entities that are in both states', () => {
  const { world, lamps, before, after } = twoStates();
  blendStates(world, Lamp)(before, after, 0.25);
  const blended = { power: 2, age: 0.25, level: 3, tint: 0x602040, name: 'b' };
  expect(lamps.map((lamp) => world.get(lamp, Lamp))).toEqual([blended, BRIGHT, BRIGHT, BRIGHT]);
});

test('named fields alone are blended, and kept in range beyond the states', () => {
  const { world, lamps, before, after } = twoStates();
  blendStates(world, Lamp, 'power', 'age')(before, after, 2);
  expect(world.get(lamps[0], Lamp)).toEqual({ ...BRIGHT, power: 10, age: 2 });
});

test.for([
  [Infinity, Infinity, 0.5, Infinity],
  [Infinity, 3, 0.5, Infinity],
  [Infinity, 3, 1, 3],
  [3, -Infinity, 0, 3],
])('from %d to %d, a share of %d gives %d, never NaN', ([from, to, share, expected]) => {
  const world = createWorld();
  const lamp = world.spawn(Lamp({ age: from }), Interpolatable);
  const before = world.snapshot();
  world.set(lamp, Lamp, { age: to });
  blendStates(world, Lamp, 'age')(before, world.snapshot(), share);
  expect(world.get(lamp, Lamp).age).toBe(expected);
});

test('text, a share that is no number and the snapshot of another world are refused', () => {
  const { world, before, after } = twoStates();
  expect(() => blendStates(world, Lamp, 'name')).toThrow(/power, age, level, tint/);
  expect(() => blendStates(world, Lamp)(before, after, NaN)).toThrow(/finite share/);
  expect(() => blendStates(world, Lamp)(before, createWorld().snapshot(), 0)).toThrow(/of this world/);
});

test.for([0, 40, 1500])('an entity that follows %i others blends like the first', (others) => {
  const Glow = defineComponent('Glow', { power: f32() });
  const world = createWorld();
  for (let i = 0; i < others; i++) world.spawn();
  const lamp = world.spawn(Glow({ power: 10 }), Interpolatable);
  const before = world.snapshot();
  world.set(lamp, Glow, { power: 20 });
  blendStates(world, Glow)(before, world.snapshot(), 0.5);
  expect(world.get(lamp, Glow).power).toBe(15);
});

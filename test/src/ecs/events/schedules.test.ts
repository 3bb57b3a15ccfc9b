import * as able from 'able-ecs';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const { createWorld, defineSystem, events, loadWorld, saveWorld } = able;
const Rang = able.defineEvent('Rang', { bell: able.text() }, { capacity: 64 });
const NAMES = ['a', 'b', 'c', 'd', 'able:e'];
const orders = fc.shuffledSubarray(NAMES, { minLength: 1 });

/** Each system notes what it hears, rings while `rules.ringing`, and throws if it is `rules.failing`. */
function game(names, heard = [], rules = { ringing: true }) {
  const world = createWorld({ kernels: 'portable', capacity: 4 });
  const rang = events(world, Rang);
  const systemOf = (name) =>
    defineSystem(name, () => () => {
      for (const { bell } of rang) heard.push(`${name} ${bell}`);
      if (rules.ringing && !name.startsWith('able:')) rang.send({ bell: name + (rules.round ?? '') });
      if (rules.failing === name) throw new Error('broken');
    });
  for (const name of names) world.addSystem(systemOf(name));
  return { world, systemOf };
}

const inOrder = (a, b) => a.localeCompare(b);
const pairs = (readers, bells) => readers.flatMap((name) => bells.map((bell) => `${name} ${bell}`)).sort(inOrder);

test.for(['a load', 'a load before the systems are added', 'a restore', 'a change of schedule'])(
  'over %s, a system that stays hears each event once, however the others come, go and move',
  (way) => {
    const property = fc.property(orders, orders, (then, now) => {
      const [heard, rules] = [[], { ringing: true }];
      let { world, systemOf } = game(then, heard, rules);
      world.step(1);
      rules.ringing = false;
      const [save, snapshot, hash] = [saveWorld(world), world.snapshot(), world.hash()];
      if (way.startsWith('a load')) {
        ({ world, systemOf } = game(way === 'a load' ? now : [], heard, rules));
        loadWorld(world, save);
        expect(world.hash()).toBe(hash);
      }
      if (way !== 'a load') {
        for (const { name } of world.systems) world.removeSystem(name);
        for (const name of now) world.addSystem(systemOf(name));
      }
      if (way === 'a restore') world.restore(snapshot);
      for (let i = 0; i < 3; i++) world.step(1);
      const stayed = then.filter((name) => now.includes(name));
      const bells = then.filter((name) => !name.startsWith('able:'));
      expect(heard.filter((line) => stayed.includes(line.split(' ')[0])).sort(inOrder)).toEqual(pairs(stayed, bells));
    });
    fc.assert(property, { seed: 10, numRuns: 100 });
  },
);

test('a system that was built in later leaves the hash of pending events alone', () => {
  const hashes = [
    ['a', 'b'],
    ['able:e', 'a', 'b'],
    ['a', 'able:e', 'b'],
  ].map((names) => {
    const { world } = game(names);
    world.step(1);
    return world.hash();
  });
  expect(new Set(hashes).size).toBe(1);
});

test.for([1, 3])('the systems after one that throws for %i steps hear every event once, also after a save', (steps) => {
  const names = ['a', 'b', 'c', 'd'];
  const [heard, rules] = [[], { ringing: true, round: 0 }];
  const old = game(names, heard, rules).world;
  old.step(1);
  const bells = names.map((name) => `${name}0`);
  for (rules.failing = 'b'; ++rules.round <= steps; bells.push(`a${rules.round}`, `b${rules.round}`)) {
    expect(() => old.step(1)).toThrow(/broken/);
  }
  const { world } = game(names, heard, {});
  loadWorld(world, saveWorld(old));
  for (let i = 0; i < 3; i++) world.step(1);
  expect(heard.sort(inOrder)).toEqual(pairs(names, bells));
});

test('a system that throws for ever never fills the queue', () => {
  const { world } = game(['a', 'b'], [], { ringing: true, failing: 'a' });
  for (let i = 0; i < 700; i++) expect(() => world.step(1)).toThrow(/broken/);
});

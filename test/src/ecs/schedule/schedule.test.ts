import { added, createWorld, defineSystem } from 'able-ecs';
import { expect, test } from 'vitest';
import { Body } from '../../../support/animals.ts';

function logged() {
  const world = createWorld();
  const log = [];
  const system = (name) => defineSystem(name, () => () => void log.push(name));
  const step = () => {
    world.step(1);
    return log.splice(0).join(' ');
  };
  return { world, log, system, step, add: (name, options) => world.addSystem(system(name), options) };
}

test('systems run by phase, then as added, and the draw phase only in draw', () => {
  const { world, log, add, step } = logged();
  for (const [name, phase] of Object.entries({
    d: 'draw',
    l: 'late',
    u1: undefined,
    p: 'physics',
    u2: 'update',
    e: 'early',
  }))
    add(name, { phase });
  expect(step()).toBe('e u1 u2 p l');
  world.draw(0.5);
  expect(log).toEqual(['d']);
});

test('before and after hold, also for a system that is added later', () => {
  const { add, step, system } = logged();
  add('a', { after: 'c' });
  add('b', { before: [system('a')] });
  add('c', { after: ['b', 'never added'] });
  expect(step()).toBe('b c a');
});

test('without a phase, a system goes where its constraints allow', () => {
  const { world, add } = logged();
  add('move', { phase: 'physics' });
  add('bounce', { after: 'move' });
  add('steer', { before: 'move' });
  expect(world.systems.map(({ name, phase }) => `${name} ${phase}`)).toEqual([
    'steer update',
    'move physics',
    'bounce physics',
  ]);
  expect(() => add('wrong', { phase: 'late', before: 'move' })).toThrow(
    /wrong \(phase late\) before move \(phase physics\)/,
  );
});

test('a cycle is an error that names it, and the system is not added', () => {
  const { add, step } = logged();
  add('a');
  add('b', { after: 'a' });
  expect(() => add('c', { after: 'b', before: 'a' })).toThrow(/a → b → c → a/);
  expect(() => add('a')).toThrow(/already has a system/);
  expect(step()).toBe('a b');
});

test('a system can be switched, replaced in its place and removed, also while the step runs', () => {
  const { world, add, step, system } = logged();
  add('walk');
  add('first', { before: 'walk' });
  add('last');
  world.switchSystem('walk', false);
  expect(step()).toBe('first last');
  world.switchSystem('walk', true);
  world.replaceSystem('walk', system('run'));
  expect(step()).toBe('first run last');
  world.replaceSystem(
    'run',
    defineSystem('quit', () => () => world.removeSystem('last')),
  );
  expect(step()).toBe('first');
});

test('the handlers of a set-up go when it fails, or when its system is removed', () => {
  const { world, log } = logged();
  const listen = (name, step) =>
    defineSystem(name, () => {
      world.onAdd(Body, () => log.push(name));
      return step;
    });
  expect(() => world.addSystem(listen('broken', undefined))).toThrow(/set-up of the system broken/);
  world.addSystem(listen('sound', () => {}));
  world.spawn(Body);
  world.removeSystem('sound');
  world.spawn(Body);
  expect([log, world.systems]).toEqual([['sound'], []]);
});

test('a watcher hears each system start and end', () => {
  const { world, log, add, step } = logged();
  add('a');
  const disconnect = world.watchSystems({ start: ({ name }) => log.push(`<${name}`), end: () => log.push('>') });
  expect(step()).toBe('<a a >');
  disconnect();
  expect(step()).toBe('a');
});

test('a watcher that reads the queries of a system does not change what the system sees', () => {
  const world = createWorld();
  const seen = [];
  world.addSystem(
    defineSystem('greet', () => {
      const newcomers = world.query(added(Body));
      return () => void seen.push(newcomers.count);
    }),
  );
  const count = ({ queries }) => queries[0].count;
  world.watchSystems({ start: count, end: count });
  world.spawn(Body);
  world.step(1);
  world.step(1);
  expect(seen).toEqual([1, 0]);
});

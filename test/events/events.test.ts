import { createSignal, createWorld, defineEvent, defineSystem, events, i32 } from 'able-ecs';
import { expect, test } from 'vitest';

const Ping = defineEvent('Ping', { n: i32() }, { capacity: 4 });

test('each system sees each event once: this step after the sender, the next step otherwise', () => {
  const world = createWorld();
  const pings = events(world, Ping);
  const seen = { before: [], sender: [], after: [] };
  let step = 0;
  for (const name of Object.keys(seen)) {
    const run = () => {
      if (name === 'sender' && step < 3) pings.send({ n: step });
      seen[name].push([...pings].map(({ n }) => n).join());
    };
    world.addSystem(defineSystem(name, () => run));
  }
  pings.send({ n: 9 });
  for (; step < 5; step++) world.step(1);
  expect(seen).toEqual({
    before: ['9', '0', '1', '2', ''],
    sender: ['9', '0', '1', '2', ''],
    after: ['9,0', '1', '2', '', ''],
  });
});

test('between steps a queue shows what the last step sent', () => {
  const world = createWorld();
  const pings = events(world, Ping);
  let n = 0;
  world.addSystem(defineSystem('send', () => () => void (pings.columns.n[pings.send()] = ++n)));
  for (let i = 0; i < 10; i++) world.step(1);
  expect([pings.count, pings.columns.n[pings.start]]).toEqual([1, 10]);
});

test('a full queue, or a bad value, is refused', () => {
  const pings = events(createWorld(), Ping);
  expect(() => pings.send({ n: 0.5 })).toThrow(/Ping.*0\.5/);
  for (let i = 0; i < 4; i++) pings.send();
  expect(() => pings.send()).toThrow(/Ping.*capacity of 4/);
});

test('a signal survives connecting, disconnecting and throwing during delivery', () => {
  const signal = createSignal();
  const heard = [];
  const disconnectFirst = signal.connect(() => {
    disconnectFirst();
    disconnectSecond();
    signal.connect((value) => heard.push(`late ${value}`));
    throw new Error('boom');
  });
  const disconnectSecond = signal.connect(() => heard.push('second'));
  signal.connect((value) => heard.push(`third ${value}`));
  expect(() => signal.emit(1)).toThrow('boom');
  signal.emit(2);
  expect(heard).toEqual(['third 1', 'third 2', 'late 2']);
});

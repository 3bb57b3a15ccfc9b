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
  const signal = createSignal<number>();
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

test.each([
  ['the sender removes itself', (world) => world.removeSystem('send')],
  ['an earlier system goes', (world) => ['idle', 'early'].forEach((name) => world.removeSystem(name))],
  [
    'earlier systems come',
    (world) => ['a', 'b', 'c'].forEach((name) => world.addSystem(idle(name), { phase: 'early' })),
  ],
  ['the sender is replaced', (world) => world.replaceSystem('send', idle('heir'))],
])('each system sees an event once when %s, during the step or after it', (_, change) => {
  for (const during of [true, false]) {
    const world = createWorld();
    const seen = { before: 0, after: 0 };
    const reader = (name) => defineSystem(name, () => () => void (seen[name] += events(world, Ping).count));
    let sent = false;
    const send = defineSystem('send', () => () => {
      if (sent) return;
      sent = true;
      if (during) change(world);
      events(world, Ping).send();
    });
    for (const system of [idle('idle'), idle('early'), reader('before'), send, reader('after')])
      world.addSystem(system);
    world.step(1);
    if (!during) change(world);
    world.step(1);
    world.step(1);
    expect(seen).toEqual({ before: 1, after: 1 });
  }
});

function idle(name) {
  return defineSystem(name, () => () => {});
}

import { createWorld, defineResource, defineSystem, f64, type InputEvent } from 'able-ecs';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const DT = 1 / 60;

function setUp() {
  const world = createWorld({ capacity: 8, kernels: 'portable' });
  const { input } = world;
  const next = (name: string, player?: number) => {
    world.step(DT);
    return (['pressed', 'held', 'released'] as const).filter((state) => input[state](name, player)).join(' ');
  };
  return { world, input, next };
}

test('a button is pressed for one step, held until it goes up, and released for one step', () => {
  const { input, next } = setUp();
  input.press('Space');
  expect(input.held('Space')).toBe(false);
  expect(next('Space')).toBe('pressed held');
  input.press('Space');
  expect(next('Space')).toBe('held');
  input.release('Space');
  expect([next('Space'), next('Space')]).toEqual(['released', '']);
});

test('two quick taps are two presses, and what follows them keeps its order', () => {
  const { input, next } = setUp();
  input.tap('KeyA');
  input.tap('KeyA');
  input.press('KeyB');
  expect([next('KeyA'), input.held('KeyB')]).toEqual(['pressed released', false]);
  expect([next('KeyA'), input.held('KeyB')]).toEqual(['pressed released', true]);
  expect(next('KeyA')).toBe('');
});

test('however presses fall among steps, each is seen once', () => {
  const names = ['KeyA', 'KeyB', 'KeyC'];
  const moves = fc.array(fc.constantFrom(...names, 'step'), { maxLength: 40 });
  const property = fc.property(moves, (list) => {
    const { world, input } = setUp();
    const [made, seen] = [names.map(() => 0), names.map(() => 0)];
    for (const move of [...list, ...list.map(() => 'step')]) {
      if (move === 'step') {
        world.step(DT);
        names.forEach((name, i) => (seen[i] += Number(input.pressed(name))));
      } else {
        input.push({ type: 'button', name: move, down: made[names.indexOf(move)]++ % 2 === 0 });
      }
    }
    expect(seen).toEqual(made.map((changes) => Math.ceil(changes / 2)));
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});

test('players are apart, and blur releases the buttons of one but keeps values', () => {
  const { input, next } = setUp();
  input.press('KeyA');
  input.press('KeyA', 1);
  input.set('count', 500);
  expect([next('KeyA', 1), input.held('KeyA', 2)]).toEqual(['pressed held', false]);
  input.push({ type: 'blur' });
  expect([next('KeyA'), input.held('KeyA', 1), input.value('count')]).toEqual(['released', true, 500]);
});

test('a bound pointer follows its finger, and remembers where it went down', () => {
  const { world, input } = setUp();
  const [first, second] = [input.pointer(), input.pointer(1)];
  input.point(1, 2, true);
  input.point(3.5, 4);
  input.push({ type: 'pointer', index: 1, down: true, x: 7, y: 8, screenX: 70, screenY: 80 });
  world.step(DT);
  expect(first).toMatchObject({ x: 3.5, y: 4, screenX: 3.5, startX: 1, startY: 2, pressed: true, held: true });
  expect(second).toMatchObject({ x: 7, screenY: 80, held: true });
  input.point(5, 6, false);
  world.step(DT);
  world.step(DT);
  expect(first).toMatchObject({ x: 5, y: 6, held: false, released: false });
});

test('the wheel and commands last one step', () => {
  const { world, input } = setUp();
  const data = { color: 'red' };
  input.send('fill', data);
  data.color = 'blue';
  input.push({ type: 'wheel', x: 1, y: 10 });
  input.push({ type: 'wheel', x: 0, y: 5 });
  world.step(DT);
  expect([input.wheelX, input.wheelY]).toEqual([1, 15]);
  expect(input.events[0]).toStrictEqual({ type: 'command', name: 'fill', data: { color: 'red' } });
  world.step(DT);
  expect([input.wheelY, input.events]).toEqual([0, []]);
});

test('held keys are in the hash, while the queue and keys long released are not', () => {
  const { world, input, next } = setUp();
  const idle = world.hash();
  input.press('KeyA');
  expect(world.hash()).toBe(idle);
  next('KeyA');
  expect(world.hash()).not.toBe(idle);
  input.release('KeyA');
  next('KeyA');
  next('KeyA');
  expect(world.hash()).toBe(idle);
});

test('the events of each step, through JSON, give the same hashes in another world, whatever it has queued', () => {
  const Total = defineResource('Total', { sum: f64() });
  const add = defineSystem('add', (world) => () => {
    const { input } = world;
    world.resource(Total).sum += input.value('tilt') + input.pointer().x + Number(input.pressed('KeyA'));
  });
  const [live, replay] = [setUp().world, setUp().world];
  live.addSystem(add);
  replay.addSystem(add);
  replay.input.press('KeyZ');
  for (let step = 0; step < 30; step++) {
    for (let taps = step % 3; taps > 0; taps--) live.input.tap('KeyA');
    live.input.set('tilt', -(step % 4) / 3);
    live.input.point(step / 7, -0);
    live.step(DT);
    replay.input.feed(JSON.parse(JSON.stringify(live.input.events)));
    replay.step(DT);
    expect(replay.hash()).toBe(live.hash());
  }
  replay.step(DT);
  expect(replay.input.pressed('KeyZ')).toBe(true);
});

test.each([
  null,
  { type: 'key', name: 'KeyA', down: true },
  { type: 'button', name: 'KeyA' },
  { type: 'button', name: 'KeyA', down: true, player: 256 },
  { type: 'value', name: 'tilt', value: NaN },
  { type: 'pointer', x: 0, y: Infinity },
  { type: 'pointer', x: 0, y: 0, index: 10 },
  { type: 'pointer', x: 0, y: 0, down: 'yes' },
])('%j is refused, and queues nothing', (event) => {
  const { input } = setUp();
  expect(() => input.push(event as InputEvent)).toThrow(expect.objectContaining({ code: 'BAD_ARGUMENT' }));
  expect(input.take()).toEqual([]);
});

test('what JSON cannot hold is refused, and queues nothing', () => {
  const { input } = setUp();
  const cycle: unknown[] = [];
  cycle.push(cycle);
  const refusal = expect.objectContaining({ code: 'BAD_ARGUMENT' });
  expect(() => input.send('build', cycle)).toThrow(refusal);
  expect(() => input.send('build', { cost: 1n })).toThrow(refusal);
  expect(() => input.push(setUp as unknown as InputEvent)).toThrow(refusal);
  expect(input.take()).toEqual([]);
});

import * as able from 'able-ecs';
import { rememberBindings } from 'able-ecs/dom';
import { afterEach, expect, test, vi } from 'vitest';

const Controls = able.defineActions({ jump: ['Space', 'GamepadA', 'Pointer'], fire: ['KeyX'], move: 'directions' });
const Tally = able.defineResource('Tally', { jumps: able.i32(), x: able.f32() });
const scene = able.defineScene('keys', (world) => {
  const { jump, move } = able.actions(world, Controls);
  able.rebinder(world, Controls);
  const count = () => () => {
    world.resource(Tally).jumps += Number(jump.pressed);
    world.resource(Tally).x += move.x;
  };
  world.addSystem(able.defineSystem('count', count));
});

function play(world, ...keys) {
  for (const key of keys) {
    if (key) world.input.tap(key);
    world.step(1 / 60);
  }
  return { ...world.resource(Tally) };
}

afterEach(() => vi.unstubAllGlobals());

test('the next key takes the place of the other keys, does nothing else, and swaps with a slot that had it', () => {
  const world = scene.createWorld();
  const keys = able.rebinder(world, Controls);
  keys.listen('jump');
  play(world, '');
  expect(keys.listening).toBe('jump');
  expect(play(world, 'KeyA')).toEqual({ jumps: 0, x: 0 });
  expect([keys.listening, keys.label('jump'), keys.label('move.left')]).toEqual([
    null,
    'A / Pad A / Pointer',
    '← / Pad Left / Space',
  ]);
  expect(play(world, 'KeyA', 'Space', 'Space', 'jump')).toEqual({ jumps: 2, x: -2 });

  keys.listen('fire');
  play(world, 'Escape');
  keys.reset();
  expect([play(world, 'Space').jumps, keys.get('fire'), keys.listening]).toEqual([3, ['KeyX'], null]);
  expect(() => keys.set('run', ['KeyR'])).toThrow(/one of jump, fire, move.left/);
  expect(() => keys.set('jump', ['j'])).toThrow(/a key's code/);
});

test('a replay and a rollback see a change of keys, and no player changes those of another', () => {
  const world = scene.createWorld();
  const recording = able.recordReplay(world);
  able.rebinder(world, Controls).set('jump', ['KeyJ']);
  expect(play(world, 'KeyJ', 'Space').jumps).toBe(1);
  const playback = able.openReplay(scene, recording.bytes());
  expect(playback.run()).toBeNull();

  const late = scene.createWorld();
  const rollback = able.createRollback(late);
  const inputs = playback.inputs().map(({ events }) => events);
  for (const step of [0, 1]) rollback.receive(1, step, step === 0 ? inputs[0].slice(0, 1) : []);
  for (const _ of inputs) rollback.advance();
  expect(able.rebinder(late, Controls).get('jump')).toContain('Space');
  inputs.forEach((events, step) => rollback.receive(0, step, events));
  rollback.correct();
  expect(late.hash()).toBe(world.hash());
});

test.for(['', '{"0 jump Space,GamepadA,Pointer":7,"x":[]}', '['])(
  'bindings outlast a visit and an old save: %s',
  (stored) => {
    const storage = new Map(stored ? [['able-ecs bindings of keys', stored]] : []);
    vi.stubGlobal('localStorage', {
      getItem: (key) => storage.get(key) ?? null,
      setItem: (key, value) => storage.set(key, value),
    });
    const visit = () =>
      able.createGame(scene.createWorld(), { clock: able.createManualClock(), devices: [rememberBindings('keys')] });
    const first = visit();
    const save = able.saveWorld(first.world);
    first.step();
    able.rebinder(first.world, Controls).set('jump', ['KeyJ']);
    first.step();
    const second = visit();
    second.step();
    able.loadWorld(first.world, save);
    first.step();
    for (const { world } of [first, second]) expect(play(world, 'KeyJ', 'Space').jumps).toBe(1);
  },
);

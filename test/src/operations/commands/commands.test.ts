import { expect, test } from 'vitest';
import {
  createWorld,
  defineCommand,
  defineComponent,
  defineSystem,
  f32,
  i32,
  loadWorld,
  saveWorld,
  undoHistory,
} from 'able-ecs';

const Led = defineComponent('Led', { intensity: f32({ min: 0, max: 1 }) });
const Motor = defineComponent('Motor');
const Dim = defineCommand(
  'Dim',
  [Led],
  { intensity: f32({ default: 0.5, min: 0, max: 1 }) },
  (world) => (id, values) => {
    world.set(id, Led, values);
  },
);

function setUp() {
  const world = createWorld({ capacity: 16 });
  const lamps = [world.spawn(Led), world.spawn(Led, Motor)];
  const levels = () => lamps.map((lamp) => world.tryGet(lamp, Led)?.intensity);
  return { world, lamps, levels, motor: world.spawn(Motor), dim: Dim.bind(world) };
}

test('a command goes to one entity, or to all that qualify, with checked fields', () => {
  const { lamps, levels, motor, dim } = setUp();
  dim(lamps[0]);
  expect(levels()).toEqual([0.5, 0]);
  expect(dim.all({ intensity: 1 })).toBe(2);
  expect(() => dim(motor)).toThrow(/Dim to entity 3: it has Motor, and the command needs Led/);
  expect(() => dim.all({ intensity: 2 })).toThrow(/Dim.intensity to 2/);
  expect(() => dim.queue(lamps[0], { level: 0 })).toThrow(/no such field/);
  expect(levels()).toEqual([1, 1]);
});

test('queued commands are state, arrive in order, and skip what has gone', () => {
  const { world, lamps, levels, dim } = setUp();
  const idle = world.hash();
  dim.queueAll({ intensity: 1 });
  dim.queue(lamps[0], { intensity: 0.25 });
  dim.queue(lamps[1], { intensity: 0.75 });
  expect(world.hash()).not.toBe(idle);
  expect(levels()).toEqual([0, 0]);
  world.despawn(lamps[1]);
  const heir = world.spawn(Led);
  world.step(1);
  expect([levels()[0], world.get(heir, Led).intensity]).toEqual([0.25, 1]);
});

test('what a command queues waits a step, and one that throws does not lose the others', () => {
  const { world, lamps, levels, dim } = setUp();
  const seen = [];
  const echo = defineCommand('Echo', [Led], { count: i32() }, () => (id, { count }) => {
    seen.push(count);
    if (count === 2) throw new Error('worn out');
    echo.queue(id, { count: count + 1 });
  }).bind(world);
  echo.queue(lamps[0], { count: 1 });
  world.step(1);
  expect(seen).toEqual([1]);
  dim.queueAll();
  expect(() => world.step(1)).toThrow('worn out');
  world.step(1);
  expect([seen, levels()]).toEqual([
    [1, 2],
    [0.5, 0.5],
  ]);
});

test('a queued command survives a rollback, and a save', () => {
  const { world, lamps, levels, dim } = setUp();
  dim.queue(lamps[0], { intensity: 0.25 });
  const [snapshot, bytes] = [world.snapshot(), saveWorld(world)];
  world.step(1);
  dim.all({ intensity: 1 });
  world.restore(snapshot);
  world.step(1);
  const other = setUp();
  loadWorld(other.world, bytes);
  other.world.step(1);
  expect(levels()).toEqual([0.25, 0]);
  expect(other.levels()).toEqual([0.25, 0]);
});

test('the queue has a limit', () => {
  const { lamps, dim } = setUp();
  for (let i = 0; i < 4096; i++) dim.queue(lamps[0]);
  expect(() => dim.queueAll()).toThrow(expect.objectContaining({ code: 'LIMIT_EXCEEDED' }));
});

test('commands are undone and redone, a group as one, also from a system', () => {
  const { world, lamps, levels, dim } = setUp();
  const history = undoHistory(world);
  dim.all({ intensity: 1 });
  history.beginGroup('Fade');
  for (const intensity of [0.75, 0.5, 0.25]) {
    dim.queue(lamps[0], { intensity });
    world.step(1);
  }
  expect(history.undoLabel).toBe('Fade');
  expect(history.undo()).toEqual([lamps[0]]);
  expect([levels(), history.undoLabel, history.redoLabel]).toEqual([[1, 1], 'Dim', 'Fade']);
  world.addSystem(defineSystem('undo', () => () => void history.undo()));
  world.step(1);
  expect([levels(), history.undo()]).toEqual([[0, 0], null]);
  history.redo();
  dim(lamps[1], { intensity: 0 });
  expect([levels(), history.redo()]).toEqual([[1, 0], null]);
});

test('a command can bind itself, to pass itself on to children', () => {
  const Blackout = defineCommand('Blackout', [Led], {}, (world) => {
    const blackout = Blackout.bind(world);
    return (id) => {
      world.set(id, Led, { intensity: 0 });
      for (const child of world.children(id)) blackout(child);
    };
  });
  const { world, lamps, levels, dim } = setUp();
  world.setParent(lamps[1], lamps[0]);
  dim.all({ intensity: 1 });
  Blackout.bind(world).queue(lamps[0]);
  world.step(1);
  expect(levels()).toEqual([0, 0]);
});

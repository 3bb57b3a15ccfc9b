import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  createWorld,
  defineComponent,
  definePrefab,
  defineResource,
  entity,
  f32,
  i32,
  isAbleError,
  text,
  undoHistory,
} from 'able-ecs';

const Body = defineComponent('Body', { length: f32(), name: text() });
const Chases = defineComponent('Chases', { target: entity() }, { requires: [Body] });
const Spark = definePrefab('Spark', [Body], { pool: 3 });
const Score = defineResource('Score', { points: i32(), best: entity() });

function setUp(capacity = 40) {
  const world = createWorld({ capacity, kernels: 'portable' });
  return { world, history: undoHistory(world) };
}

test('a deleted entity returns with its handle, descendants and the references to it', () => {
  const { world, history } = setUp();
  const parent = world.spawn(Body({ name: 'parent' }));
  const child = world.spawn(Chases({ target: parent }));
  const hunter = world.spawn(Chases({ target: child }));
  world.setParent(child, parent);
  world.disable(child, Chases);
  const before = world.hash();
  history.record('Delete', () => world.despawn(parent));
  history.undo();
  expect(world.hash()).toBe(before);
  expect([world.children(parent), world.get(hunter, Chases).target]).toEqual([[child], child]);
});

test('when its id was taken meanwhile, earlier and later entries follow it to its new handle', () => {
  const { world, history } = setUp();
  const prey = history.record('Add', () => world.spawn(Body({ length: 1 })));
  const hunter = world.spawn(Chases({ target: prey }));
  history.record('Grow', () => (world.store(Body).length[world.id(prey)] = 2));
  history.record('Delete', () => world.despawn(prey));
  const stranger = world.spawn(Body({ length: 9 }));
  history.undo();
  const returned = history.current(prey);
  expect([world.isAlive(prey), world.get(hunter, Chases).target]).toEqual([false, returned]);
  history.undo();
  expect(world.get(returned, Body).length).toBe(1);
  history.undo();
  expect(world.count).toBe(2);
  history.redo();
  history.redo();
  expect(world.get(history.current(prey), Body).length).toBe(2);
  history.redo();
  expect([history.current(prey), world.get(stranger, Body).length]).toEqual([null, 9]);
});

test('undo leaves alone what was changed outside it, and replays what observers did', () => {
  const { world, history } = setUp();
  const fish = world.spawn(Body);
  world.onAdd(Chases, () => world.resource(Score).points++);
  history.record('Chase', () => world.add(fish, Chases, Body({ length: 2 })));
  world.set(fish, Body, { name: 'Finn' });
  history.undo();
  expect([world.get(fish, Body), world.resource(Score).points]).toEqual([{ length: 0, name: 'Finn' }, 0]);
  history.redo();
  expect(world.resource(Score).points).toBe(1);
});

test('a change that throws is taken back, and an undo without room changes nothing', () => {
  const { world, history } = setUp(1);
  const fish = world.spawn(Body);
  const failing = () => [world.despawn(fish), world.spawn(Chases), world.spawn()];
  expect(() => history.record('Fail', failing)).toThrow(/capacity/);
  expect([world.components(history.current(fish)), history.undoLabel]).toEqual([[Body], null]);
  history.record('Delete', () => world.despawn(1));
  world.spawn();
  const full = world.hash();
  expect(() => history.undo()).toThrow(/capacity/);
  expect([world.hash(), history.undoLabel]).toEqual([full, 'Delete']);
});

test('only the newest entries are kept, and a change of nothing is no entry', () => {
  const { world, history } = setUp();
  history.limit = 2;
  for (const points of [1, 2, 3, 3]) history.record('Score', () => (world.resource(Score).points = points));
  while (history.undo());
  expect(world.resource(Score).points).toBe(1);
});

test('any edits, undone and redone, pass through the same states', () => {
  const edits = [
    (world, _, other) => world.spawn(Chases({ target: other })),
    (world) => world.spawn(Spark),
    (world, one) => world.despawn(one),
    (world, one, other) => world.add(one, Chases({ target: other })),
    (world, one) => world.remove(one, Chases),
    (world, one) => world.remove(one, Body),
    (world, one, other) => world.add(one, Body({ length: other / 3, name: `n${other}` })),
    (world, one, other) => world.setParent(one, other),
    (world, one, other) => (other % 2 ? world.disable(one) : world.enable(one)),
    (world, one, other) => (other % 2 ? world.disable(one, Body) : world.enable(one, Body)),
    (world, one) => (world.resource(Score).best = one),
  ];
  const id = fc.integer({ min: 1, max: 8 });
  const batch = fc.array(fc.tuple(fc.constantFrom(...edits), id, id), { maxLength: 6 });
  const property = fc.property(fc.array(fc.array(batch, { maxLength: 3 }), { maxLength: 8 }), (groups) => {
    const { world, history } = setUp(200);
    for (let i = 0; i < 6; i++) world.spawn(i < 2 ? Spark : Body);
    const state = () => `${world.hash()} ${[...world.query(Body)].join()}`;
    const states = [state()];
    for (const [index, group] of groups.entries()) {
      history.beginGroup(`group ${index}`);
      for (const list of group) {
        history.record('edit', () => {
          for (const [edit, one, other] of list) {
            try {
              edit(world, one, other);
            } catch (error) {
              if (!isAbleError(error)) throw error;
            }
          }
        });
      }
      history.endGroup();
      if (history.undoLabel === `group ${index}`) states.push(state());
    }
    for (let round = 0; round < 2; round++) {
      for (let at = states.length - 2; history.undo(); at--) expect(state()).toBe(states[at]);
      for (let at = 1; history.redo(); at++) expect(state()).toBe(states[at]);
    }
  });
  fc.assert(property, { seed: 5, numRuns: process.env.SOAK ? 20_000 : 200 });
}, 600_000);

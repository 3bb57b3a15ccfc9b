import * as able from 'able-ecs';
import { hasComponent } from 'bitecs';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const { added, changed, createWorld, defineComponent, definePrefab, defineSystem, f32, not, removed } = able;
const A = defineComponent('A', { x: f32({ default: 1 }), y: f32() });
const B = defineComponent(
  'B',
  { n: able.i16(), far: able.f64(), label: able.text({ default: 'b' }) },
  { requires: [A] },
);
const C = defineComponent('C', { target: able.entity() });
const Tag = defineComponent('Tag');
const COMPONENTS = [A, B, C, Tag];
const Pooled = definePrefab('Pooled', [A({ x: 7 })], { pool: 45 });
const Plain = definePrefab('Plain', [B({ n: 5 }), Tag]);
const Needy = definePrefab('Needy', [Tag], { needs: [C] });

const list = ({ ids, count }) => Array.from(ids.subarray(0, count));
const code = (code) => expect.objectContaining({ code });

/** A world that takes batches whole or, as the oracle, makes the single calls and goes back if one is refused. */
function side(isBatched, [hears, hasMirror]) {
  const world = createWorld({ capacity: 200, kernels: 'portable' });
  const log = [];
  const mirror = hasMirror && world.bitecs;
  const queries = [[], [A], [not(B)], [Tag], [Pooled], [A, not(Tag)]].map((terms) => world.query(...terms));
  if (hears) world.onAdd(B, (id) => log.push(['add', id, world.get(id, B), world.count]));
  if (hears) world.onRemove(Tag, (id) => log.push(['remove', id, world.count]));
  let pending = [];
  world.addSystem(
    defineSystem('read', () => {
      const changes = [added(A), removed(A), changed(A), removed(Tag)].map((term) => world.query(term));
      return () => log.push(changes.map(list));
    }),
  );
  // One system for each operation, so that each reads its query afresh.
  for (let i = 0; i < 3; i++) world.addSystem(defineSystem(`write${i}`, () => () => pending[i] && apply(pending[i])));

  function apply([operation, a, b, c]) {
    const query = queries[a % queries.length];
    const matches = list(query);
    const one = matches[c % matches.length];
    const component = COMPONENTS[b % 4];
    const all = [Pooled, Plain, Tag, A({ y: c / 4 }), B({ far: c / 3, label: `${c}` }), C({ target: one }), A];
    const ingredients = [all[b % 7], all[c % 7]].slice(0, a % 3);
    const each = (change) => matches.forEach((id) => world.isAlive(id) && change(id));
    if (operation === 'spawn' && isBatched) log.push(list(world.spawnMany(c % 70, ...ingredients)));
    else if (operation === 'spawn')
      log.push(Array.from({ length: c % 70 }, () => world.id(world.spawn(...ingredients))));
    if (operation === 'add' && isBatched) world.addAll(query, ...ingredients);
    else if (operation === 'add') each((id) => world.add(id, ...ingredients));
    if (operation === 'remove' && isBatched) world.removeAll(query, component);
    else if (operation === 'remove') each((id) => world.remove(id, component));
    if (operation === 'despawn' && isBatched) world.despawnAll(query);
    else if (operation === 'despawn') each((id) => world.despawn(id));
    if (one === undefined) return;
    if (operation === 'thin') each((id) => (id * b) % 7 < 2 && world.despawn(id));
    if (operation === 'disable') world.disable(one, b % 5 ? component : undefined);
    if (operation === 'parent' && one > matches[0] && !world.parent(matches[0])) world.setParent(one, matches[0]);
  }

  return (operations, inStep) => {
    const before = world.snapshot();
    const hash = world.hash();
    try {
      if (inStep) {
        pending = operations;
        world.step(1);
      } else {
        apply(operations[0]);
      }
    } catch (error) {
      log.splice(0, Infinity, (error.cause ?? error).code);
      if (isBatched && !inStep) expect(world.hash()).toBe(hash);
      else world.restore(before);
    }
    const mirrored = mirror && list(queries[0]).map((id) => COMPONENTS.map((one) => hasComponent(mirror, id, one)));
    const handles = list(queries[0]).map((id) => world.entity(id));
    return JSON.stringify([world.hash(), world.count, queries.map(list), handles, mirrored, log.splice(0)]);
  };
}

test('random batches give the hash, the handler calls and the changes of the single calls', () => {
  const names = fc.constantFrom('spawn', 'spawn', 'add', 'add', 'remove', 'despawn', 'thin', 'disable', 'parent');
  const operation = fc.tuple(names, fc.nat(999), fc.nat(999), fc.nat(999));
  const rounds = fc.array(fc.tuple(fc.tuple(operation, operation, operation), fc.boolean()), { minLength: 15 });
  const rarely = fc.constantFrom(false, false, false, true);
  const property = fc.property(fc.tuple(rarely, rarely), rounds, (options, all) => {
    const [batched, single] = [side(true, options), side(false, options)];
    for (const round of all) expect(batched(...round)).toBe(single(...round));
  });
  fc.assert(property, { seed: 14, numRuns: 100 });
});

test('a batch that cannot complete changes nothing', () => {
  const world = createWorld({ capacity: 50 });
  world.spawnMany(39, A, C);
  world.spawn(B);
  const hash = world.hash();
  const all = world.query();
  expect(() => world.spawnMany(11, Pooled)).toThrow(code('CAPACITY_FULL'));
  expect(() => world.removeAll(all, A)).toThrow(/entity 40: B requires it/);
  expect(() => world.addAll(all, Needy)).toThrow(code('REQUIRED_COMPONENT'));
  expect(() => world.addAll(all, Tag, A({ x: NaN }))).toThrow(code('BAD_VALUE'));
  expect(() => world.addAll(world.query(Tag), A({ z: 1 }))).toThrow(code('UNKNOWN_FIELD'));
  for (const count of [-1, 1.5, NaN, '3', A, 1n]) expect(() => world.spawnMany(count, A)).toThrow(code('BAD_ARGUMENT'));
  for (const query of [A, [1], createWorld().query()])
    expect(() => world.despawnAll(query)).toThrow(code('BAD_ARGUMENT'));
  expect(world.hash()).toBe(hash);
  world.addAll(world.query(C), Needy);
  expect(world.query(Tag).count).toBe(39);
});

test('a batch whose handlers fill the world makes the calls that it can, and then throws', () => {
  const [batch, single] = [0, 1].map(() => {
    const world = createWorld({ capacity: 10 });
    world.onAdd(A, () => void world.spawn(Tag));
    return world;
  });
  expect(() => batch.spawnMany(8, A)).toThrow(code('CAPACITY_FULL'));
  for (let i = 0; i < 5; i++) single.spawn(A);
  expect(list(batch.query(A))).toEqual([1, 3, 5, 7, 9]);
  expect(batch.hash()).toBe(single.hash());
});

test('a batch goes on past a call that a handler has made impossible', () => {
  const world = createWorld();
  world.spawnMany(4, A);
  world.onRemove(A, (id) => {
    if (id === 1) world.add(2, B);
  });
  expect(() => world.removeAll(world.query(A), A)).toThrow(code('REQUIRED_COMPONENT'));
  expect(list(world.query(A))).toEqual([2]);
});

test('a batch outlasts a handler that throws, and one that starts another batch', () => {
  const world = createWorld();
  world.spawnMany(40, A);
  world.onAdd(Tag, (id) => {
    if (id === 3) world.addAll(world.query(A), C);
    if (id === 5) world.despawn(6);
    if (id === 5) world.spawnMany(1, A);
    if (id === 7 || id === 8) throw new Error(`at ${id}`);
  });
  expect(() => world.addAll(world.query(A), Tag)).toThrow('at 7');
  expect(list(world.query(not(Tag)))).toEqual([6]);
  expect(world.query(C).count).toBe(39);
});

test('refs and loops notice a batch', () => {
  const world = createWorld();
  const [first, second] = list(world.spawnMany(2, Pooled, C)).map((id) => world.entity(id));
  const views = [world.ref(first, C), world.ref(second, A)];
  world.removeAll(world.query(), C);
  expect(() => views[0].target).toThrow(able.AbleError);
  const visited = [];
  for (const id of world.query(A)) {
    visited.push(id);
    world.despawnAll(world.query(A));
    world.spawnMany(2, Pooled);
  }
  expect(visited).toEqual([1]);
  expect(() => views[1].x).toThrow(able.AbleError);
});

test('a batch takes the matches of now, and each spawnMany has its own result', () => {
  const world = createWorld();
  const kept = [world.spawnMany(2, Tag), world.spawnMany(1, Tag)];
  world.addSystem(
    defineSystem('churn', () => () => {
      expect(world.query(A).count).toBe(0);
      expect([world.spawnMany(2, A), world.spawnMany(1, A)].map(list)).toEqual([[4, 5], [6]]);
      world.despawnAll(world.query(A));
    }),
  );
  world.step(1);
  world.step(1);
  expect(kept.map(list)).toEqual([[1, 2], [3]]);
  expect(world.count).toBe(3);
});

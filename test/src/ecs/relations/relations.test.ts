import {
  added,
  aggregate,
  anyOf,
  changed,
  countByCapability,
  createWorld,
  defineComponent,
  defineKernel,
  definePrefab,
  defineRelation,
  defineSystem,
  entity,
  f32,
  i32,
  not,
  removed,
  text,
  type World,
} from 'able-ecs';
import { memoryOf } from 'able-ecs/extend';
import { describe, expect, expectTypeOf, test } from 'vitest';

const Sharp = defineComponent('Sharp', { edge: f32() });
const OwnedBy = defineRelation('OwnedBy', { since: i32() }, { exclusive: true, onTargetGone: 'despawn' });
const Likes = defineRelation('Likes', { much: f32({ default: 1 }), why: text(), rival: entity() });
const Needs = defineRelation('Needs', {}, { onTargetGone: 'despawn' });

const crowd = (world, count) => Array.from({ length: count }, () => world.spawn());
const code = (name) => expect.objectContaining({ code: name });

describe('pairs', () => {
  test('each has fields of its own, and adding it again writes only those given', () => {
    const world = createWorld();
    const [a, b] = crowd(world, 2);
    const fan = world.spawn(Likes(b, { much: 3, why: 'kind' }), Likes(a));
    world.add(fan, Likes(b, { rival: a }));
    world.set(fan, Likes(a), { why: 'funny' });
    world.ref(fan, Likes(a)).much += 1;
    expect(world.get(fan, Likes(a))).toEqual({ much: 2, why: 'funny', rival: null });
    expect(world.get(fan, Likes(2))).toEqual({ much: 3, why: 'kind', rival: a });
    expect([...world.targets(fan, Likes)]).toEqual([1, 2]);
    world.remove(fan, Likes(a));
    expect([world.has(fan, Likes(a)), world.tryGet(fan, Likes(a)), world.has(fan, Likes)]).toEqual([
      false,
      undefined,
      true,
    ]);
    expect(world.get(world.add(fan, Likes(a)), Likes(a))).toEqual({ much: 1, why: '', rival: null });
    world.remove(fan, Likes);
    expect([world.has(fan, Likes), world.targets(fan, Likes).count, world.targets(fan, Likes).first]).toEqual([
      false,
      0,
      null,
    ]);
  });

  test('an exclusive relation keeps the last target, with fresh values', () => {
    const world = createWorld();
    const [hero, thief] = crowd(world, 2);
    const sword = world.spawn(OwnedBy(hero, { since: 3 }));
    world.add(sword, OwnedBy(thief));
    world.despawn(hero);
    expect([world.targets(sword, OwnedBy).first, world.get(sword, OwnedBy(thief))]).toEqual([2, { since: 0 }]);
  });

  test('bad input is refused, and changes nothing', () => {
    const world = createWorld();
    const [a, b, gone] = crowd(world, 3);
    world.despawn(gone);
    world.add(a, OwnedBy(b));
    const before = world.hash();
    expect(() => world.add(a, Sharp, OwnedBy(gone))).toThrow(code('DEAD_ENTITY'));
    expect(() => world.spawn(Likes(a), Likes(b, { much: NaN }))).toThrow(code('BAD_VALUE'));
    expect(() => world.add(a, OwnedBy(a, { sinse: 1 }))).toThrow(code('UNKNOWN_FIELD'));
    expect(() => world.get(a, OwnedBy(a))).toThrow(code('MISSING_COMPONENT'));
    for (const slip of [
      () => world.add(a, Likes),
      () => world.get(a, OwnedBy),
      () => world.ref(a, OwnedBy),
      () => world.store(Likes(a)),
      () => world.targets(a, Sharp),
      () => world.addSystem(defineSystem('a', () => void world.query(added(Likes(a))))),
      () => world.addSystem(defineSystem('b', () => void world.query(changed(Likes)))),
      () => Likes(null),
      () => Likes({ much: 1 }),
      () => definePrefab('Fan', [Likes(a)]),
      () => defineRelation('R', {}, { onTargetGone: 'delete' }),
    ]) {
      expect(slip).toThrow(/Cannot/);
    }
    world.remove(a, OwnedBy(gone));
    expect([world.has(a, OwnedBy(gone)), world.query(OwnedBy(gone)).count, world.hash()]).toEqual([false, 0, before]);
  });

  test.each([true, false])('a view follows its pair as the table grows, and ends with it (eval: %s)', (allowed) => {
    const world = createWorld({ eval: allowed });
    const [a, b] = crowd(world, 2);
    const view = world.ref(world.add(a, Likes(b)), Likes(b));
    for (const other of crowd(world, 500)) world.add(other, Likes(b));
    Object.assign(view, { much: 5, why: 'so' });
    expect(world.get(a, Likes(b))).toMatchObject({ much: 5, why: 'so' });
    world.despawn(b);
    world.add(a, Likes(world.spawn()));
    expect(() => view.much).toThrow(code('STALE_VIEW'));
  });

  test('a pooled entity comes back with no pair, at either end', () => {
    const world = createWorld();
    const Arrow = definePrefab('Arrow', [Sharp], { pool: 1 });
    const other = world.spawn();
    const first = world.spawn(Arrow);
    world.add(other, Likes(first));
    world.despawn(first);
    world.despawn(world.spawn(Arrow, Likes(other)));
    const arrow = world.spawn(Arrow);
    expect([world.id(arrow), world.query(Likes).count, world.query(Likes(other)).count]).toEqual([2, 0, 0]);
  });
});

describe('queries', () => {
  function village(options) {
    const world = createWorld(options);
    const [a, b] = crowd(world, 2);
    world.spawn(Likes(b), Likes(a), Sharp({ edge: 1 }));
    world.spawn(Likes(a), Sharp({ edge: 2 }));
    world.spawn(Likes(b));
    return { world, a, b };
  }

  test('a term names one target, any or none', () => {
    const { world, a, b } = village();
    const list = (...terms) => [...world.query(...terms)];
    expect(list(Likes(a))).toEqual([3, 4]);
    expect(list(Likes(b), Sharp)).toEqual([3]);
    expect(list(Likes(a), Likes(b))).toEqual([3]);
    expect(list(Likes)).toEqual([3, 4, 5]);
    expect(list(not(Likes))).toEqual([1, 2]);
    expect(list(not(Likes(a)))).toEqual([1, 2, 5]);
    expect(list(Likes(b), not(Likes(a)))).toEqual([5]);
    expect(list(anyOf(Likes(b), Sharp))).toEqual([3, 4, 5]);
    world.disable(3);
    world.disable(4, Likes);
    expect([list(Likes(a)), list(not(Likes(a))), world.has(4, Likes(a))]).toEqual([[], [1, 2, 4, 5], true]);
    expect(world.query(Likes(b), not(Sharp)).description).toBe('Likes(2), not(Sharp)');
  });

  test('a kept query stays with its target, and does not pass to the next entity in that id', () => {
    const { world, a } = village();
    const queries = [world.query(Likes(a)), world.query(Likes(1))];
    const before = world.snapshot();
    world.despawn(a);
    world.add(5, Likes(world.spawn()));
    expect([...queries, world.query(Likes(1))].map((query) => [...query])).toEqual([[], [], [5]]);
    world.restore(before);
    expect(queries.map((query) => query.first)).toEqual([3, 3]);
  });

  test('ids stay fixed within a run, and a loop passes over what has left', () => {
    const { world, a } = village();
    const seen = [];
    const system = defineSystem('look', () => () => {
      for (const id of world.query(Likes(a))) {
        seen.push(id);
        world.remove(4, Likes(a));
        world.add(5, Likes(a));
      }
      seen.push(...world.query(Likes(a)).ids.subarray(0, world.query(Likes(a)).count));
    });
    world.addSystem(system);
    world.step(1);
    expect([seen, [...world.query(Likes(a))]]).toEqual([
      [3, 3, 4],
      [3, 5],
    ]);
  });

  test.each([{}, { debug: true }, { kernels: 'portable' }])(
    'each and kernels reach the fields of a pair: %o',
    (options) => {
      const { world, a, b } = village(options);
      world.addSystem(
        defineSystem('each', () =>
          world.each({ like: Likes(a), _: Likes }, ({ like }, { id }) => void (like.much += id)),
        ),
      );
      const bindings = { like: Likes(b), sharp: Sharp };
      world.addSystem(defineKernel('kernel', bindings, ({ like, sharp }) => like.much.set(like.much.add(sharp.edge))));
      world.addSystem(defineKernel('others', { sharp: Sharp, _: not(Likes(b)) }, ({ sharp }) => sharp.edge.set(7)));
      for (let i = 0; i < 3; i++) world.step(1);
      const much = (id, target) => world.get(id, Likes(target)).much;
      expect([much(3, a), much(4, a), much(3, b), much(5, b)]).toEqual([10, 13, 4, 1]);
      expect([a, b].map((target) => aggregate(world, Sharp, 'edge', Likes(target)).sum())).toEqual([8, 1]);
      expect(countByCapability(world, world.query(Likes(b)))).toEqual({ Likes: 2, Sharp: 1 });
    },
  );

  test('added, removed and handlers go by the first pair and the last', () => {
    const { world, a, b } = village();
    const log = [];
    world.addSystem(
      defineSystem('watch', () => {
        const queries = [world.query(added(Likes), Likes(b)), world.query(removed(Likes))];
        return () => void log.push(queries.map((query) => [...query]));
      }),
    );
    world.onRemove(Likes, (id) => log.push(`${id} loses ${[...world.targets(id, Likes)].join()}`));
    world.step(1);
    world.despawn(a);
    world.step(1);
    expect(log).toEqual([[[3, 5], []], '4 loses 1', [[], [4]]]);
  });

  test('batches take pairs, and queries that name them', () => {
    const { world, a, b } = village();
    world.addAll(world.query(Likes(b)), OwnedBy(a, { since: 2 }));
    world.removeAll(world.query(Sharp), Likes(b));
    world.spawnMany(2, OwnedBy(5));
    expect([[...world.query(OwnedBy(a))], [...world.query(Likes(b))]]).toEqual([[3, 5], [5]]);
    world.removeAll(world.query(Sharp), Likes);
    world.despawnAll(world.query(Likes(b)));
    expect([[...world.query()], world.query(Likes).count]).toEqual([[1, 2, 3, 4], 0]);
  });

  test('new targets take no more of the arena', () => {
    const world = createWorld({ capacity: 10_000 });
    const fan = world.spawn(Sharp);
    const round = () => {
      const idol = world.spawn();
      world.add(fan, Likes(idol));
      world.addSystem(defineKernel('k', { like: Likes(idol) }, ({ like }) => like.much.set(2)));
      world.step(1);
      world.removeSystem('k');
      world.removeAll(world.query(Likes(idol), Sharp), Likes(idol));
      world.despawn(idol);
    };
    const end = () => memoryOf(world).allocate(Uint8Array, 1).byteOffset;
    round();
    const before = end();
    for (let i = 0; i < 100; i++) round();
    // Each binding of a kernel takes nothing, so only the probe's own cache line is new.
    expect(end() - before).toBe(64);
  });
});

describe('despawning a target', () => {
  test('takes its dependants first, while everything can still be read', () => {
    const world = createWorld();
    const hero = world.spawn(Sharp);
    const bag = world.spawn(Sharp, OwnedBy(hero, { since: 1 }));
    world.spawn(Sharp, OwnedBy(bag, { since: 2 }));
    const fan = world.spawn(Likes(hero), Likes(bag));
    const log = [];
    world.onRemove(OwnedBy, (id) => log.push(world.get(id, OwnedBy(world.targets(id, OwnedBy).first)).since));
    world.onRemove(Sharp, (id) => log.push(`#${id}`));
    world.despawn(hero);
    expect([log, world.count, world.has(fan, Likes)]).toEqual([[2, '#3', 1, '#2', '#1'], 1, false]);
  });

  test.each(['pairs', 'a ring', 'pairs and parents in turn', 'parents that their children own'])(
    'ends a chain of 100,000: %s',
    (kind) => {
      const world = createWorld({ capacity: 100_000 });
      const all = crowd(world, 100_000);
      for (let i = 1; i < all.length; i++) {
        if (kind === 'pairs and parents in turn' && i % 2) world.setParent(all[i], all[i - 1]);
        else if (kind !== 'parents that their children own') world.add(all[i], Needs(all[i - 1]));
        else if (i % 2) world.setParent(all[i - 1], world.add(all[i], Needs(all[i - 1])));
        else world.add(all[i], Needs(all[i - 2]));
      }
      if (kind === 'a ring') world.add(all[0], Needs(all.at(-1)), Needs(all[0]));
      let heard = 0;
      world.addAll(world.query(), Sharp);
      world.onRemove(Sharp, () => heard++);
      world.despawn(all[0]);
      expect([world.count, heard]).toEqual([0, 100_000]);
    },
  );

  test('spares what a handler hands on, and completes if one throws', () => {
    const world = createWorld();
    const [hero, heir] = crowd(world, 2);
    world.spawn(Sharp, OwnedBy(hero));
    const ring = world.spawn(OwnedBy(hero));
    world.onRemove(Sharp, () => {
      world.add(ring, OwnedBy(heir));
      throw new Error('ouch');
    });
    expect(() => world.despawn(hero)).toThrow('ouch');
    expect([...world.query()]).toEqual([2, 4]);
  });

  test('ends even if handlers keep giving it dependants', () => {
    const world = createWorld({ capacity: 50 });
    const hero = world.spawn();
    world.onRemove(OwnedBy, () => world.spawn(OwnedBy(hero)));
    world.spawn(OwnedBy(hero));
    expect(() => world.despawn(hero)).toThrow(code('LIMIT_EXCEEDED'));
    expect(world.count).toBe(0);
  });
});

test('a pair proves its relation to the compiler', () => {
  const world: World = createWorld();
  const hero = world.spawn();
  const sword = world.spawn(OwnedBy(hero, { since: 3 }));
  expectTypeOf(world.get(sword, OwnedBy(hero)).since).toEqualTypeOf<number>();
  for (const id of world.query(OwnedBy)) world.ref(id, OwnedBy(hero)).since++;
  world.each({ owned: OwnedBy(hero), _: not(Likes) }, ({ owned }, { id }) =>
    world.set(id, OwnedBy(hero), { since: owned.since * 2 }),
  )();
  expect(world.get(sword, OwnedBy(hero)).since).toBe(8);
  // @ts-expect-error
  expect(() => world.get(hero, OwnedBy(sword))).toThrow(/no such pair/);
  // @ts-expect-error
  expect(() => world.add(hero, OwnedBy)).toThrow(/Cannot/);
  // @ts-expect-error
  expect(() => world.add(hero, OwnedBy(sword, { since: 'now' }))).toThrow(/since/);
});

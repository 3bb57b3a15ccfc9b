import * as able from 'able-ecs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { execute, repository } from '../../../support/command.ts';

const { added, changed, defineComponent, defineSystem, entity, f32, not } = able;
const Health = defineComponent('Health', { points: able.i16({ min: 0 }) });
const Place = defineComponent('Place', { x: f32({ max: 1000 }) });
const Frozen = defineComponent('Frozen');
const Hunts = defineComponent('Hunts', { prey: entity(Health) });
const Wind = able.defineResource('Wind', { speed: f32({ default: 2, min: 0 }), chief: entity() });
const odd = 'a"b\\\n${c}';
const Everything = defineComponent('Everything', {
  small: able.u8(),
  large: able.u32(),
  exact: able.f64(),
  on: able.bool(),
  mood: able.choice(['calm', 'wild']),
  tint: able.color(),
  name: able.text(),
  list: able.data({ default: [] }),
  friend: entity(),
  constructor: f32(),
  ['__proto__']: f32(),
  [odd]: f32(),
});
const stale = expect.objectContaining({ code: 'STALE_VIEW' });
const bad = expect.objectContaining({ code: 'BAD_VALUE' });

/** A loop is compiled for its second run. */
function thrice(step) {
  for (let i = 0; i < 3; i++) step(0.5);
}

describe.for([{}, { eval: false }, { debug: true }])('with %j', (options) => {
  const createWorld = (more) => able.createWorld({ capacity: 3000, ...options, ...more });

  test('each moves the matches, and reads and writes resources', () => {
    const world = createWorld();
    const all = Array.from({ length: 1500 }, (_, x) => world.spawn(Place({ x: x % 100 }), ...(x % 3 ? [] : [Frozen])));
    const blow = world.each({ p: Place, wind: Wind, free: not(Frozen) }, ({ p, wind, free }, { dt, id }) => {
      p.x += wind.speed * dt + (free ?? 0);
      wind.chief = id;
    });
    thrice(blow);
    expect(all.map((one) => world.get(one, Place).x)).toEqual(all.map((_, x) => (x % 100) + (x % 3 ? 3 : 0)));
    expect(world.resource(Wind).chief).toBe(all.at(-1));
  });

  test.for(['each', 'ref', 'set'])('%s takes every kind of field, whatever its name', (form) => {
    const world = createWorld();
    const [one, friend] = [world.spawn(Everything), world.spawn()];
    const values = { small: 7, large: 4e9, exact: 0.1, on: true, mood: 'wild', tint: 0xff8800, name: 'Ada', list: [1] };
    Object.defineProperty(values, '__proto__', { value: 3, enumerable: true });
    Object.assign(values, { constructor: 2, [odd]: 4 });
    let read;
    const write = (view) => {
      for (const [name, value] of Object.entries({ ...values, friend, tint: '#f80' })) view[name] = value;
      read = JSON.parse(JSON.stringify(view));
    };
    if (form === 'each') thrice(world.each({ all: Everything }, ({ all }) => write(all)));
    else if (form === 'ref') write(world.ref(one, Everything));
    else for (let i = 0; i < 2100; i++) world.set(one, Everything, { ...values, friend });
    if (read) expect(Object.entries(read)).toEqual(expect.arrayContaining(Object.entries({ ...values, friend: 2 })));
    expect(new Map(Object.entries(world.get(one, Everything)))).toEqual(new Map(Object.entries({ ...values, friend })));

    const hash = world.hash();
    for (const wrong of [{ mood: 'sad' }, { on: 1 }, { name: 3 }, { friend: 77 }, { small: 256 }, { exact: NaN }]) {
      if (form === 'set') expect(() => world.set(one, Everything, { large: 1, ...wrong })).toThrow(bad);
      if (form === 'ref') expect(() => Object.assign(world.ref(one, Everything), wrong)).toThrow(bad);
    }
    expect(() => world.set(one, Everything, { large: 1, huge: 1 })).toThrow(/no such field/);
    expect(() => (world.ref(one, Everything).huge = 1)).toThrow(TypeError);
    expect(world.hash()).toBe(hash);
  });

  test('whatever a loop does to the world, each visits what for…of does', () => {
    const Pooled = able.definePrefab('Pooled', [Place], { pool: 5 });
    const deeds = fc.array(fc.tuple(fc.nat(12), fc.nat(40)), { minLength: 60 });
    const property = fc.property(deeds, fc.boolean(), (plan, inStep) => {
      const [one, other] = ['each', 'for'].map((form) => {
        const [world, log] = [createWorld({ capacity: 400, kernels: 'portable' }), []];
        for (let i = 0; i < 12; i++) world.spawn(i % 3 ? Place : Pooled);
        const query = world.query(Place, not(Frozen));
        let depth = 0;
        const act = (id, x) => {
          const [deed, target] = plan[log.push(id) - 1] ?? [];
          if (deed === 0) world.spawn(target % 2 ? Place : Pooled);
          if (deed === 1) world.despawn(target);
          if (deed === 2 && world.isAlive(target)) world.add(target, Frozen);
          if (deed === 3 && world.isAlive(target)) world.remove(target, Frozen);
          if (deed === 4 && world.isAlive(target)) world.disable(target);
          if (deed === 5) log.push(query.count);
          if (deed === 6 && depth++ === 0) loop();
          if (world.has(id, Place)) x(id);
        };
        const { x } = world.store(Place);
        const loop =
          form === 'each'
            ? world.each({ p: Place, free: not(Frozen) }, ({ p }, context) => act(context.id, () => p.x++))
            : () => {
                for (const id of query) act(id, () => x[id]++);
              };
        if (inStep) world.addSystem(defineSystem('act', () => loop));
        thrice(inStep ? (dt) => world.step(dt) : loop);
        return [log, world.hash()];
      });
      expect(one).toEqual(other);
    });
    fc.assert(property, { seed: 11, numRuns: 150 });
  });

  test('changed and added see what each wrote, and a throw leaves the loop usable', () => {
    const [world, seen] = [createWorld(), []];
    const [, fast] = [world.spawn(Place), world.spawn(Place({ x: 1 }))];
    const double = () => world.each({ p: Place }, ({ p }) => (p.x = p.x === 8 ? JSON.parse('') : p.x * 2));
    world.addSystem(
      defineSystem('note', () => world.each({ c: changed(Place), a: not(Frozen) }, (_, { id }) => seen.push(id))),
    );
    world.addSystem(defineSystem('greet', () => world.each({ a: added(Place) }, (_, { id }) => seen.push(0 - id))));
    world.addSystem(defineSystem('double', double));
    thrice((dt) => world.step(dt));
    expect(() => world.step(1)).toThrow(/double failed/);
    world.set(fast, Place, { x: 5 });
    world.step(1);
    expect([seen, world.get(fast, Place).x]).toEqual([[1, 2, -1, -2, 2, 2, 2, 2], 10]);
  });

  test('refs never alias, and one that is kept follows its entity and no other', () => {
    const world = createWorld();
    const Pooled = able.definePrefab('Pooled', [Place], { pool: 1 });
    const [a, b] = [world.spawn(Place({ x: 1 })), world.spawn(Pooled, Place({ x: 2 }))];
    const [first, second] = [world.ref(a, Place), world.ref(b, Place)];
    [first.x, second.x] = [second.x, first.x];
    expect([world.get(a, Place).x, second.x, world.get(world.spawn(Place(first)), Place).x]).toEqual([2, 1, 2]);

    const moment = world.snapshot();
    world.remove(a, Place);
    world.despawn(b);
    const heir = world.ref(world.spawn(Pooled), Place);
    expect(() => first.x).toThrow(stale);
    expect(() => (second.x = 9)).toThrow(stale);
    expect(() => world.ref(a, Place)).toThrow(/Cannot read Place of entity 1/);
    expect(heir.x).toBe(0);
    world.restore(moment);
    expect([first.x, second.x]).toEqual([2, 1]);
    expect(() => heir.x).toThrow(stale);
  });

  test('entity(Health) only takes what has Health, and reads as null while that lacks it, also over a save', () => {
    const world = createWorld();
    const prey = world.spawn(Health);
    const hunter = world.spawn(Hunts({ prey }));
    expect(() => world.set(hunter, Hunts, { prey: hunter })).toThrow(/a live entity that has Health/);
    world.remove(prey, Health);
    const targets = (one) => [one.get(hunter, Hunts).prey, one.ref(hunter, Hunts).prey, one.store(Hunts).prey.get(2)];
    const loaded = createWorld();
    able.loadWorld(loaded, able.saveWorld(world), { components: [Hunts] });
    for (const one of [world, loaded]) {
      expect(targets(one)).toEqual([null, null, null]);
      one.add(prey, Health);
      expect(targets(one)).toEqual([prey, 1, 1]);
    }
  });

  test('events come as copies that can be kept, or as views', () => {
    const world = createWorld();
    const hits = able.events(world, able.defineEvent('Hit', { damage: f32(), crit: able.bool(), by: entity() }));
    const by = world.spawn();
    const sent = [1, 2].map((damage) => ({ damage, crit: damage > 1, by }));
    for (const hit of sent) hits.send(hit);
    world.step(1);
    const seen = [];
    hits.forEach((hit) => seen.push(hit.damage, hit.by));
    expect([[...hits], seen]).toEqual([sent, [1, 1, 2, 1]]);
  });
});

test('with debug, each refuses a value out of range, and a view that was kept', () => {
  const world = able.createWorld({ debug: true });
  const kept = [];
  for (const x of [1, 2]) world.spawn(Place({ x }));
  expect(world.each({ p: Place }, ({ p }) => (p.x = 1001))).toThrow(bad);
  expect(world.each({ p: Place }, ({ p }) => kept.push(p) && kept[0].x)).toThrow(stale);
  expect(kept).toHaveLength(2);
});

test('each refuses what is no term, and a function that is async', () => {
  const world = able.createWorld();
  expect(() => world.each([Place], () => {})).toThrow(/an object of components/);
  expect(() => world.each({ p: Place({ x: 1 }) }, () => {})).toThrow(/bind p/);
  expect(() => world.each({ p: Place }, async () => {})).toThrow(/not async/);
});

test('where eval is forbidden, loops give the same results', async () => {
  const flags = ['--disallow-code-generation-from-strings', '--import', 'tsx', '--input-type=module', '--eval'];
  const program = `import { createWorld, Position } from './index.ts';
    const world = createWorld();
    const one = world.spawn(Position);
    const step = world.each({ p: Position }, ({ p }, { dt }) => (p.x += dt));
    for (let i = 0; i < 3000; i++) step(world.get(one, Position).y + 1);
    console.log(String(world.ref(one, Position).x));`;
  expect(await execute(process.execPath, [...flags, program], repository)).toMatchObject({ code: 0, stdout: '3000\n' });
});

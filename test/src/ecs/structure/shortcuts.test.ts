import * as able from 'able-ecs';
import { query as bitecsQuery } from 'bitecs';
import { expect, test } from 'vitest';

const { createWorld, defineComponent, definePrefab, defineSystem } = able;
const A = defineComponent('A', { x: able.f32({ default: -0.5 }), far: able.f64({ default: 0.1 }), on: able.bool() });
const B = defineComponent('B', { label: able.text({ default: '"' }), to: able.entity() }, { requires: [A] });
const Tag = defineComponent('Tag');
const PREFABS = [definePrefab('Pooled', [B], { pool: 40 }), definePrefab('Plain', [A({ x: 3 }), Tag])];

/** Thousands of single changes. Handlers come late, and a mirror later, when the calls have long been compiled. */
function play(compiles) {
  const world = createWorld({ capacity: 300, eval: compiles });
  const { random } = world;
  const spawners = PREFABS.map((prefab) => world.spawner(prefab));
  for (let i = 0; i < 1200; i++) {
    const id = spawners[i % 2]();
    for (const component of [B, A, Tag]) world.remove(id, component);
    for (const component of [A, B, Tag]) world.add(id, component);
    world.despawn(id);
  }
  const log = [];
  const change = () => {
    const id = random.int(1, 150);
    const entity = world.isAlive(id) && id % 2 ? world.entity(id) : id;
    const component = [A, B, Tag][random.int(0, 2)];
    const changes = [
      () => spawners[id % 2](),
      () => world.despawn(entity),
      () => world.add(entity, component),
      () => world.remove(entity, component),
      () => (id % 3 ? world.disable(entity, component) : world.disable(entity)),
      () => world.add(entity, B({ label: `${id}`, to: entity }), A({ x: id })),
      () => id % 9 === 0 && world.setParent(entity, id + 1),
      () =>
        world.count > 150
          ? world.despawnAll(world.query())
          : id % 9 === 0 && world.spawnMany(40, PREFABS[id % 2]).count,
    ];
    try {
      log.push(changes[random.int(0, 7)]());
    } catch (error) {
      log.push(error.code);
    }
  };
  const changeMany = () => Array.from({ length: 40 }, change);
  world.addSystem(defineSystem('change', () => changeMany));
  for (let round = 0; round < 400; round++) {
    if (round === 250) world.onAdd(A, (id) => log.push(`heard ${id}`));
    if (round % 4) world.step(1);
    else changeMany();
    log.push(world.hash(), world.query(A).count, world.query(able.not(Tag)).count);
    if (round > 350) log.push([...bitecsQuery(world.bitecs, [Tag])].sort((a, b) => a - b).join());
  }
  world.destroy();
  expect(spawners[0]).toThrow('destroyed');
  return log;
}

test('compiled changes do what plain ones do', () => {
  const log = play(true);
  expect(log).toEqual(play(false));
  expect(log).toEqual(expect.arrayContaining(['DEAD_ENTITY', 'REQUIRED_COMPONENT']));
});

test('bitecs, first read in a step, lists nothing that was despawned in it', () => {
  const world = createWorld();
  world.spawnMany(5, Tag);
  let listed;
  world.addSystem(
    defineSystem('thin', () => () => {
      for (const id of [1, 2, 3]) world.despawn(id);
      listed = [...bitecsQuery(world.bitecs, [Tag])];
    }),
  );
  world.step(1);
  expect(listed).toEqual([4, 5]);
});

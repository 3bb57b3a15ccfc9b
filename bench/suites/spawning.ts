import { createWorld, defineComponent, definePrefab, defineSystem, Position, Velocity } from 'able-ecs';
import type { World } from 'able-ecs';
import { matchesOf } from 'able-ecs/extend';
import { getAllEntities } from 'bitecs';
import type { Contender, GarbageTarget, SpeedTarget, Suite } from '../harness/suite.ts';
import { COUNT, spawnAndDespawnIn, toggleIn } from '../peers/changes.ts';

// Each run makes 1,000 changes, counts the matches, and undoes the changes.
const Burning = defineComponent('Burning');

/** The step is built by `setup`, and returns how many entities matched. */
function able(setup: (world: World) => () => number): Contender {
  return () => {
    const world = createWorld();
    let matched = 0;
    world.addSystem(
      defineSystem('churn', () => {
        const step = setup(world);
        return () => void (matched = step());
      }),
    );
    return { run: () => world.step(1 / 60), result: () => matched };
  };
}

function spawnAndDespawn(pool: number, bound = true, shareBitecs = false): Contender {
  return able((world) => {
    if (shareBitecs) getAllEntities(world.bitecs);
    const Bullet = definePrefab('Bullet', [Position, Velocity({ x: 300 })], { pool });
    const fire = bound ? world.spawner(Bullet) : () => world.spawn(Position, Velocity({ x: 300 }));
    const bullets = world.query(Position, Velocity);
    return () => {
      for (let i = 0; i < COUNT; i++) fire();
      const { ids, count } = bullets;
      for (let i = 0; i < count; i++) world.despawn(ids[i]);
      return count;
    };
  });
}

const spawnManyAndDespawnAll = able((world) => {
  const Bullet = definePrefab('Bullet', [Position, Velocity({ x: 300 })]);
  const bullets = world.query(Position, Velocity);
  return () => {
    const { count } = world.spawnMany(COUNT, Bullet);
    world.despawnAll(bullets);
    return count - world.count;
  };
});

const addAndRemove = able((world) => {
  const all = world.spawnMany(COUNT, Position).ids;
  const burning = world.query(Position, Burning);
  return () => {
    for (let i = 0; i < COUNT; i++) world.add(all[i], Burning);
    const { ids, count } = burning;
    for (let i = 0; i < count; i++) world.remove(ids[i], Burning);
    return count;
  };
});

const addAllAndRemoveAll = able((world) => {
  world.spawnMany(COUNT, Position);
  const [all, burning] = [world.query(Position), world.query(Position, Burning)];
  const matches = matchesOf(burning);
  return () => {
    world.addAll(all, Burning);
    matches.refresh();
    const { count } = matches;
    world.removeAll(burning, Burning);
    return count;
  };
});

const costs = (of: string, times: number, peer = 'piecs'): SpeedTarget => ({ of, against: [peer], speedup: 1 / times });
const clean = (of: string): GarbageTarget => ({ of, bytesUnder: 16 });
const [SPAWNER, POOLED, SPAWN_MANY] = ['able, spawner with no pool', 'able, pooled', 'able, spawnMany + despawnAll'];
const [SPAWN, MIRRORED] = ['able, world.spawn', 'able, world.spawn, world.bitecs in use'];
const [ADD, ADD_ALL] = ['able, add + remove', 'able, addAll + removeAll'];

export default {
  title: 'Spawning and structural changes',
  cases: [
    {
      name: 'spawn + despawn, 1,000 a step',
      per: { count: COUNT, item: 'entity' },
      contenders: {
        [SPAWN_MANY]: spawnManyAndDespawnAll,
        [POOLED]: spawnAndDespawn(COUNT),
        [SPAWNER]: spawnAndDespawn(0),
        [SPAWN]: spawnAndDespawn(0, false),
        [MIRRORED]: spawnAndDespawn(0, false, true),
        ...spawnAndDespawnIn,
      },
      targets: [
        costs(SPAWN_MANY, 0.5),
        costs(SPAWNER, 2),
        costs(POOLED, 0.1, 'bitecs'),
        costs(SPAWN, 1 / 0.7, 'bitecs'),
        costs(MIRRORED, 1.5, 'bitecs'),
        ...[SPAWN_MANY, SPAWNER, POOLED].map(clean),
      ],
    },
    {
      name: 'add + remove of a tag, 1,000 a step',
      per: { count: COUNT, item: 'entity' },
      contenders: { [ADD_ALL]: addAllAndRemoveAll, [ADD]: addAndRemove, ...toggleIn },
      targets: [costs(ADD_ALL, 0.2), costs(ADD_ALL, 1, 'oecs, batched'), costs(ADD, 1.5), ...[ADD_ALL, ADD].map(clean)],
    },
  ],
} satisfies Suite;

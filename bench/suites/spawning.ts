import { createWorld, defineComponent, definePrefab, defineSystem, f32, Position, Velocity } from 'able-ecs';
import type { World } from 'able-ecs';
import * as bitecs from 'bitecs';
import type { Contender, Suite } from '../harness/suite.ts';

// Each run makes 1,000 changes, counts the matches, and undoes the changes.
const COUNT = 1000;
const Burning = defineComponent('Burning', { heat: f32() });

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
    if (shareBitecs) bitecs.getAllEntities(world.bitecs);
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

const columns = (): { x: Float32Array; y: Float32Array } => ({
  x: new Float32Array(COUNT + 1),
  y: new Float32Array(COUNT + 1),
});

const bitecsSpawnAndDespawn: Contender = () => {
  const world = bitecs.createWorld();
  const position = columns();
  const velocity = columns();
  const terms = [position, velocity];
  let matched = 0;
  return {
    run() {
      for (let i = 0; i < COUNT; i++) {
        const id = bitecs.addEntity(world);
        bitecs.addComponent(world, id, position);
        bitecs.addComponent(world, id, velocity);
        position.x[id] = position.y[id] = velocity.y[id] = 0;
        velocity.x[id] = 300;
      }
      const ids = bitecs.query(world, terms);
      matched = ids.length;
      for (let i = matched - 1; i >= 0; i--) bitecs.removeEntity(world, ids[i]);
      bitecs.commitRemovals(world);
    },
    result: () => matched,
  };
};

const addAndRemove = able((world) => {
  const all = Int32Array.from({ length: COUNT }, () => world.id(world.spawn(Position)));
  const burning = world.query(Position, Burning);
  return () => {
    for (let i = 0; i < COUNT; i++) world.add(all[i], Burning);
    const { ids, count } = burning;
    for (let i = 0; i < count; i++) world.remove(ids[i], Burning);
    return count;
  };
});

const bitecsAddAndRemove: Contender = () => {
  const world = bitecs.createWorld();
  const position = columns();
  const burning = { heat: new Float32Array(COUNT + 1) };
  const terms = [position, burning];
  const all = Int32Array.from({ length: COUNT }, () => bitecs.addEntity(world, position));
  let matched = 0;
  return {
    run() {
      for (let i = 0; i < COUNT; i++) {
        bitecs.addComponent(world, all[i], burning);
        burning.heat[all[i]] = 0;
      }
      const ids = bitecs.query(world, terms);
      matched = ids.length;
      for (let i = matched - 1; i >= 0; i--) bitecs.removeComponent(world, ids[i], burning);
      bitecs.commitRemovals(world);
    },
    result: () => matched,
  };
};

export default {
  title: 'Spawning and structural changes',
  cases: [
    {
      name: 'spawn + despawn, 1,000 a step',
      per: { count: COUNT, item: 'entity' },
      contenders: {
        'able, pooled': spawnAndDespawn(COUNT),
        'able, spawner with no pool': spawnAndDespawn(0),
        'able, world.spawn': spawnAndDespawn(0, false),
        'able, world.spawn, world.bitecs in use': spawnAndDespawn(0, false, true),
        bitecs: bitecsSpawnAndDespawn,
      },
      targets: [
        { of: 'able, pooled', against: ['bitecs'], speedup: 10 },
        { of: 'able, pooled', bytesUnder: 16 },
        { of: 'able, world.spawn', against: ['bitecs'], speedup: 0.7 },
        { of: 'able, world.spawn, world.bitecs in use', against: ['bitecs'], speedup: 1 / 1.5 },
      ],
    },
    {
      name: 'add + remove, 1,000 a step',
      per: { count: COUNT, item: 'entity' },
      contenders: { able: addAndRemove, bitecs: bitecsAddAndRemove },
      targets: [{ of: 'able', against: ['bitecs'], speedup: 0.7 }],
    },
  ],
} satisfies Suite;

import * as able from 'able-ecs';
import type { Entity, World } from 'able-ecs';
import { emptyMap } from './ten-things.ts';

const { defineComponent, defineSystem, Position } = able;

/** Sets a world up for `n` of something, and returns the work to time. A step and a frame follow, and count too. */
type Job = (world: World, n: number) => (() => unknown) | Promise<() => unknown>;

const times = <T>(n: number, make: (i: number) => T): T[] => Array.from({ length: n }, (_, i) => make(i));
const each = (n: number, work: (i: number) => unknown) => (): unknown => times(n, work);
const idle = (i: number): able.System => defineSystem(`rule${i}`, () => () => {});
const placed = (world: World, n: number): Entity<'Position'>[] => times(n, () => world.spawn(Position));
const Ping = able.defineEvent('Ping', { n: able.i32() }, { capacity: 100_000 });
const Log = able.defineTable('Log', { line: able.text() });
const Flow = able.defineStates(['play', 'paused']);
const Spark = able.definePrefab('Spark', [able.Velocity, able.Lifetime], { pool: 20_000 });
const TAGS = times(200, (i) => defineComponent(`Tag${i}`));

function field(world: World, n: number): able.SpatialQuery {
  able.collisionPlugin(world);
  times(n, (i) =>
    world.spawn(able.Collider({ width: 8, height: 8 }), Position({ x: (i % 100) * 20, y: Math.floor(i / 100) * 20 })),
  );
  return able.spatialQuery(world, able.Collider);
}

function asking(ask: (near: able.SpatialQuery, x: number, y: number) => unknown): Job {
  return (world, n) => {
    const near = field(world, n);
    const askAll = each(n, (i) => ask(near, (i % 100) * 20 + 9, Math.floor(i / 100) * 20));
    return () => world.addSystem(defineSystem('ask', () => () => void askAll()));
  };
}

function digging(shape: (n: number) => [number, number]): Job {
  return async (world, n) => {
    const [columns, rows] = shape(n);
    able.tileMapPlugin(world, await emptyMap(columns, rows));
    able.spawnMap(world, 'mine');
    const rock = able.tileGrid(world, 'Rock');
    return each(
      n,
      (i) => rock.get(i % columns, Math.floor(i / columns)) ?? rock.set(i % columns, Math.floor(i / columns), 1),
    );
  };
}

function family(world: World, n: number): [Entity, Entity[]] {
  able.transformPlugin(world);
  return [world.spawn(Position), placed(world, n)];
}

/** By name: the usual size, and the job. */
export const JOBS: Record<string, [number, Job]> = {
  systems: [100, (world, n) => each(n, (i) => world.addSystem(idle(i)))],
  'systems, each after the last': [
    100,
    (world, n) => each(n, (i) => world.addSystem(idle(i), { after: `rule${i - 1}` })),
  ],
  'systems, added to a running world': [100, (world, n) => (world.step(0), each(n, (i) => world.addSystem(idle(i))))],
  'systems removed': [
    100,
    (world, n) => (times(n, (i) => world.addSystem(idle(i))), each(n, (i) => world.removeSystem(`rule${i}`))),
  ],
  components: [20, (world, n) => each(n, (i) => world.spawn(TAGS[i]))],
  prefabs: [20, (world, n) => each(n, (i) => world.spawn(able.definePrefab(`Kind${i}`, [Position], { pool: 10 })))],
  queries: [
    100,
    (world, n) => each(n, (i) => world.query(TAGS[i % 40], able.not(TAGS[40 + Math.floor(i / 40)])).count),
  ],
  handlers: [100, (world, n) => () => times(n, () => world.onAdd(Position, () => {})).forEach((stop) => stop())],
  spawns: [1000, (world, n) => each(n, () => world.spawn(Position))],
  'spawns past a pool': [2200, (world, n) => each(n, world.spawner(Spark))],
  'spawns, with a query read after each': [
    1000,
    (world, n) => each(n, () => world.spawn(Position) && world.query(Position).count),
  ],
  'despawns of the first match': [
    1000,
    (world, n) => (placed(world, n), each(n, () => world.despawn(world.query(Position).first!))),
  ],
  refs: [1000, (world, n) => () => placed(world, n).map((one) => world.ref(one, Position).x++)],
  events: [1000, (world, n) => each(n, (i) => able.events(world, Ping).send({ n: i }))],
  'table rows': [1000, (world, n) => each(n, (i) => world.table(Log).push({ line: `${i}` }))],
  children: [
    1000,
    (world, n) => {
      const [parent, children] = family(world, n);
      return () => children.toReversed().map((child) => able.attachTo(world, child, parent));
    },
  ],
  'children, despawned with their parent': [
    1000,
    (world, n) => {
      const [parent, children] = family(world, n);
      for (const child of children) world.setParent(child, parent);
      return () => world.despawn(parent);
    },
  ],
  'tasks on one entity': [
    500,
    (world, n) => {
      able.taskPlugin(world);
      const actor = world.spawn();
      return each(n, () => able.queueTasks(world, actor, able.wait(1)));
    },
  ],
  'tasks on many': [
    500,
    (world, n) => (able.taskPlugin(world), each(n, () => able.queueTasks(world, world.spawn(), able.wait(1)))),
  ],
  tweens: [
    500,
    (world, n) => (
      able.tweenPlugin(world),
      each(n, () => able.tween(world, world.spawn(Position), Position, { x: 1 }))
    ),
  ],
  'tweens on one entity': [
    500,
    (world, n) => {
      able.tweenPlugin(world);
      const [one] = placed(world, 1);
      return each(n, (i) => able.tween(world, one, Position, { x: i }, { delay: i }));
    },
  ],
  timers: [1000, (world, n) => (able.timerPlugin(world), each(n, () => world.spawn(able.Timer({ seconds: 0.01 }))))],
  particles: [
    1000,
    (world, n) => (able.particlePlugin(world, [Spark]), () => able.burst(world, Spark, { x: 0, y: 0, count: n })),
  ],
  'shapes to sort': [
    1000,
    (world, n) => (
      able.picturePlugin(world),
      each(n, (i) => world.spawn(able.Circle, Position, able.Layer({ index: 0, order: n - i })))
    ),
  ],
  captions: [
    200,
    (world, n) => (able.picturePlugin(world), each(n, (i) => world.spawn(able.Caption({ text: `${i}` }), Position))),
  ],
  'entities kept through a change of state': [
    1000,
    (world, n) => {
      const flow = able.states(world, Flow);
      return () => (placed(world, n).forEach((one) => flow.keep(one)), flow.go('paused'));
    },
  ],
  'tiles set in a room': [1000, digging((n) => [Math.ceil(n ** 0.5), Math.ceil(n ** 0.5)])],
  'tiles set in a corridor': [500, digging((n) => [n, 1])],
  rays: [1000, asking((near, x, y) => near.ray(x, y, x + 50, y + 10))],
  circles: [1000, asking((near, x, y) => near.inCircle(x, y, 30))],
  'nearest things': [1000, asking((near, x, y) => near.nearest(x, y, 1e6))],
  'entities hashed and rolled back': [
    2000,
    (world, n) => (placed(world, n), () => (world.restore(world.snapshot()), world.hash())),
  ],
  'entities saved and loaded': [
    2000,
    (world, n) => (placed(world, n), () => able.loadWorld(world, able.saveWorld(world))),
  ],
  'entities in a document': [
    500,
    (world, n) => {
      placed(world, n);
      return () => able.readDocument(world, able.writeDocument(world), able.defineRegistry([Position]));
    },
  ],
};

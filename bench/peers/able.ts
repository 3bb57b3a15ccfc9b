import type { Component, Prefab, Query, Step, System, World } from 'able-ecs';
import { createWorld, defineComponent, defineKernel, definePrefab, defineSystem, f32 } from 'able-ecs';
import { matchesOf } from 'able-ecs/extend';
import type { Columns } from './columns.ts';
import { sumOver, writeColumns } from './columns.ts';
import type { Form, Job, Scenario, Simulation } from './scenario.ts';
import { DT, separately } from './scenario.ts';

// The fastest form is kernels and batches, the raw one loops over columns, and the everyday one is `world.each`.
// None uses a pool, or disables where a peer removes.

const planarFields = { x: f32(), y: f32() };
type Point = Component<string, typeof planarFields, never>;

function kernel(name: string, job: Job, A: Point, B: Point): System {
  if (job === 'double') return defineKernel(name, { a: A }, ({ a }) => a.x.set(a.x.mul(2)));
  return defineKernel(name, { a: A, b: B }, ({ a, b }, { dt }) => {
    const { x } = a;
    if (job === 'accumulate') return a.x.set(x.add(b.x));
    if (job === 'swap') {
      a.x.set(b.x);
      return b.x.set(x);
    }
    a.x.set(x.add(b.x.mul(dt)));
    a.y.set(a.y.add(b.y.mul(dt)));
  });
}

// The loops of columns.ts, reading the query as the manual teaches.
const LOOPS: Partial<Record<Job, (query: Query, a: Columns, b: Columns) => Step>> = {
  double:
    (query, { x }) =>
    () => {
      const { ids, count } = query;
      for (let i = 0; i < count; i++) x[ids[i]] *= 2;
    },
  swap:
    (query, { x }, { x: other }) =>
    () => {
      const { ids, count } = query;
      for (let i = 0; i < count; i++) {
        const id = ids[i];
        const value = x[id];
        x[id] = other[id];
        other[id] = value;
      }
    },
  move:
    (query, { x, y }, { x: vx, y: vy }) =>
    (dt) => {
      const { ids, count } = query;
      for (let i = 0; i < count; i++) {
        const id = ids[i];
        x[id] += vx[id] * dt;
        y[id] += vy[id] * dt;
      }
    },
  accumulate:
    (query, { x }, { x: other }) =>
    () => {
      const { ids, count } = query;
      for (let i = 0; i < count; i++) {
        const id = ids[i];
        x[id] += other[id];
      }
    },
};

type Visit = (fields: Record<'a' | 'b', { x: number; y: number }>, context: { dt: number }) => void;

const VISITS: Partial<Record<Job, () => Visit>> = {
  double:
    () =>
    ({ a }) =>
      void (a.x *= 2),
  swap:
    () =>
    ({ a, b }) => {
      const value = a.x;
      a.x = b.x;
      b.x = value;
    },
  move:
    () =>
    ({ a, b }, { dt }) => {
      a.x += b.x * dt;
      a.y += b.y * dt;
    },
  accumulate:
    () =>
    ({ a, b }) =>
      void (a.x += b.x),
};

function loop(world: World, job: Job, A: Point, B: Point, form: Form): Step {
  if (form === 'everyday') return world.each({ a: A, b: B }, separately(VISITS[job]!)());
  return separately(LOOPS[job]!)(world.query(A, B), world.store(A), world.store(B));
}

/** What makes the entities with B, and what takes them away. */
type Halves = [() => void, () => void];

function cycle(world: World, A: Point, B: Point, form: Form): Halves {
  const [parents, offspring] = [world.query(A), world.query(B)];
  const [from, to] = [world.store(A).x, world.store(B).x];
  const spawn = world.spawner(definePrefab('Offspring', [B]));
  if (form === 'everyday') {
    return [
      world.each({ a: A }, ({ a }) => {
        world.spawn(B({ x: a.x }));
        world.spawn(B({ x: a.x }));
      }),
      world.each({ b: B }, (_, { id }) => world.despawn(id)),
    ];
  }
  if (form === 'raw') {
    return [
      () => {
        for (let i = 0, { ids, count } = parents; i < count; i++) {
          to[spawn()] = from[ids[i]];
          to[spawn()] = from[ids[i]];
        }
      },
      () => {
        for (let i = 0, { ids, count } = offspring; i < count; i++) world.despawn(ids[i]);
      },
    ];
  }
  return [
    () => {
      const { ids, count } = parents;
      const made = world.spawnMany(2 * count, B).ids;
      for (let i = 0; i < count; i++) to[made[2 * i]] = to[made[2 * i + 1]] = from[ids[i]];
    },
    () => world.despawnAll(offspring),
  ];
}

function toggle(world: World, A: Point, B: Point, form: Form): Halves {
  const [all, marked] = [world.query(A), world.query(B)];
  if (form === 'fastest') return [() => world.addAll(all, B), () => world.removeAll(marked, B)];
  if (form === 'everyday') {
    return [
      world.each({ a: A }, (_, { id }) => void world.add(id, B)),
      world.each({ b: B }, (_, { id }) => world.remove(id, B)),
    ];
  }
  return [
    () => {
      for (let i = 0, { ids, count } = all; i < count; i++) world.add(ids[i], B);
    },
    () => {
      for (let i = 0, { ids, count } = marked; i < count; i++) world.remove(ids[i], B);
    },
  ];
}

export default function simulate(scenario: Scenario, form: Form): Simulation {
  const world = createWorld({ capacity: scenario.capacity });
  const fields = (scenario.planar ? planarFields : { x: f32() }) as typeof planarFields;
  const components = Array.from({ length: scenario.componentCount }, (_, i): Point => defineComponent(`C${i}`, fields));
  const columns = components.map((component) => world.store(component));
  let visited = 0;

  // As piecs prefabricates an archetype for each list.
  const spawners = new Map<unknown, () => number>();
  function spawnerOf(list: readonly number[]): () => number {
    if (!spawners.has(list)) {
      const name = list.join();
      const prefab = (): Prefab<never, never> =>
        definePrefab(
          name,
          list.map((index) => components[index]),
        );
      if (!spawners.has(name)) spawners.set(name, world.spawner(prefab()));
      spawners.set(list, spawners.get(name)!);
    }
    return spawners.get(list)!;
  }

  const edit = scenario.populate<number>({
    spawn(list, value) {
      const id =
        form === 'everyday' ? world.id(world.spawn(...list.map((index) => components[index]))) : spawnerOf(list)();
      for (const index of list) writeColumns(columns[index], id, value);
      return id;
    },
    despawn: (id) => world.despawn(id),
    add: (id, index, value) => writeColumns(columns[index], world.add(id, components[index]), value),
    remove: (id, index) => world.remove(id, components[index]),
  });
  if (edit)
    world.addSystem(
      defineSystem('edit', () => edit),
      { phase: 'early' },
    );

  scenario.systems.forEach(([job, a, b], index) => {
    const [name, A, B] = [`${job} ${index}`, components[a], components[b]];
    if (job !== 'cycle' && job !== 'toggle') {
      const system =
        form === 'fastest' ? kernel(name, job, A, B) : defineSystem(name, () => loop(world, job, A, B, form));
      return world.addSystem(system);
    }
    const [give, take] = (job === 'cycle' ? cycle : toggle)(world, A, B, form);
    const marked = matchesOf(world.query(B));
    world.addSystem(
      defineSystem(name, () => () => {
        give();
        marked.refresh();
        visited += marked.count;
        take();
      }),
    );
  });

  return {
    step: () => world.step(DT),
    total(index) {
      const { ids, count } = world.query(components[index]);
      return sumOver(ids, count, columns[index].x);
    },
    visited: () => visited,
    hiddenBytes: columns[columns.length - 1].x.buffer.byteLength,
  };
}

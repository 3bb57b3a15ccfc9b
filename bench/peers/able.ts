import type { ComponentType, Query, Step, System, World } from 'able-ecs';
import { createWorld, defineComponent, defineKernel, definePrefab, defineSystem, f32 } from 'able-ecs';
import type { Columns } from './columns.ts';
import { sumOver, writeColumns } from './columns.ts';
import type { Job, Scenario, Simulation } from './scenario.ts';
import { DT, separately } from './scenario.ts';

/** `fast` uses kernels, a pool, and `disable` and `enable`. `plain` uses loops, and real structural changes. */
export type Form = 'fast' | 'plain';

/**
 * Steps before the world is filled. Node 20 can compile a system whose first step is long before it has seen the query being
 * read, and then stays on slow code for good. The peers' loops take their ids as an argument, which spares them that.
 */
const EMPTY_STEPS = 60;

const planarFields = { x: f32(), y: f32() };
type Point = ComponentType<string, typeof planarFields>;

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

function loop(world: World, job: Job, A: Point, B: Point): Step {
  return separately(LOOPS[job]!)(world.query(A, B), world.store(A), world.store(B));
}

function cycle(world: World, A: Point, B: Point, form: Form, visit: (count: number) => void): () => void {
  const [parents, offspring] = [world.query(A), world.query(B)];
  const [from, to] = [world.store(A).x, world.store(B).x];
  const spawn = world.spawner(definePrefab('Offspring', [B], { pool: form === 'fast' ? 2000 : 0 }));
  return () => {
    for (let i = 0, { ids, count } = parents; i < count; i++) {
      to[spawn()] = from[ids[i]];
      to[spawn()] = from[ids[i]];
    }
    for (let i = 0, { ids, count } = offspring; i < count; i++) world.despawn(ids[i]);
    visit(offspring.count);
  };
}

function toggle(world: World, A: Point, B: Point, form: Form, visit: (count: number) => void): () => void {
  const [all, marked] = [world.query(A), world.query(B)];
  if (form === 'plain') {
    return () => {
      for (let i = 0, { ids, count } = all; i < count; i++) world.add(ids[i], B);
      for (let i = 0, { ids, count } = marked; i < count; i++) world.remove(ids[i], B);
      visit(marked.count);
    };
  }
  for (const id of all) world.disable(world.add(id, B), B);
  return () => {
    for (let i = 0, { ids, count } = all; i < count; i++) world.enable(ids[i], B);
    for (let i = 0, { ids, count } = marked; i < count; i++) world.disable(ids[i], B);
    visit(marked.count);
  };
}

export default function simulate(scenario: Scenario, form: Form): Simulation {
  const world = createWorld({ capacity: scenario.capacity });
  const fields = (scenario.planar ? planarFields : { x: f32() }) as typeof planarFields;
  const components = Array.from({ length: scenario.componentCount }, (_, i): Point => defineComponent(`C${i}`, fields));
  const columns = components.map((component) => world.store(component));
  let visited = 0;

  scenario.systems.forEach(([job, a, b], index) => {
    const [name, A, B] = [`${job} ${index}`, components[a], components[b]];
    if (job === 'cycle' || job === 'toggle') return;
    world.addSystem(form === 'fast' ? kernel(name, job, A, B) : defineSystem(name, () => loop(world, job, A, B)));
  });
  for (let step = 0; step < EMPTY_STEPS; step++) world.step(DT);

  const edit = scenario.populate<number>({
    spawn(list, value) {
      const id = world.id(world.spawn(...list.map((index) => components[index])));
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

  for (const [job, a, b] of scenario.systems) {
    const change = job === 'cycle' ? cycle : job === 'toggle' ? toggle : null;
    const setUp = change && (() => change(world, components[a], components[b], form, (count) => (visited += count)));
    if (setUp) world.addSystem(defineSystem(job, setUp));
  }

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

import { addComponent, addEntity, createWorld, query, removeComponent, removeEntity } from 'bitecs';
import { type Columns, createColumns, loopOverIds, sumOver, writeColumns } from './columns.ts';
import type { Form, Job, Scenario, Simulation } from './scenario.ts';
import { DT, separately } from './scenario.ts';

const EVERYDAY: Partial<Record<Job, (a: Columns, b: Columns, dt: number) => (ids: Iterable<number>) => void>> = {
  double: (a) => (ids) => {
    for (const id of ids) a.x[id] *= 2;
  },
  swap: (a, b) => (ids) => {
    for (const id of ids) {
      const value = a.x[id];
      a.x[id] = b.x[id];
      b.x[id] = value;
    }
  },
  move: (a, b, dt) => (ids) => {
    for (const id of ids) {
      a.x[id] += b.x[id] * dt;
      a.y[id] += b.y[id] * dt;
    }
  },
  accumulate: (a, b) => (ids) => {
    for (const id of ids) a.x[id] += b.x[id];
  },
};

export default function simulate(scenario: Scenario, form: Form): Simulation {
  const world = createWorld();
  const components = createColumns(scenario);
  let visited = 0;

  const systems = scenario.systems.map(([job, a, b]): (() => void) => {
    const [A, B] = [components[a], components[b]];
    const [withA, withB, withBoth] = [[A], [B], a === b ? [A] : [A, B]];
    if (job === 'cycle' || job === 'toggle') {
      return () => {
        const all = query(world, withA);
        for (let i = 0; i < all.length; i++) {
          for (let made = 0; made < (job === 'cycle' ? 2 : 1); made++) {
            const id = job === 'cycle' ? addEntity(world) : all[i];
            addComponent(world, id, B);
            if (job === 'cycle') B.x[id] = A.x[all[i]];
          }
        }
        const marked = query(world, withB);
        visited += marked.length;
        for (let i = marked.length - 1; i >= 0; i--) {
          if (job === 'cycle') removeEntity(world, marked[i]);
          else removeComponent(world, marked[i], B);
        }
      };
    }
    const run = form === 'everyday' ? separately(EVERYDAY[job]!)(A, B, DT) : loopOverIds(job, A, B);
    query(world, withBoth);
    return () => {
      const ids = query(world, withBoth);
      run(ids, ids.length);
    };
  });

  const add = (id: number, index: number, value: number): void => {
    addComponent(world, id, components[index]);
    writeColumns(components[index], id, value);
  };
  const edit = scenario.populate<number>({
    spawn(list, value) {
      const id = addEntity(world);
      for (const index of list) add(id, index, value);
      return id;
    },
    despawn: (id) => removeEntity(world, id),
    add,
    remove: (id, index) => removeComponent(world, id, components[index]),
  });
  if (edit) systems.unshift(edit);

  return {
    step() {
      for (let i = 0; i < systems.length; i++) systems[i]();
    },
    total(index) {
      const ids = query(world, [components[index]]);
      return sumOver(ids, ids.length, components[index].x);
    },
    visited: () => visited,
  };
}

import type { Entity } from 'koota';
import { createQuery, createWorld, getStore, trait } from 'koota';
import type { Form, Job, Scenario, Simulation } from './scenario.ts';
import { DT, separately } from './scenario.ts';

type Point = { x: number[]; y: number[] };
type Loop = (stores: Point[], entities: readonly Entity[]) => void;

// `useStores` is koota's form for speed. An entity is a number whose low 20 bits index the stores.
const LOOPS: Partial<Record<Job, (dt: number) => Loop>> = {
  double:
    () =>
    ([{ x }], entities) => {
      for (let i = 0; i < entities.length; i++) x[entities[i] & 0xfffff] *= 2;
    },
  swap:
    () =>
    ([a, b], entities) => {
      for (let i = 0; i < entities.length; i++) {
        const id = entities[i] & 0xfffff;
        const value = a.x[id];
        a.x[id] = b.x[id];
        b.x[id] = value;
      }
    },
  move:
    (dt) =>
    ([a, b], entities) => {
      for (let i = 0; i < entities.length; i++) {
        const id = entities[i] & 0xfffff;
        a.x[id] += b.x[id] * dt;
        a.y[id] += b.y[id] * dt;
      }
    },
  accumulate:
    () =>
    ([a, b], entities) => {
      for (let i = 0; i < entities.length; i++) {
        const id = entities[i] & 0xfffff;
        a.x[id] += b.x[id];
      }
    },
};

const EVERYDAY: Partial<Record<Job, (dt: number) => (values: { x: number; y: number }[]) => void>> = {
  double:
    () =>
    ([a]) =>
      void (a.x *= 2),
  swap:
    () =>
    ([a, b]) => {
      const value = a.x;
      a.x = b.x;
      b.x = value;
    },
  move:
    (dt) =>
    ([a, b]) => {
      a.x += b.x * dt;
      a.y += b.y * dt;
    },
  accumulate:
    () =>
    ([a, b]) =>
      void (a.x += b.x),
};

export default function simulate(scenario: Scenario, form: Form): Simulation {
  const world = createWorld();
  const valuesOf = (value: number) =>
    (scenario.planar ? { x: value, y: value } : { x: value }) as { x: number; y: number };
  const traits = Array.from({ length: scenario.componentCount }, () => trait(valuesOf(0.5)));
  let visited = 0;

  const systems = scenario.systems.map(([job, a, b]): (() => void) => {
    const [A, B] = [traits[a], traits[b]];
    const loop = LOOPS[job];
    if (loop) {
      const query = createQuery(...new Set([A, B]));
      const visit = separately(EVERYDAY[job]!)(DT);
      if (form === 'everyday') return () => void world.query(query).updateEach(visit);
      const run = separately(loop)(DT);
      return () => void world.query(query).useStores(run);
    }
    const [withA, withB] = [createQuery(A), createQuery(B)];
    return () => {
      const { x } = getStore(world, A);
      for (const entity of world.query(withA)) {
        if (job === 'toggle') entity.add(B);
        else for (let made = 0; made < 2; made++) world.spawn(B({ x: x[entity.id()] }));
      }
      for (const entity of world.query(withB)) {
        visited++;
        if (job === 'toggle') entity.remove(B);
        else entity.destroy();
      }
    };
  });

  const edit = scenario.populate<Entity>({
    spawn: (list, value) => world.spawn(...list.map((index) => traits[index](valuesOf(value)))),
    despawn: (entity) => entity.destroy(),
    add: (entity, index, value) => entity.add(traits[index](valuesOf(value))),
    remove: (entity, index) => entity.remove(traits[index]),
  });
  if (edit) systems.unshift(edit);

  return {
    step() {
      for (let i = 0; i < systems.length; i++) systems[i]();
    },
    total: (index) =>
      world.query(traits[index]).reduce((sum, entity) => sum + (entity.get(traits[index])?.x ?? NaN), 0),
    visited: () => visited,
  };
}

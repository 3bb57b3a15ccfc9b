import type { ComponentDef, EntityID, Query, SystemContext } from '@oasys/oecs';
import { ECS, SCHEDULE } from '@oasys/oecs';
import type { Form, Job, Scenario, Simulation } from './scenario.ts';
import { DT, separately } from './scenario.ts';

type Point = ComponentDef<{ x: 'f32'; y: 'f32' }>;
type Archetype = Query<Point[]>['archetypes'][number];

// A row loop for each archetype is both the everyday form of oecs and its fastest.
const LOOPS: Partial<
  Record<Job, (A: Point, B: Point, dt: number, clock: { tick: number }) => (rows: Archetype) => void>
> = {
  double: (A, _, __, clock) => (rows) => {
    const x = rows.get_column_mut(A, 'x', clock.tick);
    for (let i = 0, count = rows.entity_count; i < count; i++) x[i] *= 2;
  },
  swap: (A, B, _, clock) => (rows) => {
    const x = rows.get_column_mut(A, 'x', clock.tick);
    const other = rows.get_column_mut(B, 'x', clock.tick);
    for (let i = 0, count = rows.entity_count; i < count; i++) {
      const value = x[i];
      x[i] = other[i];
      other[i] = value;
    }
  },
  move: (A, B, dt, clock) => (rows) => {
    const x = rows.get_column_mut(A, 'x', clock.tick);
    const y = rows.get_column_mut(A, 'y', clock.tick);
    const vx = rows.get_column(B, 'x');
    const vy = rows.get_column(B, 'y');
    for (let i = 0, count = rows.entity_count; i < count; i++) {
      x[i] += vx[i] * dt;
      y[i] += vy[i] * dt;
    }
  },
  accumulate: (A, B, _, clock) => (rows) => {
    const x = rows.get_column_mut(A, 'x', clock.tick);
    const other = rows.get_column(B, 'x');
    for (let i = 0, count = rows.entity_count; i < count; i++) x[i] += other[i];
  },
};

export default function simulate(scenario: Scenario, form: Form): Simulation {
  const world = new ECS();
  const fields = (scenario.planar ? { x: 'f32', y: 'f32' } : { x: 'f32' }) as { x: 'f32'; y: 'f32' };
  const components = Array.from({ length: scenario.componentCount }, (): Point => world.register_component(fields));
  const values = { x: 0, y: 0 };
  const valuesOf = (value: number): typeof values => ((values.x = values.y = value), values);
  const clock = { tick: 0 };
  let visited = 0;

  const edit = scenario.populate<EntityID>({
    spawn(list, value) {
      const entity = world.create_entity();
      world.add_components(
        entity,
        list.map((index) => ({ def: components[index], values: valuesOf(value) })),
      );
      return entity;
    },
    despawn: (entity) => world.destroy_entity_deferred(entity),
    add: (entity, index, value) => void world.add_component(entity, components[index], valuesOf(value)),
    remove: (entity, index) => void world.remove_component(entity, components[index]),
  });
  if (edit) world.add_systems(SCHEDULE.PRE_UPDATE, world.register_system(edit));

  for (const [job, a, b] of scenario.systems) {
    const [A, B] = [components[a], components[b]];
    const loop = LOOPS[job];
    if (loop) {
      const [query, run] = [world.query(...new Set([A, B])), separately(loop)(A, B, DT, clock)];
      world.add_systems(
        SCHEDULE.UPDATE,
        world.register_system((context: SystemContext) => {
          clock.tick = context.world_tick;
          query.for_each(run);
        }),
      );
      continue;
    }
    const [without, marked] = [world.query(A).not(B), world.query(B)];
    const give = (rows: Archetype): void => {
      if (job === 'toggle' && form === 'fastest') return world.batch_add_component(rows, B, values);
      const [ids, x] = [rows.entity_ids, rows.get_column(A, 'x')];
      for (let i = rows.entity_count - 1; i >= 0; i--) {
        if (job === 'toggle') world.add_component(ids[i] as EntityID, B, values);
        else for (let made = 0; made < 2; made++) world.add_component(world.create_entity(), B, valuesOf(x[i]));
      }
    };
    const take = (rows: Archetype): void => {
      visited += rows.entity_count;
      if (job === 'toggle' && form === 'fastest') return world.batch_remove_component(rows, B);
      for (let i = rows.entity_count - 1, ids = rows.entity_ids; i >= 0; i--) {
        if (job === 'toggle') world.remove_component(ids[i] as EntityID, B);
        else world.destroy_entity_deferred(ids[i] as EntityID);
      }
    };
    world.add_systems(
      SCHEDULE.UPDATE,
      world.register_system(() => {
        without.for_each(give);
        marked.for_each(take);
      }),
    );
  }
  world.startup();

  return {
    step: () => world.update(DT),
    total(index) {
      let sum = 0;
      world.query(components[index]).for_each((rows: Archetype) => {
        for (let i = 0, x = rows.get_column(components[index], 'x'); i < rows.entity_count; i++) sum += x[i];
      });
      return sum;
    },
    visited: () => visited,
  };
}

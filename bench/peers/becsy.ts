import type * as Becsy from '@lastolivegames/becsy';
import type { Editor, Job, Scenario, Simulation } from './scenario.ts';
import { DT, separately } from './scenario.ts';

// The build without run-time checks, which has no types of its own.
const PERFORMANCE_BUILD = '@lastolivegames/becsy/lib/perf.js';
const { System, Type, World } = (await import(PERFORMANCE_BUILD)) as typeof Becsy;

type Point = Becsy.ComponentType<{ x: number; y: number }>;
type Loop = (entities: readonly Becsy.Entity[], system: Becsy.System) => void;

// `read` and `write` on each entity are both the everyday form of becsy and its fastest.
const LOOPS: Record<Job, (A: Point, B: Point, dt: number) => Loop> = {
  double: (A) => (entities) => {
    for (let i = 0; i < entities.length; i++) entities[i].write(A).x *= 2;
  },
  swap: (A, B) => (entities) => {
    for (let i = 0; i < entities.length; i++) {
      const a = entities[i].write(A);
      const b = entities[i].write(B);
      const value = a.x;
      a.x = b.x;
      b.x = value;
    }
  },
  move: (A, B, dt) => (entities) => {
    for (let i = 0; i < entities.length; i++) {
      const place = entities[i].write(A);
      const speed = entities[i].read(B);
      place.x += speed.x * dt;
      place.y += speed.y * dt;
    }
  },
  accumulate: (A, B) => (entities) => {
    for (let i = 0; i < entities.length; i++) entities[i].write(A).x += entities[i].read(B).x;
  },
  cycle: (A, B) => (entities, system) => {
    for (let i = 0; i < entities.length; i++) {
      const { x } = entities[i].read(A);
      system.createEntity(B, { x });
      system.createEntity(B, { x });
    }
  },
  toggle: (_, B) => (entities) => {
    for (let i = 0; i < entities.length; i++) entities[i].add(B);
  },
};

export default async function simulate(scenario: Scenario): Promise<Simulation> {
  const { capacity, componentCount, planar } = scenario;
  const components = Array.from({ length: componentCount }, (_, index) => {
    const schema = planar ? { x: Type.float32, y: Type.float32 } : { x: Type.float32 };
    return Object.assign(Object.defineProperty(class {}, 'name', { value: `C${index}` }), {
      schema,
    }) as unknown as Point;
  });
  const valuesOf = (x: number): { x: number; y?: number } => (planar ? { x, y: x } : { x });
  const systems: Becsy.SystemType<Becsy.System>[] = [];
  const everything: Becsy.Entity[] = [];
  let visited = 0;

  /** Each system runs after the one before it. */
  function addSystem(terms: Point[], run: Loop, prepare?: (system: Becsy.System) => void): void {
    const previous = systems.at(-1);
    class Step extends System {
      private readonly matching = this.query(
        (query) => (terms.length > 0 ? query.current.with(...terms) : query).usingAll.write,
      );
      readonly order = this.schedule((schedule) => (previous ? schedule.after(previous) : schedule));
      override initialize(): void {
        prepare?.(this);
      }
      override execute(): void {
        run(terms.length > 0 ? this.matching.current : [], this);
      }
    }
    systems.push(Object.defineProperty(Step, 'name', { value: `Step${systems.length}` }));
  }

  const editorOf = (system: Becsy.System): Editor<number> => ({
    spawn: (list, value) =>
      everything.push(system.createEntity(...list.flatMap((index) => [components[index], valuesOf(value)])).hold()) - 1,
    despawn(entity) {
      everything[entity].delete();
      // oxlint-disable-next-line typescript/no-array-delete
      delete everything[entity];
    },
    add: (entity, index, value) => everything[entity].add(components[index], valuesOf(value)),
    remove: (entity, index) => everything[entity].remove(components[index]),
  });
  let edit: (() => void) | void;
  addSystem(
    [],
    () => edit?.(),
    (system) => (edit = scenario.populate(editorOf(system))),
  );

  for (const [job, a, b] of scenario.systems) {
    const [A, B] = [components[a], components[b]];
    const changes = job === 'cycle' || job === 'toggle';
    addSystem(changes || a === b ? [A] : [A, B], separately(LOOPS[job])(A, B, DT));
    if (!changes) continue;
    addSystem([B], (entities) => {
      visited += entities.length;
      for (let i = 0; i < entities.length; i++) {
        if (job === 'cycle') entities[i].delete();
        else entities[i].remove(B);
      }
    });
  }

  // Deleted entities and removed components linger for a few frames, and need room.
  const room = capacity < 100_000 ? capacity * 8 : capacity + 1;
  const world = await World.create({
    defs: [components, systems],
    maxEntities: room,
    maxLimboComponents: room * 2,
    maxShapeChangesPerFrame: room * 6,
  });
  return {
    step: () => world.execute(),
    total: (index) =>
      everything.reduce(
        (sum, entity) => sum + (entity.has(components[index]) ? entity.read(components[index]).x : 0),
        0,
      ),
    visited: () => visited,
  };
}

import { World } from 'miniplex';
import type { Form, Job, Scenario, Simulation } from './scenario.ts';
import { DT, separately } from './scenario.ts';

type Point = { x: number; y: number };
type Entity = Record<string, Point>;

// A counted loop over `query.entities` is faster than the iterator.
const LOOPS: Partial<Record<Job, (entities: Entity[], a: string, b: string, dt: number) => () => void>> = {
  double: (entities, a) => () => {
    for (let i = 0; i < entities.length; i++) entities[i][a].x *= 2;
  },
  swap: (entities, a, b) => () => {
    for (let i = 0; i < entities.length; i++) {
      const first = entities[i][a];
      const second = entities[i][b];
      const value = first.x;
      first.x = second.x;
      second.x = value;
    }
  },
  move: (entities, a, b, dt) => () => {
    for (let i = 0; i < entities.length; i++) {
      const place = entities[i][a];
      const speed = entities[i][b];
      place.x += speed.x * dt;
      place.y += speed.y * dt;
    }
  },
  accumulate: (entities, a, b) => () => {
    for (let i = 0; i < entities.length; i++) entities[i][a].x += entities[i][b].x;
  },
};

const EVERYDAY: Partial<Record<Job, (query: Iterable<Entity>, a: string, b: string, dt: number) => () => void>> = {
  double: (query, a) => () => {
    for (const entity of query) entity[a].x *= 2;
  },
  swap: (query, a, b) => () => {
    for (const { [a]: first, [b]: second } of query) {
      const value = first.x;
      first.x = second.x;
      second.x = value;
    }
  },
  move: (query, a, b, dt) => () => {
    for (const { [a]: place, [b]: speed } of query) {
      place.x += speed.x * dt;
      place.y += speed.y * dt;
    }
  },
  accumulate: (query, a, b) => () => {
    for (const entity of query) entity[a].x += entity[b].x;
  },
};

export default function simulate(scenario: Scenario, form: Form): Simulation {
  const world = new World<Entity>();
  const names = Array.from({ length: scenario.componentCount }, (_, index) => `c${index}`);
  const point = (value: number): Point => (scenario.planar ? { x: value, y: value } : { x: value }) as Point;
  let visited = 0;

  const systems = scenario.systems.map(([job, first, second]): (() => void) => {
    const [a, b] = [names[first], names[second]];
    const loop = LOOPS[job];
    if (loop && form === 'everyday') return separately(EVERYDAY[job]!)(world.with(a, b), a, b, DT);
    if (loop) return separately(loop)(world.with(a, b).entities, a, b, DT);
    const [withA, withB] = [world.with(a), world.with(b)];
    return () => {
      for (const entity of withA) {
        if (job === 'toggle') world.addComponent(entity, b, point(0.5));
        else for (let made = 0; made < 2; made++) world.add({ [b]: point(entity[a].x) });
      }
      for (const entity of withB) {
        visited++;
        if (job === 'toggle') world.removeComponent(entity, b);
        else world.remove(entity);
      }
    };
  });

  const edit = scenario.populate<Entity>({
    spawn(list, value) {
      const entity: Entity = {};
      for (const index of list) entity[names[index]] = point(value);
      return world.add(entity);
    },
    despawn: (entity) => void world.remove(entity),
    add: (entity, index, value) => world.addComponent(entity, names[index], point(value)),
    remove: (entity, index) => world.removeComponent(entity, names[index]),
  });
  if (edit) systems.unshift(edit);

  return {
    step() {
      for (let i = 0; i < systems.length; i++) systems[i]();
    },
    total: (index) => world.entities.reduce((sum, entity) => sum + (entity[names[index]]?.x ?? 0), 0),
    visited: () => visited,
  };
}

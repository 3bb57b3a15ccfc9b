import type { Archetype } from 'piecs';
import { createEntitySystem, World } from 'piecs';
import { createColumns, loopOverIds, sumOver, writeColumns } from './columns.ts';
import type { Form, Scenario, Simulation } from './scenario.ts';

// A loop over each archetype's ids is both the everyday form of piecs and its fastest.
export default function simulate(scenario: Scenario, form: Form): Simulation {
  const world = new World();
  const columns = createColumns(scenario);
  // In piecs 0.4 no query matches a component whose id is bit 31 of a word, so those ids go unused.
  const ids = columns.map(() => {
    const id = world.createComponentId();
    return id % 32 === 31 ? world.createComponentId() : id;
  });
  let visited = 0;

  const each = (components: number[], run: (entities: ArrayLike<number>) => void): void =>
    void world.registerSystem(
      createEntitySystem(run, (query) => query.every(...components.map((index) => ids[index]))),
    );

  for (const [job, a, b] of scenario.systems) {
    if (job === 'cycle') {
      const offspring = world.prefabricate([ids[b]]);
      const [from, to] = [columns[a].x, columns[b].x];
      each([a], (entities) => {
        for (let i = 0, count = entities.length; i < count; i++) {
          to[world.createEntity(offspring)] = from[entities[i]];
          to[world.createEntity(offspring)] = from[entities[i]];
        }
      });
      each([b], (entities) => {
        visited += entities.length;
        for (let i = entities.length - 1; i >= 0; i--) world.deleteEntity(entities[i]);
      });
    } else if (job === 'toggle' && form === 'everyday') {
      const add = (entities: ArrayLike<number>): void => {
        for (let i = entities.length - 1; i >= 0; i--) world.addComponent(entities[i], ids[b]);
      };
      world.registerSystem(createEntitySystem(add, (query) => query.every(ids[a]).not(ids[b])));
      each([b], (entities) => {
        visited += entities.length;
        for (let i = entities.length - 1; i >= 0; i--) world.removeComponent(entities[i], ids[b]);
      });
    } else if (job === 'toggle') {
      const [plain, marked] = [world.prefabricate([ids[a]]), world.prefabricate([ids[a], ids[b]])];
      const mark = createEntitySystem(
        (entities) => {
          for (let i = entities.length - 1; i >= 0; i--) world.transformEntity(entities[i], marked);
        },
        (query) => query.prefabricated(plain),
      );
      world.registerSystem(mark);
      each([b], (entities) => {
        visited += entities.length;
        for (let i = entities.length - 1; i >= 0; i--) world.transformEntity(entities[i], plain);
      });
    } else {
      const run = loopOverIds(job, columns[a], columns[b]);
      each([a, b], (entities) => run(entities, entities.length));
    }
  }
  world.initialize();

  const archetypes = new WeakMap<readonly number[], Archetype>();
  const edit = scenario.populate<number>({
    spawn(list, value) {
      let archetype = archetypes.get(list);
      if (!archetype) archetypes.set(list, (archetype = world.prefabricate(list.map((index) => ids[index]))));
      const entity = world.createEntity(archetype);
      for (const index of list) writeColumns(columns[index], entity, value);
      return entity;
    },
    despawn: (entity) => world.deleteEntity(entity),
    add(entity, index, value) {
      world.addComponent(entity, ids[index]);
      writeColumns(columns[index], entity, value);
    },
    remove: (entity, index) => world.removeComponent(entity, ids[index]),
  });

  return {
    step() {
      edit?.();
      world.update();
    },
    total(index) {
      const members = [];
      for (let entity = 0; entity <= scenario.capacity; entity++) {
        if (world.hasEntity(entity) && world.hasComponent(entity, ids[index])) members.push(entity);
      }
      return sumOver(members, members.length, columns[index].x);
    },
    visited: () => visited,
  };
}

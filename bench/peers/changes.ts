// The peers of the suite `spawning`, each in its fastest documented form. A spawned entity gets four numbers.
import type { EntityID } from '@oasys/oecs';
import type { Contender } from '../harness/suite.ts';
import { createColumns } from './columns.ts';

export const COUNT = 1000;

function motion() {
  const [position, velocity] = createColumns({ capacity: COUNT, componentCount: 2, planar: true });
  const start = (id: number): void => {
    position.x[id] = position.y[id] = velocity.y[id] = 0;
    velocity.x[id] = 300;
  };
  return { position, velocity, start };
}

/** `step` returns how many entities matched. */
function counting(step: () => number): ReturnType<Contender> {
  let matched = 0;
  return { run: () => void (matched = step()), result: () => matched };
}

export const spawnAndDespawnIn: Record<string, Contender> = {
  async piecs() {
    const { World } = await import('piecs');
    const world = new World();
    const bullet = world.prefabricate([world.createComponentId(), world.createComponentId()]);
    const { start } = motion();
    world.initialize();
    return counting(() => {
      for (let i = 0; i < COUNT; i++) start(world.createEntity(bullet));
      const { entities } = bullet;
      const count = entities.length;
      for (let i = count - 1; i >= 0; i--) world.deleteEntity(entities[i]);
      return count;
    });
  },
  async oecs() {
    const { ECS } = await import('@oasys/oecs');
    const world = new ECS();
    const [position, velocity] = [0, 1].map(() => world.register_component(['x', 'y'], 'f32'));
    const bullet = [
      { def: position, values: { x: 0, y: 0 } },
      { def: velocity, values: { x: 300, y: 0 } },
    ];
    const bullets = world.query(position, velocity);
    return counting(() => {
      for (let i = 0; i < COUNT; i++) world.add_components(world.create_entity(), bullet);
      const { entity_ids: ids, entity_count: count } = bullets.archetypes[0];
      for (let i = count - 1; i >= 0; i--) world.destroy_entity_deferred(ids[i] as EntityID);
      world.flush();
      return count;
    });
  },
  async bitecs() {
    const { addComponent, addEntity, commitRemovals, createWorld, query, removeEntity } = await import('bitecs');
    const world = createWorld();
    const { position, velocity, start } = motion();
    const terms = [position, velocity];
    return counting(() => {
      for (let i = 0; i < COUNT; i++) {
        const id = addEntity(world);
        addComponent(world, id, position);
        addComponent(world, id, velocity);
        start(id);
      }
      const ids = query(world, terms);
      const count = ids.length;
      for (let i = count - 1; i >= 0; i--) removeEntity(world, ids[i]);
      commitRemovals(world);
      return count;
    });
  },
};

function piecsToggle(isPrefabricated: boolean): Contender {
  return async () => {
    const { World } = await import('piecs');
    const world = new World();
    const [position, tag] = [world.createComponentId(), world.createComponentId()];
    const [plain, burning] = [world.prefabricate([position]), world.prefabricate([position, tag])];
    world.initialize();
    for (let i = 0; i < COUNT; i++) world.createEntity(plain);
    return counting(() => {
      for (let i = COUNT - 1, { entities } = plain; i >= 0; i--) {
        if (isPrefabricated) world.transformEntity(entities[i], burning);
        else world.addComponent(entities[i], tag);
      }
      const { entities } = burning;
      const count = entities.length;
      for (let i = count - 1; i >= 0; i--) {
        if (isPrefabricated) world.transformEntity(entities[i], plain);
        else world.removeComponent(entities[i], tag);
      }
      return count;
    });
  };
}

export const toggleIn: Record<string, Contender> = {
  piecs: piecsToggle(true),
  'piecs, addComponent': piecsToggle(false),
  async 'oecs, batched'() {
    const { ECS } = await import('@oasys/oecs');
    const world = new ECS();
    const [position, tag] = [world.register_component(['x', 'y'], 'f32'), world.register_tag()];
    for (let i = 0; i < COUNT; i++) world.add_component(world.create_entity(), position, { x: 0, y: 0 });
    const [plain, burning] = [world.query(position).not(tag), world.query(position, tag)];
    return counting(() => {
      world.batch_add_component(plain.archetypes[0], tag);
      const count = burning.count();
      world.batch_remove_component(burning.archetypes[0], tag);
      return count;
    });
  },
  async bitecs() {
    const { addComponent, addEntity, commitRemovals, createWorld, query, removeComponent } = await import('bitecs');
    const world = createWorld();
    const terms = [motion().position, {}];
    const all = Int32Array.from({ length: COUNT }, () => addEntity(world, terms[0]));
    return counting(() => {
      for (let i = 0; i < COUNT; i++) addComponent(world, all[i], terms[1]);
      const ids = query(world, terms);
      const count = ids.length;
      for (let i = count - 1; i >= 0; i--) removeComponent(world, ids[i], terms[1]);
      commitRemovals(world);
      return count;
    });
  },
};

import assert from 'node:assert/strict';
import * as able from 'able-ecs';
import { hasComponent } from 'bitecs';
import { Model, PREFABS, Refused, RELATIONS } from './model.ts';

const { added, anyOf, changed, defineComponent, not, removed } = able;
const A = defineComponent('A', { x: able.f32({ default: 1 }) });
const B = defineComponent('B', { n: able.i16(), label: able.text({ default: 'b' }) }, { requires: [A] });
const C = defineComponent('C', { target: able.entity() });
const Tag = able.Interpolatable;
const COMPONENTS = { A, B, C, Tag };
const NAMES = Object.keys(COMPONENTS);
const prefabs = Object.fromEntries(
  Object.entries(PREFABS).map(([name, { pool, parts }]) => [
    name,
    able.definePrefab(
      name,
      Object.entries(parts).map(([part, values]) => COMPONENTS[part](values)),
      { pool },
    ),
  ]),
);

const relations = Object.entries(RELATIONS).map(([name, options]) =>
  able.defineRelation(name, { n: able.i16() }, options),
);

const list = ({ ids, count }) => Array.from(ids.subarray(0, count));

/** A world and the model, given the same operations. An operation is a name and three small whole numbers. */
export class Trial {
  /** By serial number, the handle of every entity that there has been. */
  handles = new Map();
  /** `id name` for each addition that has been announced, and its removal not yet. */
  announced = new Set();
  moments = [];

  constructor(capacity, shareBitecs, ballast = 0) {
    const world = (this.world = able.createWorld({ capacity: ballast + capacity, kernels: 'portable' }));
    const model = (this.model = new Model(capacity, ballast));
    for (let i = 0; i < ballast; i++) world.disable(world.spawn());
    this.blend = able.blendStates(world, A);
    this.bitecs = shareBitecs ? world.bitecs : null;
    world.onAdd(B, (id) => world.add(id, Tag));
    world.onRemove(C, (id) => {
      const { target } = world.get(id, C);
      if (target !== null) world.despawn(target);
    });
    for (const name of NAMES) {
      world.onAdd(COMPONENTS[name], (id) => this.hear(id, name, true));
      world.onRemove(COMPONENTS[name], (id) => this.hear(id, name, false));
    }
    world.addSystem(
      able.defineSystem('read', () => {
        const queries = {
          added: world.query(added(A)),
          removed: world.query(removed(A)),
          removedUntagged: world.query(removed(A), not(Tag)),
          changed: world.query(changed(A)),
        };
        return () => {
          const seen = Object.fromEntries(Object.entries(queries).map(([name, query]) => [name, list(query)]));
          assert.deepEqual(seen, model.look());
        };
      }),
    );
    world.addSystem(able.defineSystem('write', () => () => this.inStep.forEach((operation) => this.apply(operation))));
    const shows = (id, name) => model.shows(id, name);
    this.queries = [
      [world.query(), (entity) => entity.enabled],
      [world.query(A), (_, id) => shows(id, 'A')],
      [world.query(not(A)), (entity, id) => entity.enabled && !shows(id, 'A')],
      [world.query(A, not(B, C)), (_, id) => shows(id, 'A') && !shows(id, 'B') && !shows(id, 'C')],
      [
        world.query(anyOf(B, C), anyOf(A, Tag)),
        (_, id) => (shows(id, 'B') || shows(id, 'C')) && (shows(id, 'A') || shows(id, 'Tag')),
      ],
      [
        world.query(relations[0], not(relations[1])),
        ({ enabled, pairs }) => enabled && pairs.Likes.size > 0 && pairs.Owned.size === 0,
      ],
      [world.query(prefabs.Large), (entity) => entity.enabled && entity.prefab === 'Large'],
    ];
  }

  hear(id, name, adding) {
    const key = `${id} ${name}`;
    assert.equal(this.announced.has(key), !adding, `${key} is announced once, and added before it is removed`);
    assert.ok(this.world.has(id, COMPONENTS[name]), `${key} can be read in its handler`);
    if (adding) this.announced.add(key);
    else this.announced.delete(key);
  }

  /** Runs the operations, inside a step or between steps, then compares everything. */
  round(operations, inStep) {
    if (inStep) {
      this.inStep = operations;
      this.model.resting = new Set();
      this.world.step(1);
      this.model.resting = null;
    } else {
      for (const operation of operations) this.apply(operation);
    }
    this.compare();
  }

  /** Between steps: keeps this moment in one of three slots, or goes to one that was kept. */
  travel(action, slot) {
    const { world, model, moments } = this;
    if (action === 'snapshot' || action === 'save') {
      const kept = action === 'save' ? able.saveWorld(world) : world.snapshot(moments[slot]?.snapshot);
      const sides = structuredClone([model.state, this.handles, this.announced]);
      moments[slot] = { [action]: kept, sides, hash: world.hash() };
    } else if (action === 'blend') {
      if (moments[slot]?.snapshot) this.blendFrom(moments[slot]);
    } else if (moments[slot]) {
      const { snapshot, save, sides, hash } = moments[slot];
      if (save) able.loadWorld(world, save);
      else world.restore(snapshot);
      [model.state, this.handles, this.announced] = structuredClone(sides);
      assert.equal(world.hash(), hash);
      // bitecs must also be right for someone who first looks at it after a load.
      if (slot === 2) this.bitecs = world.bitecs;
      this.compare();
    }
  }

  /** Half-way from then to now, for whatever is still the same entity. */
  blendFrom({ snapshot, sides: [then, handles] }) {
    const { world, model } = this;
    this.blend(snapshot, world.snapshot(), 0.5);
    for (const [id, { serial, components }] of model.entities) {
      const old = then.entities.get(id);
      // After a trip back in time, another entity can have the same id and generation.
      const isSame = old && this.handles.get(serial) === handles.get(old.serial);
      if (!isSame || !old.components.has('A') || !model.shows(id, 'A') || !model.shows(id, 'Tag')) continue;
      const [from, to] = [old.components, components].map((all) => all.get('A').values.x);
      model.add(id, 'A', { x: Math.fround(from + (to - from) / 2) });
    }
    this.compare();
  }

  /** Both sides refuse, or neither. */
  both(inModel, inWorld) {
    let expected;
    try {
      expected = inModel();
    } catch (error) {
      if (!(error instanceof Refused)) throw error;
      return assert.throws(inWorld, able.AbleError);
    }
    inWorld(expected);
  }

  spawn(prefab, parts, spawn) {
    this.both(
      () => this.model.spawn(prefab, parts),
      (expected) => {
        const entity = spawn();
        assert.equal(this.world.id(entity), expected?.id);
        this.handles.set(expected.serial, this.world.entity(entity));
      },
    );
  }

  apply([operation, a, b, c]) {
    const { world, model } = this;
    const live = [...model.entities.keys()];
    const id = live[a % live.length];
    const other = live[c % live.length] ?? null;
    const name = NAMES[b % NAMES.length];
    const component = COMPONENTS[name];
    const values = { A: { x: c % 3 }, B: c % 2 ? { n: c } : { label: `${c}` }, C: { target: other }, Tag: {} }[name];
    const modelValues = name === 'C' ? { target: model.entities.get(other)?.serial ?? null } : values;
    const prefab = Object.keys(PREFABS)[a % 3];

    if (operation === 'spawn') return this.spawn(null, [[name, modelValues]], () => world.spawn(component(values)));
    if (operation === 'fire') return this.spawn(prefab, [], () => world.spawner(prefabs[prefab])());
    if (operation === 'prefab') {
      return this.spawn(prefab, [[name, modelValues]], () => world.spawn(prefabs[prefab], component(values)));
    }
    if (operation === 'spawnMany') {
      const counted = Array.from({ length: c % 6 });
      return this.both(
        () => model.atomically(() => counted.map(() => model.spawn(prefab, [[name, modelValues]]))),
        (expected) => {
          const ids = list(world.spawnMany(counted.length, prefabs[prefab], component(values)));
          assert.deepEqual(
            ids,
            expected?.map((one) => one.id),
          );
          for (const one of expected) this.handles.set(one.serial, world.entity(one.id));
        },
      );
    }
    if (operation === 'batch') {
      const [query, test] = this.queries[a % this.queries.length];
      const [inModel, inWorld] = [
        [(id) => model.despawn(id), () => world.despawnAll(query)],
        [(id) => model.add(id, name, modelValues), () => world.addAll(query, component(values))],
        [(id) => model.remove(id, name), () => world.removeAll(query, component)],
      ][Math.ceil((c % 5) / 2)];
      return this.both(() => model.atomically(() => model.batch(test, inModel)), inWorld);
    }
    if (id === undefined) return;
    const entity = model.entities.get(id);
    const ref = c % 2 ? id : this.handles.get(entity.serial);
    const on = c % 3 > 0;
    const relation = relations[+(b % 3 === 0)];
    if (operation === 'pair') {
      const n = on ? c : undefined;
      model.pair(id, relation.name, other, n);
      world.add(ref, relation(other, { n }));
    }
    if (operation === 'unpair') {
      const pairs = entity.pairs[relation.name];
      const target = [...pairs.keys()][c % pairs.size] ?? other;
      if (on) pairs.delete(target);
      else pairs.clear();
      world.remove(ref, on ? relation(target) : relation);
    }
    if (operation === 'pairAll') {
      const [query, test] = this.queries[b % this.queries.length];
      model.batch(test, (one) => model.pair(one, relation.name, id));
      world.addAll(query, relation(ref));
    }
    if (operation === 'despawn')
      this.both(
        () => model.despawn(id),
        () => world.despawn(ref),
      );
    if (operation === 'add')
      this.both(
        () => model.add(id, name, modelValues),
        () => world.add(ref, component(values)),
      );
    if (operation === 'remove')
      this.both(
        () => model.remove(id, name),
        () => world.remove(ref, component),
      );
    if (operation === 'parent') {
      const parent = b % 4 ? other : null;
      this.both(
        () => model.setParent(id, parent),
        () => world.setParent(ref, parent),
      );
    }
    if (operation === 'write' && entity.components.has('A')) {
      model.add(id, 'A', { x: c % 3 });
      world.store(A).x[id] = c % 3;
    }
    if (operation === 'switch') {
      entity.enabled = on;
      world[on ? 'enable' : 'disable'](ref);
    }
    if (operation === 'switchComponent') {
      if (on) entity.off.delete(name);
      else if (entity.components.has(name)) entity.off.add(name);
      world[on ? 'enable' : 'disable'](ref, component);
    }
  }

  compare() {
    const { world, model, handles } = this;
    const handleOf = (id) => handles.get(model.entities.get(id)?.serial) ?? null;
    assert.equal(world.count, model.ballast + model.entities.size);
    for (const [query, test] of this.queries) {
      const expected = model.select(test);
      assert.deepEqual(
        [list(query), [...query], query.first],
        [expected, expected, expected[0] ?? null],
        query.description,
      );
    }
    for (const [serial, handle] of handles) {
      assert.equal(world.isAlive(handle), model.idOf(serial) !== null);
      if (model.idOf(serial) === null && handles.size > 200) handles.delete(serial);
    }
    let held = 0;
    for (const [id, entity] of model.entities) {
      held += entity.components.size;
      assert.equal(world.isEnabled(id), entity.enabled);
      assert.equal(world.parent(id), handleOf(entity.parent));
      assert.deepEqual(world.children(id), model.children(id).map(handleOf));
      for (const relation of relations) {
        const pairs = Array.from(world.targets(id, relation), (target) => [target, world.get(id, relation(target)).n]);
        assert.deepEqual(
          pairs,
          [...entity.pairs[relation.name]].sort(([a], [b]) => a - b),
        );
        const sources = model.select((one, source) => one.pairs[relation.name].has(id) && model.shows(source, 'A'));
        assert.deepEqual(list(world.query(relation(id), A)), sources);
      }
      for (const name of NAMES) {
        const values = entity.components.get(name)?.values;
        const expected = name === 'C' && values ? { target: handleOf(model.idOf(values.target)) } : values;
        assert.deepEqual(world.tryGet(id, COMPONENTS[name]), expected);
        assert.equal(world.isEnabled(id, COMPONENTS[name]), values !== undefined && !entity.off.has(name));
        if (this.bitecs) assert.equal(hasComponent(this.bitecs, id, COMPONENTS[name]), values !== undefined);
      }
    }
    assert.equal(this.announced.size, held);
  }
}

/** Those named twice are twice as likely. */
export const OPERATIONS =
  'spawn spawn fire fire prefab despawn despawn add add remove parent write switch switchComponent spawnMany batch pair pair unpair pairAll'.split(
    ' ',
  );

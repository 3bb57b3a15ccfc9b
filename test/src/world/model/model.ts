// The world's rules, written as plainly as possible with Maps and Sets. It shares no code with the engine.

export const DEFAULTS = { A: { x: 1 }, B: { n: 0, label: 'b' }, C: { target: null }, Tag: {} };
export const REQUIRES = { A: [], B: ['A'], C: [], Tag: [] };
export const PREFABS = {
  Plain: { pool: 0, parts: { C: {} } },
  Small: { pool: 3, parts: { A: { x: 7 } } },
  Large: { pool: 20, parts: { B: { n: 5 }, C: {} } },
};

export const RELATIONS = {
  Likes: { exclusive: false, onTargetGone: 'remove' },
  Owned: { exclusive: true, onTargetGone: 'despawn' },
};

export class Refused extends Error {}

/** As in the tested world, gaining B adds Tag, and losing C despawns its target. */
export class Model {
  /** Everything that a snapshot must bring back. Entities are told apart by serial number. */
  state = { entities: new Map(), pools: new Map(), seen: null };
  serials = 0;
  stamps = 0;
  resting = null;

  /** Its ids follow those of the ballast, which never changes. */
  constructor(capacity, ballast) {
    this.ballast = ballast;
    this.capacity = capacity;
  }

  get entities() {
    return this.state.entities;
  }

  idOf(serial) {
    for (const [id, entity] of this.entities) if (entity.serial === serial) return id;
    return null;
  }

  freeIds(candidates) {
    return candidates.filter((id) => !this.entities.has(id) && !this.resting?.has(id));
  }

  ordinaryIds() {
    const reserved = new Set([...this.state.pools.values()].flat());
    return this.freeIds(
      Array.from({ length: this.capacity }, (_, i) => this.ballast + i + 1).filter((id) => !reserved.has(id)),
    );
  }

  spawn(prefab, parts) {
    const { pools } = this.state;
    if (prefab && PREFABS[prefab].pool > 0 && !pools.has(prefab) && this.ordinaryIds().length > 0) {
      pools.set(prefab, this.ordinaryIds().slice(0, PREFABS[prefab].pool));
    }
    const id = this.freeIds(pools.get(prefab) ?? [])[0] ?? this.ordinaryIds()[0];
    if (id === undefined) throw new Refused();
    const serial = ++this.serials;
    const pairs = { Likes: new Map(), Owned: new Map() };
    this.entities.set(id, {
      serial,
      prefab,
      pairs,
      components: new Map(),
      off: new Set(),
      enabled: true,
      parent: null,
    });
    for (const [name, values] of [...Object.entries(PREFABS[prefab]?.parts ?? {}), ...parts])
      this.add(id, name, values);
    return { id, serial };
  }

  add(id, name, values) {
    const { components } = this.entities.get(id);
    if (!components.has(name)) {
      for (const required of REQUIRES[name]) this.add(id, required, {});
      components.set(name, { values: DEFAULTS[name], stamp: ++this.stamps });
      if (name === 'B') this.add(id, 'Tag', {});
    }
    components.get(name).values = { ...components.get(name).values, ...values };
  }

  remove(id, name) {
    const { components, off } = this.entities.get(id);
    if (!components.has(name)) return;
    if ([...components.keys()].some((other) => REQUIRES[other].includes(name))) throw new Refused();
    const { values } = components.get(name);
    components.delete(name);
    off.delete(name);
    if (name === 'C') this.despawn(this.idOf(values.target));
  }

  pair(id, name, target, n) {
    const pairs = this.entities.get(id).pairs[name];
    const old = pairs.get(target);
    if (RELATIONS[name].exclusive) pairs.clear();
    pairs.set(target, n ?? old ?? 0);
  }

  despawn(id) {
    const entity = this.entities.get(id);
    if (!entity) return;
    this.entities.delete(id);
    this.resting?.add(id);
    for (const child of this.children(id)) this.despawn(child);
    for (const { pairs } of this.entities.values()) pairs.Likes.delete(id);
    for (const owned of this.select(({ pairs }) => pairs.Owned.has(id))) this.despawn(owned);
    this.despawn(this.idOf(entity.components.get('C')?.values.target));
  }

  /** All of the work, or none. */
  atomically(work) {
    const before = structuredClone([this.state, this.resting]);
    try {
      return work();
    } catch (error) {
      [this.state, this.resting] = before;
      throw error;
    }
  }

  /** Visits the matches, and passes over those that have stopped matching. */
  batch(test, change) {
    for (const id of this.select(test)) if (this.entities.has(id) && test(this.entities.get(id), id)) change(id);
  }

  children(id) {
    return this.select((entity) => entity.parent === id);
  }

  setParent(id, parent) {
    for (let above = parent; above !== null; above = this.entities.get(above).parent)
      if (above === id) throw new Refused();
    this.entities.get(id).parent = parent;
  }

  select(test) {
    return [...this.entities].flatMap(([id, entity]) => (test(entity, id) ? [id] : [])).sort((a, b) => a - b);
  }

  shows(id, name) {
    const entity = this.entities.get(id);
    return entity !== undefined && entity.enabled && entity.components.has(name) && !entity.off.has(name);
  }

  /** What a system that reads changes to A sees now. */
  look() {
    const then = this.state.seen ?? new Map();
    const now = new Map(
      this.select((_, id) => this.shows(id, 'A')).map((id) => [id, { ...this.entities.get(id).components.get('A') }]),
    );
    const stayed = (id) => then.get(id)?.stamp === now.get(id)?.stamp;
    this.state.seen = now;
    const removed = [...then.keys()].filter((id) => !stayed(id));
    return {
      added: [...now.keys()].filter((id) => !stayed(id)),
      removed,
      removedUntagged: removed.filter((id) => !this.shows(id, 'Tag')),
      changed: [...now.keys()].filter((id) => !stayed(id) || then.get(id).values.x !== now.get(id).values.x),
    };
  }
}

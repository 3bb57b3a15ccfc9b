import type { Entity } from '../../../src/ecs/entities/proof.ts';
import type { FieldValues, Layout } from '../../../src/ecs/fields/layout.ts';
import type { Ingredient } from '../../../src/ecs/prefabs/prefab.ts';
import type { ComponentType } from '../../../src/ecs/stores/component.ts';
import type { World } from '../../../src/ecs/world.ts';
import type { Flow, Origin, Origins } from './origins.ts';
import { pairOff } from './pair-off.ts';
import { describe, type Held, kindOf, livingIn, type Spawned, textOf, traitsOf, withHandles } from './spawned.ts';

const AXES = new Set(['x', 'y']);

const given = ({ type, values }: Held): Ingredient =>
  (type as ComponentType & ((values: FieldValues) => Ingredient))(values);
const named = <H extends Held<Layout>>(list: readonly H[], { name }: Layout): H | undefined =>
  list.find(({ type }) => type.name === name);
const signatureOf = (one: Spawned): string => `${kindOf(one)} ${[...traitsOf(one)].join()}`;

/** Whether two runs of the code spawned the same, but for their handles. */
export function areAlike(a: Origins, b: Origins): boolean {
  const print = (origin?: Origin): string =>
    `${origin?.spawned.map(signatureOf).join()} ${[...traitsOf({ components: origin?.resources ?? [] })].join()}`;
  return [...b].every(([state, origin]) => print(origin) === print(a.get(state)));
}

/** The fields that differ between two runs of the same code, as those from `Math.random` do. Undefined if more differs. */
function unsteadyPaths(first: Origin, second: Origin | undefined): Set<string> | undefined {
  if (first.spawned.map(kindOf).join() !== second?.spawned.map(kindOf).join()) return undefined;
  const paths = new Set<string>();
  const compare = (kind: string, a: readonly Held<Layout>[], b: readonly Held<Layout>[]): void => {
    const other = traitsOf({ components: b });
    for (const [path, value] of traitsOf({ components: a }))
      if (other.get(path) !== value) paths.add(`${kind} ${path}`);
  };
  first.spawned.forEach((one, i) => compare(kindOf(one), one.components, second.spawned[i].components));
  compare('', first.resources, second.resources);
  return paths;
}

/** The fields that the edit changed, and that the game has not. */
function editsOf(
  old: Held<Layout>,
  next: Held<Layout>,
  live: FieldValues,
  isSteady: (path: string) => boolean,
): FieldValues {
  // A migration has the last word.
  if (old.type.version !== next.type.version) return {};
  const { fields, name: owner } = next.type;
  const was = (name: string): string => textOf(name in old.values ? old.values[name] : fields[name].default);
  const isUntouched = (name: string): boolean => textOf(live[name]) === was(name);
  const edits = Object.entries(next.values).filter(
    ([name, value]) =>
      textOf(value) !== was(name) &&
      isSteady(`${owner}.${name}`) &&
      // Half of a new place could lie inside a wall.
      (AXES.has(name) ? [...AXES].filter((axis) => axis in fields) : [name]).every(isUntouched),
  );
  return Object.fromEntries(edits);
}

/** Brings a loaded game up to date with an edit of what is spawned: a merge of the old code's entities, the new code's and the game's. */
export class Merge {
  /** Whether the new code gives any entity another handle than the game has for it. */
  hasOtherHandles = false;
  /** Whether one of those has no parent, and so is likelier to be kept in a variable than a map's objects are. */
  hasDisplacedRoot = false;
  readonly #world: World;
  readonly #flow: Flow | undefined;
  /** Those of the save, and those that are accounted for since. A load or a handler spawned any other. */
  readonly #known: Set<Entity>;
  /** For each moment, from the handles of the new code to the game's. */
  readonly #handles = new Map<Origin['entrance'], Map<Entity, Entity>>();

  constructor(world: World, flow: Flow | undefined, saved: readonly Entity[]) {
    this.#world = world;
    this.#flow = flow;
    this.#known = new Set(saved);
  }

  /** Gives the origins of the merged game. `check` is a second run of the new code. */
  run(olds: Origins, news: Origins, check: Origins): Origins {
    return new Map(
      [...olds].map(([state, old]) => {
        const next = news.get(state);
        const unsteady = next && this.#isOpen(state) && unsteadyPaths(next, check.get(state));
        return [state, unsteady ? this.#merge(state, old, next, unsteady) : old];
      }),
    );
  }

  #isOpen(state: string | undefined): boolean {
    try {
      if (state !== undefined) this.#flow?.within(state, () => {});
      return true;
    } catch {
      return false;
    }
  }

  #merge(state: string | undefined, old: Origin, next: Origin, unsteady: ReadonlySet<string>): Origin {
    const world = this.#world;
    const handles = this.#handles.get(next.entrance) ?? new Map<Entity, Entity>();
    this.#handles.set(next.entrance, handles);
    const inGame = (entity: Entity): Entity => handles.get(entity) ?? entity;
    const isSteady = (one: Spawned, path: string): boolean => !unsteady.has(`${kindOf(one)} ${path}`);
    const present = (one: Spawned): Map<string, string> => traitsOf(this.#now(one) ?? { components: [] });

    const pairs = pairOff(old.spawned, next.spawned, isSteady, present);
    for (const [one, { entity }] of pairs) handles.set(one.entity, entity);
    const kept = new Set(pairs.values());
    const gone = old.spawned.filter((one) => !kept.has(one) && this.#now(one));
    const added = next.spawned.filter((one) => !pairs.has(one));
    const copies = this.#spawnAll(added, handles, state);

    const spawned = next.spawned.map((one): Spawned => {
      if (inGame(one.entity) !== one.entity) {
        this.hasOtherHandles = true;
        if (one.parent === null) this.hasDisplacedRoot = true;
      }
      return {
        ...one,
        entity: inGame(one.entity),
        parent: one.parent && inGame(one.parent),
        components: one.components.map((held) => withHandles(held, inGame)),
        pairs: one.pairs.map((pair) => ({ ...withHandles(pair, inGame), target: inGame(pair.target) })),
      };
    });
    next.spawned.forEach((one, i) => {
      const before = pairs.get(one) ?? copies.get(one);
      if (before) this.#update(before, spawned[i], (path) => isSteady(one, path));
    });
    for (const { entity } of gone) world.despawn(entity);

    const resources = next.resources.map((held) => withHandles(held, inGame));
    for (const held of resources) {
      const [before, live] = [named(old.resources, held.type), world.resource(held.type)];
      if (before)
        Object.assign(
          live,
          editsOf(before, this.#usable(held), live, (path) => !unsteady.has(` ${path}`)),
        );
    }
    return { ...next, spawned, resources };
  }

  /** As it is in the game. A load of the game's own may have given its handle to another kind of thing. */
  #now(old: Spawned): Spawned | undefined {
    if (!this.#world.isAlive(old.entity)) return undefined;
    const [now] = describe(this.#world, [old.entity]);
    const shared = old.components.filter(({ type }) => named(now.components, type));
    return 2 * shared.length >= old.components.length ? now : undefined;
  }

  #usable<H extends Held<Layout>>(held: H): H {
    return withHandles(held, (entity) => (this.#world.isAlive(entity) ? entity : null));
  }

  /** Spawns them with no links, and tells how each is now. One whose parent has gone from the game is left out. */
  #spawnAll(added: readonly Spawned[], handles: Map<Entity, Entity>, state: string | undefined): Map<Spawned, Spawned> {
    const world = this.#world;
    const copies = new Map<Spawned, Spawned>();
    const waiting = new Set(added.map(({ entity }) => entity));
    let strays: Spawned[] = [];
    let count = -1;
    for (const one of added) {
      waiting.delete(one.entity);
      const parent = one.parent === null || waiting.has(one.parent) ? null : (handles.get(one.parent) ?? one.parent);
      if (parent !== null && !world.isAlive(parent)) {
        handles.set(one.entity, parent);
        continue;
      }
      const isStray = (entity: Entity): boolean => !this.#known.has(entity);
      if (count !== world.count) strays = describe(world, livingIn(world).filter(isStray));
      count = world.count;
      let copy = strays.find((stray) => isStray(stray.entity) && signatureOf(stray) === signatureOf(one));
      if (copy === undefined) {
        const leaves = one.prefabs.filter((prefab) => !one.prefabs.some(({ bases }) => bases.includes(prefab)));
        const entity = world.spawn(...leaves, ...one.components.map((held) => given(withHandles(held, () => null))));
        if (world.isAlive(entity)) this.#flow?.keep(entity, state);
        [copy = { ...one, entity }] = describe(
          world,
          [entity].filter((one) => world.isAlive(one)),
        );
        count++;
      }
      this.#known.add(copy.entity);
      handles.set(one.entity, copy.entity);
      copies.set(one, copy);
    }
    return copies;
  }

  #update(old: Spawned, next: Spawned, isSteady: (path: string) => boolean): void {
    const world = this.#world;
    const entity = next.entity as Entity<string>;
    const print = ({ parent, isDisabled, components, pairs }: Spawned): string =>
      JSON.stringify([
        parent,
        isDisabled,
        [...components, ...pairs].map((held) => ({ ...held, type: held.type.name })),
      ]);
    const now = print(old) === print(next) ? undefined : this.#now(old);
    if (now === undefined) return;

    for (const held of next.components) {
      const [before, live] = [named(old.components, held.type), world.tryGet(entity, held.type)];
      // One that another has just brought along has only its defaults.
      if (!before && !named(now.components, held.type)) world.add(entity, given(this.#usable(held)));
      else if (live)
        world.set(entity, held.type, editsOf(before ?? { ...held, values: {} }, this.#usable(held), live, isSteady));
      if (held.isDisabled !== (before?.isDisabled ?? false) && world.has(entity, held.type)) {
        world[held.isDisabled ? 'disable' : 'enable'](entity, held.type);
      }
    }
    // A component comes after those that it requires.
    for (const type of world.components().toReversed()) {
      if (!named(old.components, type) || named(next.components, type)) continue;
      if (!world.components(entity).some(({ requires }) => requires.includes(type))) world.remove(entity, type);
    }

    const has = ({ pairs }: Spawned, { type, target }: Spawned['pairs'][number]): boolean =>
      pairs.some((pair) => pair.type.name === type.name && pair.target === target);
    for (const pair of now.pairs) if (has(old, pair) && !has(next, pair)) world.remove(entity, pair.type(pair.target));
    for (const pair of next.pairs) {
      if (has(old, pair) || !world.isAlive(pair.target)) continue;
      world.add(entity, pair.type(pair.target) as Ingredient);
      world.set(entity, pair.type(pair.target), this.#usable(pair).values);
    }
    if (
      next.parent !== old.parent &&
      now.parent === old.parent &&
      (next.parent === null || world.isAlive(next.parent))
    ) {
      world.setParent(entity, next.parent);
    }
    if (next.isDisabled !== old.isDisabled) world[next.isDisabled ? 'disable' : 'enable'](entity);
  }
}

import { isRecord } from '../../../src/checks/definitions.ts';
import type { Entity } from '../../../src/ecs/entities/proof.ts';
import type { FieldValues, Layout } from '../../../src/ecs/fields/layout.ts';
import { listOf } from '../../../src/ecs/memory/bits.ts';
import { partsOf } from '../../../src/ecs/parts.ts';
import type { Prefab } from '../../../src/ecs/prefabs/prefab.ts';
import type { RelationType } from '../../../src/ecs/relations/relation.ts';
import type { ComponentType } from '../../../src/ecs/stores/component.ts';
import type { World } from '../../../src/ecs/world.ts';
import { listPrefabs, listRelations } from '../../../src/world/reflection/definitions.ts';

/** The values of a component, a pair or a resource. */
export interface Held<Type extends Layout = ComponentType> {
  readonly type: Type;
  readonly values: FieldValues;
  readonly isDisabled?: boolean;
}

/** An entity as it was spawned. */
export interface Spawned {
  readonly entity: Entity;
  readonly parent: Entity | null;
  readonly isDisabled: boolean;
  readonly prefabs: readonly Prefab[];
  readonly components: readonly Held[];
  readonly pairs: readonly (Held<RelationType> & { readonly target: Entity })[];
}

export function livingIn(world: World): Entity[] {
  const { alive, wordCount } = partsOf(world).entities;
  return Array.from(listOf(alive.subarray(0, wordCount)), (id) => world.entity(id));
}

export function describe(world: World, entities: readonly Entity[]): Spawned[] {
  const [prefabs, relations] = [listPrefabs(world), listRelations(world)];
  return entities.map((entity) => ({
    entity,
    parent: world.parent(entity),
    isDisabled: !world.isEnabled(entity),
    prefabs: prefabs.filter((prefab) => world.has(entity, prefab)),
    components: world
      .components(entity)
      .map((type) => ({ type, values: world.tryGet(entity, type)!, isDisabled: !world.isEnabled(entity, type) })),
    pairs: relations.flatMap((type) =>
      Array.from(world.targets(entity, type), (id) => {
        const target = world.entity(id);
        return { type, target, values: world.tryGet(entity, type(target))! };
      }),
    ),
  }));
}

/** The same for equal values, whatever the order of their keys. */
export function textOf(value: unknown): string {
  if (typeof value !== 'object') return `${typeof value}:${value as string}`;
  const byKey = ([a]: [string, unknown], [b]: [string, unknown]): number => (a < b ? -1 : 1);
  return JSON.stringify(value, (_, one) => (isRecord(one) ? Object.fromEntries(Object.entries(one).sort(byKey)) : one));
}

/** What it is made from: its prefabs, or else its components. */
export function kindOf({ prefabs, components }: Spawned): string {
  return (prefabs.length > 0 ? prefabs : components.map(({ type }) => type)).map(({ name }) => name).join();
}

/** Its components, and their fields by paths such as `Body.length`. Handles are left out, as they differ between worlds. */
export function traitsOf({ components }: { readonly components: readonly Held<Layout>[] }): Map<string, string> {
  const traits = new Map<string, string>();
  for (const { type, values } of components) {
    traits.set(type.name, '');
    for (const [name, field] of Object.entries(type.fields)) {
      if (field.type !== 'entity') traits.set(`${type.name}.${name}`, textOf(values[name]));
    }
  }
  return traits;
}

/** Puts other handles in the place of those that its fields hold. */
export function withHandles<H extends Held<Layout>>(held: H, swap: (entity: Entity) => Entity | null): H {
  const values = Object.entries(held.values).map(([name, value]) => [
    name,
    value !== null && held.type.fields[name].type === 'entity' ? swap(value as Entity) : value,
  ]);
  return { ...held, values: Object.fromEntries(values) };
}

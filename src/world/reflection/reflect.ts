import type { Entity, EntityRef } from '../../ecs/entities/proof.ts';
import type { FieldType } from '../../ecs/fields/field.ts';
import type { ComponentType } from '../../ecs/stores/component.ts';
import type { World } from '../../ecs/world.ts';
import { listRelations } from './definitions.ts';

/** One field of one entity, as `reflect` describes it. */
export interface FieldInfo {
  /** Within its component. */
  readonly name: string;
  /** Such as `Body.length` or `OwnedBy(7).since`: what `getField` and `setField` take. */
  readonly path: string;
  /** Such as `f32` or `choice`. */
  readonly type: FieldType;
  /** What it held when it was described. */
  readonly value: unknown;
  /** What it holds when no value is given. */
  readonly default: unknown;
  /** The lower end of a number field's range, which may be infinite. */
  readonly min?: number;
  /** The upper end of a number field's range, which may be infinite. */
  readonly max?: number;
  /** The names of a `choice` field. */
  readonly choices?: readonly string[];
}

/** One component or pair of one entity, as `reflect` describes it. */
export interface CapabilityInfo {
  /** The name of the component or relation. */
  readonly name: string;
  /** Its definition, or the pair, for the world's methods. */
  readonly component: ComponentType;
  /** Only for a pair: what it points at. */
  readonly target?: Entity;
  /** False while it is disabled for this entity. */
  readonly enabled: boolean;
  /** Empty for a tag. */
  readonly fields: readonly FieldInfo[];
}

/** The capabilities of an entity by name, and then its pairs, each with the types, ranges and present values of its fields. */
export function reflect(world: World, entity: EntityRef): CapabilityInfo[] {
  const describe = (component: ComponentType, owner: string): FieldInfo[] => {
    const values = world.tryGet(entity, component);
    return Object.entries(component.fields).map(([name, field]) => ({
      name,
      path: `${owner}.${name}`,
      type: field.type,
      value: values?.[name],
      default: field.default,
      ...(field.min !== undefined && { min: field.min, max: field.max }),
      ...(field.choices && { choices: field.choices }),
    }));
  };
  const capabilities = world.components(world.id(entity)).map((component) => {
    const { name } = component;
    return { name, component, enabled: world.isEnabled(entity, component), fields: describe(component, name) };
  });
  const pairs = listRelations(world).flatMap((relation) =>
    Array.from(world.targets(entity, relation), (id) => {
      const { name } = relation;
      const target = world.entity(id);
      const fields = describe(relation(target), `${name}(${id})`);
      return { name, component: relation(target), target, enabled: world.isEnabled(entity, relation), fields };
    }),
  );
  return [...capabilities, ...pairs];
}

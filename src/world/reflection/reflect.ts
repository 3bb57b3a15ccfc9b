import type { EntityRef } from '../../ecs/entities/proof.ts';
import type { FieldType } from '../../ecs/fields/field.ts';
import type { ComponentType } from '../../ecs/stores/component.ts';
import type { World } from '../../ecs/world.ts';

/** One field of one entity, as `reflect` describes it. */
export interface FieldInfo {
  /** Within its component. */
  readonly name: string;
  /** Such as `Body.length`: what `getField` and `setField` take. */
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

/** One component of one entity, as `reflect` describes it. */
export interface CapabilityInfo {
  /** The component's name. */
  readonly name: string;
  /** Its definition, for the world's methods. */
  readonly component: ComponentType;
  /** False while it is disabled for this entity. */
  readonly enabled: boolean;
  /** Empty for a tag. */
  readonly fields: readonly FieldInfo[];
}

/** The capabilities of an entity by name, each with the types, ranges and present values of its fields. */
export function reflect(world: World, entity: EntityRef): CapabilityInfo[] {
  return world.components(world.id(entity)).map((component) => {
    const values = world.tryGet(entity, component);
    const fields = Object.entries(component.fields).map(([name, field]): FieldInfo => ({
      name,
      path: `${component.name}.${name}`,
      type: field.type,
      value: values?.[name],
      default: field.default,
      ...(field.min !== undefined && { min: field.min, max: field.max }),
      ...(field.choices && { choices: field.choices }),
    }));
    return { name: component.name, component, enabled: world.isEnabled(entity, component), fields };
  });
}

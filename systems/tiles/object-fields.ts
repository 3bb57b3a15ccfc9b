import type { TiledProperties, TiledProperty } from '../../formats/tiled/types.ts';
import { AbleError, show } from '../../src/checks/errors.ts';
import { codecOf } from '../../src/ecs/fields/field.ts';
import type { Prefab } from '../../src/ecs/prefabs/prefab.ts';
import type { ComponentType } from '../../src/ecs/stores/component.ts';

/** One field that a property sets. For an entity field, the value is the id of an object, or 0. */
export interface Setting {
  readonly component: ComponentType;
  readonly field: string;
  readonly value: unknown;
  readonly isReference: boolean;
}

/** What the properties of one object are checked against. */
export interface ObjectContext {
  /** Names the object and its map, for errors. */
  readonly place: string;
  readonly prefab: Prefab;
  readonly objectIds: ReadonlySet<number>;
  /** The properties of its tile, which may be meant for tile layers and so need not be fields. */
  readonly inherited: TiledProperties | undefined;
}

/** The fields that properties name: as `field`, as `Component.field`, or as members of a class named `Component`. */
export function settingsOf(properties: TiledProperties, context: ObjectContext): Setting[] {
  const listed = [...context.prefab.components.keys()];
  const all = new Set(listed);
  for (const component of all) for (const required of component.requires) all.add(required);

  function settle(name: string, property: TiledProperty, isOptional: boolean): Setting[] {
    if (property.type === 'class') {
      return Object.entries(property.value).flatMap(([field, member]) =>
        settle(`${name}.${field}`, member, isOptional),
      );
    }
    const field = name.slice(name.lastIndexOf('.') + 1);
    const fits = (component: ComponentType): boolean =>
      Object.hasOwn(component.fields, field) && (name === field || name === `${component.name}.${field}`);
    const owners = listed.some(fits) ? listed.filter(fits) : [...all].filter(fits);
    const refuse = (cause: string): never => {
      throw new AbleError('BAD_MAP_OBJECT', `Cannot use the property ${show(name)} of ${context.place}: ${cause}.`);
    };
    if (owners.length === 0) {
      const names = [...all].map((component) => component.name).join(', ') || 'no components';
      return isOptional
        ? []
        : refuse(`it is no field of ${context.prefab.name}, which has ${names}. Rename or remove it`);
    }
    if (owners.length > 1)
      refuse(`it is ambiguous. Name it ${owners.map((one) => `${one.name}.${field}`).join(' or ')}`);

    const [component] = owners;
    const codec = codecOf(component.fields[field]);
    const value = plainValue(property);
    const isReference = codec.type === 'entity';
    if (isReference && value !== 0 && !(typeof value === 'number' && context.objectIds.has(value))) {
      refuse(`${show(value)} is no object of the map. Point it at one`);
    }
    if (property.type === 'color' && value === null) return [];
    if (!isReference && !codec.accepts(value)) {
      refuse(`${component.name}.${field} cannot be ${show(value)}. Make it ${codec.expected}`);
    }
    return [{ component, field, value, isReference }];
  }

  return Object.entries(properties).flatMap(([name, property]) =>
    settle(name, property, context.inherited?.[name] === property),
  );
}

/** A property without its type. A colour is 0xRRGGBB, or null if it is unset. */
function plainValue(property: TiledProperty): unknown {
  if (property.type === 'color') return property.value?.color ?? null;
  if (property.type === 'list') return property.value.map(plainValue);
  if (property.type !== 'class') return property.value;
  return Object.fromEntries(Object.entries(property.value).map(([name, member]) => [name, plainValue(member)]));
}

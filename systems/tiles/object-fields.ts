import type { TiledProperties, TiledProperty } from '../../formats/maps.ts';
import { codecOf, show } from '../../src/extend.ts';
import { AbleError, type ComponentType, type Prefab } from '../../src/index.ts';

/** One field that a property sets. For an entity field, the value is the id of an object, 0, or the name of one elsewhere. */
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
  /** No property need be a field. */
  readonly ignoreUnknown: boolean;
}

/** The components that a prefab lists, and those with all that they require. */
export function componentsOf(prefab: Prefab): { listed: ComponentType[]; all: Set<ComponentType> } {
  const listed = [...prefab.components.keys()];
  const all = new Set(listed);
  for (const component of all) for (const required of component.requires) all.add(required);
  return { listed, all };
}

/** The fields that properties name: as `field`, as `Component.field`, or as members of a class named `Component`. */
export function settingsOf(properties: TiledProperties, context: ObjectContext): Setting[] {
  const { listed, all } = componentsOf(context.prefab);

  function settle(name: string, property: TiledProperty, isOptional: boolean, isMember = false): Setting[] {
    if (property.type === 'class') {
      return Object.entries(property.value).flatMap(([field, member]) =>
        settle(`${name}.${field}`, member, isOptional, true),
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
        : refuse(
            `it is no field of ${context.prefab.name}, which has ${names}. Rename or remove it, or pass { ignoreUnknown: true }`,
          );
    }
    if (owners.length > 1)
      refuse(`it is ambiguous. Name it ${owners.map((one) => `${one.name}.${field}`).join(' or ')}`);

    const [component] = owners;
    const codec = codecOf(component.fields[field]);
    const value = plainValue(property, isMember && codec.type !== 'text');
    const isReference = codec.type === 'entity';
    if (isReference && value !== 0 && !(typeof value === 'number' && context.objectIds.has(value))) {
      refuse(`${show(value)} is no object of the map. Point it at one`);
    }
    const isUnsetColor =
      property.type === 'color' ? value === null : isMember && codec.type === 'color' && value === '';
    if (isUnsetColor) return [];
    if (!isReference && !codec.accepts(value)) {
      refuse(`${component.name}.${field} cannot be ${show(value)}. Make it ${codec.expected}`);
    }
    return [{ component, field, value, isReference }];
  }

  return Object.entries(properties).flatMap(([name, property]) =>
    settle(name, property, context.ignoreUnknown || context.inherited?.[name] === property),
  );
}

/** A property without its type. A colour is 0xRRGGBB, or null if it is unset. */
function plainValue(property: TiledProperty, mayBeColor: boolean): unknown {
  const { type, value } = property;
  // JSON does not record the types of a class's members, so there a colour is known by its form.
  if (mayBeColor && type === 'string' && /^#[\da-f]{8}$/i.test(value)) return parseInt(value.slice(3), 16);
  if (type === 'color') return value?.color ?? null;
  if (type === 'list') return value.map((item) => plainValue(item, mayBeColor));
  if (type !== 'class') return value;
  return Object.fromEntries(Object.entries(value).map(([name, member]) => [name, plainValue(member, true)]));
}

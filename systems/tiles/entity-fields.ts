import type { TiledProperties, TiledProperty, TiledTile } from '../../formats/maps.ts';
import { codecOf, show } from '../../src/extend.ts';
import { AbleError, type ComponentType } from '../../src/index.ts';
import { componentsOf, type ObjectContext, type Setting } from './object-fields.ts';
import { type Placing, spriteOf } from './object-looks.ts';

/** LDtk changes the case of an identifier, and allows no dot in it. */
const simple = (name: string): string => name.replace(/^able:|[_.]/g, '').toLowerCase();

/**
 * The fields of a prefab that those of an LDtk entity name, as `field` or `Component_field`. A point, a tile or a
 * reference fills a `data` field, or else one field for each member: `target` sets `targetX`, or `Target.x`.
 */
export function entitySettings(properties: TiledProperties, map: Placing, { place, prefab }: ObjectContext): Setting[] {
  const { listed, all } = componentsOf(prefab);
  const fieldsOf = (components: Iterable<ComponentType>, name: string): { component: ComponentType; field: string }[] =>
    [...components].flatMap((component) =>
      Object.keys(component.fields)
        .filter((field) => [simple(field), simple(component.name) + simple(field)].includes(simple(name)))
        .map((field) => ({ component, field })),
    );

  function settle(name: string, value: unknown, property: TiledProperty | null): Setting[] {
    const refuse = (cause: string): never => {
      throw new AbleError('BAD_MAP_OBJECT', `Cannot use the field ${show(name)} of ${place}: ${cause}.`);
    };
    const near = fieldsOf(listed, name);
    const owners = near.length > 0 ? near : fieldsOf(all, name);
    if (owners.length === 0) {
      if (property?.type === 'list' && property.value.length === 0) return [];
      const members = property?.type === 'class' ? Object.entries(value as object) : [];
      if (members.length > 0 && members.every(([key]) => fieldsOf(all, name + key).length > 0)) {
        return members.flatMap(([key, member]) => settle(`${name}_${key}`, member, null));
      }
      if (map.ignoreUnknown) return [];
      const names = [...all].map((component) => component.name).join(', ') || 'no components';
      refuse(
        `it is no field of ${prefab.name}, which has ${names}. Give the prefab such a field, or pass { ignoreUnknown: true }`,
      );
    }
    if (owners.length > 1) {
      refuse(`it is ambiguous. Name it ${owners.map((one) => `${one.component.name}_${one.field}`).join(' or ')}`);
    }
    const [{ component, field }] = owners;
    const codec = codecOf(component.fields[field]);
    const target = property?.target;
    if (value === null && codec.type !== 'data') return [];
    if (target && codec.type === 'entity')
      return [{ component, field, value: property.value || target.name, isReference: true }];
    const fitting = target && codec.type === 'text' ? target.name : asChoice(value, component.fields[field].choices);
    if (codec.type === 'entity' || !codec.accepts(fitting)) {
      refuse(
        `${component.name}.${field} cannot be ${show(fitting)}. Make it ${codec.type === 'entity' ? 'a reference' : codec.expected}`,
      );
    }
    return [{ component, field, value: fitting, isReference: false }];
  }

  return Object.entries(properties).flatMap(([name, property]) => settle(name, plainValue(property, map), property));
}

/** LDtk changes the case of an enum's values too. Gives the one choice that a value names, or else the value. */
function asChoice(value: unknown, choices: readonly string[] = []): unknown {
  const alike = choices.filter((choice) => typeof value === 'string' && simple(choice) === simple(value));
  return alike.length === 1 ? alike[0] : value;
}

/** A point is in pixels of the world, a tile is as a sprite names it, and a reference is `{ map, name }`. */
function plainValue(property: TiledProperty, map: Placing): unknown {
  const { type, value } = property;
  if (type === 'object') return property.target ?? null;
  if (type === 'color') return value?.color ?? null;
  if (type === 'list') return value.map((item) => plainValue(item, map));
  if (type !== 'class') return value;
  const tile: TiledTile | undefined = map.data.tiles.get(Number(value.gid?.value));
  return tile ? spriteOf(map, tile) : { x: map.x + Number(value.x.value), y: map.y + Number(value.y.value) };
}

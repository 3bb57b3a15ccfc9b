import { show } from '../../src/checks/errors.ts';
import { Fields, isRecord } from '../files/fields.ts';
import { resolvePath } from '../files/paths.ts';
import { readColor } from './color.ts';
import { type Loading, spend } from './loading.ts';
import type { TiledProperties, TiledProperty } from './types.ts';

/** An empty set of properties. */
export function noProperties(): Record<string, TiledProperty> {
  return Object.create(null) as Record<string, TiledProperty>;
}

/** The custom properties of a map, layer, tileset, tile or object. */
export function readProperties(loading: Loading, owner: Fields, key = 'properties'): TiledProperties {
  const properties = noProperties();
  for (const entry of entriesOf(owner, key)) properties[entry.text('name')] = readProperty(loading, entry);
  return properties;
}

/** `own` on top of `inherited`. Values of the same class merge member by member. */
export function inheritProperties(loading: Loading, inherited: TiledProperties, own: TiledProperties): TiledProperties {
  const overrides = Object.entries(own);
  if (overrides.length === 0) return inherited;
  spend(loading, 'items', Object.keys(inherited).length);
  const merged = Object.assign(noProperties(), inherited);
  for (const [name, property] of overrides) {
    const base: TiledProperty | undefined = merged[name];
    // JSON does not name the class of a member.
    const isAlike = base?.customType === property.customType || base?.customType === '' || property.customType === '';
    const merges = property.type === 'class' && base?.type === 'class' && isAlike;
    merged[name] = merges ? { ...property, value: inheritProperties(loading, base.value, property.value) } : property;
  }
  return merged;
}

/** JSON has a plain object in place of the array for the members of a class, and before Tiled 1.2 everywhere. */
function entriesOf(owner: Fields, key: string): Fields[] {
  if (!isRecord(owner.get(key))) return owner.list(key, 'property');
  const types = owner.child('propertytypes');
  return Object.entries(owner.child(key).values).map(
    ([name, value]) => new Fields({ name, value, type: types.get(name) }, owner.path, `property ${show(name)}`),
  );
}

function readProperty(loading: Loading, entry: Fields): TiledProperty {
  spend(loading, 'items', 1);
  const customType = entry.text('propertytype', '');
  const type = entry.text('type', '') || typeOfValue(entry.get('value'));
  const isBlank = entry.get('value') === '';
  switch (type) {
    case 'int':
    case 'float':
    case 'object':
      return { type, customType, value: isBlank ? 0 : entry.number('value', 0) };
    case 'bool':
      return { type, customType, value: !isBlank && entry.flag('value', false) };
    case 'color':
      return { type, customType, value: readColor(entry, 'value') };
    case 'file':
      return { type, customType, value: entry.text('value', '') && resolvePath(entry.path, entry.text('value')) };
    case 'class':
      return { type, customType, value: readProperties(loading, entry, 'value') };
    case 'list':
      return { type, customType, value: itemsOf(entry).map((item) => readProperty(loading, item)) };
    default:
      return { type: 'string', customType, value: entry.text('value', '') };
  }
}

function itemsOf(list: Fields): Fields[] {
  const items = list.get('value') ?? [];
  if (!Array.isArray(items)) throw list.wrong('value', 'an array');
  return items.map((item: unknown) => {
    const typed = isRecord(item) && 'value' in item ? item : { value: item };
    return new Fields(typed, list.path, list.label);
  });
}

function typeOfValue(value: unknown): string {
  if (typeof value === 'boolean') return 'bool';
  if (typeof value === 'number') return Number.isInteger(value) ? 'int' : 'float';
  if (Array.isArray(value)) return 'list';
  return isRecord(value) ? 'class' : 'string';
}

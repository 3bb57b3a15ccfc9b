import { Fields } from '../files/fields.ts';
import { resolvePath } from '../files/paths.ts';
import { readColor } from '../tiled/color.ts';
import { spend } from '../tiled/loading.ts';
import { noProperties } from '../tiled/properties.ts';
import type { TiledProperties, TiledProperty } from '../tiled/types.ts';
import { itemsOf, measure, type Project } from './reading.ts';

/** What the fields of a level or an entity are read against. */
export interface FieldContext {
  readonly project: Project;
  /** The ids of the level's objects, by `iid`. */
  readonly objectIds: ReadonlyMap<unknown, number>;
  /** The grid on which points lie. */
  readonly grid: { readonly size: number; readonly x: number; readonly y: number };
}

/** The fields of a level or an entity as properties. One that is null is left out. */
export function readFields(owner: Fields, context: FieldContext): TiledProperties {
  const properties = noProperties();
  for (const field of owner.list('fieldInstances', `${owner.label}, field`)) {
    if (field.has('__value')) properties[field.text('__identifier')] = readValue(field, field.text('__type'), context);
  }
  return properties;
}

function readValue(field: Fields, type: string, context: FieldContext): TiledProperty {
  const { project, objectIds, grid } = context;
  spend(project.loading, 'items', 1);
  const key = '__value';
  const customType = '';
  const nothing = { type: 'object', customType, value: 0 } as const;
  if (!field.has(key)) return nothing;
  if (type.startsWith('Array<')) {
    const items = itemsOf(field, key).map((item) => new Fields({ [key]: item }, field.path, field.label));
    return { type: 'list', customType, value: items.map((item) => readValue(item, type.slice(6, -1), context)) };
  }
  const numbers = (members: Record<string, number>): TiledProperty => {
    const value = noProperties();
    for (const name in members) value[name] = { type: 'float', customType, value: members[name] };
    return { type: 'class', customType: type, value };
  };
  switch (type) {
    case 'Int':
      return { type: 'int', customType, value: field.number(key) };
    case 'Float':
      return { type: 'float', customType, value: field.number(key) };
    case 'Bool':
      return { type: 'bool', customType, value: field.flag(key, false) };
    case 'Color':
      return { type: 'color', customType, value: readColor(field, key) };
    case 'FilePath':
      return { type: 'file', customType, value: field.text(key) && resolvePath(project.root.path, field.text(key)) };
    case 'Point': {
      const [column, row] = ['cx', 'cy'].map((axis) => measure(field.child(key), axis));
      return numbers({ x: grid.x + (column + 0.5) * grid.size, y: grid.y + (row + 0.5) * grid.size });
    }
    case 'Tile': {
      const tile = project.sheets.tileIn(field.child(key));
      return tile ? numbers({ gid: tile.gid }) : nothing;
    }
    case 'EntityRef': {
      const name = field.child(key).text('entityIid');
      const map = project.mapNames.get(field.child(key).get('levelIid'));
      if (map === undefined) return nothing;
      return { type: 'object', customType: type, value: objectIds.get(name) ?? 0, target: { map, name } };
    }
    default: {
      const enumName = /^(?:\w+Enum\.|Enum\()([^)]*)/.exec(type)?.[1];
      return { type: 'string', customType: enumName ?? '', value: field.text(key) };
    }
  }
}

import type { Fields } from '../files/fields.ts';
import type { LevelPlace } from '../tiled/types.ts';
import { measure } from './reading.ts';

/** A level as the project lists it. */
export interface Listed {
  readonly level: Fields;
  /** Of its map. */
  readonly name: string;
  readonly place: LevelPlace;
}

type Side = LevelPlace['neighbors'][number]['side'];

const SIDES = new Map<unknown, Side>([
  ...(['n', 'ne', 'e', 'se', 's', 'sw', 'w', 'nw'] as const).map((side) => [side, side] as const),
  ['<', 'below'],
  ['>', 'above'],
  ['o', 'overlap'],
]);

/** The levels of all worlds, and the name of each one's map by its ids. */
export function listLevels(root: Fields, prefix: string): { levels: Listed[]; mapNames: Map<unknown, string> } {
  const levels: Listed[] = [];
  const mapNames = new Map<unknown, string>();
  const taken = new Set<string>();
  for (const world of [root, ...root.list('worlds', 'world')]) {
    const worldName = world === root ? '' : world.text('identifier');
    // Before worlds had a layout, levels had no place.
    const layout = world.text('worldLayout', 'LinearHorizontal');
    const [isRow, isColumn] = [layout === 'LinearHorizontal', layout === 'LinearVertical'];
    let last: Listed | undefined;
    for (const level of world.list('levels', 'level')) {
      const identifier = level.text('identifier');
      const name = [`${prefix}/${identifier}`, `${prefix}/${worldName}/${identifier}`].find((one) => !taken.has(one));
      if (name === undefined || (worldName === '' && name !== `${prefix}/${identifier}`)) {
        throw level.error('has the identifier of another level');
      }
      taken.add(name);
      for (const key of ['uid', 'iid']) if (level.has(key)) mapNames.set(level.get(key), name);
      const place: LevelPlace = {
        world: worldName,
        x: isRow ? (last ? last.place.x + last.place.width : 0) : isColumn ? 0 : measure(level, 'worldX', 0),
        y: isColumn ? (last ? last.place.y + last.place.height : 0) : isRow ? 0 : measure(level, 'worldY', 0),
        width: level.integer('pxWid', undefined, 1),
        height: level.integer('pxHei', undefined, 1),
        depth: measure(level, 'worldDepth', 0),
        neighbors: [],
      };
      if (last && (isRow || isColumn)) {
        place.neighbors.push({ map: last.name, side: isRow ? 'w' : 'n' });
        last.place.neighbors.push({ map: name, side: isRow ? 'e' : 's' });
      }
      levels.push((last = { level, name, place }));
    }
  }
  for (const { level, place } of levels) {
    if (place.neighbors.length > 0) continue;
    for (const other of level.list('__neighbours', `${level.label}, neighbour`)) {
      const map = mapNames.get(other.get('levelIid') ?? other.get('levelUid'));
      const side = SIDES.get(other.get('dir'));
      if (map !== undefined && side !== undefined) place.neighbors.push({ map, side });
    }
  }
  return { levels, mapNames };
}

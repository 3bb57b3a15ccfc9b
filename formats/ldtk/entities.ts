import { Fields } from '../files/fields.ts';
import { spend } from '../tiled/loading.ts';
import { blankObject } from '../tiled/object.ts';
import type { ObjectLook, TiledObject } from '../tiled/types.ts';
import { type FieldContext, readFields } from './field-values.ts';
import { itemsOf, measure, measures, opacityOf, type Project } from './reading.ts';

/** An entity as an object, whose name is its `iid`. */
export function readEntity(entity: Fields, id: number, context: FieldContext): TiledObject {
  const { project } = context;
  spend(project.loading, 'items', 1);
  // Early versions state the size and the pivot only in the definition.
  const def = project.entityDefs.get(entity.get('defUid')) ?? new Fields({}, entity.path, entity.label);
  const [width, height] = ['width', 'height'].map((key) => (entity.has(key) ? entity : def).integer(key));
  const pivot = measures(entity, '__pivot', 2, [measure(def, 'pivotX', 0), measure(def, 'pivotY', 0)]);
  const [x, y] = measures(entity, 'px', 2);
  return {
    ...blankObject(),
    id,
    name: entity.text('iid', ''),
    className: entity.text('__identifier'),
    shape: def.get('renderMode') === 'Ellipse' ? 'ellipse' : 'rectangle',
    x: x - pivot[0] * width,
    y: y - pivot[1] * height,
    width,
    height,
    properties: readFields(entity, context),
    tags: itemsOf(entity, '__tags').filter((tag) => typeof tag === 'string'),
    look: entity.has('__tile') ? lookOf(project, entity, def, [width, height], pivot) : undefined,
  };
}

/** Lays the entity's tile in its box. One that the editor repeats or cuts in nine is stretched, as a sprite is one picture. */
function lookOf(
  { sheets }: Project,
  entity: Fields,
  def: Fields,
  box: number[],
  pivot: number[],
): ObjectLook | undefined {
  let tile = sheets.tileIn(entity.child('__tile'));
  if (tile === undefined || box[0] * box[1] === 0) return undefined;
  const mode = def.text('tileRenderMode', 'Stretch');
  const own = [tile.width, tile.height];
  const fits = [box[0] / own[0], box[1] / own[1]];
  const isFullSize = mode.startsWith('FullSize') || mode === 'Crop';
  const scale = mode === 'FitInside' ? Math.min(...fits) : mode === 'Cover' ? Math.max(...fits) : isFullSize ? 1 : 0;
  let size = scale === 0 ? box : own.map((side) => side * scale);
  if (mode !== 'FullSizeUncropped' && size.some((side, axis) => side > box[axis] + 1e-6)) {
    size = size.map((side, axis) => Math.min(side, box[axis]));
    const kept = size.map((side) => side / scale);
    const corner = [tile.x, tile.y].map((start, axis) => start + (own[axis] - kept[axis]) * pivot[axis]);
    tile = sheets.crop(tile.tileset, [...corner, ...kept]) ?? tile;
  }
  // The pivots of picture and box meet, and the entity's position is the centre of the box.
  const [anchorX, anchorY] = pivot.map((share, axis) => share + ((0.5 - share) * box[axis]) / size[axis]);
  return { tile, width: size[0], height: size[1], anchorX, anchorY, alpha: opacityOf(def, 'tileOpacity') };
}

import { ArcadeBody, Collider, ColliderShapes, Solid } from '../../components/physics.ts';
import { Circle, Square } from '../../components/shapes.ts';
import {
  createTilePicture,
  objectOutline,
  placeTileObject,
  type TiledObject,
  type TiledObjectLayer,
} from '../../formats/maps.ts';
import { type ComponentType, cos, type Ingredient, type Prefab, sin } from '../../src/index.ts';
import type { Placing } from './object-looks.ts';
import { closed, isBox, outlinesOf } from './solid-tiles.ts';
import { spanOf } from './span.ts';

function brings(prefab: Prefab, wanted: ComponentType): boolean {
  const leadsThere = (component: ComponentType): boolean => component === wanted || component.requires.some(leadsThere);
  return [...prefab.components.keys()].some(leadsThere);
}

/** Whether a prefab has a `Collider` that is left to take its size from the object. */
export function needsColliderSize(prefab: Prefab): boolean {
  const { components } = prefab;
  const { width, height, radius } = components.get(Collider) ?? {};
  const hasOwnSize = Boolean(width || height || radius) || components.has(Circle) || components.has(Square);
  return !hasOwnSize && brings(prefab, Collider);
}

export function hasTileShapes(map: Placing, layer: TiledObjectLayer, object: TiledObject): boolean {
  return tileOutlines(map, layer, object).length > 0;
}

/** What an object needs beyond its looks to collide by its shape. Without slopes, that is the upright box around it. */
export function colliderOf(map: Placing, layer: TiledObjectLayer, object: TiledObject, prefab?: Prefab): Ingredient[] {
  const { shape, rotation, width, height } = object;
  const isBody = prefab !== undefined && brings(prefab, ArcadeBody);
  const drawn = tileOutlines(map, layer, object);
  if (drawn.length > 0) {
    const upright = drawn.map((outline) => turned(outline, rotation));
    if (isBody || (drawn.length === 1 && (!map.hasSlopes || isBox(upright[0])))) {
      const [left, top, right, , , bottom] = boxAround(upright.flat());
      const offset = { offsetX: (left + right) / 2, offsetY: (top + bottom) / 2 };
      return [Collider({ width: right - left, height: bottom - top, ...offset })];
    }
    return [ColliderShapes({ rings: map.hasSlopes ? drawn : upright.map((one) => turned(boxAround(one), -rotation)) })];
  }

  const isFlat = map.data.orientation !== 'isometric' || shape === 'tile';
  const isPath = shape === 'polygon' || shape === 'polyline';
  const isRound = shape === 'ellipse' || shape === 'capsule';
  const isExact = map.hasSlopes && !isBody;
  if (isFlat && shape === 'ellipse' && width === height) return [];
  if (isFlat && !isPath && rotation === 0 && !(isExact && isRound)) return [];
  const outline = objectOutline(map.data, layer, object);
  if (outline.length === 0) return [];
  const [left, top, right, , , bottom] = boxAround(outline);
  if (!isExact || isBox(outline) || object.text !== null)
    return [Collider({ width: right - left, height: bottom - top })];
  // An open line is a wall. A zone is what it encloses.
  const isSolid = prefab === undefined || brings(prefab, Solid);
  if (shape === 'polygon' || (shape === 'polyline' && !isSolid) || (!isFlat && !isPath)) return [];
  const centred = closed(object, outline).map((value, i) => value - (i & 1 ? top + bottom : left + right) / 2);
  return [ColliderShapes({ rings: [isPath ? centred : turned(centred, -rotation)] })];
}

/** The option without which a solid object collides by another shape than its artist gave it, if there is one. */
export function missingOption(
  map: Placing,
  layer: TiledObjectLayer,
  object: TiledObject,
  prefab?: Prefab,
): 'slopes' | 'tileShapes' | undefined {
  if (prefab !== undefined && (!brings(prefab, Solid) || brings(prefab, ArcadeBody))) return undefined;
  const tile = map.data.tiles.get(object.gid);
  const shapes = tile === undefined ? [] : outlinesOf(map.data, layer, tile, true);
  const isWhole = shapes.length === 1 && isBox(shapes[0]) && shapes[0].every((share) => Math.abs(share) > 0.49);
  if (shapes.length > 0 && !isWhole && !map.tileShapes) return 'tileShapes';
  const isCircle = object.shape === 'ellipse' && object.width === object.height && map.data.orientation !== 'isometric';
  const outlines = [...shapes, objectOutline(map.data, layer, object)];
  return map.hasSlopes || isCircle || outlines.every(isBox) ? undefined : 'slopes';
}

/** The shapes of an object's tile, if they are asked for: in pixels from the centre of its picture, before that is turned. */
function tileOutlines(map: Placing, layer: TiledObjectLayer, object: TiledObject): number[][] {
  const picture = createTilePicture();
  if (!map.tileShapes || !placeTileObject(map.data, layer, object, picture)) return [];
  const scales = [picture.flipX ? -picture.width : picture.width, picture.flipY ? -picture.height : picture.height];
  return outlinesOf(map.data, layer, picture.tile, map.hasSlopes).map((outline) =>
    outline.map((share, i) => share * scales[i & 1]),
  );
}

function boxAround(points: readonly number[]): number[] {
  const [[left, right], [top, bottom]] = [spanOf(points, 0), spanOf(points, 1)];
  return [left, top, right, top, right, bottom, left, bottom];
}

function turned(points: readonly number[], angle: number): number[] {
  return points.map((value, i) => value * cos(angle) + points[i ^ 1] * sin(angle) * (i & 1 ? 1 : -1));
}

import { cos, sin } from '../../src/maths/waves.ts';
import type { TiledGrid, TiledGroup, TiledMap, TiledObject, TiledObjectLayer } from '../tiled/types.ts';
import { fitPicture } from './picture.ts';
import type { TilePicture } from './types.ts';

/** The number of corners that stand for an ellipse or a capsule; a multiple of four. */
const ROUND_CORNERS = 32;

/**
 * Writes an object's position in map pixels, with its layer's offset, to `out`, and returns `out`.
 * That is the point which the object turns about: the top-left corner of a box, and a tile's alignment point.
 */
export function objectPosition<Point extends { x: number; y: number }>(
  grid: TiledGrid,
  layer: TiledGroup,
  object: { readonly x: number; readonly y: number },
  out: Point,
): Point {
  const { x, y } = object;
  // Isometric objects are measured along the grid's axes, on both of which a cell is `tileHeight` long.
  const isIsometric = grid.orientation === 'isometric';
  out.x = layer.offsetX + (isIsometric ? (((x - y) / grid.tileHeight + grid.height) * grid.tileWidth) / 2 : x);
  out.y = layer.offsetY + (isIsometric ? (x + y) / 2 : y);
  return out;
}

/** A layer's objects from back to front. 'topdown' goes by the y on the screen, and keeps file order among equals. */
export function stackedObjects(
  { orientation }: TiledGrid,
  { drawOrder, objects }: TiledObjectLayer,
): readonly TiledObject[] {
  if (drawOrder === 'index') return objects;
  return objects.toSorted(orientation === 'isometric' ? (a, b) => a.x + a.y - (b.x + b.y) : (a, b) => a.y - b.y);
}

/** Fills in `picture` for a tile object, with the tile itself even if it is animated. False if it shows no tile. */
export function placeTileObject(map: TiledMap, layer: TiledGroup, object: TiledObject, picture: TilePicture): boolean {
  const tile = map.tiles.get(object.gid);
  if (tile === undefined) return false;
  const alignment = alignmentOf(map, object);
  const { width, height, flipX, flipY, rotation } = object;
  Object.assign(picture, { tile, column: 0, row: 0, width, height, flipX, flipY, rotation });
  picture.x = (0.5 - alignment.x) * width;
  picture.y = (0.5 - alignment.y) * height;
  fitPicture(picture);
  [picture.x, picture.y] = turned(picture, rotation, objectPosition(map, layer, object, { x: 0, y: 0 }));
  return true;
}

/** An object's outline in map pixels as flat x, y pairs: projected, turned and offset. Round shapes get 32 corners. */
export function objectOutline(map: TiledMap, layer: TiledGroup, object: TiledObject): number[] {
  const pivot = objectPosition(map, layer, object, { x: 0, y: 0 });
  // Tiles and text stand upright on the screen; other shapes lie on the ground.
  const isProjected = map.orientation === 'isometric' && object.shape !== 'tile' && object.shape !== 'text';
  const corners = cornersOf(map, object);
  const outline: number[] = [];
  for (let i = 0; i < corners.length; i += 2) {
    const [x, y] = [corners[i], corners[i + 1]];
    const corner = isProjected ? { x: ((x - y) * map.tileWidth) / map.tileHeight / 2, y: (x + y) / 2 } : { x, y };
    outline.push(...turned(corner, object.rotation, pivot));
  }
  return outline;
}

function cornersOf(map: TiledMap, object: TiledObject): readonly number[] {
  const { shape, width, height } = object;
  if (shape === 'point') return [0, 0];
  if (shape === 'polygon' || shape === 'polyline') return object.points;
  if (shape === 'ellipse' || shape === 'capsule') return roundCorners(object);
  const alignment = shape === 'tile' ? alignmentOf(map, object) : { x: 0, y: 0 };
  const left = -alignment.x * width;
  const top = -alignment.y * height;
  return [left, top, left + width, top, left + width, top + height, left, top + height];
}

function roundCorners({ shape, width, height }: TiledObject): number[] {
  const radiusX = (shape === 'capsule' ? Math.min(width, height) : width) / 2;
  const radiusY = shape === 'capsule' ? radiusX : height / 2;
  const corners: number[] = [];
  for (let i = 0; i < ROUND_CORNERS; i++) {
    const angle = ((i + 0.5) / ROUND_CORNERS) * 2 * Math.PI;
    const [x, y] = [cos(angle), sin(angle)];
    corners.push((x > 0 ? width - radiusX : radiusX) + x * radiusX, (y > 0 ? height - radiusY : radiusY) + y * radiusY);
  }
  return corners;
}

function alignmentOf(map: TiledMap, object: TiledObject): { x: number; y: number } {
  return map.tiles.get(object.gid)?.tileset.objectAlignment ?? { x: map.orientation === 'isometric' ? 0.5 : 0, y: 1 };
}

function turned({ x, y }: { x: number; y: number }, angle: number, pivot: { x: number; y: number }): [number, number] {
  return [pivot.x + x * cos(angle) - y * sin(angle), pivot.y + x * sin(angle) + y * cos(angle)];
}

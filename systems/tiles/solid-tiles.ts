import type { MapMarks } from '../../components/tiles.ts';
import {
  createTilePicture,
  fitPicture,
  FLIP_DIAGONAL,
  FLIP_X,
  FLIP_Y,
  objectOutline,
  type TiledGroup,
  type TiledMap,
  type TiledObject,
  type TiledTile,
} from '../../formats/maps.ts';
import { polygonArea } from '../../src/extend.ts';
import { ringOf } from '../physics/ring-sweep.ts';
import { layerMark, tileMark } from './marks.ts';
import { spanOf } from './span.ts';

/** Without slopes, a shape that passes the edge of its tile by less than this share of it is a slip of the hand. */
const SLIP = 1 / 8;

/** The collision shapes of a tile, as it lies in a cell with some flips. */
export interface TileForm {
  /** Centre x and y, and half width and height, of each upright box: in shares of the cell, from its centre. */
  readonly boxes: Float64Array;
  /** Its other shapes, in pixels from the centre of the cell. */
  readonly rings: readonly Float64Array[];
}

/** How one tile stops things. */
export class SolidTile {
  readonly isOneWay: boolean;
  private readonly map: TiledMap;
  private readonly tile: TiledTile;
  private readonly outlines: readonly number[][];
  /** By the three bits of the flips. */
  private readonly forms = Array.from<TileForm | undefined>({ length: 8 });

  constructor(map: TiledMap, tile: TiledTile, outlines: readonly number[][], isOneWay: boolean) {
    this.map = map;
    this.tile = tile;
    this.outlines = outlines;
    this.isOneWay = isOneWay;
  }

  formIn(cell: number): TileForm {
    return (this.forms[cell >>> 29] ??= this.place(cell));
  }

  /** How far its shapes can stick out of the cell, in pixels. */
  overhang(): number {
    const { map, tile } = this;
    const fits = tile.width === map.tileWidth && tile.height === map.tileHeight && tile.width === tile.height;
    const isPlain = fits && tile.tileset.offsetX === 0 && tile.tileset.offsetY === 0;
    if (isPlain && this.outlines.every((outline) => outline.every((value) => Math.abs(value) <= 0.5))) return 0;
    const points = [0, FLIP_X | FLIP_Y, FLIP_DIAGONAL, FLIP_X | FLIP_Y | FLIP_DIAGONAL].flatMap((cell) =>
      ringsOf(map, this.formIn(cell)).flat(),
    );
    const halves = [map.tileWidth / 2, map.tileHeight / 2];
    return points.reduce((most, value, i) => Math.max(most, Math.abs(value) - halves[i & 1]), 0);
  }

  /** Follows the picture, which stands on the bottom-left corner of its cell, also when it lies on its side. */
  private place(cell: number): TileForm {
    const { tile, outlines } = this;
    const { tileWidth, tileHeight } = this.map;
    const [width, height] = tile.tileset.renderSize === 'grid' ? [tileWidth, tileHeight] : [tile.width, tile.height];
    const picture = Object.assign(createTilePicture(), { tile, x: 0, y: 0, width, height });
    if (tile.width * tile.height > 0) fitPicture(picture);
    if (outlines.length === 0) {
      // The offset of a larger picture is there to put it on its cell.
      const share = width === tileWidth && height === tileHeight ? 1 : 0;
      const [x, y] = [(picture.x / tileWidth) * share, (picture.y / tileHeight) * share];
      return { boxes: Float64Array.of(x, y, 0.5, 0.5), rings: [] };
    }
    const swap = cell & FLIP_DIAGONAL ? 1 : 0;
    const x = picture.x + ((swap ? height : width) - tileWidth) / 2;
    const y = picture.y - ((swap ? width : height) - tileHeight) / 2;
    const scaleX = (swap ? picture.height : picture.width) * (cell & FLIP_X ? -1 : 1);
    const scaleY = (swap ? picture.width : picture.height) * (cell & FLIP_Y ? -1 : 1);
    const boxes = outlines.filter(isBox).flatMap((outline) => {
      const [[left, right], [top, bottom]] = [spanOf(outline, swap), spanOf(outline, 1 - swap)];
      const [wide, high] = [scaleX / tileWidth, scaleY / tileHeight];
      const center = [x / tileWidth + ((left + right) / 2) * wide, y / tileHeight + ((top + bottom) / 2) * high];
      return [...center, ((right - left) / 2) * Math.abs(wide), ((bottom - top) / 2) * Math.abs(high)];
    });
    const rings = outlines
      .filter((outline) => !isBox(outline))
      .map((outline) =>
        outline.map((_, i) => (i & 1 ? y + outline[i ^ swap] * scaleY : x + outline[i ^ swap] * scaleX)),
      );
    return { boxes: Float64Array.from(boxes), rings: rings.map(ringOf) };
  }
}

/** The tiles that are solid when they lie in a layer, by global id. Without slopes, each shape is the box around it. */
export function solidTiles(
  map: TiledMap,
  layer: TiledGroup,
  hasSlopes: boolean,
  marks: MapMarks | null,
): Map<number, SolidTile> {
  const solids = new Map<number, SolidTile>();
  const isLayerSolid = layerMark(layer, 'solid', marks);
  const isLayerOneWay = layerMark(layer, 'oneWay', marks);
  if (isLayerSolid === false) return solids;
  for (const tile of map.tiles.values()) {
    const isOneWay = tileMark(map, layer, tile, 'oneWay', marks) ?? isLayerOneWay ?? false;
    const outlines = outlinesOf(map, layer, tile, hasSlopes);
    if (tileMark(map, layer, tile, 'solid', marks) ?? (isOneWay || isLayerSolid === true || outlines.length > 0)) {
      solids.set(tile.gid, new SolidTile(map, tile, outlines, isOneWay));
    }
  }
  return solids;
}

/** The corners of each collision shape of a tile, in shares of its picture, from the centre of that. */
export function outlinesOf(map: TiledMap, layer: TiledGroup, tile: TiledTile, hasSlopes: boolean): number[][] {
  if (tile.shapes.length === 0 || !(tile.width * tile.height > 0)) return [];
  // The shapes of a tile lie on its picture, whatever the map's grid.
  const flat: TiledMap = { ...map, orientation: 'orthogonal' };
  return tile.shapes.flatMap((shape) => {
    const points = objectOutline(flat, { ...layer, offsetX: 0, offsetY: 0 }, shape);
    const outline = closed(shape, points).map((value, i) => value / (i & 1 ? tile.height : tile.width) - 0.5);
    const trim = (value: number): number =>
      Math.abs(value) <= 0.5 + SLIP ? Math.min(Math.max(value, -0.5), 0.5) : value;
    const [[left, right], [top, bottom]] = [spanOf(outline, 0).map(trim), spanOf(outline, 1).map(trim)];
    if (!(right > left || bottom > top)) return [];
    return [hasSlopes ? outline : [left, top, right, top, right, bottom, left, bottom]];
  });
}

/** A polyline that does not end where it began has no inside, so it runs there and back. */
export function closed({ shape }: TiledObject, points: number[]): number[] {
  const end = points.length - 2;
  if (shape !== 'polyline' || (points[0] === points[end] && points[1] === points[end + 1])) return points;
  return [...points, ...points.slice(2, end).map((_, i) => points[end - 2 - (i & ~1) + (i & 1)])];
}

/** Whether an outline is the upright box around itself. */
export function isBox(outline: readonly number[]): boolean {
  const spans = [spanOf(outline, 0), spanOf(outline, 1)];
  const isNear = (a: number, b: number): boolean => Math.abs(a - b) < 1e-6;
  const corners = new Set<number>();
  for (let i = 0, last = outline.length - 2; i < outline.length; last = i, i += 2) {
    const isOnSide = (axis: number): boolean =>
      isNear(outline[i + axis], outline[last + axis]) && spans[axis].some((side) => isNear(side, outline[i + axis]));
    if (!isOnSide(0) && !isOnSide(1)) return false;
    for (let corner = 0; corner < 4; corner++) {
      if (isNear(outline[i], spans[0][corner & 1]) && isNear(outline[i + 1], spans[1][corner >> 1]))
        corners.add(corner);
    }
  }
  // Three sides of a box, there and back, are a cup.
  const [width, height] = spans.map(([least, most]) => most - least);
  return corners.size === 4 && polygonArea(outline) >= width * height * 0.99 - 1e-6;
}

/** Each shape of a form as its corners, clockwise, in pixels from the centre of the cell. The boxes come first. */
export function ringsOf({ tileWidth, tileHeight }: TiledMap, { boxes, rings }: TileForm): number[][] {
  const all: number[][] = [];
  for (let at = 0; at < boxes.length; at += 4) {
    const [left, right] = [-1, 1].map((side) => (boxes[at] + side * boxes[at + 2]) * tileWidth);
    const [top, bottom] = [-1, 1].map((side) => (boxes[at + 1] + side * boxes[at + 3]) * tileHeight);
    all.push([left, top, right, top, right, bottom, left, bottom]);
  }
  return [...all, ...rings.map((ring) => [...ring])];
}

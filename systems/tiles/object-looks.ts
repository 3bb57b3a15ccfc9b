import { Caption, Opacity, Sprite } from '../../components/pictures.ts';
import { Circle, Polygon, Rectangle, Square } from '../../components/shapes.ts';
import type { TextBox } from '../../components/text.ts';
import { AnimatedTile, type MapMarks } from '../../components/tiles.ts';
import { Position, Rotation } from '../../components/transforms.ts';
import {
  createTilePicture,
  currentTile,
  objectOutline,
  placeTileObject,
  type TiledObject,
  type TiledObjectLayer,
  type TiledTile,
} from '../../formats/maps.ts';
import { cos, type Ingredient, type Prefab, sin } from '../../src/index.ts';
import type { MapAsset } from './map-assets.ts';
import { spanOf } from './span.ts';

/** A map as it is being spawned. */
export interface Placing extends MapAsset {
  readonly name: string;
  readonly x: number;
  readonly y: number;
  readonly marks: MapMarks | null;
  /** Only in a world that has `textPlugin`. */
  readonly textBox?: typeof TextBox;
  readonly hasSlopes: boolean;
  readonly tileShapes: boolean;
  readonly ignoreUnknown: boolean;
  /** Gathers those that some solid object would need to collide by its shape. */
  readonly missingOptions: Set<'slopes' | 'tileShapes'>;
}

const ANCHORS = { left: 0, top: 0, justify: 0, center: 0.5, right: 1, bottom: 1 };

/** The picture of a tile, as a `Sprite` names it. */
export function spriteOf({ pictures }: MapAsset, tile: TiledTile): { image: string; frame: string | number } {
  const { image, frame } = pictures.get(tile)!;
  return { image, frame: tile.frameName ?? frame };
}

/** The position, shape and picture that an object gives its entity. They come after the prefab, and so override it. */
export function looksOf(map: Placing, layer: TiledObjectLayer, object: TiledObject, prefab?: Prefab): Ingredient[] {
  const { shape, rotation, width, height, text } = object;
  const outline = objectOutline(map.data, layer, object);
  const [left, right] = spanOf(outline.length > 0 ? outline : [object.x, object.y], 0);
  const [top, bottom] = spanOf(outline.length > 0 ? outline : [object.x, object.y], 1);
  let x = (left + right) / 2;
  let y = (top + bottom) / 2;
  const looks: Ingredient[] = [];
  const alpha = layer.opacity * layer.tint.alpha * object.opacity * (layer.visible && object.visible ? 1 : 0);
  const picture = createTilePicture();
  const isUpright = map.data.orientation !== 'isometric' || shape === 'tile';

  if (placeTileObject(map.data, layer, object, picture)) {
    ({ x, y } = picture);
    if (prefab?.components.get(Sprite)?.image === undefined) {
      const { tile, flipX, flipY } = picture;
      const named = map.pictures.get(currentTile(map.data, tile, {}));
      const size = { width: picture.width, height: picture.height };
      looks.push(Sprite({ ...named, ...size, flipX, flipY, tint: layer.tint.color }), Opacity({ alpha }));
      if (tile.animation.length > 0) looks.push(AnimatedTile({ map: map.name, gid: tile.gid }));
    }
  } else if (object.look && prefab?.components.get(Sprite)?.image === undefined) {
    const { tile, ...look } = object.look;
    looks.push(Sprite({ ...spriteOf(map, tile), ...look }), Opacity({ alpha }));
  } else if (text !== null) {
    const anchorX = ANCHORS[text.horizontalAlign];
    const anchorY = ANCHORS[text.verticalAlign];
    x += (anchorX - 0.5) * width * cos(rotation) - (anchorY - 0.5) * height * sin(rotation);
    y += (anchorX - 0.5) * width * sin(rotation) + (anchorY - 0.5) * height * cos(rotation);
    const { color, bold, italic, pixelSize: size, fontFamily: font } = text;
    looks.push(Caption({ text: text.text, size, font, color, bold, italic, anchorX, anchorY }));
    looks.push(Opacity({ alpha: alpha * text.alpha }));
    if (map.textBox && text.wrap && width > 0) looks.push(map.textBox({ width }));
  }

  const isPath = shape === 'polygon' || shape === 'polyline';
  const hasOwnShape = [Circle, Square, Polygon].some((component) => prefab?.components.has(component));
  if (isPath || (!isUpright && text === null && width * height > 0)) {
    looks.push(Polygon({ points: outline.map((value, i) => value - (i & 1 ? y : x)) }));
  } else {
    if (rotation !== 0) looks.push(Rotation({ angle: rotation }));
    if (shape === 'ellipse' && width === height && width > 0) looks.push(Circle({ radius: width / 2 }));
    else if (text === null && width > 0 && height > 0 && !hasOwnShape) looks.push(Rectangle({ width, height }));
  }
  return [Position({ x: map.x + x, y: map.y + y }), ...looks];
}

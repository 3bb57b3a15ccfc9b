import type { DrawList } from '../../src/draw/draw-list.ts';
import { DrawOrder } from '../../src/draw/draw-order.ts';
import { BLEND_MODES, DrawFlag, GLOW_FLAG, MESH, POLYGON, POLYLINE, SPRITE, TEXT } from '../../src/draw/items.ts';
import type { TextStyle, TriangleMesh } from '../../src/draw/items.ts';
import { expandRuns } from '../../src/draw/sprite-run.ts';

const KINDS = ['sprite', 'rectangle', 'ellipse', 'line', 'polygon', 'polyline', 'text', 'mesh'] as const;
const COMMON = [
  'x',
  'y',
  'width',
  'height',
  'scaleX',
  'scaleY',
  'rotation',
  'anchorX',
  'anchorY',
  'color',
  'alpha',
  'layer',
  'order',
] as const;
const FLAGS = Object.entries(DrawFlag);
const OUTLINE = ['fillAlpha', 'strokeColor', 'strokeWidth', 'radius'] as const;

/** One item of a draw list as a plain object. It has the properties that apply to its kind. */
export interface DrawnItem extends TextStyle {
  /** What was drawn. */
  kind: (typeof KINDS)[number];
  /** Where its anchor is, to the right. */
  x: number;
  /** Where its anchor is, downwards. */
  y: number;
  /** Before scaling. For a line, the way across from its start to its end. */
  width: number;
  /** Before scaling. For a line, the way down from its start to its end. */
  height: number;
  /** About the anchor. Negative if mirrored left to right. */
  scaleX: number;
  /** About the anchor. Negative if mirrored top to bottom. */
  scaleY: number;
  /** About the anchor, in radians, clockwise. */
  rotation: number;
  /** The point that lies at `x`: 0 is its left edge and 1 its right. */
  anchorX: number;
  /** The point that lies at `y`: 0 is its top edge and 1 its bottom. */
  anchorY: number;
  /** 0xRRGGBB of its fill, line or tint. */
  color: number;
  /** From 0 for unseen to 1 for opaque. */
  alpha: number;
  /** Higher layers cover lower ones. */
  layer: number;
  /** Within a layer, higher orders cover lower ones. */
  order: number;
  /** The name of a sprite's image. */
  image?: string;
  /** The frame's name, or its number if it has none. Empty for a whole image. */
  frame?: string | number;
  /** What a text item says. */
  text?: string;
  /** Flat x, y pairs of a polygon or polyline. */
  points?: number[];
  /** The triangles of a mesh item. */
  mesh?: TriangleMesh;
  /** The left, top, right and bottom of the box that it is cut to, if there is one. */
  clipBox?: number[];
  /** Set for an ellipse that is a soft light. */
  isGlow?: boolean;
}

function readContent(list: DrawList, item: number): Partial<DrawnItem> {
  const source = list.source[item];
  switch (list.kind[item]) {
    case SPRITE: {
      const { imageName, part } = list.images.frames[source];
      return { image: imageName, frame: part.name ?? source - list.images.frame(imageName, 0) };
    }
    case TEXT:
      return {
        text: list.strings[source],
        font: list.strings[source + 1],
        size: list.size[item],
        lineHeight: list.lineHeight[item],
      };
    case POLYGON:
    case POLYLINE:
      return { points: [...list.points.subarray(source + 1, source + 1 + list.points[source] * 2)] };
    case MESH:
      return { mesh: list.meshes[source] };
    default:
      return {};
  }
}

/** Only those that the item has. */
function readEffects(list: DrawList, item: number): Partial<DrawnItem> {
  const clip = list.clip[item];
  return {
    ...(list.blend[item] !== 0 && { blend: BLEND_MODES[list.blend[item] & 3] }),
    ...(list.flash[item] > 0 && { flash: list.flash[item], flashColor: list.flashColor[item] }),
    ...(clip !== 0 && { clipBox: [...list.points.subarray(clip, clip + 4)] }),
    ...((list.flags[item] & GLOW_FLAG) !== 0 && { isGlow: true }),
  };
}

/** One item of a list, whose runs must have been expanded. */
export function readItem(list: DrawList, item: number): DrawnItem {
  const drawn: Record<string, unknown> = { kind: KINDS[list.kind[item]] };
  for (const name of COMMON) drawn[name] = list[name][item];
  if (list.kind[item] !== SPRITE) for (const name of OUTLINE) drawn[name] = list[name][item];
  for (const [name, bit] of FLAGS) drawn[name] = (list.flags[item] & bit) !== 0;
  return Object.assign(drawn, readContent(list, item), list.hasEffects && readEffects(list, item)) as DrawnItem;
}

/** The items of a list, back to front. */
export function readItems(list: DrawList): DrawnItem[] {
  expandRuns(list);
  return Array.from(new DrawOrder().sort(list).subarray(0, list.count), (item) => readItem(list, item));
}

import { AbleError, show } from '../checks/errors.ts';
import type { Assets, FileSource } from './assets.ts';
import { Columns } from './columns.ts';
import { ImageTable } from './image-table.ts';
import type { BlendMode, DrawStyle, TextStyle, TriangleMesh } from './items.ts';
import { Abilities, type Passes } from './passes.ts';
import {
  BLEND_MODES,
  DrawFlag,
  GLOW_FLAG,
  ELLIPSE,
  LINE,
  MESH,
  POLYGON,
  POLYLINE,
  RECTANGLE,
  RUN,
  TEXT,
} from './items.ts';
import type { SpriteRun } from './sprite-run.ts';
import { View } from './view.ts';

/**
 * One frame's picture, as data. Systems add items, and a back end shows them.
 *
 * Each method returns the item's index in the columns. Arguments and styles are the short way; a loop that must make no
 * garbage leaves them out and writes the columns: `const i = list.sprite(frame); list.x[i] = x[id];`.
 */
export class DrawList extends Columns {
  /** What part of the world is shown. */
  readonly view = new View();
  /** The images that are known, and the ids of their frames. */
  readonly images = new ImageTable();
  /** Font files by family name. */
  readonly fonts = new Map<string, FileSource>();
  /** 0xRRGGBB behind everything. Like the other settings, it lasts from frame to frame. */
  background = 0x000000;
  /** 0xRRGGBB of the bars around a logical size. */
  letterboxColor = 0x000000;
  /** Draws images with square pixels, and enlarges a logical size by a whole number. */
  pixelArt = false;
  /** For back ends: the text and then the font of each text item. */
  readonly strings: string[] = [];
  /** For back ends. */
  readonly meshes: TriangleMesh[] = [];
  /** For back ends: crowds of sprites that are one item each. */
  readonly runs: SpriteRun[] = [];
  /** For back ends: one that draws runs says here how many images a run may show. At 0 there are none. */
  imagesPerRun = 0;
  /** For back ends: one says here what else it can draw. */
  readonly backendDraws = new Abilities();
  /** For back ends: the frame's passes, if it has more than this list's items to it. */
  passes: Passes | null = null;
  /** The camera whose `Viewport` or texture is being drawn, or 0 while the whole screen is. */
  camera = 0;
  /** False while only screen items are wanted, so that a system can skip the world. */
  showsWorld = true;
  /** For back ends: of each polygon, the number of points and then their x and y. Clip boxes are two such points. */
  points = new Float32Array();
  private stringCount = 0;
  private meshCount = 0;
  private pointCount = 0;

  /** Drops the items. The view, the settings and the assets stay. */
  clear(): void {
    const used = this.count;
    this.count = this.stringCount = this.meshCount = this.pointCount = 0;
    if (used > 0) this.resetUpTo(used);
  }

  /** Makes images and fonts known by their names. Nothing is fetched or decoded. */
  addAssets({ images = {}, fonts = {} }: Assets): void {
    for (const name in images) this.images.add(name, images[name]);
    for (const name in fonts) this.fonts.set(name, fonts[name]);
  }

  /** Adds a whole image by its name, or a frame by the id from `images.frame`, at its own size. */
  sprite(frame: number | string, x?: number, y?: number, style?: DrawStyle): number {
    const id = typeof frame === 'string' ? this.images.frame(frame) : frame;
    const known = this.images.frames[id] ?? refuseFrame(id);
    if (this.count === this.kind.length) this.reserve(1);
    const item = this.count++;
    this.source[item] = id;
    this.width[item] = known.width;
    this.height[item] = known.height;
    return x === undefined ? item : this.place(item, x, y, style);
  }

  /** Adds many sprites of one frame at once, which is faster, and gives the first of their consecutive indices. */
  sprites(frame: number, count: number): number {
    const known = this.images.frames[frame] ?? refuseFrame(frame);
    const first = this.count;
    this.reserve(count);
    if (count > 0) this.count += count | 0;
    this.source.fill(frame, first, this.count);
    this.width.fill(known.width, first, this.count);
    this.height.fill(known.height, first, this.count);
    return first;
  }

  /** Adds a rectangle around x, y. */
  rectangle(x?: number, y?: number, width?: number, height?: number, style?: DrawStyle): number {
    return this.place(this.add(RECTANGLE, width, height), x, y, style);
  }

  /** Adds an ellipse around x, y. */
  ellipse(x?: number, y?: number, width?: number, height?: number, style?: DrawStyle): number {
    return this.place(this.add(ELLIPSE, width, height), x, y, style);
  }

  /** Adds an ellipse whose width and height are twice the radius. */
  circle(x: number, y: number, radius: number, style?: DrawStyle): number {
    return this.ellipse(x, y, radius * 2, radius * 2, style);
  }

  /** Adds a round light, which is added to what is behind it and fades towards its edge. */
  glow(x?: number, y?: number, radius = 0, style?: DrawStyle): number {
    const item = this.add(ELLIPSE, radius * 2, radius * 2);
    this.hasEffects = true;
    this.fillAlpha[item] = 0;
    this.flags[item] = GLOW_FLAG;
    this.blend[item] = 1;
    return this.place(item, x, y, style);
  }

  /** Gives this frame's `clip` for a box, in the coordinates of the items that take it. Its sides are at that place in `points`. */
  clipBox(left = 0, top = 0, right = 0, bottom = 0): number {
    const at = this.takePoints(4) + 1;
    this.hasEffects = true;
    this.points[at] = left;
    this.points[at + 1] = top;
    this.points[at + 2] = right;
    this.points[at + 3] = bottom;
    return at;
  }

  /** Adds a line with round ends, in `color`, `strokeWidth` thick (1 by default). */
  line(x = 0, y = 0, toX = 0, toY = 0, style?: DrawStyle): number {
    return this.place(this.add(LINE, toX - x, toY - y), x, y, style);
  }

  /** Adds a polygon, which may be concave. `points` holds x, y pairs relative to x, y, and is copied. */
  polygon(points: ArrayLike<number>, x?: number, y?: number, style?: DrawStyle): number {
    return this.place(this.addPath(POLYGON, points), x, y, style);
  }

  /** Adds a line through several points. */
  polyline(points: ArrayLike<number>, x?: number, y?: number, style?: DrawStyle): number {
    return this.place(this.addPath(POLYLINE, points), x, y, style);
  }

  /** Adds text, of size 16 by default. `\n` starts a new line. */
  text(text: string, x?: number, y?: number, style?: TextStyle, font = style?.font): number {
    const item = this.add(TEXT);
    this.size[item] = 16;
    this.lineHeight[item] = 1.25;
    this.source[item] = this.stringCount;
    this.strings[this.stringCount++] = String(text as unknown);
    this.strings[this.stringCount++] = font || 'sans-serif';
    return this.place(item, x, y, style);
  }

  /** Adds a mesh with its origin at x, y. It is not copied. */
  mesh(mesh: TriangleMesh, x?: number, y?: number, style?: DrawStyle): number {
    const item = this.add(MESH);
    this.source[item] = this.meshCount;
    this.meshes[this.meshCount++] = mesh;
    return this.place(item, x, y, style);
  }

  /** Adds the crowd of sprites that is at that place in `runs`. */
  run(index: number): number {
    const item = this.sprite(this.runs[index].frames[0]);
    this.kind[item] = RUN;
    this.source[item] = index;
    return item;
  }

  private add(kind: number, width = 0, height = 0): number {
    if (this.count === this.kind.length) this.reserve(1);
    const item = this.count++;
    this.kind[item] = kind;
    this.width[item] = width;
    this.height[item] = height;
    this.fillAlpha[item] = 1;
    this.strokeWidth[item] = kind === LINE || kind === POLYLINE ? 1 : 0;
    this.strokeColor[item] = this.radius[item] = 0;
    return item;
  }

  private addPath(kind: number, points: ArrayLike<number>): number {
    const item = this.add(kind);
    const start = (this.source[item] = this.takePoints(points.length));
    this.points.set(points, start + 1);
    return item;
  }

  private takePoints(length: number): number {
    const start = this.pointCount;
    this.pointCount += length + 1;
    if (this.pointCount > this.points.length) {
      const grown = new Float32Array(this.pointCount * 2);
      grown.set(this.points);
      this.points = grown;
    }
    this.points[start] = length >> 1;
    return start;
  }

  private place(item: number, x = 0, y = 0, style?: TextStyle): number {
    this.x[item] = x;
    this.y[item] = y;
    if (style) this.applyStyle(item, style);
    return item;
  }

  private applyStyle(item: number, style: TextStyle): void {
    for (const name in style) {
      const value = style[name as keyof TextStyle];
      const column: unknown = this[name as keyof this];
      if (value === true) this.flags[item] |= DrawFlag[name as keyof typeof DrawFlag];
      else if (typeof value === 'number' && ArrayBuffer.isView(column)) (column as Float32Array)[item] = value;
    }
    if (style.blend !== undefined) this.blend[item] = blendNumber(style.blend);
    if (style.blend !== undefined || style.flash !== undefined || style.flashColor !== undefined)
      this.hasEffects = true;
  }
}

function blendNumber(mode: BlendMode): number {
  const number = BLEND_MODES.indexOf(mode);
  if (number >= 0) return number;
  throw new AbleError('BAD_ARGUMENT', `Cannot blend by ${show(mode)}. Give one of ${BLEND_MODES.join(', ')}.`);
}

function refuseFrame(id: unknown): never {
  throw new AbleError(
    'UNKNOWN_ASSET',
    `Cannot draw frame ${show(id)}. Take its id from list.images.frame(image, frame).`,
  );
}

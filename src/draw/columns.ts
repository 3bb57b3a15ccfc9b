import { AbleError } from '../checks/errors.ts';

const MAX_ITEMS = 1 << 22;

type Column = Float32Array | Int32Array | Uint8Array;

/**
 * The items of a draw list, a typed array for each property. The arrays are replaced when the list grows: read them from
 * the list after adding an item, or `reserve` first.
 */
export class Columns {
  /** The number of items. */
  count = 0;
  /** Where the item's anchor is. */
  x = new Float32Array();
  y = new Float32Array();
  /** The size of a sprite, rectangle or ellipse; for a line, the way from its start to its end. */
  width = new Float32Array();
  height = new Float32Array();
  /** About the anchor, strokes included. Negative values mirror. */
  scaleX = new Float32Array();
  scaleY = new Float32Array();
  /** About the anchor, in radians, clockwise. */
  rotation = new Float32Array();
  /** The point of a sprite, rectangle, ellipse or text that lies at x, y: 0 is left or top. The middle by default. */
  anchorX = new Float32Array();
  anchorY = new Float32Array();
  /** 0xRRGGBB: the fill of a shape or text, the colour of a line, the tint of a sprite or mesh. White by default. */
  color = new Int32Array();
  alpha = new Float32Array();
  /** A whole number. Higher layers cover lower ones. */
  layer = new Int32Array();
  /** Within a layer, higher orders cover lower ones, and later items cover earlier ones of the same order. */
  order = new Float32Array();
  /** `DrawFlag` bits. */
  flags = new Uint8Array();
  /** Of the fill alone: 0 leaves only the outline. */
  fillAlpha = new Float32Array();
  /** 0xRRGGBB of the outline of a shape or text. Black by default. */
  strokeColor = new Int32Array();
  /** Of an outline, which straddles the edge, or of a line. */
  strokeWidth = new Float32Array();
  /** Of a rectangle's corners. */
  radius = new Float32Array();
  /** Of text: the font size. */
  size = new Float32Array();
  /** Of text, in font sizes. */
  lineHeight = new Float32Array();
  /** The next columns count only while this is true. A style that names one sets it, and it lasts. */
  hasEffects = false;
  /** 0 is normal, 1 add, 2 multiply and 3 screen. */
  blend = new Uint8Array();
  /** From 0 to 1: how far the fill or picture is mixed towards `flashColor`. */
  flash = new Float32Array();
  /** 0xRRGGBB. White by default. */
  flashColor = new Int32Array();
  /** A box from `clipBox`, or 0. */
  clip = new Int32Array();
  /** Free for whatever makes the `passes`, to mark the item. 0 by default. */
  role = new Int32Array();
  /** For back ends: what each item is. */
  kind = new Uint8Array();
  /** For back ends: a sprite's frame, or where the item's text, points, mesh or run are kept. */
  source = new Int32Array();

  /** Makes room for this many more items, so that the columns stay in place while they are added. */
  reserve(items: number): void {
    const needed = this.count + items;
    if (needed <= this.kind.length) return;
    if (!(needed <= MAX_ITEMS)) {
      throw new AbleError(
        'LIMIT_EXCEEDED',
        `Cannot draw ${needed} items: the limit is ${MAX_ITEMS}. Skip those out of view.`,
      );
    }
    // Arrays of a power of two would all start on the same cache sets.
    const capacity = Math.min(MAX_ITEMS, Math.max(needed, this.kind.length * 2 + 144));
    for (const [name, column] of Object.entries(this) as [string, unknown][]) {
      if (!ArrayBuffer.isView(column) || name === 'points') continue;
      const grown = new (column.constructor as new (length: number) => Column)(capacity);
      grown.set(column as Column);
      Object.assign(this, { [name]: grown });
    }
    this.resetUpTo(capacity);
    this.flashColor.fill(0xffffff, this.count);
  }

  /** Free slots hold the defaults already: filling a column at once is far cheaper than writing item by item. */
  protected resetUpTo(end: number): void {
    const start = this.count;
    this.x.fill(0, start, end);
    this.y.fill(0, start, end);
    this.scaleX.fill(1, start, end);
    this.scaleY.fill(1, start, end);
    this.rotation.fill(0, start, end);
    this.anchorX.fill(0.5, start, end);
    this.anchorY.fill(0.5, start, end);
    this.color.fill(0xffffff, start, end);
    this.alpha.fill(1, start, end);
    this.layer.fill(0, start, end);
    this.order.fill(0, start, end);
    this.flags.fill(0, start, end);
    this.kind.fill(0, start, end);
    if (!this.hasEffects) return;
    this.blend.fill(0, start, end);
    this.flash.fill(0, start, end);
    this.flashColor.fill(0xffffff, start, end);
    this.clip.fill(0, start, end);
    this.role.fill(0, start, end);
  }
}

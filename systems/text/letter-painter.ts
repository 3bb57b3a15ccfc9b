import { Caption } from '../../components/pictures.ts';
import { DrawFlag, type World } from '../../src/index.ts';
import type { Pose } from '../pictures/pose.ts';
import { Characters } from './characters.ts';
import { type GlyphTable, NO_GLYPH } from './glyph-table.ts';

/** The ways in which a bitmap font's letters are shifted to make their outline. */
const AROUND = [1, 0, 1, 1, 0, 1, -1, 1, -1, 0, -1, -1, 0, -1, 1, -1];
const EMOJI = /\p{Emoji_Presentation}|\ufe0f/u;

/** Draws one line of a caption. Fractions pass through its fields, so that nothing is boxed. */
export class LetterPainter {
  /** What `glyphs` draws. */
  readonly characters = new Characters();
  /** From the entity's position to the middle of the line's height, at the point of its width that `align` names. */
  x = 0;
  y = 0;
  align = 0;
  color = 0;
  alpha = 1;
  strokeColor = 0;
  strokeWidth = 0;
  isShadow = false;
  private shiftX = 0;
  private shiftY = 0;
  /** The line as glyphs, with where each begins and the last ends, in pixels of the font. */
  private glyphCount = 0;
  private glyphRun = new Int32Array();
  private starts = new Float64Array(1);
  private readonly list;
  private readonly caption;

  constructor(world: World) {
    this.list = world.drawList;
    this.caption = world.store(Caption);
  }

  /** In a font of the browser. */
  text(id: number, pose: Pose, line: string): void {
    const { list, caption } = this;
    const item = list.text(line, 0, 0, undefined, caption.font[id]);
    pose.write(id, item);
    const across = this.x * pose.scaleX;
    const down = this.y * pose.scaleY;
    const cos = Math.cos(pose.angle);
    const sin = Math.sin(pose.angle);
    list.x[item] += across * cos - down * sin;
    list.y[item] += across * sin + down * cos;
    list.anchorX[item] = this.align;
    list.size[item] = caption.size[id];
    list.lineHeight[item] = caption.lineHeight[id];
    list.color[item] = this.color;
    list.alpha[item] *= this.alpha;
    list.strokeWidth[item] = this.strokeWidth;
    list.strokeColor[item] = this.strokeColor;
    list.flags[item] |= caption.bold[id] * DrawFlag.bold + caption.italic[id] * DrawFlag.italic;
    if (!this.isShadow) return;
    // Emoji keep their own colours under any fill.
    const hasEmoji = EMOJI.test(line);
    list.hasEffects ||= hasEmoji;
    list.flash[item] = hasEmoji ? 1 : 0;
    if (hasEmoji) list.flashColor[item] = this.color;
  }

  /** Draws `characters` as sprites. */
  glyphs(id: number, pose: Pose, table: GlyphTable): void {
    this.shape(table);
    for (let i = 0; this.strokeWidth > 0 && i < AROUND.length; i += 2) {
      this.shiftX = (AROUND[i] * this.strokeWidth) / 2;
      this.shiftY = (AROUND[i + 1] * this.strokeWidth) / 2;
      this.stamp(id, pose, table, false);
    }
    this.shiftX = this.shiftY = 0;
    this.stamp(id, pose, table, true);
  }

  private shape(table: GlyphTable): void {
    const { codes, count } = this.characters;
    if (count > this.glyphRun.length) {
      this.glyphRun = new Int32Array(count * 2);
      this.starts = new Float64Array(count * 2 + 1);
    }
    const { glyphRun, starts } = this;
    let found = 0;
    let pen = 0;
    for (let i = 0; i < count; i++) {
      const glyph = table.glyphOf(codes[i]);
      if (glyph === NO_GLYPH) continue;
      if (found > 0) pen += table.kerning[glyphRun[found - 1]]?.get(glyph) ?? 0;
      glyphRun[found] = glyph;
      starts[found++] = pen;
      pen += table.advances[glyph];
    }
    starts[(this.glyphCount = found)] = pen;
  }

  /** Every glyph is at the entity's position, and is moved by its anchor: so it turns and scales with the rest. */
  private stamp(id: number, pose: Pose, table: GlyphTable, isFill: boolean): void {
    const { list, glyphRun, glyphCount, starts } = this;
    const { boxes, firstFrame } = table;
    const scale = this.caption.size[id] / table.size;
    if (!(scale > 0)) return;
    const left = (this.x + this.shiftX) / scale - this.align * starts[glyphCount];
    const top = (this.y + this.shiftY) / scale - table.lineHeight / 2;
    for (let i = 0; i < glyphCount; i++) {
      const at = glyphRun[i] * 4;
      const width = boxes[at + 2];
      const height = boxes[at + 3];
      if (width === 0 || height === 0) continue;
      const item = list.sprite(firstFrame + glyphRun[i]);
      pose.write(id, item);
      list.width[item] = width * scale;
      list.height[item] = height * scale;
      list.anchorX[item] = -(left + starts[i] + boxes[at]) / width;
      list.anchorY[item] = -(top + boxes[at + 1]) / height;
      list.color[item] = isFill ? this.color : this.strokeColor;
      if (this.isShadow || !isFill) list.flash[item] = 0;
      list.alpha[item] *= this.alpha;
    }
  }
}

import { Caption, Fillable, Outline } from '../../components/pictures.ts';
import { Numeral, Reveal, TextBox, TextShadow } from '../../components/text.ts';
import { hasBit, membersOf } from '../../src/extend.ts';
import type { World } from '../../src/index.ts';
import type { Letterer } from '../pictures/letterer-slot.ts';
import type { Pose } from '../pictures/pose.ts';
import { type Block, drawnBlocksOf } from './blocks.ts';
import { bitmapFontsOf, type GlyphTable } from './glyph-table.ts';
import { LetterPainter } from './letter-painter.ts';
import { goesOn } from './reveal-text.ts';

// The choices of `TextBox.align`, and where in the box each puts a line that runs left to right.
const [AUTO, START, , END] = [0, 1, 2, 3];
const ALIGNMENTS = [0, 0, 0.5, 1, 0, 1];
/** No letter is wider, in font sizes. */
const WIDEST_LETTER = 3;
const LINE_END = /[\r\n\u2028\u2029]/;

/** Draws the captions that have a box, a shadow, a numeral or a bitmap font, or are being revealed. */
export function createLetterer(world: World): Letterer {
  const list = world.drawList;
  const caption = world.store(Caption);
  const box = world.store(TextBox);
  const shadow = world.store(TextShadow);
  const reveal = world.store(Reveal);
  const numeral = world.store(Numeral);
  const outline = world.store(Outline);
  const fill = world.store(Fillable);
  const [boxed, shadowed, revealed, numbered, outlined, filled] = [
    TextBox,
    TextShadow,
    Reveal,
    Numeral,
    Outline,
    Fillable,
  ].map((component) => membersOf(world, component).active);
  const fonts = bitmapFontsOf(world);
  const blocks = drawnBlocksOf(world);
  const painter = new LetterPainter(world);
  const { characters } = painter;

  function chooseInk(id: number, isShadow: boolean, isBare: boolean): void {
    painter.isShadow = isShadow;
    painter.color = isShadow ? shadow.color[id] : caption.color[id];
    painter.alpha = isShadow ? shadow.alpha[id] : 1;
    painter.strokeColor = isShadow ? shadow.color[id] : outline.color[id];
    painter.strokeWidth = isBare && hasBit(outlined, id) ? outline.width[id] : 0;
  }

  /** One line in a bitmap font needs no layout, so it may change at every frame for nothing. */
  function drawLine(id: number, pose: Pose, table: GlyphTable, isBare: boolean): void {
    const size = caption.size[id];
    const step = size * (caption.lineHeight[id] || table.lineHeight / table.size);
    characters.count = 0;
    characters.addText(caption.text[id], caption.text[id].length);
    if (hasBit(numbered, id)) characters.addNumeral(numeral, id);
    pose.reach = (characters.count * size * WIDEST_LETTER + step) * (1 + Math.abs(caption.anchorX[id]));
    if (!pose.isVisible()) return;
    painter.align = caption.anchorX[id];
    for (let pass = hasBit(shadowed, id) ? 1 : 0; pass >= 0; pass--) {
      chooseInk(id, pass === 1, isBare);
      painter.x = pass * shadow.x[id];
      painter.y = pass * shadow.y[id] + (0.5 - caption.anchorY[id]) * step;
      painter.glyphs(id, pose, table);
    }
  }

  function drawPlate(id: number, pose: Pose, { boxWidth, boxHeight, padding }: Block): void {
    const item = list.rectangle();
    pose.write(id, item);
    list.width[item] = boxWidth + 2 * padding;
    list.height[item] = boxHeight + 2 * padding;
    list.anchorX[item] = (caption.anchorX[id] * boxWidth + padding) / list.width[item];
    list.anchorY[item] = (caption.anchorY[id] * boxHeight + padding) / list.height[item];
    list.radius[item] = padding;
    list.color[item] = fill.color[id];
    list.fillAlpha[item] = fill.alpha[id];
  }

  /** Sets the painter's place for one line. */
  function place(id: number, block: Block, index: number): void {
    const { width, isRightToLeft } = block.lines[index];
    const anchor = caption.anchorX[id];
    let choice = hasBit(boxed, id) ? box.align[id] : AUTO;
    if (choice === AUTO && anchor === 0) choice = START;
    let align = choice === AUTO ? anchor : ALIGNMENTS[choice];
    if (isRightToLeft && (choice === START || choice === END)) align = 1 - align;
    // A line that is being revealed grows from where its first letter will be.
    painter.align = hasBit(revealed, id) ? (isRightToLeft && !block.table ? 1 : 0) : align;
    painter.x = (align - anchor) * block.boxWidth + (painter.align - align) * width;
    painter.y = (index + 0.5) * block.step - caption.anchorY[id] * block.boxHeight;
  }

  function shownEnd(id: number, block: Block): number {
    if (!hasBit(revealed, id)) return block.text.length;
    if (!goesOn(reveal.text[id], caption.text[id])) return 0;
    if (reveal.done[id] && reveal.text[id] === caption.text[id] && hasBit(numbered, id)) return block.text.length;
    return block.endOf(Math.min(reveal.letters[id], block.text.length) | 0);
  }

  function drawBlock(id: number, pose: Pose, isBare: boolean): void {
    const block = blocks.of(id);
    const { lines, table } = block;
    const offCenter = 1 + Math.max(Math.abs(caption.anchorX[id]), Math.abs(caption.anchorY[id]));
    pose.reach = (block.boxWidth + block.boxHeight + block.padding + block.size * WIDEST_LETTER) * offCenter;
    if (block.text === '' || !pose.isVisible()) return;
    if (isBare && hasBit(filled, id)) drawPlate(id, pose, block);
    const end = shownEnd(id, block);
    for (let pass = hasBit(shadowed, id) ? 1 : 0; pass >= 0; pass--) {
      chooseInk(id, pass === 1, isBare);
      for (let index = 0; index < lines.length && lines[index].start < end; index++) {
        place(id, block, index);
        painter.x += pass * shadow.x[id];
        painter.y += pass * shadow.y[id];
        if (table) {
          block.spell(index, end, characters);
          painter.glyphs(id, pose, table);
        } else if (block.textOf(index, end) !== '') painter.text(id, pose, block.textOf(index, end));
      }
    }
  }

  return (id, pose, isBare) => {
    const table = fonts.find(caption.font[id]);
    const needsLayout = hasBit(boxed, id) || hasBit(revealed, id);
    if (!table && !needsLayout && !hasBit(shadowed, id) && !hasBit(numbered, id)) return false;
    const isOneLine = table && !needsLayout && !(isBare && hasBit(filled, id)) && !LINE_END.test(caption.text[id]);
    if (isOneLine) drawLine(id, pose, table, isBare);
    else drawBlock(id, pose, isBare);
    return true;
  };
}

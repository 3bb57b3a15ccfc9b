import { Caption } from '../../components/pictures.ts';
import { Numeral, TextBox } from '../../components/text.ts';
import { hasBit, membersOf, perWorld } from '../../src/extend.ts';
import type { World } from '../../src/index.ts';
import { browserRulerOf } from './browser-ruler.ts';
import { Characters } from './characters.ts';
import { bitmapFontsOf, type GlyphTable } from './glyph-table.ts';
import { graphemeEnds, isSimple } from './graphemes.ts';
import { type Lettering, type Line, typeset } from './typeset.ts';

/** Of the plate of a caption without a box, in font sizes. */
const PLATE_PADDING = 0.25;
const JOINING = /^\p{Script=Arabic}\p{M}*(?=\p{L})\p{Script=Arabic}/u;

/** A caption, laid out. Lengths are pixels. */
export class Block implements Lettering {
  text = '';
  font = '';
  size = 0;
  bold = false;
  italic = false;
  width = 0;
  table: GlyphTable | undefined = undefined;
  fontVersion = 0;
  lines: readonly Line[] = [];
  widest = 0;
  /** From one line to the next. */
  step = 0;
  boxWidth = 0;
  boxHeight = 0;
  padding = 0;
  /** The characters that `text` was made from, if it ends in a numeral. */
  codes: Int32Array | undefined = undefined;
  /** Whether each unit of `text` is a letter that its line shows. */
  private isPlain = false;
  private ends: number[] | undefined = undefined;
  /** For each line: its text as it was last drawn, and how far that went. */
  private shown: { text: string; end: number }[] = [];

  reset(text: string, lines: readonly Line[]): void {
    this.isPlain = isSimple(text) && !text.includes('\u00ad');
    this.lines = lines;
    this.widest = lines.reduce((most, { width }) => Math.max(most, width), 0);
    this.ends = undefined;
    this.shown = [];
  }

  /** Where in the text so many letters end. */
  endOf(letters: number): number {
    if (this.isPlain) return Math.min(Math.max(letters, 0), this.text.length);
    const ends = (this.ends ??= graphemeEnds(this.text));
    return letters < 1 ? 0 : letters < ends.length ? ends[letters - 1] : this.text.length;
  }

  /** What to draw of a line, if the text shows up to `end`. */
  textOf(index: number, end: number): string {
    const line = this.lines[index];
    end = Math.min(end, line.end);
    if (this.shown[index]?.end !== end) this.shown[index] = { text: this.compose(line, end), end };
    return this.shown[index].text;
  }

  /** The same as characters, which in plain text takes no string. */
  spell(index: number, end: number, characters: Characters): void {
    const line = this.lines[index];
    const text = this.isPlain ? line.text : this.textOf(index, end);
    characters.count = 0;
    characters.addText(text, this.isPlain && end < line.end ? Math.min(end - line.start, text.length) : text.length);
  }

  private compose(line: Line, end: number): string {
    let { text } = line;
    if (end < line.end) {
      text = this.text.slice(line.start, end).replaceAll('\u00ad', '');
      // An Arabic letter takes at once the form in which it joins the next.
      if (JOINING.test(text.replace(/\p{M}+$/u, '').slice(-1) + this.text[end])) text += '\u200d';
    }
    // These marks give a line the direction of its paragraph, on any back end.
    return line.isRightToLeft && text !== '' ? `\u202b${text}\u202c` : text;
  }
}

/** Lays captions out, and keeps the result for each id until something that decides it changes. */
export class Blocks {
  private readonly known = new Map<number, Block>();
  private readonly characters = new Characters();
  private readonly world: World;
  private readonly ruler;
  private readonly fonts;
  private readonly caption;
  private readonly box;
  private readonly numeral;
  private readonly boxed;
  private readonly numbered;

  constructor(world: World, isPortable: boolean) {
    this.world = world;
    this.ruler = isPortable ? undefined : browserRulerOf(world);
    this.fonts = bitmapFontsOf(world);
    this.caption = world.store(Caption);
    this.box = world.store(TextBox);
    this.numeral = world.store(Numeral);
    this.boxed = membersOf(world, TextBox).active;
    this.numbered = membersOf(world, Numeral).active;
  }

  of(id: number): Block {
    const { caption, box } = this;
    let block = this.known.get(id);
    if (!block) this.known.set(id, (block = new Block()));
    const isBoxed = hasBit(this.boxed, id);
    const text = hasBit(this.numbered, id) ? this.withNumeral(id, block) : caption.text[id];
    const table = this.fonts.find(caption.font[id]);
    const isKnown =
      block.lines.length > 0 &&
      block.text === text &&
      block.font === caption.font[id] &&
      block.size === caption.size[id] &&
      block.bold === (caption.bold[id] === 1) &&
      block.italic === (caption.italic[id] === 1) &&
      block.width === (isBoxed ? box.width[id] : 0) &&
      block.table === table &&
      block.fontVersion === this.fontVersion;
    if (!isKnown) this.layOut(id, block, text, table);
    block.step = block.size * (caption.lineHeight[id] || (table ? table.lineHeight / table.size : 0));
    block.boxWidth = block.width > 0 && !box.shrink[id] ? block.width : block.widest;
    block.boxHeight = block.lines.length * block.step;
    block.padding = isBoxed ? box.padding[id] : PLATE_PADDING * block.size;
    return block;
  }

  private get fontVersion(): number {
    return this.ruler?.fontVersion ?? 0;
  }

  private layOut(id: number, block: Block, text: string, table: GlyphTable | undefined): void {
    const { caption, world } = this;
    const lettering = {
      text,
      font: caption.font[id],
      size: caption.size[id],
      bold: caption.bold[id] === 1,
      italic: caption.italic[id] === 1,
      width: hasBit(this.boxed, id) ? this.box.width[id] : 0,
    };
    block.reset(text, typeset(world, lettering, !this.ruler));
    Object.assign(block, lettering, { table, fontVersion: this.fontVersion });
    block.codes = hasBit(this.numbered, id) ? this.characters.codes.slice(0, this.characters.count) : undefined;
  }

  private withNumeral(id: number, { codes, text }: Block): string {
    const { characters } = this;
    characters.count = 0;
    characters.addText(this.caption.text[id], this.caption.text[id].length);
    characters.addNumeral(this.numeral, id);
    let isSame = codes?.length === characters.count;
    for (let i = 0; isSame && i < characters.count; i++) isSame = codes![i] === characters.codes[i];
    return isSame ? text : characters.toString();
  }
}

/** As they are drawn on this machine. Nothing of these may reach the simulation. */
export const drawnBlocksOf = perWorld((world) => new Blocks(world, false));

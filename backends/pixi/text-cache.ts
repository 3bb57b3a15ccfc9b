import { CANVAS_SIZE, TextBlock, type TextLook } from './text-block.ts';
import { TextPages } from './text-pages.ts';

/** Text that changes size is rasterised exactly this often a frame. The rest makes do with a size near by. */
const RESIZES_A_FRAME = 16;
const LOOKS_A_TEXT = 64;
const SPARE_BLOCKS = 2048;

/** What is known of one string. */
export interface KnownText {
  /** Emoji have colours of their own, which a tint would spoil. */
  hasEmoji: boolean;
  blocks: TextBlock[];
}

/** Rasterised text. It is emptied when it has grown to twice what a frame needs, which keeps memory level. */
export class TextCache {
  readonly pages = new TextPages();
  private readonly texts = new Map<string, KnownText>();
  private context?: CanvasRenderingContext2D;
  private blockCount = 0;
  private pageLimit = 0;
  private blockLimit = 0;
  private isFresh = true;
  private resizes = 0;

  clear(): void {
    this.texts.clear();
    this.pages.clear();
    this.blockCount = 0;
    this.isFresh = true;
  }

  startFrame(): void {
    this.resizes = 0;
    if (this.pages.count > this.pageLimit || this.blockCount > this.blockLimit) this.clear();
  }

  endFrame(): void {
    if (!this.isFresh) return;
    this.isFresh = false;
    this.pageLimit = Math.max(2, this.pages.count * 2);
    this.blockLimit = this.blockCount * 2 + SPARE_BLOCKS;
  }

  find(text: string): KnownText {
    let known = this.texts.get(text);
    if (!known) this.texts.set(text, (known = { hasEmoji: /\p{Emoji_Presentation}|\ufe0f/u.test(text), blocks: [] }));
    return known;
  }

  /** May change `look.size`. */
  block(text: string, { blocks }: KnownText, look: TextLook): TextBlock {
    for (let i = blocks.length - 1; i >= 0; i--) if (blocks[i].look.equals(look)) return blocks[i];
    if (blocks.length > 0 && ++this.resizes > RESIZES_A_FRAME) {
      look.size = 2 ** (Math.ceil(Math.log2(look.size) * 4) / 4);
      for (let i = blocks.length - 1; i >= 0; i--) if (blocks[i].look.equals(look)) return blocks[i];
    }
    const block = new TextBlock(text, look, (this.context ??= createContext()));
    if (blocks.push(block) > LOOKS_A_TEXT) blocks.shift();
    this.blockCount++;
    return block;
  }
}

function createContext(): CanvasRenderingContext2D {
  const canvas = document.createElement('canvas');
  canvas.width = canvas.height = CANVAS_SIZE;
  const context = canvas.getContext('2d', { willReadFrequently: true })!;
  context.lineJoin = 'round';
  context.textRendering = 'geometricPrecision';
  return context;
}

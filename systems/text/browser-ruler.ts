import { onDispose, perWorld } from '../../src/extend.ts';

/** Back ends lay text out at this size and scale it, so that its width is in proportion to its size. */
const LAYOUT_SIZE = 64;

function cssFont(font: string, isBold: boolean, isItalic: boolean): string {
  const names = font.split(',').map((name) => name.replace(/["'\\\p{Cc}]/gu, '').trim());
  const families = names.filter(Boolean).map((name) => (/^[a-z][a-z-]*$/.test(name) ? name : `'${name}'`));
  return `${isItalic ? 'italic ' : ''}${isBold ? 'bold ' : ''}${LAYOUT_SIZE}px ${[...families, 'sans-serif'].join()}`;
}

/** Asks the browser, if there is one, for widths. It needs no back end, so the very first frame is wrapped right. */
class BrowserRuler {
  readonly fonts = typeof document === 'object' ? document.fonts : undefined;
  private arrivals = 0;
  private context: OffscreenCanvasRenderingContext2D | null = null;
  private contextVersion = -1;

  /** Changes when a font arrives, and earlier measures are void. */
  get fontVersion(): number {
    return this.arrivals * 1024 + (this.fonts?.size ?? 0);
  }

  handleEvent(): void {
    this.arrivals++;
  }

  /** Gives what tells the width of a line in font sizes, until the next call. */
  inFont(font: string, isBold: boolean, isItalic: boolean): ((line: string) => number) | undefined {
    if (this.contextVersion !== this.fontVersion && typeof OffscreenCanvas === 'function') {
      // An old context may keep the font that it fell back on.
      this.context = new OffscreenCanvas(1, 1).getContext('2d');
      this.contextVersion = this.fontVersion;
    }
    const { context } = this;
    if (!context) return undefined;
    context.textRendering = 'geometricPrecision';
    context.font = cssFont(font, isBold, isItalic);
    return (line) => context.measureText(line.replace(/(?!\t)[\p{Cc}\p{Cs}]/gu, '')).width / LAYOUT_SIZE;
  }
}

export const browserRulerOf = perWorld((world) => {
  const ruler = new BrowserRuler();
  ruler.fonts?.addEventListener('loadingdone', ruler);
  onDispose(world, () => ruler.fonts?.removeEventListener('loadingdone', ruler));
  return ruler;
});

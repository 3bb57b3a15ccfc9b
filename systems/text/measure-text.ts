import { Caption } from '../../components/pictures.ts';
import { checkKind, demand, rowsOf, show, stepState } from '../../src/extend.ts';
import { AbleError, type Inputs, type World } from '../../src/index.ts';
import { bitmapFontsOf } from './glyph-table.ts';
import { typeset } from './typeset.ts';
import { wrapperOf } from './wrapper-slot.ts';

/** The size of a text, in pixels. */
export interface TextMeasure {
  /** Of its widest line. */
  readonly width: number;
  /** Of all its lines. */
  readonly height: number;
  /** What each line says. */
  readonly lines: readonly string[];
}

/**
 * Measures a caption as it is drawn, wrapped to `width` if that is given. A bitmap font measures the same everywhere.
 * Any other is measured by the browser, or estimated without one, so in a step that is refused: it would enter the hash.
 */
export function measureText(world: World, caption: Inputs<typeof Caption.fields>, width = 0): TextMeasure {
  checkKind(world, 'world', 'measure text');
  rowsOf(world, Caption).check(caption);
  demand(Number.isFinite(width) && width >= 0, 'measure text', width, 'a width of 0 or more');
  demand(width === 0 || !!wrapperOf(world).wrap, 'measure wrapped text', width, 'no width, or call textPlugin(world)');
  const { text = '', font = 'sans-serif', bold = false, italic = false } = caption;
  const [size, lineHeight] = [caption.size ?? 16, caption.lineHeight ?? 1.25].map(Math.fround);
  const table = bitmapFontsOf(world).find(font);
  if (!table && stepState(world).activity === 'step') {
    const remedy =
      'Measure in the draw phase, use a bitmap font, or let a TextBox with a Fillable or Panel size itself.';
    throw new AbleError(
      'BAD_ARGUMENT',
      `Cannot measure text in ${show(font)} during a step: browsers differ. ${remedy}`,
    );
  }
  const lines = typeset(world, { text, font, size, bold, italic, width: Math.fround(width) }, false);
  return {
    width: lines.reduce((most, line) => Math.max(most, line.width), 0),
    height: lines.length * size * (lineHeight || (table ? table.lineHeight / table.size : 0)),
    lines: lines.map((line) => line.text),
  };
}

import { AbleError, type World } from '../../src/index.ts';
import { browserRulerOf } from './browser-ruler.ts';
import { estimateWidth } from './estimate.ts';
import { bitmapFontsOf } from './glyph-table.ts';
import { wrapperOf } from './wrapper-slot.ts';

/** Of one caption, in UTF-16 units. */
const LONGEST_TEXT = 100_000;
const SOFT_HYPHEN = '\u00ad';
const PARAGRAPH_END = /(\r\n|[\r\n\u2028\u2029])/;
const FIRST_STRONG = /[\p{L}\u200e\u200f]/u;
const RIGHT_TO_LEFT = /[\u0590-\u08ff\u200f\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;
/** Sums of widths are rounded, and a box of just the measured width must hold its line. */
const SLACK = 1 + 1e-6;

/** All that decides where lines end. */
export interface Lettering {
  text: string;
  font: string;
  size: number;
  bold: boolean;
  italic: boolean;
  /** Of the box, or 0. */
  width: number;
}

export interface Line {
  readonly text: string;
  /** Where it lies in the whole text. */
  readonly start: number;
  readonly end: number;
  /** In pixels. */
  readonly width: number;
  readonly isRightToLeft: boolean;
}

/** What shows of a part of a paragraph. At its end, spaces hang unseen and a soft hyphen appears. */
function cut(paragraph: string, start: number, end: number): string {
  const hyphen = end < paragraph.length && paragraph[end - 1] === SOFT_HYPHEN ? '-' : '';
  while (end > start && ' \t\u3000'.includes(paragraph[end - 1])) end--;
  return paragraph.slice(start, end).replaceAll(SOFT_HYPHEN, '') + hyphen;
}

/** Breaks a text into lines. If `isPortable`, no browser is asked, and so every machine finds the same. */
export function typeset(world: World, lettering: Lettering, isPortable: boolean): Line[] {
  const { text, font, size, bold, italic, width } = lettering;
  if (text.length > LONGEST_TEXT) {
    const message = `Cannot lay out a text of ${text.length} characters: the limit is ${LONGEST_TEXT}. Split it into pages.`;
    throw new AbleError('LIMIT_EXCEEDED', message);
  }
  const table = bitmapFontsOf(world).find(font);
  const browser = table || isPortable ? undefined : browserRulerOf(world).inFont(font, bold, italic);
  const widthOf = (line: string): number =>
    size * (table?.widthOf(line) ?? browser?.(line) ?? estimateWidth(line, font, bold));
  const { wrap } = wrapperOf(world);
  const lines: Line[] = [];
  let offset = 0;
  text.split(PARAGRAPH_END).forEach((paragraph, index) => {
    if (index % 2 === 0) {
      const isRightToLeft = RIGHT_TO_LEFT.test(FIRST_STRONG.exec(paragraph)?.[0] ?? '');
      const fits = (start: number, end: number): boolean => widthOf(cut(paragraph, start, end)) <= width * SLACK;
      const isWhole = !wrap || !(width > 0) || paragraph === '' || fits(0, paragraph.length);
      let start = 0;
      for (const end of isWhole ? [paragraph.length] : wrap(paragraph, fits)) {
        const line = width > 0 ? cut(paragraph, start, end) : paragraph.replaceAll(SOFT_HYPHEN, '');
        lines.push({ text: line, start: offset + start, end: offset + end, width: widthOf(line), isRightToLeft });
        start = end;
      }
    }
    offset += paragraph.length;
  });
  return lines;
}

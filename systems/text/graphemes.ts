/** Segmenting takes time in the square of a string's length, so it is done in pieces. */
const PIECE = 256;

/** All but the plain letters and signs of Latin, Greek, Cyrillic, Chinese and Japanese, of which no two make one letter. */
const MAY_JOIN =
  /[^\n -\u02ff\u0370-\u0482\u2010-\u2027\u3000-\u3029\u3041-\u3096\u30a0-\u30ff\u4e00-\u9fff\uff01-\uff5e]/;

/** Whether each UTF-16 unit is surely a letter of its own. Segmenting makes hundreds of bytes of garbage a letter. */
export const isSimple = (text: string): boolean => !MAY_JOIN.test(text);

/** Where each letter of the text ends, as a reader counts letters. */
export function graphemeEnds(text: string): number[] {
  if (isSimple(text)) return Array.from({ length: text.length }, (_, i) => i + 1);
  const segmenter = new Intl.Segmenter('en');
  const ends: number[] = [];
  for (let start = 0, size = PIECE; start < text.length;) {
    const found = Array.from(segmenter.segment(text.slice(start, start + size)), (one) => start + one.index);
    // The last may be cut short, and if half a surrogate pair is cut off, so may the one before it.
    const sure = start + size < text.length ? found.slice(1, -1) : [...found.slice(1), text.length];
    ends.push(...sure);
    size = sure.length > 0 ? PIECE : size * 2;
    start = sure.at(-1) ?? start;
  }
  return ends;
}

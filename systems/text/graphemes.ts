/** Segmenting takes time in the square of a string's length, so it is done in pieces. */
const PIECE = 256;

/** Where each letter of the text ends, as a reader counts letters. */
export function graphemeEnds(text: string): number[] {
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

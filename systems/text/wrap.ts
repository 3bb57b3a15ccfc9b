import { LineBreaker } from 'linebreak';
import { graphemeEnds } from './graphemes.ts';

/** The last of the ends, from `first` on, that fits, or `first - 1`. It tries few, and none far beyond that one. */
function lastFitting(ends: readonly number[], first: number, fits: (end: number) => boolean): number {
  let good = first - 1;
  let stride = 1;
  for (; good + stride < ends.length && fits(ends[good + stride]); stride *= 2) good += stride;
  while ((stride >>= 1) > 0) if (good + stride < ends.length && fits(ends[good + stride])) good += stride;
  return good;
}

/** Where each line of a paragraph ends. A word too long for a line is broken between its letters. */
export function wrap(paragraph: string, fits: (start: number, end: number) => boolean): number[] {
  const breaks = Array.from(new LineBreaker(paragraph), ({ position }) => position);
  const ends: number[] = [];
  let start = 0;
  const fitsFromStart = (end: number): boolean => fits(start, end);

  /** Ends lines within the word, until what is left of it fits or is one letter. */
  function split(end: number): void {
    const offset = start;
    const letters = graphemeEnds(paragraph.slice(start, end).trimEnd()).map((at) => offset + at);
    for (let next = 0; next < letters.length; next++) {
      next = Math.max(next, lastFitting(letters, next, fitsFromStart));
      if (next < letters.length - 1) ends.push((start = letters[next]));
    }
  }

  for (let next = 0; next < breaks.length; next++) {
    if (!fitsFromStart(breaks[next])) split(breaks[next]);
    next = lastFitting(breaks, next + 1, fitsFromStart);
    ends.push((start = breaks[next]));
  }
  return ends;
}

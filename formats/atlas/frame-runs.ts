// Aseprite lists the frames of each sprite, layer or tag one run after the other. Only their names tell the runs apart.
import type { AtlasTag } from './types.ts';

/** Neighbouring frames whose names differ only in a rising number. */
export interface Run {
  /** Their name without that number, and without the extension of a sprite's file. */
  stem: string;
  /** The index of the first in the atlas. */
  start: number;
  /** The number in each one's name, which skips the frames that were left out. */
  numbers: number[];
  /** Whether the names are as Aseprite makes them by default, and so count from 0. */
  isDefault: boolean;
}

/** One tag within one run. */
export interface Placed {
  tag: AtlasTag;
  /** The sprite or layer. It tells apart the places of one name. */
  owner: string;
  /** The index of its first frame in the atlas, or -1 if any of its frames is missing. */
  start: number;
}

const EXTENSION = /\.(?:ase|aseprite|gif|png)$/i;

export function runsOf(names: readonly string[]): Run[] {
  const runs: Run[] = [];
  names.forEach((name, index) => {
    const bare = name.replace(EXTENSION, '');
    const hasExtension = bare !== name;
    // In "hero (Layer 1).aseprite" the number is the layer's.
    const found = hasExtension && bare.endsWith(')') ? undefined : [...bare.matchAll(/\d+/g)].at(-1);
    const [before, after] = found
      ? [bare.slice(0, found.index), bare.slice(found.index + found[0].length)]
      : [bare, ''];
    const stem = (before + after).trim();
    const run = runs.at(-1);
    const last = run?.stem === stem ? run.numbers.at(-1)! : -1;
    const number = found ? Number(found[0]) : last + 1;
    const isDefault = hasExtension && (!found || (before.endsWith(' ') && after === ''));
    if (run?.stem === stem && number > last) run.numbers.push(number);
    else runs.push({ stem, start: index, numbers: [number], isDefault });
  });
  // A sprite of one frame gets no number, so that of "slime2.aseprite" is part of its title.
  return runs.map((run) =>
    run.numbers.length === 1 && !run.isDefault && EXTENSION.test(names[run.start])
      ? { ...run, stem: names[run.start].replace(EXTENSION, ''), numbers: [0], isDefault: true }
      : run,
  );
}

export const spanOf = (tag: AtlasTag): number => tag.to - tag.from + 1;
export const hasNoGap = ({ numbers }: Run): boolean => numbers.at(-1)! - numbers[0] === numbers.length - 1;

/** The words of a name in lower case. Digits are words of their own. */
export function wordsOf(name: string): string[] {
  return name.toLowerCase().match(/[\p{L}\p{M}]+|\p{N}+/gu) ?? [name];
}

/** Finds the longest of the `names` whose words occur in a text, in a row. */
export function mentionOf(names: readonly string[]): (text: string) => string | undefined {
  const spaced = (text: string): string => ` ${wordsOf(text).join(' ')} `;
  const sought = names.toSorted((a, b) => b.length - a.length).map((name) => ({ name, words: spaced(name) }));
  return (text) => {
    const all = spaced(text);
    return sought.find(({ words }) => all.includes(words))?.name;
  };
}

/** `text` without the last mention of `name`, and without the punctuation that this leaves at its ends. */
export function without(text: string, name: string): string {
  const at = text.lastIndexOf(name);
  const rest = at < 0 ? text : text.slice(0, at) + text.slice(at + name.length);
  return rest.replace(/ ?\(\)/, '').replace(/^[ #_:/-]{1,3}|[ #_:/-]{1,3}$/g, '');
}

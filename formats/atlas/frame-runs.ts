// Aseprite lists the frames of each sprite, layer or tag one run after the other. Only their names tell the runs apart.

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

/** The words of a name in lower case, each between spaces, so that one name can be sought in another. */
export function wordsOf(name: string): string {
  return ` ${
    name
      .toLowerCase()
      .match(/[\p{L}\p{M}]+|\p{N}+/gu)
      ?.join(' ') ?? name
  } `;
}

/** Of the `names` whose words occur in `text`, the longest. */
export function mentioned(text: string, names: Iterable<string>): string | undefined {
  const words = wordsOf(text);
  let longest: string | undefined;
  for (const name of names) if (name.length > (longest?.length ?? 0) && words.includes(wordsOf(name))) longest = name;
  return longest;
}

/** `text` without the last mention of `name`, and without the punctuation that this leaves at its ends. */
export function without(text: string, name: string): string {
  const at = text.lastIndexOf(name);
  const rest = at < 0 ? text : text.slice(0, at) + text.slice(at + name.length);
  return rest.replace(/ ?\(\)/, '').replace(/^[ #_:/-]{1,3}|[ #_:/-]{1,3}$/g, '');
}

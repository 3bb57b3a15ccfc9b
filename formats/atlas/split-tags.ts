// Places tags in sheets where each has a run of its own: "Split Tags", one exported tag, or names with {tag} in them.
import { hasNoGap, mentionOf, spanOf, without, wordsOf, type Placed, type Run } from './frame-runs.ts';
import type { AtlasTag } from './types.ts';

/** A run with the tags that its name may mean. `mark` follows the "#" of a default name. */
interface Marked {
  run: Run;
  mark: string | undefined;
  found: AtlasTag[];
}

function markRuns(tags: AtlasTag[], runs: Run[]): Marked[] {
  const sought = tags.map((tag) => ({ tag, words: wordsOf(tag.name) }));
  return runs.flatMap((run) => {
    const mark = / #(.*)/.exec(run.stem)?.[1];
    const exact = tags.filter(({ name }) => name === mark);
    if (exact.length > 0) return [{ run, mark, found: exact }];
    // In any order: "Item Tag" may add the title to a tag's name, and a frame's name has the layer between the two.
    const known = new Set(wordsOf(run.stem));
    const found = sought.filter(({ words }) => words.every((word) => known.has(word))).map(({ tag }) => tag);
    const longest = found.reduce((most, { name }) => Math.max(most, name.length), 0);
    return found.length > 0 ? [{ run, mark, found: found.filter(({ name }) => name.length === longest) }] : [];
  });
}

/** By the tags in the frames' names, if they have any. */
export function placeByName(tags: AtlasTag[], runs: Run[]): Placed[] | undefined {
  if (runs.length === 1 && !runs[0].stem.includes(' #')) return undefined;
  const marked = markRuns(tags, runs);
  // In a default name without a "#", a tag's name may just be part of the title or layer.
  const isCertain = marked.some(({ run, mark }) => !run.isDefault || mark !== undefined);
  if (!isCertain && new Set(marked.flatMap(({ found }) => found)).size < tags.length) return undefined;

  // The layers of a lone sprite go by their own names.
  const title = runs[0].stem.slice(0, runs[0].stem.indexOf(' (') + 2);
  const isLone = title.endsWith(' (') && runs.every(({ stem }) => stem.startsWith(title));
  const taken = new Set<AtlasTag>();
  return marked.map(({ run, mark, found }) => {
    const alike = found.filter((tag) => spanOf(tag) === run.numbers.length);
    const tag = alike.find((one) => !taken.has(one)) ?? alike.at(-1) ?? found[0];
    taken.add(tag);
    const owner = without(run.stem, mark ?? tag.name);
    return { tag, owner: isLone ? owner.slice(title.length, -1) : owner, start: alike.length > 0 ? run.start : -1 };
  });
}

/** For names that lack {tag}, if each tag has a run of its own length, or one for each layer. */
export function placeByLength(tags: AtlasTag[], runs: Run[], layers: string[]): Placed[] | undefined {
  const each = runs.length / tags.length;
  if (runs.length === 1 || runs[0].isDefault || !Number.isInteger(each)) return undefined;
  const tagOf = (index: number): AtlasTag => tags[Math.floor(index / each)];
  const fits = (run: Run, i: number): boolean =>
    run.stem === runs[i % each].stem && run.numbers[0] <= 1 && hasNoGap(run) && run.numbers.length === spanOf(tagOf(i));
  const layerIn = mentionOf(layers);
  const owners = runs.slice(0, each).flatMap(({ stem }) => (each === 1 ? '' : (layerIn(stem) ?? [])));
  if (new Set(owners).size < each || !runs.every(fits)) return undefined;
  return runs.map(({ start }, i) => ({ tag: tagOf(i), owner: owners[i % each], start }));
}

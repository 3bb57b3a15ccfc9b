// Places tags in sheets of one sprite or several, with or without "Split Layers" and "Ignore Empty".
import { mentionOf, spanOf, without, type Placed, type Run } from './frame-runs.ts';
import type { AtlasTag } from './types.ts';

/** Undefined if it is in doubt whose a tag is. */
export function placeBySprite(tags: AtlasTag[], runs: Run[], layers: string[]): Placed[] | undefined {
  const sprites: Sprite[] = [];
  const layerIn = mentionOf(layers);
  // {frame1} and {frame001} count from 1.
  const base = runs.every(({ numbers, isDefault }) => numbers[0] > 0 && !isDefault) ? 1 : 0;
  for (const run of runs) {
    const bracketed = run.isDefault ? / \((.*)\)$/.exec(run.stem)?.[1] : undefined;
    const listed = run.isDefault ? layers.find((name) => run.stem.endsWith(` (${name})`)) : layerIn(run.stem);
    const layer = layers.length > 0 ? listed : bracketed;
    const title = layer === undefined ? run.stem : without(run.stem, layer);
    if (layer === undefined || sprites.at(-1)?.title !== title) sprites.push({ title, length: 0, parts: new Map() });
    const sprite = sprites.at(-1)!;
    // Groups may have layers of one name, but in a format of the artist's own it may as well be the next tag.
    const isTaken = sprite.parts.has(layer);
    if (isTaken && !run.isDefault) return undefined;
    sprite.parts.set(isTaken ? `${layer} ${sprite.parts.size + 1}` : layer, run);
    sprite.length = Math.max(sprite.length, run.numbers.at(-1)! + 1 - base);
  }
  const owners = ownersOf(tags, sprites);
  return (
    owners &&
    tags.flatMap((tag, i) =>
      [...owners[i].parts].map(([layer, run]) => {
        const first = run.numbers.indexOf(tag.from + base);
        const isWhole = first >= 0 && run.numbers[first + spanOf(tag) - 1] === tag.to + base;
        const title = sprites.length > 1 ? owners[i].title : '';
        const owner = title && layer ? `${title} (${layer})` : (layer ?? title);
        return { tag, owner, start: isWhole ? run.start + first : -1 };
      }),
    )
  );
}

interface Sprite {
  title: string;
  /** Its frames, up to the last that was exported. */
  length: number;
  /** Its runs by layer. */
  parts: Map<string | undefined, Run>;
}

/** The sprite of each tag, unless that is in doubt. The file lists them sprite by sprite, each by their first frames. */
function ownersOf(tags: AtlasTag[], sprites: Sprite[]): Sprite[] | undefined {
  if (sprites.length === 1) return tags.map(() => sprites[0]);
  const titles = new Map(sprites.map((sprite) => [sprite.title, sprite]));
  if (titles.size < sprites.length) return undefined;
  const titleIn = mentionOf([...titles.keys()]);
  const byTitle = tags.map(({ name }) => titleIn(name)).map((title) => (title ? titles.get(title) : undefined));
  if (byTitle.every((sprite) => sprite !== undefined)) return byTitle;

  const endOf = (group: AtlasTag[]): number => group.reduce((end, { to }) => Math.max(end, to + 1), 0);
  const certain = groupsOf(tags, false);
  const able = sprites.filter(({ length }) => tags.some(({ to }) => to < length));
  if (certain.length === able.length && certain.every((group, i) => endOf(group) <= able[i].length)) {
    return certain.flatMap((group, i) => group.map(() => able[i]));
  }
  const likely = groupsOf(tags, true);
  const isExact = likely.length === able.length && likely.every((group, i) => endOf(group) === able[i].length);
  return isExact ? likely.flatMap((group, i) => group.map(() => able[i])) : undefined;
}

/** Cuts the list where another sprite must begin, and on request wherever two tags overlap. */
function groupsOf(tags: AtlasTag[], atOverlaps: boolean): AtlasTag[][] {
  const groups: AtlasTag[][] = [];
  tags.forEach((tag, i) => {
    const last = tags[i - 1];
    const overlaps = i > 0 && tag.from <= last.to && (atOverlaps || tag.name === last.name);
    if (i === 0 || tag.from < last.from || overlaps) groups.push([]);
    groups.at(-1)!.push(tag);
  });
  return groups;
}

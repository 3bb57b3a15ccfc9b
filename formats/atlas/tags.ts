// A tag's "from" and "to" count the frames of its own sprite, whatever the export has added, repeated or left out.
import { show } from '../../src/checks/errors.ts';
import type { Fields } from '../files/fields.ts';
import { FORMAT_LIMITS } from '../files/limits.ts';
import { badFile, tooLarge } from '../files/refusals.ts';
import { mentioned, runsOf, without, wordsOf, type Run } from './frame-runs.ts';
import type { AtlasTag } from './types.ts';

/** The versions of Aseprite that renumber tags when they leave out empty frames. */
const RENUMBERS = /^1\.2\.(?:1[4-9]|2\d|3[0-3])\b|^1\.3-beta(?:\d|1[0-4])\b/;
const EXPORT_ALL = 'Export "All frames", with "Ignore Empty" off';

/** One tag within one run of frames. */
interface Placed {
  tag: AtlasTag;
  /** The sprite or layer. It tells apart the places of one name. */
  owner: string;
  /** The index of its first frame in the atlas, or -1 if any of its frames is missing. */
  start: number;
}

export interface Tags {
  /** With indices into the atlas. */
  tags: AtlasTag[];
  /** For the names in the file that are not among `tags`: why not, and what to do. */
  unplayable: Map<string, string>;
}

const spanOf = (tag: AtlasTag): number => tag.to - tag.from + 1;
const hasNoGap = ({ numbers }: Run): boolean => numbers.at(-1)! - numbers[0] === numbers.length - 1;

/** Reads the tags of an atlas whose frames have these names. */
export function readTags(meta: Fields, names: readonly string[]): Tags {
  const tags = meta.list('frameTags', 'tag').map(readTag);
  const isAseprite = /aseprite|libresprite/i.test(meta.text('app', '')) || /\.ase(?:prite)?$/i.test(names[0] ?? '');
  const runs = isAseprite && tags.length > 0 ? runsOf(names) : [];
  const layers = runs.length > 1 ? meta.list('layers', 'layer').map((layer) => layer.text('name', '')) : [];
  const isSplit = runs.length > 1 || runs.some(({ stem }) => stem.includes(' #'));
  if (runs.length * (tags.length + layers.length) > FORMAT_LIMITS.tagPlaces) {
    throw tooLarge(meta.path, 'tags and layers times runs of frames', FORMAT_LIMITS.tagPlaces);
  }
  const inOrder = tags.map((tag) => ({ tag, owner: '', start: tag.to < names.length ? tag.from : -1 }));
  const isRenumbered = runs.length === 1 && RENUMBERS.test(meta.text('version', ''));
  const placed =
    (isSplit ? (byTagName(tags, runs, inOrder) ?? byLength(tags, runs, layers)) : undefined) ??
    (runs.length === 0 || isRenumbered ? inOrder : bySprite(tags, runs, layers, inOrder));
  if (placed !== undefined) return nameTags(meta.path, tags, placed, names.length);
  const cause = 'its frames come from several sprites, layers or tags, and their names do not tell whose each tag is';
  const remedy = 'Set "Item Tag" (--tagname-format) to {title}/{tag} and leave "Item Filename" at its default';
  throw badFile(
    meta.path,
    `${cause}. ${remedy}, or export one sprite a sheet with "Split Layers" and "Split Tags" off`,
  );
}

function readTag(tag: Fields): AtlasTag {
  const from = tag.integer('from');
  return {
    name: tag.text('name'),
    from,
    to: tag.integer('to', undefined, from),
    direction: tag.choice('direction', ['forward', 'reverse', 'pingpong', 'pingpong_reverse'], 'forward'),
    repeat: tag.integer('repeat', 0),
  };
}

/** For "Split Tags", one exported tag, and names with {tag} in them. */
function byTagName(tags: AtlasTag[], runs: Run[], inOrder: Placed[]): Placed[] | undefined {
  // "Item Tag" may add the sprite's title to a tag's name, and a frame's name has the layer between the two.
  const fits = (stem: string, { name }: AtlasTag): boolean =>
    name.split(/[/_ .:-]/).every((part) => part === '' || mentioned(stem, [part]) !== undefined);
  const marked = runs.flatMap((run) => {
    const mark = / #(.*)/.exec(run.stem)?.[1];
    const exact = tags.filter(({ name }) => name === mark);
    const found = exact.length > 0 ? exact : tags.filter((tag) => fits(run.stem, tag));
    const longest = found.reduce((most, { name }) => Math.max(most, name.length), 0);
    return found.length > 0 ? [{ run, mark, found: found.filter(({ name }) => name.length === longest) }] : [];
  });
  // In a default name without a "#", a tag's name may just be part of the title or layer.
  const isCertain = marked.some(({ run, mark }) => !run.isDefault || mark !== undefined);
  if (!isCertain && !tags.every((tag) => marked.some(({ found }) => found.includes(tag)))) return undefined;

  const holds = (tag: AtlasTag, run: Run): boolean =>
    run.start >= tag.from && run.start + run.numbers.length <= tag.to + 1;
  const isWhole = marked.every(({ run, found }) => hasNoGap(run) && found.some((tag) => holds(tag, run)));
  const named = new Set(marked.flatMap(({ run }) => run.numbers.map((_, i) => run.start + i)));
  const isCovered = (tag: AtlasTag): boolean =>
    spanOf(tag) <= named.size && Array.from({ length: spanOf(tag) }).every((_, i) => named.has(tag.from + i));
  const stems = new Map(marked.map(({ run, found }) => [found[0], run.stem]));
  const isOneSprite = marked.every(({ run, mark, found }) => mark === undefined && stems.get(found[0]) === run.stem);
  if (isOneSprite && isWhole && tags.every(isCovered)) return inOrder;

  const taken = new Set<AtlasTag>();
  return marked.map(({ run, mark, found }) => {
    const alike = found.filter((tag) => spanOf(tag) === run.numbers.length);
    const tag = alike.find((one) => !taken.has(one)) ?? alike.at(-1) ?? found[0];
    taken.add(tag);
    const owner = without(run.stem, mark ?? tag.name);
    return { tag, owner: layerOf(owner, runs) ?? owner, start: alike.length > 0 ? run.start : -1 };
  });
}

/** For "Split Tags" with names that lack {tag}: each tag has a run of its own length, or one for each layer. */
function byLength(tags: AtlasTag[], runs: Run[], layers: string[]): Placed[] | undefined {
  const each = runs.length / tags.length;
  if (runs[0].isDefault || !Number.isInteger(each)) return undefined;
  const placed = runs.map(({ stem, start }, i) => ({ tag: tags[Math.floor(i / each)], owner: stem, start }));
  const fits = runs.every(
    (run, i) => run.stem === runs[i % each].stem && hasNoGap(run) && run.numbers.length === spanOf(placed[i].tag),
  );
  if (!fits || runs.some(({ numbers }) => numbers[0] > 1)) return undefined;
  const named = placed.map((place) => ({ ...place, owner: each === 1 ? '' : mentioned(place.owner, layers) }));
  const areLayers = new Set(named.map(({ owner }) => owner)).size === each;
  return areLayers && named.every((place): place is Placed => place.owner !== undefined) ? named : undefined;
}

/** The layer in a default name, if the sheet has only one sprite. */
function layerOf(stem: string, runs: Run[]): string | undefined {
  const at = stem.lastIndexOf(' (');
  const isOnly = at >= 0 && stem.endsWith(')') && runs.every((run) => run.stem.startsWith(stem.slice(0, at + 2)));
  return isOnly ? stem.slice(at + 2, -1) : undefined;
}

/** For one sprite or several, with or without "Split Layers" and "Ignore Empty". */
function bySprite(tags: AtlasTag[], runs: Run[], layers: string[], inOrder: Placed[]): Placed[] | undefined {
  const sprites: Sprite[] = [];
  // {frame1} and {frame001} count from 1.
  const base = runs.every(({ numbers, isDefault }) => numbers[0] > 0 && !isDefault) ? 1 : 0;
  for (const run of runs) {
    const bracketed = run.isDefault ? / \((.*)\)$/.exec(run.stem)?.[1] : undefined;
    const listed = run.isDefault ? layers.find((name) => run.stem.endsWith(` (${name})`)) : mentioned(run.stem, layers);
    const layer = layers.length > 0 ? listed : bracketed;
    const title = layer === undefined ? run.stem : without(run.stem, layer);
    if (layer === undefined || sprites.at(-1)?.title !== title) sprites.push({ title, length: 0, parts: [] });
    const sprite = sprites.at(-1)!;
    // Groups may have layers of one name, but in a format of the artist's own it may as well be the next tag.
    const isTaken = sprite.parts.some((part) => part.layer === layer);
    if (isTaken && !run.isDefault) return undefined;
    sprite.parts.push({ run, layer: isTaken ? `${layer} ${sprite.parts.length + 1}` : layer });
    sprite.length = Math.max(sprite.length, run.numbers.at(-1)! + 1 - base);
  }
  const owners = ownersOf(tags, sprites);
  // Names that end in {duration} make runs that mean nothing.
  const areRunsFalse = runs.every(({ numbers, isDefault }) => numbers.length === 1 && !isDefault);
  if (owners === undefined) return areRunsFalse && groupsOf(tags, false).length === 1 ? inOrder : undefined;
  return tags.flatMap((tag, i) =>
    owners[i].parts.map(({ run, layer }) => {
      const first = run.numbers.indexOf(tag.from + base);
      const isWhole = first >= 0 && run.numbers[first + spanOf(tag) - 1] === tag.to + base;
      const title = sprites.length > 1 ? owners[i].title : '';
      const owner = title && layer ? `${title} (${layer})` : (layer ?? title);
      return { tag, owner, start: isWhole ? run.start + first : -1 };
    }),
  );
}

interface Sprite {
  title: string;
  /** Its frames, up to the last that was exported. */
  length: number;
  parts: { run: Run; layer: string | undefined }[];
}

/** The sprite of each tag, unless that is in doubt. The file lists them sprite by sprite, each by their first frames. */
function ownersOf(tags: AtlasTag[], sprites: Sprite[]): Sprite[] | undefined {
  if (sprites.length === 1) return tags.map(() => sprites[0]);
  const titles = new Map(sprites.map((sprite) => [sprite.title, sprite]));
  if (titles.size < sprites.length) return undefined;
  const byTitle = tags.map(({ name }) => titles.get(mentioned(name, titles.keys()) ?? '\0'));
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
    const overlaps = i > 0 && tag.from <= last.to && (atOverlaps || wordsOf(tag.name) === wordsOf(last.name));
    if (i === 0 || tag.from < last.from || overlaps) groups.push([]);
    groups.at(-1)!.push(tag);
  });
  return groups;
}

/** A name that several sprites or layers have becomes `owner/name` for each. */
function nameTags(path: string, listed: AtlasTag[], placed: Placed[], frameCount: number): Tags {
  const places = new Map(listed.map(({ name }): [string, Placed[]] => [name, []]));
  for (const place of placed) places.get(place.tag.name)!.push(place);
  const isShared = new Map([...places].map(([name, all]) => [name, all.some(({ owner }) => owner !== all[0].owner)]));
  const fullName = ({ tag, owner }: Placed): string => (isShared.get(tag.name) ? `${owner}/${tag.name}` : tag.name);
  const unplayable = new Map<string, string>();
  for (const [name, all] of places) {
    if (all.length === 0) unplayable.set(name, `its frames were not exported. ${EXPORT_ALL}`);
    if (!isShared.get(name)) continue;
    const choices = all.slice(0, 12).map((place) => show(fullName(place)));
    const cause = 'several sprites or layers have it';
    unplayable.set(name, `${cause}. Play ${choices.join(' or ')}, or export one sprite with "Split Layers" off`);
  }
  const tags = placed.flatMap((place) => {
    const { tag, start } = place;
    if (start >= 0) return [{ ...tag, name: fullName(place), from: start, to: start + spanOf(tag) - 1 }];
    const lack =
      tag.to >= frameCount
        ? `ends at frame ${tag.to}, but the atlas has only ${frameCount}, counted from 0`
        : `runs from frame ${tag.from} to ${tag.to}, and some of those were left out`;
    if (!isShared.get(tag.name)) throw badFile(path, `tag ${show(tag.name)} ${lack}. ${EXPORT_ALL}`);
    unplayable.set(fullName(place), `it ${lack}. ${EXPORT_ALL}`);
    return [];
  });
  return { tags, unplayable };
}

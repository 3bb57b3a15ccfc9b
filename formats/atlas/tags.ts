// A tag's "from" and "to" count the frames of its own sprite, whatever the export has added, repeated or left out.
import { show } from '../../src/checks/errors.ts';
import type { Fields } from '../files/fields.ts';
import { FORMAT_LIMITS } from '../files/limits.ts';
import { badFile, tooLarge } from '../files/refusals.ts';
import { runsOf, spanOf, type Placed } from './frame-runs.ts';
import { placeByLength, placeByName } from './split-tags.ts';
import { placeBySprite } from './sprite-tags.ts';
import type { AtlasFrame, AtlasTag } from './types.ts';
import { isWholeSprite } from './whole-sprite.ts';

/** The versions of Aseprite that renumber tags when they leave out empty frames. */
const RENUMBERS = /^1\.2\.(?:1[4-9]|2\d|3[0-3])\b|^1\.3-beta(?:\d|1[0-4])\b/;
const EXPORT_ALL = 'Export "All frames", with "Ignore Empty" off';

export interface Tags {
  /** With indices into the atlas. */
  tags: AtlasTag[];
  /** For the names in the file that are not among `tags`: why not, and what to do. */
  unplayable: Map<string, string>;
}

/** Reads the tags of an atlas that has these frames. */
export function readTags(meta: Fields, frames: readonly AtlasFrame[]): Tags {
  const tags = meta.list('frameTags', 'tag').map(readTag);
  const names = frames.map(({ name }) => name);
  const isAseprite = /aseprite|libresprite/i.test(meta.text('app', '')) || /\.ase(?:prite)?$/i.test(names[0] ?? '');
  const runs = isAseprite && tags.length > 0 ? runsOf(names) : [];
  const layers = runs.length > 1 ? meta.list('layers', 'layer').map((layer) => layer.text('name', '')) : [];
  if (runs.length > 0 && frames.length * (tags.length + layers.length) > FORMAT_LIMITS.tagPlaces) {
    throw tooLarge(meta.path, 'frames times tags and layers', FORMAT_LIMITS.tagPlaces);
  }
  const isRenumbered = runs.length === 1 && !runs[0].stem.includes(' #') && RENUMBERS.test(meta.text('version', ''));
  const isInOrder = runs.length === 0 || isRenumbered || isWholeSprite(frames, tags);
  // Names that start at 1 come from {frame1}, or else the first frame was empty, which a tag would hardly begin on.
  const startsLate = runs.length === 1 && runs[0].isDefault && /(?:^| )1\.\w+$/.test(names[0]);
  if (isInOrder && startsLate && !isRenumbered && tags[0].from > 0) {
    return inDoubt(
      tags,
      `the sheet's first frame may have been left out. ${EXPORT_ALL}, and {frame} in "Item Filename"`,
    );
  }
  const placed = isInOrder
    ? tags.map((tag) => ({ tag, owner: '', start: tag.to < names.length ? tag.from : -1 }))
    : (placeByName(tags, runs) ?? placeByLength(tags, runs, layers) ?? placeBySprite(tags, runs, layers));
  if (placed !== undefined) return nameTags(meta.path, tags, placed, names.length);
  const cause = 'its frames come from several sprites, layers or tags, and their names do not tell whose each tag is';
  const remedy = 'Set "Item Tag" (--tagname-format) to {title}/{tag} and leave "Item Filename" at its default';
  return inDoubt(tags, `${cause}. ${remedy}, or export one sprite a sheet with "Split Layers" and "Split Tags" off`);
}

/** The sheet still loads, as a game may use only its frames. */
function inDoubt(tags: readonly AtlasTag[], why: string): Tags {
  return { tags: [], unplayable: new Map(tags.map(({ name }) => [name, why])) };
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
    if (tag.to >= frameCount && !isShared.get(tag.name))
      throw badFile(path, `tag ${show(tag.name)} ${lack}. ${EXPORT_ALL}`);
    unplayable.set(fullName(place), `it ${lack}. ${EXPORT_ALL}`);
    return [];
  });
  return { tags, unplayable };
}

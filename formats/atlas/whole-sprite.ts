import type { AtlasFrame, AtlasTag } from './types.ts';

/**
 * Whether the frames may be all those of one sprite, in order, so that tags count them as they stand. That is so if
 * their names differ only in what "Item Filename" could have given each: its number, its duration and its tags.
 */
export function isWholeSprite(frames: readonly AtlasFrame[], tags: readonly AtlasTag[]): boolean {
  if (tags.some((tag, i) => tag.to >= frames.length || tag.from < (tags[i - 1]?.from ?? 0))) return false;
  const escaped = tags
    .map(({ name }) => name)
    .filter((name) => /\D/.test(name))
    .sort((a, b) => b.length - a.length)
    .map((name) => name.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
  const anyTag = new RegExp(escaped.join('|') || '(?!)', 'g');
  const parsed = frames.map(({ name, durationMs }, index) => {
    const rest = name.replace(anyTag, '');
    const around = tags.filter(({ from, to }) => from <= index && index <= to);
    const named: string[] = name.match(anyTag) ?? [];
    return { shape: rest.replace(/\d+/g, '0'), digits: rest.match(/\d+/g) ?? [], named, around, durationMs };
  });
  const [first] = parsed;
  if (parsed.some(({ shape }) => shape !== first.shape)) return false;

  // A tag's name that every frame has may be part of the title.
  const common = new Set(first.named.filter((name) => parsed.every(({ named }) => named.includes(name))));
  const hasTags = parsed.some(({ named }) => named.some((name) => !common.has(name)));
  const areTagsInPlace = parsed.every(
    ({ named, around }) =>
      named.every((name) => common.has(name) || around.some((tag) => tag.name === name)) &&
      (!hasTags || around.length === 0 || around.some((tag) => named.includes(tag.name))),
  );
  const explains = (start: string, column: number): boolean => {
    const all = parsed.map(({ digits }) => digits[column]);
    if (all.every((digits) => digits === start) || all.every((digits, i) => Number(digits) === parsed[i].durationMs))
      return true;
    // Counts start at 0 or 1, and may follow a title that ends in a digit.
    const [lead, base] = [start.slice(0, -1), Number(start.slice(-1))];
    const isCount = (digits: string, count: number): boolean =>
      Number(digits) === count || digits === `${lead}${count}`;
    return (
      base <= 1 &&
      all.every((digits, i) => [{ from: 0 }, ...parsed[i].around].some(({ from }) => isCount(digits, base + i - from)))
    );
  };
  return areTagsInPlace && first.digits.every(explains);
}

// A model of "Export Sprite Sheet": which frames it lists under which names, and what it writes of tags and layers.

const defaultFormat = (hasLayer, hasTag, hasFrames) =>
  `{title}${hasLayer ? ' ({layer})' : ''}${hasTag ? ' #{tag}' : ''}${hasFrames ? ' {frame}' : ''}.aseprite`;

const fill = (format, values) => format.replace(/\{(\w+)\}/g, (_, key) => values[key]);

/**
 * Sprites are `{ title, length, layers, tags, empty }`. Gives the JSON, and for each of its frames what it shows.
 * `onlyTag` exports the first tag of each sprite alone.
 */
export function exportSheet(sprites, options = {}) {
  const { splitLayers, splitTags, onlyTag, ignoreEmpty, format, tagFormat = '{tag}', version = '1.3.7-x64' } = options;
  const [frames, shown] = [[], []];
  for (const { title, length, layers = ['Layer 1'], tags = [], empty = [] } of sprites) {
    const parts = tags.length === 0 ? [null] : onlyTag ? [tags[0]] : splitTags ? tags : [null];
    for (const part of parts) {
      const { from, to } = part ?? { from: 0, to: length - 1 };
      for (const layer of splitLayers ? layers : ['']) {
        for (let at = from; at <= to; at++) {
          if (ignoreEmpty && empty.includes(at)) continue;
          const around = tags.filter((tag) => tag.from <= at && at <= tag.to);
          const inner = part ?? around.toSorted((a, b) => a.to - a.from - (b.to - b.from))[0];
          const frame = at - from;
          const numbers = {
            frame,
            frame1: frame + 1,
            frame001: String(frame + 1).padStart(3, '0'),
            tagframe: at - (inner?.from ?? 0),
          };
          const values = {
            title,
            layer,
            tag: inner?.name ?? '',
            outertag: around[0]?.name ?? '',
            duration: 100 + 50 * (at % 2),
            ...numbers,
          };
          const filename = fill(format ?? defaultFormat(splitLayers, part, to > from), values);
          frames.push({ filename, frame: { x: frames.length, y: 0, w: 1, h: 1 }, duration: values.duration });
          shown.push({ title, layer, at });
        }
      }
    }
  }
  const meta = {
    app: 'https://www.aseprite.org/',
    version,
    image: 'sheet.svg',
    size: { w: frames.length || 1, h: 1 },
    frameTags: sprites.flatMap(({ title, tags = [] }) =>
      tags.map((tag) => ({ ...tag, name: fill(tagFormat, { title, tag: tag.name }) })),
    ),
    layers: sprites.flatMap(({ layers = ['Layer 1'] }) => layers.map((name) => ({ name }))),
  };
  return { json: { frames, meta }, shown };
}

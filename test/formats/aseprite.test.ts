import fc from 'fast-check';
import { expect, test } from 'vitest';
import { loadAtlas, parseAtlas } from 'able-ecs/formats';
import { exportSheet } from './aseprite-export.ts';
import { reader } from './samples.ts';

const load = (json) => loadAtlas('sheet.json', reader({ 'sheet.json': JSON.stringify(json), 'sheet.svg': '<svg/>' }));
const tag = (name, from, to) => ({ name, from, to });

/** What each animation shows, as "title.layer.frame". */
async function played(sprites, options) {
  const { json, shown } = exportSheet(sprites, options);
  const { animations, unplayable } = await load(json);
  const label = (index) =>
    Object.values(shown[index])
      .filter((part) => part !== '')
      .join('.');
  const lists = Object.entries(animations).map(([name, { frames }]) => [name, frames.map(label).join(' ')]);
  return { ...Object.fromEntries(lists), ...unplayable };
}

const hero = {
  title: 'hero',
  length: 5,
  layers: ['body', 'hat'],
  tags: [tag('idle', 0, 1), tag('walk', 3, 4)],
  empty: [2],
};
const slime = { title: 'slime', length: 2, tags: [tag('hop', 0, 1)] };
const heroPlays = { idle: 'hero.0 hero.1', walk: 'hero.3 hero.4' };

test.for([
  {},
  { splitTags: true },
  { ignoreEmpty: true },
  { format: '{frame}' },
  { format: '{frame}', splitTags: true },
  { format: '{title}{frame001}', ignoreEmpty: true },
  { format: '{tag}_{tagframe}' },
  { format: '{tag}_{tagframe}', splitTags: true },
  { format: '{title}-{tag}-{frame}' },
  { format: '{tag}' },
  { format: '{title} {tag} {frame}.aseprite' },
  { format: '{frame}_{duration}' },
])('tags play their own frames when exported with %j', async (options) => {
  expect(await played([hero], options)).toEqual(heroPlays);
});

test.for([{}, { splitTags: true }, { format: '{title}_{tag}_{tagframe}' }])(
  'the tags of several sprites count within their own, with %j',
  async (options) => {
    expect(await played([hero, slime], options)).toEqual({ ...heroPlays, hop: 'slime.0 slime.1' });
  },
);

test('a tag that several sprites have is named after each', async () => {
  expect(await played([slime, { ...slime, title: 'bat' }])).toEqual({
    'slime/hop': 'slime.0 slime.1',
    'bat/hop': 'bat.0 bat.1',
    hop: expect.stringContaining('"slime/hop" or "bat/hop"'),
  });
});

test.for([{}, { splitTags: true }, { format: '{layer}-{frame001}' }, { format: '{layer}-{frame}', splitTags: true }])(
  '"Split Layers" gives each layer its animations, with %j',
  async (options) => {
    expect(await played([hero], { splitLayers: true, ...options })).toMatchObject({
      'body/walk': 'hero.body.3 hero.body.4',
      'hat/idle': 'hero.hat.0 hero.hat.1',
      walk: expect.stringContaining('"Split Layers" off'),
    });
  },
);

test('of one exported tag, that one plays and the others say why not', async () => {
  const late = { ...hero, tags: [tag('walk', 2, 3), tag('fall', 4, 4)] };
  expect(await played([late], { onlyTag: true })).toEqual({
    walk: 'hero.2 hero.3',
    fall: expect.stringContaining('"All frames"'),
  });
});

test('a tag that lost a frame is refused when it is played, also where it still fits the sheet', async () => {
  const blinks = { ...hero, tags: [tag('blink', 1, 3)] };
  expect((await played([blinks], { ignoreEmpty: true })).blink).toMatch(/left out.*"Ignore Empty" off/);
});

test('the versions that renumber tags for "Ignore Empty" are taken at their word', async () => {
  const { json } = exportSheet([hero], { ignoreEmpty: true, version: '1.2.16-x64' });
  json.meta.frameTags[1] = tag('walk', 2, 3);
  expect((await load(json)).animations.walk.frames).toEqual([2, 3]);
});

test('tags that could be of either sprite are refused until "Item Tag" names it', async () => {
  const sprites = [
    { title: 'door', length: 4 },
    { ...slime, length: 4 },
  ];
  expect((await played(sprites)).hop).toMatch(/"Item Tag".*\{title\}\/\{tag\}/);
  expect(await played(sprites, { tagFormat: '{title}/{tag}' })).toEqual({ 'slime/hop': 'slime.0 slime.1' });
});

test('whatever the options, a tag plays its own frames or the error names an option', async () => {
  const upTo = (max) => fc.integer({ min: 0, max });
  const sprite = fc.record({
    steps: fc.array(fc.tuple(upTo(1), upTo(2)), { maxLength: 3 }),
    rest: upTo(1),
    empty: upTo(9),
  });
  const options = fc.record({
    splitLayers: fc.boolean(),
    splitTags: fc.boolean(),
    ignoreEmpty: fc.boolean(),
    tagFormat: fc.constantFrom('{tag}', '{title}/{tag}'),
    format: fc.constantFrom(undefined, undefined, '{title}_{layer}_{tag}_{tagframe}'),
  });
  let accepted = 0;
  const property = fc.asyncProperty(
    fc.array(sprite, { minLength: 1, maxLength: 3 }),
    options,
    async (shapes, chosen) => {
      const names = ['idle', 'walk', 'fall', 'hop', 'melt', 'split', 'fly', 'bite', 'hang'];
      const sprites = shapes.map(({ steps, rest, empty }, i) => {
        let end = 0;
        const tags = steps.map(([gap, more], k) => tag(names[3 * i + k], end + gap, (end += gap + more + 1) - 1));
        const length = end + rest || 1;
        // A sprite whose last frame was left out cannot be told from a shorter one.
        return {
          title: ['hero', 'slime', 'bat'][i],
          length,
          layers: ['body', 'hat'],
          tags,
          empty: empty < length - 1 ? [empty] : [],
        };
      });
      const result = await played(sprites, chosen).catch((error) => error);
      if (result instanceof Error) {
        expect(result.message).toMatch(/Ignore Empty|Item Tag/);
        return;
      }
      if (Object.values(result).some((text) => text.includes('Item Tag'))) return;
      accepted++;
      for (const { title, tags } of sprites) {
        for (const { name, from, to } of tags) {
          const found = Object.entries(result)
            .filter(([key]) => key.endsWith(name))
            .map(([, frames]) => frames);
          const wanted = (chosen.splitLayers ? ['.body', '.hat'] : ['']).map((layer) =>
            Array.from({ length: to - from + 1 }, (_, i) => `${title}${layer}.${from + i}`).join(' '),
          );
          if (chosen.ignoreEmpty && found.some((text) => text.includes('Ignore Empty'))) continue;
          expect(found.filter((text) => !text.includes('Split Layers'))).toEqual(wanted);
        }
      }
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 600 });
  expect(accepted).toBeGreaterThan(300);
});

test.for([
  ['"Inner Padding"', { x: 20, y: 0, w: 20, h: 20 }, { x: 0, y: 0, w: 16, h: 16 }, [22, 2, 16, 16, 0, 0]],
  ['"Inner Padding" and "Trim Cels"', { x: 1, y: 1, w: 9, h: 6 }, { x: 3, y: 5, w: 7, h: 4 }, [2, 2, 7, 4, 3, 5]],
  ['"Extrude" or "Spacing"', { x: 19, y: 1, w: 16, h: 16 }, { x: 0, y: 0, w: 16, h: 16 }, [19, 1, 16, 16, 0, 0]],
  ['"By Grid" beyond the edge', { x: 0, y: 0, w: 16, h: 16 }, { x: -4, y: 4, w: 16, h: 16 }, [0, 0, 16, 16, -4, 4]],
  ['"Split Grid"', { x: 48, y: 0, w: 16, h: 16 }, { x: 16, y: 16, w: 16, h: 16 }, [48, 0, 16, 16, 0, 0]],
])('a frame exported with %s shows the art in its place', ([, frame, spriteSourceSize, expected]) => {
  const json = { frames: [{ frame, spriteSourceSize, sourceSize: { w: 16, h: 16 } }] };
  const [{ x, y, width, height, trimX, trimY }] = parseAtlas(JSON.stringify(json)).frames;
  expect([x, y, width, height, trimX, trimY]).toEqual(expected);
});

test.for([
  '{frame}',
  '{title}{frame}.aseprite',
  '{title} {frame001}.aseprite',
  '{title} {frame1}.aseprite',
  '{title}',
  '{title}_{tag}',
  '{tag}{tagframe}',
  '{frame}_{tag}',
  '{title} #{tag} {tagframe}.aseprite',
  '{outertag}_{tag}_{frame}',
  '{title}_{frame}_{duration}',
])('the tags of one whole sprite stand as they are under the names %s', (format) => {
  const tags = [
    tag('all', 0, 11),
    tag('hero', 0, 1),
    tag('hit (1)', 2, 2),
    tag('attack1', 4, 7),
    tag('attack1 left', 8, 11),
  ];
  const { json } = exportSheet([{ title: 'hero2', length: 12, tags }], { format });
  expect(parseAtlas(JSON.stringify(json)).tags).toMatchObject(tags);
});

test('the tags of names that start at 1 do not play where the first frame may as well have been left out', async () => {
  const sprite = { title: 'hero', length: 4, tags: [tag('walk', 1, 2)], empty: [0] };
  expect((await played([sprite], { ignoreEmpty: true })).walk).toMatch(/first frame.*"Ignore Empty" off/);
});

test('names that start at 1 play as they stand if a tag begins on the first, though none reaches the last', async () => {
  const sprite = { title: 'hero', length: 5, tags: [tag('idle', 0, 1), tag('walk', 2, 3)] };
  const format = '{title} {frame1}.aseprite';
  expect(await played([sprite], { format })).toEqual({ idle: 'hero.0 hero.1', walk: 'hero.2 hero.3' });
});

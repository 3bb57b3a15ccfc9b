import { expect, test } from 'vitest';
import { loadAtlas, parseAtlas, tagSequence } from 'able-ecs/formats';
import { samples } from './samples.ts';

const frame = '{"frame": {"x": 0, "y": 0, "w": 1, "h": 1}}';

test('a hash keeps file order, whatever its keys', () => {
  const names = ['10', '2', '__proto__', 'a"},:\\', '1', '2'];
  const members = names.map((name) => `${JSON.stringify(name)}: ${frame}`);
  const atlas = parseAtlas(`{"meta": {"frames": {"x": 1}}, "frames": {${members.join(',')}}}`);
  expect(atlas.frames.map(({ name }) => name)).toEqual(names);
});

test('a rotated frame gives the rectangle that it occupies, and its trim', () => {
  expect(parseAtlas(samples['art/hero.json'], 'art/hero.json')).toMatchObject({
    frames: [
      { width: 8, height: 4, sourceWidth: 8 },
      { width: 4, height: 8, trimY: 2, sourceWidth: 10, pivot: { y: 1 } },
    ],
    tags: [{ repeat: 3 }],
    animations: [{ name: 'back', frames: [1, 0] }],
    images: ['art/sheets/hero.png'],
    scale: 0.5,
  });
});

test('each frame of a multi-pack names its sheet', () => {
  const text = `{"textures": [{"image": "a.png", "frames": [${frame}]}, {"image": "b.png", "frames": [${frame}]}]}`;
  expect(parseAtlas(text, 'x/p.json').frames.map(({ image }) => image)).toEqual(['x/a.png', 'x/b.png']);
});

test.for(['C:\\Users\\ann\\hero.png', '/home/ann/hero.png', 'art/hero.png'])(
  'an image that is not at %s is looked for beside its atlas',
  async (image) => {
    const meta = JSON.stringify({ image, size: { w: 1, h: 1 } });
    const files = { 'art/hero.json': `{"frames": [${frame}], "meta": ${meta}}`, 'art/hero.png': '' };
    expect((await loadAtlas('art/hero.json', (path) => files[path])).url).toBe('art/hero.png');
    delete files['art/hero.png'];
    await expect(loadAtlas('art/hero.json', (path) => files[path])).rejects.toThrow(image.replaceAll('\\', '/'));
  },
);

test('a tag beyond the frames is refused by name', () => {
  const text = `{"frames": [${frame}], "meta": {"frameTags": [{"name": "run", "from": 0, "to": 1}]}}`;
  expect(() => parseAtlas(text, 'hero.json')).toThrow(/hero.json: tag "run" ends at frame 1/);
});

test.for([
  ['forward', 0, '234'],
  ['forward', 2, '234234'],
  ['reverse', 1, '432'],
  ['pingpong', 0, '2343'],
  ['pingpong', 1, '234'],
  ['pingpong', 3, '2343234'],
  ['pingpong_reverse', 0, '4323'],
  ['pingpong_reverse', 2, '43234'],
])('%s with repeat %i plays %s', ([direction, repeat, expected]) => {
  expect(tagSequence({ name: 't', from: 2, to: 4, direction, repeat }).join('')).toBe(expected);
});

test('a ping-pong of one frame stays on it, and an absurd repeat is refused', () => {
  const tag = { name: 't', from: 2, to: 2, direction: 'pingpong', repeat: 0 };
  expect(tagSequence(tag)).toEqual([2]);
  expect(() => tagSequence({ ...tag, repeat: 2e9 })).toThrow(/frames in an animation/);
});

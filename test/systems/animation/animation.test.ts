import { Animated, AnimationEnded, animationPlugin, defineScene, events, picturePlugin, Sprite } from 'able-ecs';
import { expect, test } from 'vitest';
import { addSheet, drawn, run, worldWith } from '../../support/stage.ts';
import { loadAtlas } from 'able-ecs/formats';
import { expectedEntries, hasSharedData, readShared } from '../../support/shared-data.ts';

function play(animation, values = {}) {
  const world = worldWith(animationPlugin);
  addSheet(world, { go: { frames: [1, 2, 3], ...animation }, rest: { frames: [0] } });
  const hero = world.spawn(Sprite({ image: 'sheet' }), Animated({ tag: 'go', ...values }));
  let seen = '';
  for (let i = 0; i < 8; i++) {
    seen += world.get(hero, Sprite).frame;
    world.step(0.1);
    if (events(world, AnimationEnded).count > 0) seen += '!';
  }
  return { world, hero, seen };
}

test.each([
  [{}, {}, '12312312'],
  [{ direction: 'reverse' }, {}, '32132132'],
  [{ direction: 'pingpong' }, {}, '12321232'],
  [{ direction: 'pingpong_reverse' }, {}, '32123212'],
  [{ plays: 2 }, {}, '123123!33'],
  [{ direction: 'pingpong' }, { plays: 2 }, '12321!111'],
  [{ plays: 1 }, { plays: -1, speed: 2 }, '13213213'],
  [{ seconds: [0.1, 0.3, 0.2] }, {}, '12223312'],
  [{ frames: [2], direction: 'pingpong', plays: 2 }, {}, '22!222222'],
])('%j with %j shows %s', (animation, values, frames) => {
  expect(play(animation, values).seen).toBe(frames);
});

test('a new tag starts afresh, a huge speed is quick, and an unknown tag is named', () => {
  const { world, hero } = play({ plays: 1 });
  world.set(hero, Animated, { tag: 'rest', speed: 1e30 });
  world.step(0.1);
  expect([world.get(hero, Sprite).frame, world.get(hero, Animated).finished]).toEqual([0, false]);
  world.set(hero, Animated, { tag: 'fly' });
  expect(() => world.step(0.1)).toThrow(/fly.*It has go, rest/);
});

test.each([2, 9])('an image with a shorter animation, given after %i steps, rests on its own last frame', (steps) => {
  const world = worldWith(animationPlugin);
  addSheet(world, { go: { frames: [1, 2, 3], plays: 1 } });
  const frames = [0, 1].map((x) => ({ x, y: 0, width: 1, height: 1 }));
  const animations = { go: { frames: [0, 1], plays: 1 } };
  world.drawList.images.add('short', { url: 'short.png', width: 2, height: 1, frames, animations });
  const hero = world.spawn(Sprite({ image: 'sheet' }), Animated({ tag: 'go' }));
  for (let i = 0; i < steps; i++) world.step(0.1);
  world.set(hero, Sprite, { image: 'short' });
  world.step(0.1);
  expect([world.get(hero, Sprite).frame, world.get(hero, Animated).finished]).toEqual([1, true]);
});

const files = {
  'art/hero.json': JSON.stringify({
    frames: [
      { filename: 'a', frame: { x: 0, y: 0, w: 4, h: 6 }, duration: 250 },
      {
        filename: 'b',
        frame: { x: 4, y: 0, w: 2, h: 5 },
        rotated: true,
        spriteSourceSize: { x: 1, y: 1 },
        sourceSize: { w: 4, h: 6 },
      },
    ],
    meta: {
      image: 'hero.svg',
      size: { w: 9, h: 6 },
      frameTags: [{ name: 'run', from: 0, to: 1, direction: 'reverse', repeat: '2' }],
    },
  }),
  'art/hero.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
};

test('one call gives a scene an image with frames and animations', async () => {
  const scene = defineScene(
    'hero',
    (world) => {
      animationPlugin(world);
      picturePlugin(world);
      world.spawn(Sprite({ image: 'hero' }), Animated({ tag: 'run' }));
    },
    { assets: async (read) => ({ images: { hero: await loadAtlas('art/hero.json', read) } }) },
  );
  const assets = await scene.loadAssets({ read: async (url) => new TextEncoder().encode(files[url]) });
  expect(assets.images.hero).toMatchObject({
    width: 9,
    frames: [{ name: 'a' }, { width: 2, height: 5, rotated: true, trim: { x: 1, y: 1, width: 4, height: 6 } }],
    animations: { run: { frames: [0, 1], seconds: [0.25, 0.1], direction: 'reverse', plays: 2 } },
  });
  expect(drawn(scene.createWorld({ assets }))).toMatchObject([{ frame: 'b', width: 4, height: 6 }]);
});

test('a missing sheet is named with its atlas', async () => {
  await expect(loadAtlas('art/hero.json', (url) => files[url], { image: 'gone.png' })).rejects.toThrow(
    /gone.png.*art\/hero.json/,
  );
});

test.skipIf(!hasSharedData)('every frame of a real atlas lies within its image, and every tag plays', async () => {
  for (const [path] of expectedEntries('atlas')) {
    const image = await loadAtlas(path, readShared);
    for (const { x, y, width, height, rotated } of image.frames) {
      expect(x + (rotated ? height : width), path).toBeLessThanOrEqual(image.width);
      expect(y + (rotated ? width : height), path).toBeLessThanOrEqual(image.height);
    }
    const world = worldWith(animationPlugin, picturePlugin);
    world.drawList.images.add('image', image);
    for (const tag in image.animations) world.spawn(Sprite({ image: 'image' }), Animated({ tag }));
    run(world, 30);
    expect(drawn(world)).toHaveLength(Object.keys(image.animations).length);
  }
});

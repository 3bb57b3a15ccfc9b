import { createHeadlessBackend, DrawList, gridFrames } from 'able-ecs';
import { screenToSurface, screenToWorld, surfaceToScreen, visibleBounds, worldToScreen } from 'able-ecs';
import fc from 'fast-check';
import { expect, test } from 'vitest';

function itemsOf(list: DrawList) {
  const backend = createHeadlessBackend();
  backend.render(list);
  return backend.items;
}

function withHero() {
  const list = new DrawList();
  const frames = [...gridFrames({ width: 8, height: 6, columns: 2 }), { name: 'hat', x: 0, y: 6, width: 3, height: 2 }];
  list.addAssets({ images: { hero: { url: 'hero.png', width: 16, height: 8, frames } } });
  return list;
}

test('a sprite takes the size of its frame, by image name, frame name or number', () => {
  const list = withHero();
  list.sprite('hero', 1, 2);
  list.sprite(list.images.frame('hero', 1));
  list.sprite(list.images.frame('hero', 'hat'), 0, 0, { flipX: true, flipY: false });
  expect(itemsOf(list)).toMatchObject([
    { image: 'hero', frame: '', x: 1, y: 2, width: 16, height: 8 },
    { frame: 1, width: 8, height: 6 },
    { frame: 'hat', width: 3, height: 2, flipX: true, flipY: false },
  ]);
});

test('sprites added at once are the same as those added one by one', () => {
  const [atOnce, oneByOne] = [withHero(), withHero()];
  const hat = atOnce.images.frame('hero', 'hat');
  expect([atOnce.sprites(hat, 100), atOnce.sprites(hat, 0), atOnce.sprites(hat, 200)]).toEqual([0, 100, 100]);
  for (let i = 0; i < 300; i++) oneByOne.sprite(hat);
  expect(itemsOf(atOnce)).toEqual(itemsOf(oneByOne));
});

test('nothing of an earlier item shows in the one that takes its place', () => {
  const list = withHero();
  const numbers = {
    scaleX: 2,
    scaleY: 3,
    rotation: 1,
    anchorX: 0,
    anchorY: 1,
    color: 5,
    alpha: 0.5,
    layer: 2,
    order: 3,
  };
  const style = { ...numbers, fillAlpha: 0, strokeColor: 7, strokeWidth: 4, radius: 9, screen: true, bold: true };
  for (let i = 0; i < 3; i++) list.text('old', 5, 6, style);
  list.clear();
  const fresh = withHero();
  for (const each of [list, fresh]) {
    each.sprite('hero');
    each.rectangle();
    each.text('new');
  }
  expect(itemsOf(list)).toEqual(itemsOf(fresh));
});

test('items and copied points survive growth', () => {
  const list = new DrawList();
  const points = [0, 0, 1, 0, 0, 0];
  for (let i = 0; i < 1000; i++) list.polygon(points.fill(i, 5), i, 0);
  expect(itemsOf(list).map(({ x, points }) => [x, points![5]])).toEqual(Array.from({ length: 1000 }, (_, i) => [i, i]));
});

test('items are painted by space, layer and order, and otherwise as they were added', () => {
  const order = fc.oneof(fc.float({ noNaN: true }), fc.constantFrom(0, -0, 1, -1.5));
  const style = fc.record({ layer: fc.constantFrom(-5000, -1, 0, 0, 1, 70_000), order, screen: fc.boolean() });
  const property = fc.property(fc.array(style, { maxLength: 40 }), (styles) => {
    const list = new DrawList();
    styles.forEach((each, i) => list.rectangle(i, 0, 1, 1, each));
    const band = (i: number) => (styles[i].screen ? (styles[i].layer < 0 ? -1 : 1) : 0);
    const expected = [...styles.keys()].sort(
      (a, b) => band(a) - band(b) || styles[a].layer - styles[b].layer || styles[a].order - styles[b].order || a - b,
    );
    expect(itemsOf(list).map((item) => item.x)).toEqual(expected);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test('bad input is refused, and changes nothing', () => {
  const list = withHero();
  expect(() => list.sprite('heroine')).toThrow(/image "heroine"/);
  expect(() => list.sprite(99)).toThrow(/frame 99/);
  expect(() => list.images.frame('hero', 3)).toThrow(/frame 3 of image "hero"/);
  expect(() => list.images.add('flat', { width: 0, height: 4 })).toThrow(/"flat"/);
  expect(() => list.reserve(5_000_000)).toThrow(/limit is 4194304/);
  expect(() => gridFrames({ width: 8, height: 8, columns: 1.5 })).toThrow(/whole/);
  expect(() => createHeadlessBackend().resize(NaN, 1)).toThrow(/NaN/);
  expect([list.count, list.images.has('flat')]).toEqual([0, false]);
});

test('a grid has its margin before the first frame and its spacing between frames', () => {
  const frames = gridFrames({ width: 8, height: 4, columns: 2, rows: 2, margin: 1, spacing: 2 });
  expect(frames[3]).toEqual({ x: 11, y: 7, width: 8, height: 4 });
});

test('world and screen are the same until the view moves, and then convert both ways', () => {
  const { view } = new DrawList();
  expect(worldToScreen(view, { x: 3, y: 4 })).toEqual({ x: 3, y: 4 });
  view.lookAt(100, 50);
  Object.assign(view, { zoom: 2, rotation: Math.PI / 2 });
  const near = (values: object) =>
    Object.fromEntries(Object.entries(values).map(([key, value]) => [key, expect.closeTo(value)]));
  expect(worldToScreen(view, { x: 110, y: 50 })).toEqual(near({ x: 400, y: 280 }));
  expect(screenToWorld(view, { x: 400, y: 280 })).toEqual(near({ x: 110, y: 50 }));
  expect(visibleBounds(view)).toEqual(near({ left: -50, right: 250, top: -150, bottom: 250 }));
});

test('a logical size is centred on the surface, and pixel art is enlarged by a whole number', () => {
  const list = new DrawList();
  Object.assign(list.view, { logicalWidth: 320, logicalHeight: 180 });
  expect(screenToSurface(list, { x: 320, y: 0 })).toEqual({ x: 800, y: 75 });
  list.pixelArt = true;
  expect(surfaceToScreen(list, { x: 82, y: 124 })).toEqual({ x: 1, y: 2 });
});

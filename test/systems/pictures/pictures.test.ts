import {
  attachTo,
  Camera,
  Caption,
  Circle,
  definePrefab,
  Fillable,
  Hexagon,
  Hud,
  hudPlugin,
  Layer,
  LocalTransform,
  motionPlugin,
  Opacity,
  Outline,
  picturePlugin,
  Position,
  Rectangle,
  Rotation,
  Scale,
  Spin,
  Sprite,
  Square,
  teleport,
  transformPlugin,
  tween,
  tweenPlugin,
  Velocity,
} from 'able-ecs';
import { expect, test } from 'vitest';
import { addSheet, drawn, worldWith } from '../../support/stage.ts';

const Dot = definePrefab('Dot', [Circle, Fillable, Velocity({ x: 10 })], { pool: 1 });
const xs = (world, alpha) => drawn(world, alpha).map(({ x }) => x);

test('a frame shows the way between two steps, and turns the short way round', () => {
  const world = worldWith(motionPlugin, picturePlugin);
  world.spawn(Dot, Rotation({ angle: 3 }), Spin({ speed: 1 }));
  world.step(1);
  const [dot] = drawn(world, 0.25);
  expect(dot.x).toBe(2.5);
  expect(Math.sin(dot.rotation)).toBeCloseTo(Math.sin(3.25));
});

test('nothing streaks on spawning, pooled reuse, teleporting or enabling', () => {
  const world = worldWith(motionPlugin, picturePlugin);
  const first = world.spawn(Dot, Position({ x: 100 }));
  expect(xs(world, 0.5)).toEqual([100]);
  world.step(1);
  world.despawn(first);
  const second = world.spawn(Dot, Position({ x: 300 }));
  expect(xs(world, 0.5)).toEqual([300]);
  world.step(1);
  teleport(world, second, 500, 0);
  expect(xs(world, 0.5)).toEqual([500]);
  world.step(1);
  world.disable(second);
  world.step(1);
  world.enable(second);
  expect(xs(world, 0.5)).toEqual([510]);
});

test.each([
  [picturePlugin, transformPlugin, hudPlugin, tweenPlugin],
  [tweenPlugin, hudPlugin, transformPlugin, picturePlugin],
])('children do not streak and tweens are smooth, in either order of plugins (%#)', (...plugins) => {
  const world = worldWith(...plugins, ...plugins);
  const parent = world.spawn(Position({ x: 200 }));
  world.setParent(world.spawn(Circle, Fillable, LocalTransform({ x: 5 })), parent);
  tween(world, parent, Position, { x: 300 });
  world.step(0.5);
  expect(xs(world, 0.5)).toEqual([230]);
});

test('an entity that takes the id of a despawned one in the same frame has nothing of its look', () => {
  const world = worldWith(picturePlugin);
  addSheet(world);
  const plain = () => world.spawn(Sprite({ image: 'sheet' }), Position({ x: 7 }));
  const model = plain();
  const expected = drawn(world, 0.5);
  world.despawn(model);
  const look = [
    Rotation({ angle: 1 }),
    Scale({ x: 3 }),
    Layer({ index: 4 }),
    Opacity({ alpha: 0.5 }),
    Hud({ anchorX: 1 }),
  ];
  const old = world.spawn(
    Sprite({ image: 'sheet', frame: 2, tint: 0xff, flipX: true }),
    Circle,
    Fillable,
    Caption({ text: 'old' }),
    ...look,
  );
  const id = world.id(old);
  world.step(1);
  expect(drawn(world, 0.5)).toHaveLength(3);
  world.despawn(old);
  expect(world.id(plain())).toBe(id);
  expect(drawn(world, 0.5)).toEqual(expected);
});

test('sprites take a frame by name or number, and keep its proportions', () => {
  const world = worldWith(picturePlugin);
  addSheet(world);
  world.spawn(
    Sprite({ image: 'sheet', frame: 'f2', width: 30, tint: 0xff, flipY: true, anchorY: 1, alpha: 0.5 }),
    Opacity({ alpha: 0.5 }),
  );
  world.spawn(Sprite({ image: 'sheet', frame: 1 }));
  world.spawn(Sprite);
  expect(drawn(world)).toMatchObject([
    { frame: 'f2', width: 30, height: 60, color: 0xff, flipY: true, anchorY: 1, alpha: 0.25 },
    { frame: 'f1', width: 10, height: 20 },
  ]);
  world.spawn(Sprite({ image: 'hero' }));
  expect(() => world.draw()).toThrow('hero');
});

test('one rule orders every kind: screen, layer, order plus y, then shape, sprite and caption', () => {
  const world = worldWith(picturePlugin);
  addSheet(world);
  const sprite = Sprite({ image: 'sheet' });
  world.spawn(Position({ x: 6 }), Square, Fillable, Hud);
  world.spawn(Position({ x: 5, y: 9 }), Hexagon, Outline, Layer({ index: 1, ySort: true }));
  world.spawn(Position({ x: 4, y: 8 }), sprite, Layer({ index: 1, ySort: true }));
  world.spawn(Position({ x: 3 }), Caption({ text: 'a' }));
  world.spawn(Position({ x: 2 }), sprite);
  world.spawn(Position({ x: 1 }), Rectangle, Fillable);
  world.spawn(Position({ x: 0 }), Caption({ text: 'a' }), Layer({ order: -1 }));
  world.spawn(Circle);
  expect(xs(world)).toEqual([0, 1, 2, 3, 4, 5, 6]);
});

test('what the camera cannot see is culled, but not what reaches into view', () => {
  const world = worldWith(picturePlugin);
  world.spawn(Camera({ zoom: 2 }), Position({ x: 1000 }));
  for (const x of [0, 795, 1205, 1300]) world.spawn(Circle({ radius: 10 }), Fillable, Position({ x }));
  world.spawn(Circle({ radius: 10 }), Fillable, Position({ x: 1400 }), Scale({ x: -21 }));
  expect(xs(world)).toEqual([795, 1205, 1400]);
});

test('a HUD is anchored to the screen, and takes its children along', () => {
  const world = worldWith(transformPlugin, (world) => picturePlugin(world, { width: 320, height: 180 }));
  world.spawn(Camera, Position({ x: 9000 }));
  const panel = world.spawn(Hud({ anchorX: 1, anchorY: 0.5 }), Position({ x: -20 }));
  attachTo(world, world.spawn(Caption({ text: 'hi' })), panel, { y: 5 });
  expect(drawn(world)).toMatchObject([{ x: 300, y: 95, screen: true }]);
});

test('a caption without a shape gets a plate when it becomes Fillable', () => {
  const world = worldWith(picturePlugin);
  const caption = world.spawn(Caption({ text: 'hello' }));
  world.add(caption, Fillable({ color: 0x123456 }));
  expect(drawn(world)).toMatchObject([{ kind: 'rectangle', color: 0x123456 }, { text: 'hello' }]);
});

test('bad options are refused', () => {
  const world = worldWith();
  for (const options of [{ width: 5 }, { background: 'red' }, { pixelart: true }])
    expect(() => picturePlugin(world, options)).toThrow('Cannot set');
  expect(world.systems).toEqual([]);
});

test('a sprite is interpolated and culled alike with and without further components', () => {
  const world = worldWith(motionPlugin, picturePlugin);
  addSheet(world);
  for (const x of [-500, -20, 100, 1500]) {
    const parts = [Sprite({ image: 'sheet' }), Position({ x }), Velocity({ x: 8 })];
    world.spawn(...parts);
    world.spawn(...parts, Rotation);
  }
  world.step(1);
  expect(xs(world, 0.5)).toEqual([-16, -16, 104, 104]);
});

test('a sprite shows the new image when its name is given to another', () => {
  const world = worldWith(picturePlugin);
  addSheet(world);
  world.spawn(Sprite({ image: 'sheet' }));
  expect(drawn(world)[0].width).toBe(40);
  world.drawList.images.add('sheet', { width: 7, height: 7 });
  expect(drawn(world)[0].width).toBe(7);
});

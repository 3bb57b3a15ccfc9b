import {
  attachTo,
  BackendObject,
  Blend,
  Button,
  Camera,
  cameraAt,
  CameraBounds,
  cameraPlugin,
  CameraTexture,
  Clip,
  createHeadlessBackend,
  createWorld,
  Darkness,
  defineSystem,
  effectsPlugin,
  Filtered,
  Flash,
  Follow,
  Hud,
  hudPlugin,
  Layer,
  LayerRange,
  Light,
  loadWorld,
  Mask,
  PanZoom,
  picturePlugin,
  Position,
  saveWorld,
  SeenBy,
  Sprite,
  toSvg,
  transformPlugin,
  Viewport,
  warningPlugin,
} from 'able-ecs';
import { expect, test } from 'vitest';
import { readItems } from '../../../backends/headless/read-items.ts';
import { entitiesAt } from '../../../tools/inspector/picture/entities-at.ts';
import { assets, BLUE, box, createScene, GREEN, RED, SCENES } from './scenes.ts';

function open(...plugins) {
  const world = createWorld({ capacity: 2000 });
  world.drawList.addAssets(assets);
  picturePlugin(world, { width: 800, height: 600 });
  for (const plugin of [effectsPlugin, ...plugins]) plugin(world);
  return world;
}

function split(world) {
  return [0, 1].map((side) => world.spawn(Camera, Position({ x: side * 5000 }), Viewport({ x: side / 2, width: 0.5 })));
}

function render(world) {
  const backend = createHeadlessBackend();
  for (let frame = 0; frame < 2; frame++) backend.render(world.draw());
  return backend;
}

const colorsOf = ({ items }) => items.map(({ color }) => color);
const point = (world, x, y, down) => world.input.push({ type: 'pointer', x, y, screenX: x, screenY: y, down });

test('each viewport culls for itself, and the HUD is drawn once', () => {
  const world = open();
  const [left, right] = split(world);
  world.spawn(...box(190, 0, RED));
  world.spawn(...box(300, 0, RED));
  world.spawn(...box(5000, 0, GREEN));
  world.spawn(...box(0, 0, BLUE), Hud);
  const backend = render(world);
  expect(backend.passes.map(({ camera }) => camera)).toEqual([left, right].map((camera) => world.id(camera)));
  expect(backend.passes.map(colorsOf)).toEqual([[RED], [GREEN]]);
  expect(backend.passes[1].bounds).toEqual({ left: 4800, top: -300, right: 5200, bottom: 300 });
  expect(colorsOf(backend)).toEqual([RED, GREEN, BLUE]);
  expect(world.drawList.count, 'the world is not drawn a third time').toBe(1);
});

test('a back end that knows no passes gets the first camera on the whole screen, as without the plugin', () => {
  const [plain, world] = [createWorld(), open()];
  picturePlugin(plain, { width: 800, height: 600 });
  for (const one of [plain, world]) {
    split(one);
    one.spawn(...box(300, 0, RED));
    one.spawn(...box(5000, 0, GREEN));
    one.spawn(...box(0, 0, BLUE), Hud({ anchorX: 1 }));
  }
  render(world);
  // One frame is still drawn for the back end before.
  world.draw();
  expect(readItems(world.draw())).toEqual(readItems(plain.draw()));
  expect(world.drawList.view).toEqual(plain.drawList.view);
});

test('a world that only blends and flashes has no passes, and the hash that it had', () => {
  const [plain, world] = [createWorld(), createWorld()];
  picturePlugin(plain);
  effectsPlugin(world);
  plain.spawn(...box(5, 5, RED));
  const entity = world.spawn(...box(5, 5, RED), Blend({ mode: 'add' }), Flash({ fade: 2 }));
  for (const one of [plain, world]) one.step(0.25);
  expect(world.hash()).toBe(plain.hash());
  expect(world.draw().passes).toBeNull();
  expect(render(world).items).toMatchObject([{ color: RED, blend: 'add', flash: 0.5, flashColor: 0xffffff }]);
  world.step(1);
  expect(world.get(entity, Flash).amount).toBe(0);
  world.remove(entity, Blend);
  expect(render(world).items).toEqual(render(plain).items);
});

test.each([1, 2, 3])('runs show what single items would, among sprites of other blend modes (seed %i)', (seed) => {
  const world = createWorld({ capacity: 3000, seed });
  const { random, drawList: list } = world;
  list.addAssets(assets);
  effectsPlugin(world);
  const [start, mode] = [random.int(0, 900), random.pick(['normal', 'add'])];
  for (let i = 0; i < 2500; i++) {
    const isInCrowd = i >= start && i < start + 1300;
    const looks = [
      Blend({ mode: isInCrowd ? mode : random.pick(['normal', 'add', 'screen']) }),
      Flash({ amount: random.pick([0, 0, 1]), color: i }),
    ];
    world.spawn(
      Sprite({ image: random.pick(['paint', 'veil']), tint: i }),
      Layer({ index: random.pick([0, 0, 0, 0, 0, 0, 0, 0, 0, 1]) }),
      ...looks,
    );
  }
  const singles = readItems(world.draw());
  list.imagesPerRun = 8;
  expect(world.draw().count).toBeLessThan(1500);
  expect(readItems(list)).toEqual(singles);
});

test('cameras follow, and keep within bounds, by the size of their own pictures', () => {
  const world = open(cameraPlugin);
  const steering = [Follow({ target: world.spawn(Position) }), CameraBounds({ right: 4000, bottom: 4000 })];
  const cameras = [
    Camera,
    Viewport({ width: 0.25, height: 0.5 }),
    CameraTexture({ image: 'map', width: 64, height: 32 }),
  ].map((kind) => world.spawn(kind, ...steering));
  world.step(1 / 60);
  expect(cameras.map((camera) => world.get(camera, Position))).toEqual([
    { x: 400, y: 300 },
    { x: 100, y: 150 },
    { x: 32, y: 16 },
  ]);
});

test('the wheel zooms only the camera under the pointer, about that point', () => {
  const world = open(cameraPlugin);
  const cameras = split(world);
  for (const camera of cameras) world.add(camera, PanZoom({ maxZoom: 2 }));
  point(world, 700, 300);
  world.input.push({ type: 'wheel', x: 0, y: -5000 });
  world.step(1 / 60);
  expect(cameras.map((camera) => [world.get(camera, Camera).zoom, world.get(camera, Position).x])).toEqual([
    [1, 0],
    [2, 5050],
  ]);
  expect([399, 400].map((x) => cameraAt(world, { x, y: 0 }))).toEqual(cameras.map((camera) => world.id(camera)));
});

test('a button answers within its viewport, and only within its clip box', () => {
  const world = open(hudPlugin, transformPlugin);
  const [, right] = split(world);
  const own = world.spawn(Button, ...box(0, 50, RED, 40), Hud, SeenBy({ camera: right }));
  const list = world.spawn(Position({ x: 100, y: 100 }), Hud, Clip({ width: 100, height: 20 }));
  const row = attachTo(world, world.spawn(Button, ...box(0, 0, RED, 60)), list);
  const click = (x, y) => {
    for (const down of [true, false]) {
      point(world, x, y, down);
      world.step(1 / 60);
    }
    return [own, row].findIndex((button) => world.get(button, Button).clicked);
  };
  expect([click(410, 50), click(390, 50), click(10, 50), click(100, 105), click(100, 120)]).toEqual([0, -1, -1, 1, -1]);
});

test('Pick looks through the camera under the pointer', () => {
  const world = open();
  const [, right] = split(world);
  const [near, far] = [100, 5100].map((x) => world.id(world.spawn(...box(x, 0, RED))));
  world.spawn(...box(5100, 0, RED), Layer({ index: 1 }));
  world.add(right, LayerRange({ to: 0 }));
  const own = world.id(world.spawn(...box(50, 50, RED), Hud, SeenBy({ camera: right })));
  render(world);
  expect([
    entitiesAt(world, 300, 300),
    entitiesAt(world, 700, 300),
    entitiesAt(world, 450, 50),
    entitiesAt(world, 50, 50),
  ]).toEqual([[near], [far], [own], []]);
});

test('spans nest by their width, and one that overlaps another is split', () => {
  const world = open();
  for (const index of [1, 2, 3, 4]) world.spawn(...box(5, 5, index), Layer({ index }));
  world.spawn(Filtered({ filter: 'narrow' }), LayerRange({ from: 3, to: 4 }));
  world.spawn(Filtered({ filter: 'wide' }), LayerRange({ from: 1, to: 3 }));
  world.spawn(Filtered({ filter: 'screen' }));
  expect(render(world).passes.map((pass) => [pass.filter, ...colorsOf(pass)])).toEqual([
    ['screen', 1, 2, 3, 4],
    ['wide', 1, 2, 3],
    ['narrow', 3],
    ['narrow', 4],
  ]);
});

test('a camera that leaves out the layer of the darkness has neither it nor its lights', () => {
  const world = open();
  world.spawn(Viewport);
  world.spawn(Viewport({ width: 0.2 }), LayerRange({ to: 999 }));
  world.spawn(Darkness);
  world.spawn(Light);
  expect(render(world).passes.map(({ blend, items }) => [blend, items.filter(({ isGlow }) => isGlow).length])).toEqual([
    ['normal', 1],
    ['multiply', 1],
    ['normal', 0],
  ]);
});

test('a darkness that one camera sees has the lights to itself', () => {
  const world = open();
  const camera = world.spawn(Viewport);
  world.spawn(Viewport);
  world.spawn(Darkness, SeenBy({ camera }));
  world.spawn(Light);
  expect(render(world).passes.map(({ items }) => items.filter(({ isGlow }) => isGlow).length)).toEqual([1, 1, 0]);
});

test.each(Object.keys(SCENES))('the scene of %s is the same after a save, and after a rollback', (name) => {
  const { world } = createScene(SCENES[name]);
  const picture = toSvg(world.draw());
  const { world: other } = createScene(() => []);
  loadWorld(other, saveWorld(world));
  const moment = world.snapshot();
  for (const id of world.query(Position)) world.despawn(id);
  expect(toSvg(world.draw())).not.toBe(picture);
  world.restore(moment);
  expect([toSvg(other.draw()), toSvg(world.draw())]).toEqual([picture, picture]);
});

test('a system that throws in one viewport leaves the list whole for the next frame', () => {
  const world = open();
  split(world);
  world.spawn(...box(0, 0, RED));
  const before = toSvg(world.draw());
  let isBroken = true;
  world.addSystem(
    defineSystem('brittle', () => () => {
      if (isBroken) throw new Error('No.');
    }),
    { phase: 'draw' },
  );
  expect(() => world.draw()).toThrow('No.');
  isBroken = false;
  expect(toSvg(world.draw())).toBe(before);
});

test('a sprite can name the image of a camera that is disabled, but no camera takes the name of an asset', () => {
  const world = open();
  world.disable(world.spawn(CameraTexture({ image: 'mirror' })));
  world.spawn(Sprite({ image: 'mirror' }));
  expect(render(world).items).toMatchObject([{ image: 'mirror', width: 256 }]);
  world.spawn(CameraTexture({ image: 'paint' }));
  expect(() => world.draw()).toThrow(/image "paint": the assets have one/);
});

test('bad values and too many cameras are refused', () => {
  const world = open();
  for (const part of [
    () => Viewport({ width: 2 }),
    () => Blend({ mode: 'burn' }),
    () => LayerRange({ except: ['sky'] }),
    () => CameraTexture({ width: 0 }),
  ]) {
    expect(() => world.spawn(part())).toThrow(/Cannot/);
  }
  expect(() => world.drawList.circle(0, 0, 1, { blend: 'burn' })).toThrow(/normal, add, multiply, screen/);
  for (let i = 0; i < 65; i++) world.spawn(Viewport);
  expect(() => world.draw()).toThrow(/limit is 64/);
});

test.each([Blend, Viewport, Mask, BackendObject])('an effect without the plugin is warned of', (component) => {
  const world = createWorld();
  const warnings = [];
  warningPlugin(world, { onWarning: (message) => warnings.push(message) });
  world.spawn(component);
  world.step(1 / 60);
  expect(warnings).toEqual([expect.stringContaining('Call effectsPlugin')]);
});

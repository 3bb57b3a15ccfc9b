import * as able from 'able-ecs';
import { onStep } from 'able-ecs/extend';
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { FIRST, gidOf, playFirst, setUp } from './patched-game.ts';

const { bytes, hero, lamp } = await playFirst();

const without = (list, gone) => list.filter((one) => (one.name ?? one) !== gone);
const first = (key, added) => (plan) => ({ [key]: [added, ...plan[key]] });
const reversed = (key) => (plan) => ({ [key]: plan[key].toReversed() });
const removed = (key, name) => (plan) => ({ [key]: without(plan[key], name) });
const edited = (key, name, change) => (plan) => ({
  [key]: plan[key].map((one) => (one.name === name ? { ...one, ...change } : one)),
});

/** Each with what a refusal must name. A patch without that loses nothing, and must load. */
const PATCHES = [
  ...['systems', 'fields', 'commands', 'states', 'images', 'clips', 'layers', 'tilesets'].map((key) => [reversed(key)]),
  ...['systems', 'fields', 'commands', 'states', 'images', 'clips'].map((key) => [first(key, 'extra')]),
  [first('particles', 'Smoke')],
  [first('layers', { id: 4, name: 'Sky' })],
  [first('tilesets', { name: 'sand', count: 4 })],
  [edited('layers', 'Floor', { name: 'Ground' })],
  [edited('tilesets', 'rock', { count: 5 })],
  [removed('systems', 'idle')],
  [removed('states', 'title')],
  [removed('clips', 'rest')],
  [() => ({ pool: 20 })],
  [() => ({ pool: 3 })],
  [() => ({ frameCount: 2 })],
  [() => ({ frameCount: 1 }), 'Sprite.frame'],
  [() => ({ component: 'Torch' }), 'Lamp'],
  [() => ({ resource: 'Climate' }), 'Weather'],
  [() => ({ commandField: 'power' }), 'force'],
  [() => ({ map: 'vault' }), 'cellar'],
  [removed('fields', 'glow'), 'glow'],
  [removed('particles', 'Ember'), 'Ember'],
  [removed('commands', 'Ring'), 'Ring'],
  [removed('commands', 'Knock'), 'Knock'],
  ...['play', 'banner', 'shop'].map((name) => [removed('states', name), name]),
  ...['hero', 'crate'].map((name) => [removed('images', name), name]),
  [removed('clips', 'walk'), 'walk'],
  [removed('layers', 'Wall'), 'Wall'],
  [removed('tilesets', 'moss'), 'tile 5'],
  [edited('tilesets', 'moss', { count: 2 }), 'tile 5'],
];

function playOn({ world, flow }) {
  for (let i = 0; i < 30; i++) {
    world.draw(0.5);
    world.step(1 / 60);
    if (i === 20) flow.resume();
  }
}

function expectWhole(game, plan): void {
  const { world, flow, till, particles, Lamp, Weather } = game;
  playOn(game);
  expect([flow.current, till.seen, till.commands]).toEqual(['banner', 1, 2]);
  expect([world.get(lamp, Lamp), world.resource(Weather).fog]).toMatchObject([{ glow: 4, heat: 2 }, 1]);
  flow.resume();
  world.step(1 / 60);
  expect(world.get(hero, able.Position).y).toBeCloseTo(12);
  const floor = able.tileGrid(world, plan.layers.find(({ id }) => id === 2).name);
  expect(floor.get(1, 1).gid).toBe(gidOf(plan, 'moss', 2));
  const depths = plan.layers.map(({ id, name }) =>
    id === 3 ? world.query(able.MapObject).first : able.tileGrid(world, name).id,
  );
  expect(depths.map((id) => world.get(id, able.Layer).index)).toEqual(depths.map((_, i) => i - depths.length));

  world.despawn(lamp);
  playOn(game);
  for (const particle of particles) {
    able.burst(world, particle, { x: 0, y: 0, count: 50 });
    expect(world.query(particle).count).toBe(plan.pool);
  }
}

async function tryPatches(patches): Promise<void> {
  const plan = patches.reduce((old, [patch]) => ({ ...old, ...patch(old) }), FIRST);
  // A later patch may put back what an earlier one took.
  const names = patches.flatMap(([, name]) => (name === 'Sprite.frame' && plan.frameCount > 1 ? [] : (name ?? [])));
  // Only its clip says what a sprite shows in place of a frame that has gone.
  if (plan.frameCount < FIRST.frameCount && !plan.clips.includes('walk')) names.push('Sprite.frame');
  const game = await setUp(plan);
  const { world } = game;
  world.spawn(able.Position({ x: 5 }));
  world.step(1 / 60);
  const before = able.saveWorld(world);
  if (names.length === 0) {
    expect(able.loadWorld(world, bytes).dropped).toEqual([]);
    return expectWhole(game, plan);
  }
  const refusal = { code: 'DATA_LOSS', message: expect.stringMatching(names.join('|')) };
  expect(() => able.loadWorld(world, bytes)).toThrow(expect.objectContaining(refusal));
  expect([able.saveWorld(world), able.countRestores(world)]).toEqual([before, 0]);
  playOn(game);
  expect(able.loadWorld(world, bytes, { drop: true }).dropped).not.toEqual([]);
  playOn(game);
  expect(able.loadWorld(world, able.saveWorld(world)).dropped).toEqual([]);
}

test('after any one patch, an old save goes on whole, or is refused by name with nothing changed', async () => {
  for (const patch of PATCHES) await tryPatches([patch]);
});

test('and so after a clip goes together with the frames that only it showed', () =>
  tryPatches([[removed('clips', 'walk'), 'walk'], [() => ({ frameCount: 2 })]]));

test('and so after several at random', async () => {
  const harmless = PATCHES.filter(([, name]) => name === undefined);
  const patches = fc.oneof(
    fc.shuffledSubarray(harmless, { maxLength: 10 }),
    fc.shuffledSubarray(PATCHES, { maxLength: 6 }),
  );
  await fc.assert(fc.asyncProperty(patches, tryPatches), { seed: 12, numRuns: process.env.SOAK ? 1500 : 40 });
}, 600_000);

test('a game can mend a save before it is checked', async () => {
  const game = await setUp({ ...FIRST, images: ['hero', 'box'] });
  const { image } = game.world.store(able.Sprite);
  onStep(game.world, 'load', (load) => {
    for (const id of load.holders(able.Sprite)) if (image[id] === 'crate') image[id] = 'box';
  });
  expect(able.loadWorld(game.world, bytes).dropped).toEqual([]);
  expectWhole(game, FIRST);
});

test('a load hook that throws undoes the load, and a recording goes on as if nothing had happened', () => {
  const scene = able.defineScene('empty', () => {});
  const world = scene.createWorld();
  const recording = able.recordReplay(world);
  const empty = able.saveWorld(world);
  world.step(1 / 60);
  onStep(world, 'load', () => {
    world.spawn();
    throw new Error('oops');
  });
  expect(() => able.loadWorld(world, empty)).toThrow(expect.objectContaining({ code: 'MIGRATION_FAILED' }));
  world.step(1 / 60);
  expect([world.count, able.describeReplay(recording.bytes()).steps]).toEqual([0, 2]);
});

const KINDS = ['image', 'map', 'particle', 'command', 'resource'];
const LATE = [true, false].flatMap((isScene) =>
  [...KINDS.map((kind) => [kind]), KINDS].map((late) => ({ isScene, late })),
);

test.for(LATE)(
  'a game that adds $late only after the load goes on as one that had them (scene: $isScene)',
  async (options) => {
    const warn = vi.spyOn(console, 'warn');
    onTestFinished(() => warn.mockRestore());
    const { bytes } = await playFirst(options);
    const [game, early] = [await setUp(FIRST, options), await setUp(FIRST)];
    for (const { world } of [game, early]) expect(able.loadWorld(world, bytes).dropped).toEqual([]);
    game.supply();
    expect(able.findDifference(game.world, early.world, { steps: 40 })).toBeNull();
    expect([game.world.draw().count, game.till.commands, warn.mock.calls]).toEqual([early.world.draw().count, 2, []]);
  },
);

test.for(LATE)('what needs $late waits for them, with one warning for each name (scene: $isScene)', async (options) => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const game = await setUp(FIRST, options);
  const { world, flow, till, Weather } = game;
  able.loadWorld(world, (await playFirst(options)).bytes);
  playOn(game);
  able.loadWorld(world, able.saveWorld(world));
  flow.resume();
  playOn({ world, flow: { resume() {} } });
  const warnings = warn.mock.calls.flat();
  expect(new Set(warnings).size).toBe(warnings.length);
  for (const kind of options.late) expect(warnings.join()).toContain(`${kind} "`);

  game.supply();
  world.set(hero, able.Position, { y: 8 });
  world.set(hero, able.Velocity, { y: 0 });
  playOn({ world, flow: { resume() {} } });
  const backend = able.createHeadlessBackend();
  backend.render(world.draw());
  expect(backend.items.map(({ image }) => image)).toEqual(expect.arrayContaining(['hero', 'cellar/moss.png']));
  expect(world.get(hero, able.Position).y).toBeCloseTo(12);
  expect([till.commands, world.resource(Weather).fog]).toEqual([2, 1]);
  expect(world.query(game.particles[0]).count).toBeGreaterThan(0);
});

test('a panel or a button whose image has gone from the scene is refused, and one whose image comes later waits', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const assets = { images: { plate: { url: 'plate.png', width: 9, height: 9 } } };
  const scene = able.defineScene('menu', (world) => able.widgetPlugin(world));
  const saveOf = (world, ...look) => (world.spawn(...look), able.saveWorld(world));
  const looks = [
    [able.Panel({ image: 'plate' }), able.Rectangle({ width: 40, height: 40 })],
    [able.Sprite({ image: 'plate' }), able.Button],
  ];
  for (const look of looks) {
    const world = scene.createWorld();
    expect(() => able.loadWorld(world, saveOf(scene.createWorld({ assets }), ...look))).toThrow(/\.image.*"plate"/);
    const later = scene.createWorld();
    later.drawList.addAssets(assets);
    able.loadWorld(world, saveOf(later, ...look));
    world.input.push({ type: 'pointer', x: 0, y: 0, screenX: 0, screenY: 0 });
    world.step(1 / 60);
    expect(world.draw().count).toBe(0);
    world.drawList.addAssets(assets);
    expect(world.draw().count).toBeGreaterThan(0);
  }
});

test.for([0, 2, 9])('a pool of 4 becomes one of %d when its prefab is first met after the load', (pool) => {
  const old = able.createWorld({ capacity: 10 });
  old.spawn(able.definePrefab('Shot', [], { pool: 4 }));
  const world = able.createWorld({ capacity: 10 });
  able.loadWorld(world, able.saveWorld(old));
  world.spawn(able.definePrefab('Shot', [], { pool }));
  const ordinary = 10 - Math.max(pool, 2);
  for (let i = 0; i < ordinary; i++) world.spawn();
  expect(() => world.spawn()).toThrow('capacity');
});

test('a pool that found too few ids stays as it was in the same game', () => {
  const Shot = able.definePrefab('Shot', [], { pool: 8 });
  const [old, world] = [able.createWorld({ capacity: 10 }), able.createWorld({ capacity: 10 })];
  const crowd = Array.from({ length: 6 }, () => old.spawn());
  old.spawn(Shot);
  for (const entity of crowd) old.despawn(entity);
  able.loadWorld(world, able.saveWorld(old), { components: [Shot] });
  expect([world.spawn(Shot), world.hash()]).toEqual([old.spawn(Shot), old.hash()]);
});

test('a migration that gives undefined for a field is refused', () => {
  const old = able.createWorld();
  old.spawn(able.defineComponent('Purse', { coins: able.i32() })({ coins: 250 }));
  const migrate = { 1: (purse) => ({ gold: purse.conis }) };
  const components = [able.defineComponent('Purse', { gold: able.i32() }, { version: 2, migrate })];
  expect(() => able.loadWorld(able.createWorld(), able.saveWorld(old), { components })).toThrow(
    /Purse\.gold.*undefined/,
  );
});

test.for([0, 0.5])('a tween follows a field that is renamed and rescaled, %d s after it was made', (seconds) => {
  const [old, world] = [able.createWorld(), able.createWorld()];
  for (const one of [old, world]) able.tweenPlugin(one);
  const Old = able.defineComponent('Health', { points: able.f32(), armor: able.f32() });
  const knight = old.spawn(Old({ points: 20, armor: 3 }));
  able.tween(old, knight, Old, { points: 100 });
  old.step(seconds);
  const migrate = { 1: ({ points, armor }) => ({ share: points / 100, armor }) };
  const Health = able.defineComponent('Health', { share: able.f32(), armor: able.f32() }, { version: 2, migrate });
  able.loadWorld(world, able.saveWorld(old), { components: [Health] });
  world.step(0.75 - seconds);
  expect(world.get(knight, Health)).toEqual({ share: expect.closeTo(0.8), armor: 3 });
});

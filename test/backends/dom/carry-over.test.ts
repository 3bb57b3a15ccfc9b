import { expect, test, vi } from 'vitest';
import * as able from 'able-ecs';
import {
  ArcadeBody,
  Circle,
  Collider,
  defineStates,
  defineSystem,
  f32,
  Fillable,
  gamePlugin,
  i32,
  loadMaps,
} from 'able-ecs';
import { MapObject, Position, Rectangle, spawnLevel, spawnMap, states, tileGrid, TileLayer, TileMap } from 'able-ecs';
import { loadRigidEngine, RigidBody, rigidPlugin } from 'able-ecs/rigid';
import { carryOver, stateOf } from '../../../backends/dom/hot/carry-over.ts';
import { noteDefinitions } from '../../../backends/dom/hot/definitions.ts';
import { followStates, setUpOf } from '../../../backends/dom/hot/origins.ts';
import * as ldtk from '../../formats/ldtk-project.ts';

const [defineComponent, definePrefab, defineRelation] = [
  able.defineComponent,
  able.definePrefab,
  able.defineRelation,
].map(noteDefinitions);

/** A game whose set-up can be replaced, as the dev server does it. */
function play(setUp) {
  const maker = (fill) => () =>
    able.defineScene('edited', fill, { capacity: 100 }).createWorld({ kernels: 'portable' });
  let game, origins;
  function run(world, noted) {
    game = able.createGame(world, { clock: able.createManualClock(), onError: (error) => expect.unreachable(error) });
    game.attach(followStates(states, (origins = noted)));
  }
  const first = maker(setUp)();
  run(first, setUpOf(first));
  return {
    get world() {
      return game.world;
    },
    step(count = 1) {
      for (let i = 0; i < count; i++) game.step();
    },
    edit(fill) {
      const outcome = carryOver(maker(fill), stateOf(game.world, origins), states);
      game.destroy();
      run(outcome.world, outcome.origins);
      return outcome.note;
    },
  };
}

const Coin = definePrefab('Coin', [Circle({ radius: 2 })]);
const coinsOf = (world) => [...world.query(Coin)].map((id) => world.get(id, Position).x).sort((a, b) => a - b);

/** Where the underside of a body that is dropped at `x` comes to rest, or null. */
function floorAt(game, x) {
  const body = game.world.spawn(ArcadeBody, Collider({ width: 2, height: 2 }), Position({ x, y: -4 }));
  game.step(30);
  const { y } = game.world.get(body, Position);
  game.world.despawn(body);
  return y > 60 ? null : Math.round(y + 1);
}

const level =
  (rows, legend = {}) =>
  (world) => {
    gamePlugin(world, { gravity: 900 });
    spawnLevel(world, rows, { tileSize: 8, legend: { '#': { solid: true }, '~': { color: 255 }, c: Coin, ...legend } });
  };

test('edited rows and legends show, under the cells that the game has set', () => {
  const game = play(level(['...', '#~.']));
  tileGrid(game.world, 'level').set(2, 1, '#');
  expect([4, 12, 20].map((x) => floorAt(game, x))).toEqual([8, null, 8]);
  expect(game.edit(level(['#...', '#~.!'], { '!': { solid: true }, '~': { solid: true } }))).toBe('');
  expect([4, 12, 20, 28].map((x) => floorAt(game, x))).toEqual([0, 8, 8, 8]);
  expect(tileGrid(game.world, 'level').get(2, 1).className).toBe('#');
  expect(game.world.get(game.world.query(TileMap).first, TileMap).width).toBe(32);
  // The symbol of the edited cell goes, and the level shrinks past it.
  expect(game.edit((world) => (gamePlugin(world), spawnLevel(world, ['~'], { legend: { '~': { color: 1 } } })))).toBe(
    '',
  );
  expect(floorAt(game, 20)).not.toBe(8);
});

test('objects come, go and move, and one that was collected stays gone', () => {
  const game = play(level(['c.c.c.c']));
  game.world.despawn([...game.world.query(Coin)][1]);
  game.edit(level(['ccc.c.c']));
  expect(coinsOf(game.world)).toEqual([4, 12, 36, 52]);
  game.edit(level(['.cc.c.c']));
  expect(coinsOf(game.world)).toEqual([12, 36, 52]);
  game.edit(level(['.cc..cc']));
  expect(coinsOf(game.world)).toEqual([12, 44, 52]);
  game.world.despawn(game.world.query(TileMap).first);
  game.edit(level(['ccccccc']));
  expect(game.world.count).toBe(0);
});

test('what a game state spawned follows the edit, also under a pause, and still goes with its state', () => {
  const scene = (rows) => (world) => {
    gamePlugin(world, { gravity: 900 });
    const flow = (scene.flow = states(world, defineStates(['title', 'play', 'paused'])));
    flow.onEnter('play', () => level(rows)(world));
  };
  const game = play(scene(['c.', '#.']));
  game.step();
  scene.flow.go('play');
  game.step(5);
  scene.flow.pause('paused');
  game.step();
  game.edit(scene(['cc', '##']));
  expect(scene.flow.current).toBe('paused');
  scene.flow.resume();
  game.step();
  expect([floorAt(game, 12), coinsOf(game.world)]).toEqual([8, [4, 12]]);
  game.edit(scene(['cc.c', '#...']));
  expect([floorAt(game, 12), coinsOf(game.world)]).toEqual([null, [4, 12, 28]]);
  scene.flow.go('title');
  game.step();
  expect(game.world.count).toBe(0);
});

test('an enter hook that throws is told of and loses nothing', () => {
  const scene = (fill) => (world) => {
    const flow = (scene.flow = states(world, defineStates(['title', 'play'])));
    flow.onEnter('play', fill);
  };
  const game = play(scene((world) => world.spawn(Coin, Position({ x: 1 }))));
  game.step();
  scene.flow.go('play');
  game.step();
  expect(game.edit(scene(() => expect.unreachable('a typo')))).toMatch(/broken.*play.*a typo/);
  expect(coinsOf(game.world)).toEqual([1]);
  expect(game.edit(scene((world) => world.spawn(Coin, Position({ x: 2 }))))).toBe('');
  expect(coinsOf(game.world)).toEqual([2]);
});

const mapped = (maps, name, options) => (world) => {
  gamePlugin(world, { gravity: 900, maps });
  spawnMap(world, name, { prefabs: [Coin], ...options });
};

function tiled(syntax, { cells, solidTile = 0, wallX = 24, hasSky = false }) {
  const tileset = `<tileset name="set" tilewidth="8" tileheight="8" tilecount="2" columns="2">
    <image source="set.png" width="16" height="8"/>
    <tile id="${solidTile}"><properties><property name="solid" type="bool" value="true"/></properties></tile></tileset>`;
  const layers = [...(hasSky ? [[3, 'Sky', [0, 0, 0, 0, 0, 0]]] : []), [1, 'Ground', cells]];
  const tmx = `<map orientation="orthogonal" width="3" height="2" tilewidth="8" tileheight="8"><tileset firstgid="1" source="set.tsx"/>
    ${layers.map(([id, name, data]) => `<layer id="${id}" name="${name}" width="3" height="2"><data encoding="csv">${data}</data></layer>`).join('')}
    <objectgroup id="2" name="Walls"><object id="1" x="${wallX}" y="20" width="8" height="8"/></objectgroup></map>`;
  const tmj = JSON.stringify({
    type: 'map',
    orientation: 'orthogonal',
    width: 3,
    height: 2,
    tilewidth: 8,
    tileheight: 8,
    tilesets: [{ firstgid: 1, source: 'set.tsx' }],
    layers: [
      ...layers.map(([id, name, data]) => ({ type: 'tilelayer', id, name, width: 3, height: 2, data })),
      { type: 'objectgroup', id: 2, name: 'Walls', objects: [{ id: 1, x: wallX, y: 20, width: 8, height: 8 }] },
    ],
  });
  const files = { 'set.tsx': tileset, 'set.png': ldtk.png(16, 8), 'map.tmx': tmx, 'map.tmj': tmj };
  return loadMaps(async (path) => Buffer.from(files[path]), { one: `map.${syntax}` });
}

test.for(['tmx', 'tmj'])('edits of a %s map, its tileset and its marks change what is solid', async (syntax) => {
  const scene = async (map, layers) => mapped(await tiled(syntax, map), 'one', layers && { solid: { layers } });
  const game = play(await scene({ cells: [0, 0, 0, 1, 2, 0] }));
  const floors = () => [4, 12, 20, 28, 36].map((x) => floorAt(game, x));
  expect(floors()).toEqual([8, null, null, null, null]);
  tileGrid(game.world, 'Ground').set(2, 1, 1);
  const cells = [1, 0, 0, 1, 2, 0];
  for (const [map, marked, expected] of [
    [{ cells }, undefined, [0, null, 8, null, null]],
    [{ cells, solidTile: 1 }, undefined, [null, 8, null, null, null]],
    [{ cells }, ['Ground', 'Walls'], [0, 8, 8, 20, null]],
    [{ cells, wallX: 32, hasSky: true }, ['Ground', 'Walls'], [0, 8, 8, null, 20]],
    [{ cells, wallX: 32, hasSky: true }, undefined, [0, null, 8, null, null]],
  ]) {
    expect(game.edit(await scene(map, marked))).toBe('');
    expect(floors()).toEqual(expected);
  }
  const { world } = game;
  const layers = [...world.query(TileLayer)].map((id) => [
    world.get(id, TileLayer).index,
    world.get(id, able.Layer).index,
  ]);
  expect([layers.flat(), world.query(MapObject).count]).toEqual([[1, -2, 0, -3], 1]);
});

test('an edit of an LDtk level in its own file changes its walls and entities', async () => {
  async function scene(intGridCsv, places) {
    const coins = places.map((x) => ldtk.entity('Coin', `coin ${x}`, [x, 16]));
    const own = ldtk.level('One', [ldtk.things(coins), ldtk.walls({ intGridCsv })]);
    const project = ldtk.project([ldtk.level('One', null, { externalRelPath: 'One.ldtkl' })]);
    return mapped(await ldtk.loadProject(project, { 'w/One.ldtkl': own }), 'game/One', { solid: { values: ['wall'] } });
  }
  const game = play(await scene([0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0], [4]));
  game.edit(await scene([0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0], [20, 4]));
  expect([floorAt(game, 4), floorAt(game, 12), coinsOf(game.world)]).toEqual([null, 8, [4, 20]]);
});

test('an edited default, prefab or resource reaches the values that the game has left alone', () => {
  let Runner, Rules;
  const scene = (value) => (world) => {
    Runner = defineComponent('Runner', { speed: f32({ default: value }), laps: i32({ default: value }) });
    Rules = able.defineResource('Rules', { limit: i32({ default: value }), score: i32({ default: value }) });
    world.resource(Rules);
    world.spawn(definePrefab('Hare', [Runner, Fillable({ color: value })]), Position({ x: value, y: value }));
  };
  const game = play(scene(1));
  game.world.set(1, Runner, { laps: 7 });
  game.world.set(1, Position, { x: 7 });
  game.world.resource(Rules).score = 7;
  game.edit(scene(2));
  game.edit(scene(3));
  const { limit, score } = game.world.resource(Rules);
  expect([
    game.world.get(1, Runner),
    game.world.get(1, Position),
    game.world.get(1, Fillable).color,
    limit,
    score,
  ]).toEqual([{ speed: 3, laps: 7 }, { x: 7, y: 1 }, 3, 3, 7]);
});

test('what differs at every run is no edit', () => {
  let runs = 0;
  const scene = (color) => (world) => void world.spawn(Position({ x: ++runs }), Fillable({ color }));
  const game = play(scene(1));
  game.edit(scene(2));
  expect([game.world.count, game.world.get(1, Position).x, game.world.get(1, Fillable).color]).toEqual([1, 1, 2]);
});

test('a new entity gets its links, and what a handler adds to it comes once', () => {
  const [Knows, Aims] = [defineRelation('Knows', { since: i32() }), defineComponent('Aims', { at: able.entity() })];
  const scene = (hasNewcomer) => (world) => {
    world.onAdd(Aims, (id) => world.setParent(world.spawn(Rectangle), id));
    const coin = world.spawn(Coin);
    if (hasNewcomer) world.spawn(Aims({ at: coin }), Knows(coin, { since: 3 }));
  };
  const game = play(scene(false));
  game.world.spawn(Position);
  vi.spyOn(console, 'warn').mockImplementationOnce(() => {});
  game.edit(scene(true));
  vi.restoreAllMocks();
  const { world } = game;
  const [coin, newcomer] = [world.entity(1), world.query(Aims).first];
  expect([world.count, world.children(newcomer).length]).toEqual([4, 1]);
  expect([world.get(newcomer, Aims), world.get(newcomer, Knows(coin))]).toEqual([{ at: coin }, { since: 3 }]);
});

test('a handle that the set-up keeps, and that an edit has displaced, restarts the game with the reason', () => {
  const scene = (rows) => (world) => {
    level(rows)(world);
    const hero = world.spawn(able.Velocity);
    world.addSystem(defineSystem('steer', () => () => world.set(hero, able.Velocity, { x: 1 })));
  };
  const game = play(scene(['c.']));
  expect(game.edit(scene(['.c']))).toBe('');
  expect(game.edit(scene(['cc']))).toMatch(/other handles.*query/);
  game.step();
  expect(coinsOf(game.world)).toEqual([4, 12]);
});

test('a prefab that only play has spawned keeps its name, unless it was deleted with what it is made of', () => {
  const Fuse = defineComponent('Fuse');
  const game = play(() => {});
  game.world.spawn(definePrefab('Bomb', [Fuse]));
  const Bomb = definePrefab('Bomb', [defineComponent('Fuse')]);
  game.edit(() => {});
  expect(able.listPrefabs(game.world)).toEqual([Bomb]);
  defineComponent('Fuse');
  expect([game.edit(() => {}), game.world.count]).toEqual(['', 1]);
});

test.for([
  ['gains a field', { a: i32(), b: i32({ default: 2 }) }, {}, { a: 300, b: 2 }],
  ['widens a field', { a: f32() }, {}, { a: 300 }],
  ['migrates', { b: i32() }, { version: 2, migrate: { 1: ({ a }) => ({ b: a }) } }, { b: 300 }],
  ['loses a field', {}, {}, /Tally\.a/],
  ['renames a field', { b: i32() }, {}, /Tally\.a/],
  ['narrows a field', { a: able.u8() }, {}, /Tally\.a.*300/],
])('a component that %s', ([, fields, options, expected]) => {
  const [Old, Tally] = [defineComponent('Tally', { a: i32() }), defineComponent('Tally', fields, options)];
  const game = play((world) => void world.spawn(Old));
  game.world.set(1, Old, { a: 300 });
  const refusal = game.edit((world) => void world.spawn(Tally));
  expect(refusal).not.toContain('drop');
  if (expected instanceof RegExp) expect(refusal).toMatch(expected);
  else expect([refusal, game.world.get(1, Tally)]).toEqual(['', expected]);
});

test('with bodies, a tween, a state, music and a rebound key, a reload changes nothing of what follows', async () => {
  const engine = await loadRigidEngine();
  const [Flow, Controls] = [defineStates(['play']), able.defineActions({ jump: ['Space'] })];
  const scene = (world) => {
    rigidPlugin(world, engine, { gravity: 900 });
    able.tweenPlugin(world);
    able.rebinder(world, Controls);
    able.sounds(world);
    states(world, Flow).onEnter('play', () => {
      world.spawn(RigidBody({ kind: 'fixed' }), Rectangle({ width: 200, height: 10 }), Position({ y: 30 }));
      for (let i = 0; i < 3; i++)
        world.spawn(RigidBody, Rectangle({ width: 9, height: 9 }), Position({ x: 3 * i, y: -12 * i }));
      able.tween(world, world.spawn(Position), Position, { x: 100 }, { seconds: 2 });
    });
  };
  const games = [play(scene), play(scene)];
  for (const game of games) {
    able.rebinder(game.world, Controls).set('jump', ['KeyJ']);
    able.sounds(game.world).playMusic('tune');
    game.step(20);
  }
  games[0].edit(scene);
  const { world } = games[0];
  const recording = able.recordReplay(world);
  for (const game of games) game.step(40);
  expect(world.hash()).toBe(games[1].world.hash());
  expect([able.rebinder(world, Controls).get('jump'), able.sounds(world).music]).toEqual([['KeyJ'], 'tune']);
  const named = able.defineScene('edited', scene, { capacity: 100, components: [Position, Rectangle] });
  expect(able.openReplay(named, recording.bytes()).run()).toBeNull();
});

import { expect, test } from 'vitest';
import {
  createWorld,
  defineScene,
  defineSystem,
  loadMaps,
  loadWorld,
  openReplay,
  Position,
  recordReplay,
  Rectangle,
  saveWorld,
  spawnLevel,
  spawnMap,
  Sprite,
  tileGrid,
  tileMapPlugin,
  tilePaths,
} from 'able-ecs';
import { layer, level, loadProject, project, walls } from '../../formats/ldtk-project.ts';
import { garbageOf } from '../../support/garbage.ts';

const legend = { '#': { solid: true }, '~': { cost: 3 }, '=': { cost: 0.5 }, '-': { oneWay: true } };
const at = (column, row) => ({ x: column * 10 + 5, y: row * 10 + 5 });

function open(rows, assets) {
  const world = createWorld({ capacity: 30, kernels: 'portable' });
  tileMapPlugin(world, assets);
  if (rows) spawnLevel(world, rows, { legend, tileSize: 10 });
  return world;
}

/** The cost of a step by the manual's rules, or Infinity. */
function stepCost(rows, diagonals, [x, y], [toX, toY]) {
  const cost = (column, row) => ({ '.': 1, '-': 1, '~': 3, '=': 0.5 })[rows[row]?.[column]] ?? Infinity;
  const [across, down] = [Math.abs(toX - x), Math.abs(toY - y)];
  if (across + down === 1) return cost(toX, toY);
  return diagonals && across === 1 && down === 1 && cost(toX, y) + cost(x, toY) < Infinity
    ? cost(toX, toY) * Math.SQRT2
    : Infinity;
}

test.for([0, 1, 2, 3, 4, 5])('find and next both take a cheapest way, as tiles change (seed %i)', (seed) => {
  let state = seed;
  const below = (limit) => Math.floor(((state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32) * limit);
  const rows = Array.from({ length: 6 }, () => Array.from({ length: 7 }, () => '....-~=##'[below(9)]));
  const cells = rows.flatMap((row, y) => row.map((_, x) => [x, y]));
  const diagonals = seed % 2 === 1;
  const world = open(rows);
  const paths = tilePaths(world, { diagonals });
  for (let round = 0; round < 12; round++) {
    const [[x, y], goal, start] = [0, 1, 2].map(() => cells[below(42)]);
    tileGrid(world, 'level').set(x, y, (rows[y][x] = '.~#'[below(3)]));
    const least = cells.map((cell) => (cell === start ? 0 : Infinity));
    for (let pass = 0; pass < 16; pass++)
      cells.forEach((from, i) =>
        cells.forEach(
          (to, j) =>
            least[i] < least[j] && (least[j] = Math.min(least[j], least[i] + stepCost(rows, diagonals, from, to))),
        ),
      );
    const expected = least[cells.indexOf(goal)];
    const path = paths.find(at(...start), at(...goal));
    const found = Array.from({ length: path.count }, (_, i) => [(path.x[i] - 5) / 10, (path.y[i] - 5) / 10]);
    const walked = [start];
    for (let next; String(walked.at(-1)) !== String(goal) && (next = paths.next(at(...walked.at(-1)), at(...goal)));) {
      expect({ ...next }).toEqual({ ...tilePaths(world, { diagonals }).next(at(...walked.at(-1)), at(...goal)) });
      walked.push([(next.x - 5) / 10, (next.y - 5) / 10]);
    }
    expect(path.cost).toBeCloseTo(expected, 6);
    if (expected === Infinity) expect([found, walked]).toEqual([[], [start]]);
    for (const way of expected < Infinity ? [found, walked] : []) {
      expect([way[0], way.at(-1)]).toEqual([start, goal]);
      expect(way.slice(1).reduce((sum, cell, i) => sum + stepCost(rows, diagonals, way[i], cell), 0)).toBeCloseTo(
        expected,
        6,
      );
    }
  }
});

test('costs override tiles, obstacles close cells, and an end off the map has no path', () => {
  const world = open(['.#.', '.~.', '...']);
  const cost = (options) => tilePaths(world, options).find(at(0, 0), at(2, 0)).cost;
  expect([cost(), cost({ costs: { '~': 1 } }), cost({ costs: { '#': 1 } }), cost({ map: 'other' })]).toEqual([
    6,
    4,
    2,
    Infinity,
  ]);
  const paths = tilePaths(world, { costs: { '~': 1 }, obstacles: world.query(Rectangle) });
  const door = world.spawn(Position(at(1, 1)), Rectangle({ width: 10, height: 10 }));
  const seen = [10, 30].map((height) => (world.set(door, Rectangle, { height }), paths.find(at(0, 0), at(2, 0)).cost));
  world.despawn(door);
  expect([...seen, paths.find(at(0, 0), at(2, 0)).cost]).toEqual([6, Infinity, 4]);
  expect([paths.next(at(0, 0), at(3, 0)), paths.next({ x: NaN, y: 0 }, at(0, 0))]).toEqual([null, null]);
  expect({ ...paths.next(at(0, 0), { x: 1, y: 2 }) }).toEqual({ x: 1, y: 2 });
  expect(() => paths.find(29, at(0, 0))).toThrow(/has a Position/);
  expect(() => tilePaths(world, { costs: { mud: -1 } })).toThrow(/0 or more/);
});

test('layers of different grids count together, in whichever map holds both ends', async () => {
  const fine = layer('Fine', 'IntGrid', {
    __gridSize: 4,
    __cWid: 8,
    __cHei: 6,
    intGridCsv: Array.from({ length: 48 }, (_, i) => +(i === 3)),
  });
  const world = open(null, await loadProject(project([level('One', [fine, walls()])])));
  const paths = tilePaths(world, { costs: { mud: 5 } });
  expect(paths.find(at(0, 0), at(1, 0)).count).toBe(0);
  for (const x of [0, 100]) spawnMap(world, 'game/One', { solid: { values: ['wall'] }, x });
  const cost = (x, y) => paths.find({ x: 102, y: 2 }, { x, y }).cost;
  expect([cost(118, 2), cost(110, 10), cost(114, 22), cost(2, 2)]).toEqual([6, 8, Infinity, Infinity]);
});

test.for([
  ['orientation="isometric"', 6],
  ['orientation="hexagonal" hexsidelength="8" staggeraxis="y" staggerindex="odd"', 4],
  ['orientation="hexagonal" hexsidelength="8" staggeraxis="x" staggerindex="even"', 4],
  ['orientation="staggered" staggeraxis="y" staggerindex="odd"', 4],
])('a path steps between cells that share a side with %s', async ([grid, steps]) => {
  const file = `<map ${grid} width="4" height="4" tilewidth="16" tileheight="16"><layer name="L"><data encoding="csv">${Array(16).fill(0).join()}</data></layer></map>`;
  const world = open(null, await loadMaps(async () => Buffer.from(file), { one: 'one.tmx' }));
  spawnMap(world, 'one');
  const cells = tileGrid(world, 'L');
  const goal = { 6: [3, 3], 4: grid.includes('staggered') ? [2, 2] : grid.includes('"y"') ? [2, 3] : [3, 3] }[steps];
  const { count, x, y } = tilePaths(world).find(cells.centerOf(0, 0), cells.centerOf(...goal));
  expect(count - 1).toBe(steps);
  for (let i = 1; i < count; i++) expect(Math.hypot(x[i] - x[i - 1], y[i] - y[i - 1])).toBeLessThan(16.1);
});

test('chasers go the same way after a restore, a load and in a replay', () => {
  const scene = defineScene('chase', (world) => {
    tileMapPlugin(world);
    spawnLevel(world, ['......', '.~#.#.', '..#...', '......'], { legend, tileSize: 10 });
    for (let row = 0; row < 4; row++) world.spawn(Position(at(0, row)), Sprite);
    const [paths, grid, chasers] = [
      tilePaths(world, { diagonals: true }),
      tileGrid(world, 'level'),
      world.query(Sprite),
    ];
    const chase = () => {
      if (world.random.next() < 0.3)
        grid.set(3, Math.floor(world.random.next() * 4), world.random.next() < 0.5 ? '#' : '.');
      for (const id of chasers) {
        const [from, to] = [world.get(id, Position), paths.next(id, at(5, id % 2))];
        if (to) world.set(id, Position, { x: from.x + Math.sign(to.x - from.x), y: from.y + Math.sign(to.y - from.y) });
      }
    };
    world.addSystem(defineSystem('chase', () => chase));
  });
  function run(world, steps) {
    for (let step = 0; step < steps; step++) world.step(1 / 60);
    return world.hash();
  }
  const world = scene.createWorld({ seed: 3, capacity: 20 });
  const recording = recordReplay(world);
  run(world, 15);
  const [snapshot, save, hash, replay] = [world.snapshot(), saveWorld(world), run(world, 30), recording.bytes()];
  expect(Math.max(...world.store(Position).x)).toBeGreaterThan(20);
  world.restore(snapshot);
  const other = scene.createWorld({ capacity: 20 });
  loadWorld(other, save);
  expect([run(world, 30), run(other, 30), openReplay(scene, replay).run()]).toEqual([hash, hash, null]);
});

test('chasing and drawing make no garbage', async () => {
  expect(await garbageOf(new URL('steady-paths.ts', import.meta.url))).toBeLessThan(16);
});

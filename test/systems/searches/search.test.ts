import { createSearch, createWorld, gridGraph, hierarchyGraph } from 'able-ecs';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const graphOf = (lists) => ({
  size: lists.length,
  neighbors: (node, edges) => lists[node].forEach((edge) => edges.add(...edge)),
});
const graphs = fc
  .integer({ min: 1, max: 12 })
  .chain((size) =>
    fc.array(fc.array(fc.tuple(fc.nat(size - 1), fc.nat(9)), { maxLength: 5 }), { minLength: size, maxLength: size }),
  );

/** Bellman and Ford. */
function distances(lists, start) {
  const best = lists.map((_, node) => (node === start ? 0 : Infinity));
  for (let round = 0; round < lists.length; round++) {
    lists.forEach((edges, from) => edges.forEach(([to, cost]) => (best[to] = Math.min(best[to], best[from] + cost))));
  }
  return best;
}

test('a stack visits in the order of recursion, and a queue level by level', () => {
  const property = fc.property(graphs, (lists) => {
    const deep = new Set();
    const descend = (node) => deep.has(node) || (deep.add(node), lists[node].forEach(([to]) => descend(to)));
    descend(0);
    const wide = new Set([0]);
    for (const node of wide) for (const [to] of lists[node]) wide.add(to);
    const search = createSearch(graphOf(lists));
    expect([...search.begin(0)]).toEqual([...wide]);
    search.frontier = 'stack';
    expect([...search.begin(0)]).toEqual([...deep]);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test('a priority search is cheapest with any estimate that is never too high', () => {
  const property = fc.property(graphs, fc.array(fc.nat(2), { minLength: 12 }), (lists, halves) => {
    const goal = lists.length - 1;
    const estimate = (node) => (Math.min(99, distances(lists, node)[goal]) * halves[node]) / 2;
    const search = createSearch(
      graphOf(lists.map((edges) => edges.map(([to, cost]) => [to, cost, estimate(to)]))),
      'priority',
    );
    const best = distances(lists, 0)[goal];
    expect([search.begin(0, goal).run(), search.cost()]).toEqual([best < Infinity, best]);
  });
  fc.assert(property, { seed: 2, numRuns: 300 });
});

test('on any grid, A* finds a cheapest path that cuts no corner', () => {
  const cells = fc.array(fc.constantFrom(0, Infinity, 0.25, 1, 1, 1, 3, 7), { minLength: 36, maxLength: 36 });
  const property = fc.property(
    cells,
    fc.constantFrom(1, 2, 4, 6, 36),
    fc.boolean(),
    fc.nat(35),
    fc.nat(35),
    (costs, width, diagonals, start, goal) => {
      const open = (x, y) => x >= 0 && x < width && costs[y * width + x] > 0 && costs[y * width + x] < Infinity;
      const lists = costs.map((_, cell) => {
        const [x, y] = [cell % width, Math.floor(cell / width)];
        return [-1, 0, 1]
          .flatMap((across) => [-1, 0, 1].map((down) => [across, down]))
          .filter(([a, d]) => open(x + a, y + d) && (a * d === 0 || (diagonals && open(x + a, y) && open(x, y + d))))
          .map(([a, d]) => [cell + d * width + a, Math.hypot(a, d) * costs[cell + d * width + a]]);
      });
      const search = createSearch(gridGraph({ width, height: 36 / width, costs, diagonals }), 'priority');
      const best = distances(lists, start)[goal];
      expect(search.begin(start, goal).run()).toBe(best < Infinity);
      const path = search.path();
      expect(path.length > 0).toBe(best < Infinity);
      if (best === Infinity) return;
      const walked = path.slice(1).reduce((sum, to, i) => sum + lists[path[i]].find(([cell]) => cell === to)[1], 0);
      expect([path[0], path.at(-1)]).toEqual([start, goal]);
      expect(walked).toBeCloseTo(best, 8);
      expect(search.cost()).toBeCloseTo(best, 8);
    },
  );
  fc.assert(property, { seed: 3, numRuns: 300 });
});

test.each([
  [false, 199 + 120],
  [true, 199],
])('on open ground, ties lead straight to the goal (diagonals: %s)', (diagonals, moves) => {
  const search = createSearch(gridGraph({ width: 200, height: 200, diagonals }), 'priority');
  search.begin(0, 120 * 200 + 199).run();
  expect([search.visits, search.path().length]).toEqual([moves + 1, moves + 1]);
});

test('it goes a node at a time, and sees edits to the grid when it begins again', () => {
  const costs = [1, 1, 1, 1];
  const search = createSearch(gridGraph({ width: 4, height: 1, costs }));
  expect([search.done, search.advance(), search.status(0)]).toEqual([true, null, 'unseen']);
  expect([search.begin(0, 3).advance(), search.run(1), search.visits]).toEqual([0, false, 2]);
  expect([1, 2, 3].map((cell) => search.status(cell))).toEqual(['visited', 'waiting', 'unseen']);
  const short = new Int32Array(2);
  expect([search.run(), search.writePath(short), [...short], search.parent(0), search.parent(3)]).toEqual([
    true,
    4,
    [0, 1],
    null,
    2,
  ]);
  costs[2] = 0;
  expect([search.begin(0, 3).run(), search.done, search.cost()]).toEqual([false, true, Infinity]);
});

test('a hierarchy is searched as it stands, however many children there are', () => {
  const world = createWorld({ capacity: 100, kernels: 'portable' });
  const search = createSearch(hierarchyGraph(world), 'stack');
  const [root, ...rest] = Array.from({ length: 100 }, () => world.id(world.spawn()));
  for (const id of rest.toReversed()) world.setParent(id, id === 100 ? 2 : root);
  expect([...search.begin(root)]).toEqual([1, 2, 100, ...rest.slice(1, -1)]);
  expect(search.path(100)).toEqual([1, 2, 100]);
});

test('bad nodes, costs and options are refused', () => {
  for (const edge of [[2], [0.5], [1, -1], [1, NaN], [1, 1, NaN]]) {
    expect(() =>
      createSearch(graphOf([[edge], []]))
        .begin(0)
        .run(),
    ).toThrow(/edge from 0/);
  }
  expect(() => createSearch(graphOf([[]])).begin(1)).toThrow(/start.*0 to 0/);
  expect(() => createSearch(graphOf([[]]), 'heap')).toThrow(/frontier/);
  expect(() => gridGraph({ width: 2, height: 2, costs: [1] })).toThrow(/4 numbers/);
  expect(() => gridGraph({ width: 1e6, height: 1e6 })).toThrow(/height/);
});

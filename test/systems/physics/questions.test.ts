import * as able from 'able-ecs';
import { expect, test } from 'vitest';
import { contactScene } from './contact-scenes.ts';

const { Collider, collisionPlugin, collisions, contacts, createWorld, defineSystem, Position } = able;
const { separations, spatialQuery } = able;

function inSystem(world, work) {
  world.addSystem(defineSystem('ask', () => work));
  world.step(0);
}

test('the nearest and the first on a ray are those of trying every circle, near and far', () => {
  const world = createWorld({ seed: 4 });
  const at = (range) => world.random.int(-range * 8, range * 8) / 8;
  const circles = Array.from({ length: 800 }, (_, i) => {
    const [x, y, radius] = [at(200) + (i % 3) * 4000, at(200), i % 97 ? 2 + (i % 5) : 60];
    return { x, y, radius, id: world.id(world.spawn(Position({ x, y }), Collider({ radius }))) };
  });
  const space = spatialQuery(world, Collider);
  const least = (measure) => Math.min(...circles.map(measure));
  let hits = 0;
  inSystem(world, () => {
    for (let i = 0; i < 300; i++) {
      const [x, y, toX, toY] = [at(i % 2 ? 250 : 20_000), at(i % 3 ? 250 : 5000), 4000 + at(4000), at(200)];
      const edge = (c) => Math.hypot(c.x - x, c.y - y) - c.radius;
      const nearest = space.nearest(x, y, Infinity);
      expect(edge(circles.find(({ id }) => id === nearest))).toBeCloseTo(least(edge), 5);

      const length = Math.hypot(toX - x, toY - y);
      const first = least((c) => {
        const along = ((c.x - x) * (toX - x) + (c.y - y) * (toY - y)) / length;
        const entry = along - Math.sqrt(c.radius ** 2 - (c.x - x) ** 2 - (c.y - y) ** 2 + along ** 2);
        return edge(c) < 0 ? 0 : entry >= 0 && entry <= length ? entry : Infinity;
      });
      expect(space.ray(x, y, toX, toY)?.distance ?? Infinity).toBeCloseTo(first, 3);
      if (first < Infinity) hits++;
    }
  });
  expect(hits).toBeGreaterThan(100);
});

test.each([2, 4, 6, 8, 10, 12])('a tie falls the same way however many questions came before: seed %i', (seed) => {
  const { world, place } = contactScene(able, seed);
  const busy = spatialQuery(world, Collider);
  for (let i = 0; i < 60; i++) {
    const [{ x, y }, to] = [place(), place()];
    const questions = [
      (space) => space.nearest(x, y, i % 2 ? Infinity : 60),
      (space) => ({ ...space.ray(x, y, to.x, i % 2 ? y : to.y) }),
    ];
    for (const ask of questions) expect(ask(busy)).toEqual(ask(spatialQuery(world, Collider)));
  }
});

test('between steps each question sees a write to a column, and so does a query that a system makes anew', () => {
  const world = createWorld();
  const ids = Array.from({ length: 200 }, (_, i) =>
    world.id(world.spawn(Collider({ radius: 1 }), Position({ x: i * 9 }))),
  );
  const { y } = world.store(Position);
  const space = spatialQuery(world, Collider);
  const follow = (ask) => {
    for (const id of ids.slice(0, 5)) {
      y[id] = 5000;
      for (let i = 0; i < 10; i++) expect(ask().nearest(900, 6000, Infinity)).toBe(id);
      y[id] = 0;
    }
  };
  follow(() => space);
  inSystem(world, () => follow(() => spatialQuery(world, Collider)));
});

function row() {
  const world = createWorld();
  collisionPlugin(world);
  const ids = [0, 5, 10, 15].map((x) => world.id(world.spawn(Collider({ radius: 3 }), Position({ x }))));
  const ended = separations(world, Collider, Collider);
  world.step(1 / 60);
  return { world, ids, ended };
}

test.each([
  ['contacts', ({ world }) => contacts(world, Collider, Collider)],
  ['collisions', ({ world }) => collisions(world, Collider, Collider)],
  ['area hits', ({ world }) => spatialQuery(world, Collider).inBox(10, 0, 12, 2)],
  [
    'separations',
    ({ world, ids, ended }) => {
      for (const id of ids) world.set(id, Position, { y: id * 100 });
      world.step(1 / 60);
      return ended;
    },
  ],
])('a loop over %s can keep what it gets, nest, and end early', (_, make) => {
  const query = make(row());
  const all = [...query];
  expect(new Set(all.map((one) => JSON.stringify(one))).size).toBe(3);
  const [abandoned, seen] = [query[Symbol.iterator](), []];
  expect(abandoned.next().value).toEqual(all[0]);
  for (const outer of query) {
    const [head] = query;
    seen.push([outer, head, [...query]]);
  }
  expect(seen).toEqual(all.map((outer) => [outer, all[0], all]));
  expect([...abandoned]).toEqual(all.slice(1));
  const { done, value } = abandoned.next();
  expect([done, value]).toEqual([true, undefined]);
});

test('a loop over an area can ask for another, and forEach can run within itself', () => {
  const { world, ids } = row();
  const space = spatialQuery(world, Collider);
  const counts = [];
  for (const id of space.inBox(0, 0, 99, 2)) counts.push(space.inCircle(world.get(id, Position).x, 0, 3).count);
  expect(counts).toEqual([2, 3, 3, 2]);

  const firsts = [];
  contacts(world, Collider, Collider).forEach((_a, _b, contact) => {
    contacts(world, Collider, Collider).forEach(() => {});
    firsts.push(contact.a);
  });
  expect(firsts).toEqual(ids.slice(0, 3));
});

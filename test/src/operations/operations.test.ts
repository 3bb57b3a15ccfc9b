import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  createWorld,
  defineComponent,
  defineKernel,
  defineOperation,
  definePairOperation,
  definePrefab,
  f32,
} from 'able-ecs';

const Body = defineComponent('Body', { length: f32() });
const HasWings = defineComponent('HasWings');
const Divable = defineComponent('Divable');
const Circle = defineComponent('Circle', { radius: f32() }, { requires: [Body] });
const Square = defineComponent('Square', { side: f32() }, { requires: [Body] });
const Star = defineComponent('Star');

const says = (word) => () => () => word;
const code = (name) => expect.objectContaining({ code: name });

const area = defineOperation<number, [scale: number]>('area', (on) => [
  on([Circle], (world) => (id, scale) => 3 * world.get(id, Circle).radius ** 2 * scale),
  on(
    [Square],
    (world) => (id, scale) => world.get(id, Square).side ** 2 * scale,
    (world, squares) => {
      const { side } = world.store(Square);
      return (results, scale) => {
        for (const id of squares) results[id] = side[id] * side[id] * scale;
      };
    },
  ),
]);

describe('operations', () => {
  test('run on one entity or on all, and their entities are a query', () => {
    const world = createWorld({ capacity: 8 });
    const circle = world.spawn(Circle({ radius: 2 }));
    const star = world.spawn(Star);
    world.spawn(Square({ side: 3 }));
    const areaOf = area.bind(world);
    expect(area.bind(world)).toBe(areaOf);
    expect(areaOf(circle, 2)).toBe(24);
    expect([...areaOf.query]).toEqual([1, 3]);
    expect([areaOf.supports(circle), areaOf.supports(star), areaOf.supports(null)]).toEqual([true, false, false]);
    expect(() => areaOf(star, 1)).toThrow(/area to entity 2, which has Star: no case applies/);
    const results = new Float32Array(4);
    areaOf.all(results, 10);
    expect([...results]).toEqual([0, 120, 0, 90]);
    expect(() => areaOf.all(new Float32Array(3), 1)).toThrow(/each id up to 3/);
  });

  test('pass over despawned entities of a pool', () => {
    const world = createWorld({ capacity: 8 });
    const Ball = definePrefab('Ball', [Circle], { pool: 4 });
    const balls = [world.spawn(Ball), world.spawn(Ball)];
    expect(area.bind(world).query.count).toBe(2);
    world.despawn(balls[0]);
    expect([...area.bind(world).query]).toEqual([2]);
  });

  test('extending leaves the original alone', () => {
    const world = createWorld({ capacity: 8 });
    const star = world.spawn(Star);
    expect(area.extend((on) => [on([Star], says(5))]).bind(world)(star, 1)).toBe(5);
    expect(area.bind(world).supports(star)).toBe(false);
    expect(() => area.extend((on) => [on([Circle, Body], says(0))])).toThrow(/ask for the same/);
  });

  test('overlapping cases need a case for both, unless they are exclusive', () => {
    const overlapping = (on) => [on([Body, HasWings], says('fly')), on([Body, Divable], says('dive'))];
    expect(() => defineOperation('go', overlapping)).toThrow(/Add a case for \[Body, HasWings, Divable\]/);
    const world = createWorld({ capacity: 8 });
    const penguin = world.spawn(Body, HasWings, Divable);
    const go = defineOperation('go', (on) => [...overlapping(on), on([Divable, HasWings, Body], says('both'))]);
    expect(go.bind(world)(penguin)).toBe('both');
    const either = defineOperation('go', overlapping, { exclusive: [HasWings, Divable] });
    expect(() => either.bind(world)(penguin)).toThrow(code('AMBIGUOUS_OPERATION'));
  });

  test('a tie between unrelated cases is refused before anything runs', () => {
    const world = createWorld({ capacity: 8 });
    world.spawn(Circle({ radius: 1 }));
    const both = world.spawn(Circle, Square);
    const results = new Float32Array(9);
    expect(() => area.bind(world)(both, 1)).toThrow(/\[Circle\] and \[Square\] both apply/);
    expect(() => area.bind(world).all(results, 1)).toThrow(code('AMBIGUOUS_OPERATION'));
    expect(results[1]).toBe(0);
    world.disable(both, Square);
    expect(area.bind(world)(both, 1)).toBe(0);
  });

  test('a prefab beats its parts, and a component beats what it requires', () => {
    const Ball = definePrefab('Ball', [Circle]);
    const world = createWorld({ capacity: 8 });
    const nameOf = defineOperation('name', (on) => [
      on([], says('thing')),
      on([Ball], says('ball')),
      on([Body], says('body')),
      on([Circle], says('circle')),
    ]).bind(world);
    const entities = [world.spawn(), world.spawn(Body), world.spawn(Circle), world.spawn(Ball)];
    expect(entities.map((one) => nameOf(one))).toEqual(['thing', 'body', 'circle', 'ball']);
  });

  test.each(['simd', 'portable'])('a %s kernel runs only where its case wins', (kernels) => {
    const kernel = defineKernel('grow', { body: Body }, ({ body }, { dt }) => body.length.set(body.length.add(dt)));
    const world = createWorld({ capacity: 100, kernels });
    const grow = defineOperation('grow', (on) => [
      on([Body], says(undefined), kernel),
      on([Body, HasWings, Divable], says(undefined)),
    ]).bind(world);
    const entities = [world.spawn(Body), world.spawn(Body, HasWings), world.spawn(Body, HasWings, Divable)];
    grow.all(null, 2);
    expect(entities.map((one) => world.get(one, Body).length)).toEqual([2, 2, 0]);
  });

  test('an entity that a case changes or ends is not visited again', () => {
    const world = createWorld({ capacity: 8 });
    const visits = [];
    const visit = defineOperation('visit', (on) => [
      on([Star], () => (id) => {
        visits.push(id);
        world.remove(id, Star);
        world.despawn(2);
      }),
      on([], () => (id) => visits.push(id)),
    ]).bind(world);
    world.spawn(Star);
    world.spawn();
    visit.all(null);
    expect(visits).toEqual([1]);
  });

  test('the winner is the case that contains every other that applies', () => {
    const tags = [Body, HasWings, Divable, Star];
    const listOf = (mask) => tags.filter((_, bit) => mask & (1 << bit));
    const property = fc.property(fc.uniqueArray(fc.nat(15), { maxLength: 6 }), (masks) => {
      const define = () => defineOperation('pick', (on) => masks.map((mask) => on(listOf(mask), says(mask))));
      if (masks.some((a) => masks.some((b) => a & b && !masks.includes(a | b)))) {
        expect(define).toThrow();
        return;
      }
      const world = createWorld({ capacity: 16, kernels: 'portable' });
      const pick = define().bind(world);
      const expected = [];
      for (let has = 0; has < 16; has++) {
        const entity = world.spawn(...listOf(has));
        const applying = masks.filter((mask) => (mask & has) === mask);
        const winner = applying.find((mask) => applying.every((other) => (other & mask) === other));
        if (winner === undefined) {
          expect(() => pick(entity)).toThrow(code(applying.length ? 'AMBIGUOUS_OPERATION' : 'UNSUPPORTED_OPERATION'));
          world.despawn(entity);
        } else {
          expect(pick(entity)).toBe((expected[world.id(entity)] = winner));
        }
      }
      const results = [];
      pick.all(results);
      expect(results).toEqual(expected);
    });
    fc.assert(property, { seed: 3, numRuns: 150 });
  });
});

describe('operations on pairs', () => {
  const cases = (on) => [on([Circle], [Circle], says(0)), on([Circle], [Square], () => (a, b, k) => (a - b) * k)];

  test('serve the other order only when symmetric, and name both of an unsupported pair', () => {
    const world = createWorld({ capacity: 8 });
    const [circle, square] = [world.spawn(Circle), world.spawn(Square)];
    const bound = (symmetric) => definePairOperation('gap', cases, { symmetric }).bind(world);
    expect(bound(false)(circle, square, 3)).toBe(-3);
    expect(bound(false).supports(square, circle)).toBe(false);
    expect(bound(true)(square, circle, 3)).toBe(-3);
    expect(bound((gap) => -gap)(square, circle, 3)).toBe(3);
    expect(() => bound(false)(square, circle, 1)).toThrow(/entity 2, which has Body, Square, and entity 1, .* Circle/);
    const extended = definePairOperation('gap', cases, { symmetric: true }).extend((on) => [
      on([Star], [Square], says(7)),
    ]);
    expect(extended.bind(world)(square, world.spawn(Star))).toBe(7);
  });

  test('refuse cases that are each more specific on one side', () => {
    const crossed = (on) => [on([Circle], [Body], says(1)), on([Body], [Square], says(2))];
    expect(() => definePairOperation('hit', crossed)).toThrow(code('AMBIGUOUS_OPERATION'));
    expect(() => definePairOperation('hit', (on) => [...crossed(on), on([Circle], [Square], says(3))])).not.toThrow();
  });
});

describe('a set-up that binds its own operation', () => {
  test('can recurse over a tree, on one entity or on pairs', () => {
    const total = defineOperation<number>('total', (on) => [
      on([Body], (world) => {
        const totalOf = total.bind(world);
        return (id) => world.children(id).reduce((sum, child) => sum + totalOf(child), world.get(id, Body).length);
      }),
    ]);
    const touches = definePairOperation<boolean>('touches', (on) => [
      on([Body], [Body], (world) => {
        const touch = touches.bind(world);
        return (a, b) => a === b || world.children(a).some((child) => touch(child, b));
      }),
    ]);
    const world = createWorld({ capacity: 4, kernels: 'portable' });
    const [root, branch, leaf] = [1, 2, 4].map((length) => world.spawn(Body({ length })));
    world.setParent(branch, root);
    world.setParent(leaf, branch);
    expect(total.bind(world)(root)).toBe(7);
    expect([touches.bind(world)(root, leaf), touches.bind(world)(leaf, root)]).toEqual([true, false]);
  });

  test('cannot call it yet, and fails in the same way at each try', () => {
    const eager = defineOperation('eager', (on) => [on([], (world) => eager.bind(world)(world.spawn()))]);
    const world = createWorld({ capacity: 4, kernels: 'portable' });
    for (let i = 0; i < 2; i++) expect(() => eager.bind(world)).toThrow(code('WORLD_BUSY'));
  });
});

test('an error tells when the capability is there, but disabled', () => {
  const world = createWorld({ capacity: 4, kernels: 'portable' });
  const tile = world.spawn(Square);
  world.disable(tile, Square);
  expect(() => area.bind(world)(tile, 1)).toThrow('which has Body, Square (disabled):');
});

import { expect, onTestFinished, test } from 'vitest';
import {
  Acceleration,
  ArcadeBody,
  arcadePlugin,
  attachTo,
  Collider,
  collisions,
  contacts,
  createWorld,
} from 'able-ecs';
import { Position, Solid, transformPlugin, tween, tweenPlugin, Velocity } from 'able-ecs';
import { dice, seeds } from './dice.ts';

function arena(gravity) {
  const world = createWorld({ capacity: 400, kernels: 'portable' });
  onTestFinished(() => world.destroy());
  arcadePlugin(world, { gravity });
  const wall = (x, y, width, height, ...more) =>
    world.spawn(Solid, Position({ x, y }), Collider({ width, height }), ...more);
  return { world, wall, at: (entity) => world.get(entity, Position) };
}

/** A closed room with thin walls and its floor at y = 0, and bodies of all sizes and masses apart in it. */
function room(seed, gravity, bounceOf, paces) {
  const { between, pick, inAnyOrder, stepLength } = dice(seed);
  const { world, wall, at } = arena(gravity);
  const [columns, rows, dt, pace] = [pick([1, 3, 6]), pick([3, 6]), stepLength(), pick(paces)];
  const [width, height] = [columns * 20, rows * 20 + 60];
  for (const x of [-1, width + 1]) wall(x, -height / 2, 2, height + 4);
  for (const y of [1, -height - 1]) wall(width / 2, y, width + 4, 2);
  const [kinds, spread] = [pick([[0], [1], [0, 1]]), pick([1, 3, 30])];
  const bodies = inAnyOrder(Array.from({ length: columns * rows }), (_, i) => {
    const [half, mass, isRound] = [between(5, 9), spread ** between(0, 1), pick(kinds)];
    const id = world.spawn(
      Solid,
      ArcadeBody({ mass, bounce: bounceOf(pick) }),
      Collider(isRound ? { radius: half } : { width: half * 2, height: half * 2 }),
      Position({ x: (i % columns) * 20 + 10, y: -Math.floor(i / columns) * 20 - 30 }),
      Velocity({ x: between(-pace, pace), y: between(-pace, pace) }),
    );
    return { id, mass, half, box: isRound ? 0 : half, radius: isRound ? half : 0 };
  });
  /** A velocity is that of the middle of its step. */
  const energy = () =>
    bodies.reduce((sum, { id, mass }) => {
      const { x, y } = world.get(id, Velocity);
      return sum + mass * ((x * x + (y + (gravity * dt) / 2) ** 2) / 2 - gravity * at(id).y);
    }, 0);
  function deepest() {
    const placed = bodies.map((body) => ({ ...body, ...at(body.id) }));
    let most = 0;
    for (const [i, a] of placed.entries()) {
      if (a.x < a.half - 0.01 || a.x > width - a.half + 0.01 || a.y > 0.01 - a.half || a.y < a.half - height - 0.01)
        return Infinity;
      for (const b of placed.slice(0, i)) {
        const [x, y] = [a.x - b.x, a.y - b.y].map((apart) => Math.abs(apart) - a.box - b.box);
        most = Math.max(most, a.radius + b.radius - (x > 0 && y > 0 ? Math.hypot(x, y) : Math.max(x, y)));
      }
    }
    return most;
  }
  return { world, dt, bodies, energy, deepest, at };
}

test.each(seeds(24))('the energy of a room never rises, and its bodies stay in it and apart (seed %i)', (seed) => {
  const { world, dt, energy, deepest } = room(
    seed,
    seed % 2 ? 900 : 0,
    (pick) => (seed % 4 < 2 ? 1 : pick([0, 0.6, 1])),
    [50, 300, 5000],
  );
  let [least, rise, depth] = [energy(), 0, 0];
  const first = least;
  for (let step = 0; step < 120; step++) {
    world.step(dt);
    const now = energy();
    [least, rise, depth] = [Math.min(least, now), Math.max(rise, (now - least) / first), Math.max(depth, deepest())];
  }
  expect(rise).toBeLessThan(0.005);
  expect(depth).toBeLessThan(4.5);
  if (seed % 4 === 0) expect(least / first).toBeGreaterThan(0.9);
});

test.each(seeds(6))('a heap of bodies that lose at each bounce comes to rest (seed %i)', (seed) => {
  const { world, dt, bodies, deepest, at } = room(seed, 900, (pick) => pick([0, 0.3, 0.6]), [100]);
  for (const { id } of bodies) world.set(id, ArcadeBody, { friction: 0.3 });
  for (let time = 0; time < 5; time += dt) world.step(dt);
  const before = bodies.map(({ id }) => at(id));
  for (let time = 0; time < 0.5; time += dt) world.step(dt);
  const drift = Math.max(...bodies.map(({ id }, i) => Math.hypot(at(id).x - before[i].x, at(id).y - before[i].y)));
  expect(drift).toBeLessThan(1);
  expect(deepest()).toBeLessThan(1);
});

test.each(seeds(24))('a bounce of 1 keeps its height, and a lesser one comes to rest (seed %i)', (seed) => {
  const { between, pick, stepLength } = dice(seed);
  const [gravity, height, dt, isOnCrate] = [between(600, 2000), between(60, 300), stepLength(), seed % 3 === 0];
  const { world, wall, at } = arena(seed % 3 === 1 ? 0 : gravity);
  wall(0, isOnCrate ? 35 : 15, 400, 20);
  const [lively, dull] = [1, pick([0.2, 0.55, 0.7])].map((bounce, i) => {
    if (isOnCrate) world.spawn(ArcadeBody, Solid, Collider({ width: 20, height: 20 }), Position({ x: i * 50, y: 15 }));
    const more = seed % 3 === 1 ? [Acceleration({ y: gravity })] : [];
    return world.spawn(
      ArcadeBody({ bounce }),
      Solid,
      Collider({ radius: 5 }),
      Position({ x: i * 50, y: -height }),
      ...more,
    );
  });
  const heights = [];
  for (let time = 0; time < 8; time += dt) {
    world.step(dt);
    heights.push((world.get(lively, Velocity).y + (gravity * dt) / 2) ** 2 / (2 * gravity) - at(lively).y);
  }
  expect(Math.max(...heights) / Math.min(...heights)).toBeLessThan(1.001);
  expect([at(dull).y, world.get(dull, Velocity).y]).toEqual([expect.closeTo(0), expect.closeTo(0)]);
});

test.each(seeds(24))('bodies in a line keep their order at any speed (seed %i)', (seed) => {
  const { between, pick, inAnyOrder, stepLength } = dice(seed);
  const { world, at } = arena(0);
  const [count, dt, pace, axis] = [pick([3, 6, 40]), stepLength(), pick([1200, 12_000, 200_000]), pick(['x', 'y'])];
  const shape = pick([{ radius: 5 }, { width: 10, height: 10 }]);
  if (seed % 2)
    for (const end of [-30, count * 30])
      world.spawn(Solid, Collider({ width: 2, height: 2 }), Position({ [axis]: end }));
  const line = inAnyOrder(Array.from({ length: count }), (_, i) =>
    world.spawn(
      ArcadeBody({ mass: pick([1, 1, 0.1, 20]), bounce: pick([0, 0, 1]) }),
      Solid,
      Collider(shape),
      Position({ [axis]: i * 30 + between(-10, 10) }),
      Velocity({ [axis]: i === 0 ? pace : pick([0, 0, between(-pace, pace)]) }),
    ),
  );
  for (let step = 0; step < 20; step++) {
    world.step(dt);
    const places = line.map((one) => at(one)[axis]);
    expect(Math.min(...places.slice(1).map((place, i) => place - places[i]))).toBeGreaterThan(7.4);
  }
});

test.each(seeds(24))('a row that is pushed against a wall stops there, with what rides on it (seed %i)', (seed) => {
  const { between, pick, inAnyOrder, stepLength } = dice(seed);
  const { world, wall, at } = arena(seed % 2 ? 900 : 0);
  const [count, dt, way] = [pick([2, 5, 12, 25]), stepLength(), pick([1, -1])];
  const end = count * 24 + 10;
  wall(0, 20, 9000, 20);
  wall(way * end, 0, 20, 400);
  const crate = (x, y, mass) =>
    world.spawn(ArcadeBody({ mass }), Solid, Collider({ width: 20, height: 20 }), Position({ x, y }));
  const row = inAnyOrder(Array.from({ length: count }), (_, i) =>
    crate(way * i * 24, 0, i === 0 ? pick([4, 100]) : between(0.2, 4)),
  );
  const hat = seed % 2 ? crate(0, -20, 1) : null;
  const speed = way * between(200, 600);
  world.step(dt);
  let deepest = 0;
  for (let time = 0; time < 2; time += dt) {
    world.set(row[0], Velocity, { x: speed });
    world.step(dt);
    deepest = Math.max(deepest, ...row.slice(1).map((one, i) => 20 - way * (at(one).x - at(row[i]).x)));
  }
  expect(deepest).toBeLessThan(0.1);
  expect(way * at(row[0]).x).toBeCloseTo(end - count * 20, 0);
  if (hat) expect([at(hat).x, at(hat).y]).toEqual([expect.closeTo(at(row[0]).x, 0), expect.closeTo(-20)]);
});

test('a moving wall shoves a row along, and cannot press it into itself', () => {
  const { world, wall, at } = arena(0);
  wall(-30, 0, 20, 100, Velocity({ x: 120 }));
  wall(110, 0, 20, 100);
  const row = [0, 25, 50].map((x) =>
    world.spawn(ArcadeBody, Solid, Collider({ width: 20, height: 20 }), Position({ x })),
  );
  for (let step = 0; step < 34; step++) world.step(1 / 60);
  expect(row.map((one) => at(one).x)).toEqual([50, 70, 90].map((x) => expect.closeTo(x, 0)));
});

test.each(seeds(8))('a crowd records every pair that overlaps (seed %i)', (seed) => {
  const { world, dt, bodies, at } = room(seed, seed % 2 ? 900 : 0, () => 1, [200]);
  for (const { id } of bodies.filter((_, i) => i % 3 === 0)) world.remove(id, Solid);
  const zone = world.spawn(Collider({ width: 30, height: 30 }), Position({ x: 10, y: -20 }));
  const touches = contacts(world, Collider, Collider);
  const shapes = [...bodies, { id: zone, box: 15, radius: 0 }];
  for (let step = 0; step < 40; step++) {
    world.step(dt);
    const found = new Set([...touches].flatMap(({ a, b }) => [`${a} ${b}`, `${b} ${a}`]));
    const placed = shapes.map((shape) => ({ ...shape, ...at(shape.id) }));
    const wrong = placed.flatMap((a, i) =>
      placed.slice(0, i).filter((b) => {
        const [x, y] = [a.x - b.x, a.y - b.y].map((apart) => Math.abs(apart) - a.box - b.box);
        const gap = (x > 0 && y > 0 ? Math.hypot(x, y) : Math.max(x, y)) - a.radius - b.radius;
        return gap < -0.01 && !found.has(`${world.id(a.id)} ${world.id(b.id)}`);
      }),
    );
    expect(wrong).toEqual([]);
  }
});

test.each(seeds(12))('a child carries and touches in the step in which its parent moves (seed %i)', (seed) => {
  const { between, stepLength } = dice(seed);
  const { world, wall, at } = arena(900);
  const plugins = [transformPlugin, tweenPlugin];
  for (const plugin of seed % 2 ? plugins : plugins.toReversed()) plugin(world);
  const [dt, speed, way] = [stepLength(), between(100, 400), ['velocity', 'tween', 'body'][seed % 3]];
  wall(0, 10, 9000, 10);
  const cart = world.spawn(Velocity, ...(way === 'body' ? [ArcadeBody, Collider({ width: 10, height: 10 })] : []));
  const mast = attachTo(world, world.spawn(), cart, { y: -4 });
  attachTo(world, world.spawn(Solid({ oneWay: seed % 2 === 0 }), Collider({ width: 60, height: 4 })), mast, { y: -2 });
  const sensor = attachTo(world, world.spawn(Collider({ width: 10, height: 10 })), mast, { x: 40, y: -50 });
  const rider = world.spawn(ArcadeBody, Collider({ width: 10, height: 10 }), Position({ x: 20, y: -13 }));
  world.spawn(Collider({ width: 10, height: 10 }), Position({ x: 150, y: -54 }));
  const hits = collisions(world, Collider, Collider);
  world.step(dt);
  if (way === 'tween') tween(world, cart, Position, { x: speed * 5 }, { seconds: 5 });
  else world.set(cart, Velocity, { x: speed });
  for (let isThere = false; !isThere;) {
    world.step(dt);
    isThere = at(cart).x > 100;
    expect([at(rider).x - at(cart).x, at(rider).y]).toEqual([expect.closeTo(20), expect.closeTo(-13)]);
    expect([...hits].some(({ a, b }) => a === world.id(sensor) || b === world.id(sensor))).toBe(isThere);
  }
});

test('a child is not swept along a jump of its parent, nor through a wall that stops it', () => {
  const { world, wall } = arena(0);
  transformPlugin(world);
  wall(300, 0, 2, 20);
  const cart = world.spawn(ArcadeBody, Collider({ radius: 5 }));
  attachTo(world, world.spawn(Collider({ radius: 2 })), cart, { y: -50 });
  for (const x of [100, 400]) world.spawn(Collider({ radius: 2 }), Position({ x, y: -50 }));
  world.set(cart, Position, { x: 200 });
  world.set(cart, Velocity, { x: 60_000 });
  world.step(1 / 60);
  expect([...contacts(world, Collider, Collider)]).toHaveLength(1);
});

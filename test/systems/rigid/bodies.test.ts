import {
  ArcadeBody,
  arcadePlugin,
  attachTo,
  Circle,
  Collider,
  collisions,
  contacts,
  createWorld,
  defineComponent,
  definePrefab,
  Gravity,
  LocalTransform,
  Polygon,
  Position,
  Rectangle,
  Rotation,
  Scale,
  separations,
  Solid,
  spatialQuery,
  Spin,
  Square,
  Velocity,
} from 'able-ecs';
import { polygonArea } from 'able-ecs/extend';
import { applyImpulse, Force, RigidBody, rigidPlugin } from 'able-ecs/rigid';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { convexParts } from '../../../systems/rigid/convex-parts.ts';
import { DT, engine, near, yard } from './yard.ts';

const Tag = defineComponent('Tag', {});
const CUP = [-60, -60, -40, -60, -40, -10, 40, -10, 40, -60, 60, -60, 60, 0, -60, 0];

describe('motion', () => {
  test('a body falls by g t² / 2, lands, and falls asleep', () => {
    const { world, run, crate, at } = yard();
    const box = crate(0, -500);
    run(30);
    expect([at(box).y, world.get(box, Velocity).y]).toEqual([near(-500 + 112.5, 1.5), near(450)]);
    run(240);
    expect([at(box).y, world.get(box, RigidBody)]).toMatchObject([near(-25), { asleep: true, mass: 1 }]);
  });

  test.each([
    [Position, { y: -200 }],
    [Velocity, { y: -400 }],
    [Rotation, { angle: 0.6 }],
    [Spin, { speed: 20 }],
  ])('a write wakes a sleeping body (%#)', (component, values) => {
    const { world, run, crate, at } = yard();
    const box = crate(0, -25);
    run(200);
    world.set(box, component, values);
    run(8);
    expect([world.get(box, RigidBody).asleep, at(box).y < -26]).toEqual([false, true]);
  });

  test.each([
    ['is despawned', (world, floor) => world.despawn(floor)],
    ['is disabled', (world, floor) => world.disable(floor)],
    ['is moved', (world, floor) => world.set(floor, Position, { y: 900 })],
    ['shrinks', (world, floor) => world.set(floor, Rectangle, { width: 2 })],
    ['leaves its layer', (world, floor) => world.set(floor, Collider, { mask: 2 })],
    ['becomes a sensor', (world, floor) => world.set(floor, RigidBody, { sensor: true })],
  ])('a sleeping stack falls when its floor %s', (_, change) => {
    const { world, floor, run, crate, at } = yard();
    const top = [crate(300, -25), crate(300, -75)][1];
    run(200);
    change(world, floor);
    run(40);
    expect(at(top).y).toBeGreaterThan(50);
  });

  test('a pooled body is gone once it is despawned, and comes back new', () => {
    const { world, run, crate, at } = yard();
    const Block = definePrefab('Block', [RigidBody, Square({ side: 50 })], { pool: 1 });
    const [block, box] = [world.spawn(Block, Position({ y: -25 })), crate(0, -75)];
    run(20);
    world.despawn(block);
    run(40);
    const again = world.spawn(Block, Position({ y: -200 }));
    run(60);
    expect([at(box).y, at(again).y]).toEqual([near(-25), near(-75)]);
  });

  test('a change of gravity wakes it', () => {
    const { world, run, crate, at } = yard();
    const box = crate(0, -25);
    run(200);
    world.resource(Gravity).y = -900;
    run(30);
    expect(at(box).y).toBeLessThan(-100);
  });

  test('bounce, friction and damping follow their formulas', () => {
    const { world, run, crate, at } = yard();
    const ball = world.spawn(
      RigidBody({ bounce: 0.5, gravityScale: 0 }),
      Circle({ radius: 10 }),
      Position({ x: -500, y: -50 }),
      Velocity({ y: 400 }),
    );
    const slider = crate(0, -25, Velocity({ x: 300 }), RigidBody({ friction: 0.125 }));
    const drifter = crate(
      0,
      -900,
      Velocity({ x: 100 }),
      Spin({ speed: 4 }),
      RigidBody({ gravityScale: 0, damping: 1, spinDamping: 2 }),
    );
    run(60);
    expect(world.get(ball, Velocity).y).toEqual(near(-200));
    expect([world.get(drifter, Velocity).x, world.get(drifter, Spin).speed]).toEqual([
      near(100 / Math.E),
      near(4 / Math.E ** 2, 0.03),
    ]);
    run(60);
    expect(at(slider).x).toEqual(near(300 ** 2 / (2 * 0.25 * 900), 5));
  });

  test('forces and impulses act by its mass, and turn it when off centre', () => {
    const { world, run, crate } = yard({ gravity: 0 });
    const heavy = RigidBody({ density: 2 });
    const [pushed, kicked, upright] = [
      crate(0, -200, heavy, Force({ x: 100, torque: 2500 })),
      crate(0, -400, heavy),
      crate(0, -600, RigidBody({ upright: true })),
    ];
    applyImpulse(world, kicked, 100, 0, 0, -425);
    applyImpulse(world, upright, 100, 0, 0, -625);
    run(60);
    const inertia = (2 * 50 ** 2) / 6;
    const motion = (body) => [world.get(body, Velocity).x, world.get(body, Spin).speed];
    expect(motion(pushed)).toEqual([near(50, 0.01), near(2500 / inertia, 0.01)]);
    expect(motion(kicked)).toEqual([near(50, 0.01), near(2500 / inertia, 0.01)]);
    expect(motion(upright)).toEqual([near(100, 0.01), 0]);
    world.remove(pushed, Force);
    run(10);
    expect(motion(pushed)[0]).toEqual(near(50, 0.01));
  });

  test.each(['fixed', 'dynamic', 'kinematic'])('a continuous body does not skip a thin %s wall', (kind) => {
    const { world, run, at } = yard({ gravity: 0 });
    const wall = world.spawn(
      RigidBody({ kind, density: 100 }),
      Rectangle({ width: 2, height: 200 }),
      Position({ x: 500, y: -300 }),
    );
    const bullet = world.spawn(
      RigidBody({ continuous: true }),
      Circle({ radius: 3 }),
      Position({ y: -300 }),
      Velocity({ x: 12_000 }),
    );
    run(10);
    expect(at(bullet).x).toBeLessThan(at(wall).x);
  });

  test.each(['velocity', 'writes', 'parent'])('a kinematic platform moved by %s carries its load', (way) => {
    const { world, run, crate, at } = yard();
    const lift = world.spawn(
      RigidBody({ kind: 'kinematic' }),
      Rectangle({ width: 200, height: 10 }),
      Position({ y: -200 }),
    );
    const box = crate(0, -230);
    const mover = way === 'parent' ? world.spawn(Position({ y: -200 })) : lift;
    if (way === 'parent') attachTo(world, lift, mover);
    run(200);
    if (way !== 'writes') world.add(mover, Velocity({ x: 60, y: -60 }));
    run(120, (step) => way === 'writes' && world.set(lift, Position, { x: step + 1, y: -201 - step }));
    expect([at(lift).x, at(box).x, at(box).y]).toEqual([near(120), near(118, 5), near(-350, 1.5)]);
  });
});

describe('shapes', () => {
  test('a concave polygon holds a ball in its hollow, and weighs by its area', () => {
    const { world, run, at } = yard();
    const cup = world.spawn(RigidBody, Polygon({ points: CUP }));
    const ball = world.spawn(RigidBody, Circle({ radius: 10 }), Position({ y: -150 }));
    run(120);
    expect([at(ball).y, world.get(cup, RigidBody).mass]).toEqual([
      near(-20, 1),
      near((120 * 60 - 80 * 50) / 2500, 1e-4),
    ]);
  });

  test('the parts of any star are convex, and have its area', () => {
    const stars = fc.array(fc.integer({ min: 5, max: 100 }), { minLength: 3, maxLength: 30 });
    const law = fc.property(stars, fc.constantFrom(1, -1), (radii, way) => {
      const turn = (way * 2 * Math.PI) / radii.length;
      const ring = radii.flatMap((radius, i) => [radius * Math.cos(i * turn), radius * Math.sin(i * turn)]);
      const parts = convexParts(ring);
      expect(parts.reduce((sum, part) => sum + polygonArea(part), 0)).toBeCloseTo(polygonArea(ring), 1);
      for (const part of parts) {
        for (let i = 0; i < part.length; i += 2) {
          const [ax, ay, bx, by, cx, cy] = [...part, ...part].slice(i);
          expect((bx - ax) * (cy - by) - (by - ay) * (cx - bx)).toBeGreaterThanOrEqual(0);
        }
      }
    });
    fc.assert(law, { seed: 1, numRuns: 60 });
  });

  test('no polygon upsets Rapier, however thin, far off or tangled', () => {
    const { world, run } = yard();
    const number = fc.oneof(fc.integer({ min: -3, max: 3 }), fc.double({ min: -1e-3, max: 1e-3, noNaN: true }));
    const rings = fc.array(fc.tuple(number, number), { maxLength: 9 });
    const law = fc.property(rings, fc.constantFrom(0.1, 10, 1e4), fc.constantFrom(0, 1e7), (ring, size, offset) => {
      const body = world.spawn(RigidBody, Polygon({ points: ring.flat().map((value) => value * size + offset) }));
      run(1);
      expect(world.get(body, RigidBody).mass).toBeGreaterThan(0);
      world.despawn(body);
    });
    fc.assert(law, { seed: 1, numRuns: process.env.SOAK ? 20_000 : 200 });
  });

  test("scale, a collider's own size and odd shapes all count", () => {
    const { world, run, at } = yard();
    const shapes = [
      [15, Square({ side: 10 }), Scale({ x: -5, y: 3 })],
      [10, Circle({ radius: 20 }), Scale({ x: 2, y: 0.5 })],
      [19, Circle({ radius: 90 }), Collider({ width: 60, height: 30, radius: 5, offsetY: 4 })],
      [0, Polygon({ points: [-20, 0, 20, 0] })],
    ];
    const bodies = shapes.map(([, ...parts], i) => world.spawn(RigidBody, Position({ x: i * 300, y: -40 }), ...parts));
    const bare = world.spawn(RigidBody, Polygon);
    run(90);
    expect(bodies.map((body) => -at(body).y)).toEqual(shapes.map(([height]) => near(height, 1)));
    expect(at(bare).y).toBeGreaterThan(500);
  });

  test('attached children are parts, until they are detached', () => {
    const { world, run, at } = yard();
    const table = world.spawn(RigidBody, Rectangle({ width: 200, height: 25 }), Position({ y: -100 }));
    const legs = [-80, 80].map((x) => attachTo(world, world.spawn(Square({ side: 50 })), table, { x, y: 35 }));
    const vase = attachTo(world, world.spawn(RigidBody({ density: 3 }), Square({ side: 50 })), table, { y: -200 });
    attachTo(world, world.spawn(Circle({ radius: 300 }), Collider({ layer: 0 })), table);
    run(90);
    expect([at(table).y, at(vase).y, world.get(table, RigidBody).mass]).toEqual([near(-60), near(-260), near(7, 1e-4)]);
    world.remove(vase, LocalTransform);
    for (const leg of legs) world.despawn(leg);
    run(120);
    expect([at(table).y, at(vase).y]).toEqual([near(-12.5), near(-50, 1)]);
  });

  test.each([0, 14, 15, 20, 31])('layer %i meets only those who name it', (bit) => {
    const { world, floor, run, crate, at } = yard();
    world.set(floor, Collider, { layer: 1 << bit });
    const boxes = [crate(0, -30, Collider({ mask: 1 << bit })), crate(99, -30, Collider({ mask: ~(1 << bit) }))];
    run(40);
    expect(boxes.map((box) => at(box).y < 0)).toEqual([true, false]);
  });

  test('rays and areas find the true shape, before any step', () => {
    const { world, crate } = yard();
    const diamond = crate(0, -200, Rotation({ angle: Math.PI / 4 }));
    const cup = world.spawn(RigidBody, Polygon({ points: CUP }), Position({ x: 300 }), Scale({ x: -1 }));
    attachTo(world, world.spawn(Circle({ radius: 10 })), cup, { x: 200, y: -100 });
    const bodies = spatialQuery(world, RigidBody);
    expect(bodies.ray(-100, -190, 100, -190)).toMatchObject({
      id: world.id(diamond),
      x: near(10 - 25 * Math.SQRT2, 1e-3),
      normalX: near(-Math.SQRT1_2, 1e-5),
      normalY: near(Math.SQRT1_2, 1e-5),
    });
    expect(bodies.ray(300, -300, 300, 0)).toMatchObject({ id: world.id(cup), y: near(-10, 1e-3) });
    expect(bodies.ray(100, -300, 100, 0)).toMatchObject({ id: world.id(cup), y: near(-110, 1e-3) });
    expect([
      bodies.inCircle(23, -223).count,
      bodies.inCircle(33, -200).count,
      bodies.inBox(300, -40, 70, 40).count,
    ]).toEqual([0, 1, 0]);
    expect(bodies.nearest(280, -45, 100)).toBe(world.id(cup));
  });
});

describe('contacts', () => {
  test('a hit is reported once, with the momentum that it took, wherever in a step it falls', () => {
    const law = fc.property(fc.integer({ min: 80, max: 3000 }), fc.integer({ min: 0, max: 400 }), (speed, gap) => {
      const { world, run } = yard({ gravity: 0, capacity: 8 });
      const ball = world.spawn(
        Tag,
        RigidBody,
        Circle({ radius: 25 }),
        Position({ x: 70, y: -27 - gap / 20 }),
        Velocity({ y: speed }),
      );
      const hits = [];
      run(60, () => hits.push(...collisions(world, Tag, RigidBody)));
      const impulse = world.get(ball, RigidBody).mass * speed;
      expect(hits).toMatchObject([
        {
          a: world.id(ball),
          normalY: near(-1, 1e-4),
          impulse: near(impulse, impulse * 0.02),
          x: near(70),
          y: near(0, 1 + speed * DT),
        },
      ]);
      world.destroy();
    });
    fc.assert(law, { seed: 1, numRuns: 30 });
  });

  test('a contact lasts through sleep and a change of shape, bears the weight, and ends once', () => {
    const { world, floor, run, crate } = yard();
    const log = [];
    const ends = separations(world, Tag, RigidBody);
    const note = () => log.push(...[...collisions(world, Tag, RigidBody)].map(() => 'hit'), ...ends);
    const box = crate(0, -40, Tag);
    run(240, note);
    expect([...contacts(world, RigidBody, Tag)]).toMatchObject([
      { isNew: false, normalY: near(1, 1e-4), impulse: near(900 * DT, 0.3) },
    ]);
    world.set(box, Square, { side: 51 });
    run(30, note);
    world.set(box, Velocity, { y: -200 });
    run(60, note);
    const id = world.id(box);
    world.despawn(box);
    crate(0, -25, Tag);
    run(3, note);
    const b = world.id(floor);
    expect(log).toEqual(['hit', { a: id, b }, 'hit', 'hit', { a: null, b }]);
  });

  test.each([RigidBody({ kind: 'fixed', sensor: true }), Collider])(
    'a sensor stops nothing, and tells (%#)',
    (kind) => {
      const { world, run, crate, at } = yard();
      world.spawn(Tag, kind, Circle({ radius: 20 }), Position({ y: -200 }));
      const box = crate(0, -400);
      const [starts, ends] = [collisions(world, Tag, Square), separations(world, Tag, Square)];
      const log = [];
      run(90, () => log.push(...[...starts].map(({ impulse }) => impulse), ...[...ends].map(() => 'end')));
      expect([log, at(box).y]).toEqual([[0, 'end'], near(-25)]);
    },
  );

  test('a part with a collider has contacts of its own, and `reports` silences some', () => {
    const { world, run, crate } = yard();
    const hero = crate(0, -25, Collider({ reports: 0 }));
    const foot = attachTo(world, world.spawn(RigidBody({ sensor: true }), Circle({ radius: 4 })), hero, { y: 25 });
    run(5);
    expect([...contacts(world, RigidBody, Rectangle)].map(({ a }) => a)).toEqual([world.id(foot)]);
  });
});

describe('with arcade physics', () => {
  test.each([true, false])('a Solid stops both kinds, and a solid arcade body pushes a crate (%#)', (isArcadeFirst) => {
    const world = createWorld({ capacity: 16 });
    const ends = separations(world, ArcadeBody, RigidBody);
    const plugins = [() => arcadePlugin(world, { gravity: 900 }), () => rigidPlugin(world, engine)];
    for (const plugin of isArcadeFirst ? plugins : plugins.reverse()) plugin();
    world.spawn(Tag, Solid, Rectangle({ width: 4000, height: 40 }), Position({ y: 20 }));
    const hero = world.spawn(ArcadeBody, Solid, Square({ side: 40 }), Position({ y: -20 }), Velocity({ x: 100 }));
    const box = world.spawn(RigidBody, Square({ side: 40 }), Position({ x: 100, y: -60 }));
    for (let i = 0; i < 120; i++) world.step(DT);
    expect([world.get(hero, Position), world.get(box, Position)]).toEqual([
      { x: near(200), y: near(-20) },
      { x: near(240, 2), y: near(-20) },
    ]);
    const counts = [
      [ArcadeBody, RigidBody],
      [ArcadeBody, Tag],
      [RigidBody, Tag],
    ].map(([a, b]) => [...contacts(world, a, b)].length);
    expect(counts).toEqual([1, 1, 1]);
    world.despawn(box);
    world.step(DT);
    expect([...ends]).toEqual([{ a: world.id(hero), b: null }]);
  });

  test('a one-way Solid lets a body up, and holds it', () => {
    const { world, run, crate, at } = yard();
    world.spawn(Solid({ oneWay: true }), Rectangle({ width: 200, height: 10 }), Position({ y: -145 }));
    const box = crate(0, -25, Velocity({ y: -600 }));
    run(200);
    expect(at(box).y).toEqual(near(-175));
  });
});

test('bad input is refused, and a world goes on once it is mended', () => {
  const { world, floor, run, crate, at } = yard();
  expect(() => rigidPlugin(world, Promise.resolve(engine))).toThrow(/loadRigidEngine gave, awaited/);
  expect(() => rigidPlugin(world, engine, { pixelsPerMeter: 0 })).toThrow(/pixelsPerMeter/);
  expect(() => rigidPlugin(world, engine, { gravity: NaN })).toThrow(/gravity/);
  expect(() => applyImpulse(world, floor, 1, NaN)).toThrow(/impulse/);
  expect(() => applyImpulse(world, world.spawn(), 1, 1)).toThrow(/RigidBody/);
  rigidPlugin(world, engine);
  const box = crate(0, -100);
  run(2);
  world.store(Velocity).x[world.id(box)] = NaN;
  expect(() => run(1)).toThrow(/Cannot simulate entity/);
  world.set(box, Velocity, { x: 0 });
  run(90);
  expect(at(box).y).toEqual(near(-25));
});

describe('fixed bodies that change while nothing is fast', () => {
  const wall = (world, x) =>
    world.spawn(RigidBody({ kind: 'fixed' }), Rectangle({ width: 2, height: 400 }), Position({ x, y: -200 }));

  test('a ball falls on when the floor that it landed on is gone', () => {
    const { world, floor, run, at } = yard();
    const ball = world.spawn(RigidBody, Circle({ radius: 10 }), Position({ y: -100 }));
    run(40);
    world.despawn(floor);
    run(60);
    expect(at(ball).y).toEqual(near(442, 3));
  });

  test.each(['new', 'moved'])('a %s wall stops a shot', (how) => {
    const { world, run, at } = yard();
    const old = wall(world, -900);
    const ball = world.spawn(RigidBody, Circle({ radius: 10 }), Position({ y: -100 }));
    run(40);
    if (how === 'new') wall(world, 250);
    else world.set(old, Position, { x: 250 });
    run(2);
    world.set(ball, Velocity, { x: 6000 });
    run(10);
    expect(at(ball).x).toEqual(near(239, 3));
  });
});

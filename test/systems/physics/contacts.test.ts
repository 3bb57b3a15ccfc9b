import { expect, test } from 'vitest';
import {
  ArcadeBody,
  arcadePlugin,
  Circle,
  Collider,
  collisionPlugin,
  collisions,
  contacts,
  createWorld,
} from 'able-ecs';
import {
  defineComponent,
  definePrefab,
  defineRelation,
  defineSystem,
  Position,
  separations,
  Solid,
  spatialQuery,
  Velocity,
} from 'able-ecs';

const Enemy = defineComponent('Enemy');
const Bullet = definePrefab('Bullet', [Velocity, Collider({ radius: 1 })], { pool: 4 });
const DT = 1 / 60;

function watched(capacity = 100) {
  const world = createWorld({ capacity, kernels: 'portable' });
  arcadePlugin(world);
  const queries = [collisions, contacts, separations].map((make) => make(world, Bullet, Enemy));
  const step = () => {
    world.step(DT);
    return queries.map((query) => [...query].length).join('');
  };
  return { world, step, entered: queries[0], exited: queries[2] };
}

test('a pair enters, stays and exits', () => {
  const { world, step } = watched();
  world.spawn(Enemy, Collider({ width: 20, height: 20 }));
  world.spawn(Bullet, Position({ x: -25 }), Velocity({ x: 600 }));
  expect(Array.from({ length: 6 }, step)).toEqual(['000', '110', '010', '010', '001', '000']);
});

test('despawning and disabling end a contact, and a reissued id starts a new one', () => {
  const { world, step, exited } = watched();
  const enemy = world.spawn(Enemy, Collider({ radius: 5 }));
  const bullet = world.spawn(Bullet);
  const bystander = world.spawn(Collider({ radius: 5 }));
  const id = world.id(bullet);
  expect(step()).toBe('110');
  world.despawn(bystander);
  expect(step()).toBe('010');
  world.despawn(bullet);
  expect(world.id(world.spawn(Bullet))).toBe(id);
  expect(step()).toBe('111');
  expect([...exited]).toEqual([{ a: null, b: world.id(enemy) }]);
  world.disable(enemy);
  expect(step()).toBe('001');
  world.enable(enemy);
  expect(step()).toBe('110');
  world.disable(enemy, Collider);
  expect([step(), step()]).toEqual(['001', '000']);
});

test('a fast bullet meets the nearest of several thin triggers first, and none once it is despawned', () => {
  const { world, step, entered } = watched();
  const enemies = [900, 300, 600].map((x) => world.spawn(Enemy, Collider({ width: 2, height: 20 }), Position({ x })));
  world.spawn(Bullet, Velocity({ x: 60_000 }));
  expect(step()).toBe('330');
  const seen = [];
  entered.forEach((bullet, enemy, { time, normalX }) => {
    seen.push([enemy, time, normalX]);
    world.despawn(bullet);
  });
  expect(seen).toEqual([[world.id(enemies[1]), expect.closeTo(0.298, 5), -1]]);
});

test.each([
  [-500, '110'],
  [-800, '000'],
])('crossing paths touch only at the same moment (from %i)', (y, expected) => {
  const { world, step } = watched();
  world.spawn(Enemy, Collider({ radius: 3 }), Position({ x: 500, y }), Velocity({ y: 60_000 }));
  world.spawn(Bullet, Velocity({ x: 60_000 }));
  expect(step()).toBe(expected);
});

test('a bouncing body touches the triggers on its real path only', () => {
  const { world, step, entered } = watched();
  world.spawn(Solid, Collider({ width: 2, height: 1000 }), Position({ x: 102 }));
  const spots = [
    [90, 90],
    [0, 100],
    [150, 150],
  ];
  const [onPath] = spots.map(([x, y]) => world.spawn(Enemy, Collider({ radius: 2 }), Position({ x, y })));
  world.spawn(Bullet, ArcadeBody({ bounce: 1 }), Velocity({ x: 12_000, y: 12_000 }));
  step();
  expect([...entered].map(({ b }) => b)).toEqual([world.id(onPath)]);
});

test('the pair of a relation is refused as a side, with the remedy', () => {
  const { world } = watched();
  const MemberOf = defineRelation('MemberOf');
  const pair = MemberOf(world.spawn());
  const hash = world.hash();
  for (const make of [collisions, contacts, separations])
    expect(() => make(world, Bullet, pair)).toThrow(/the pair MemberOf.*test for the pair with world.has/);
  expect(world.hash()).toBe(hash);
});

test('too many contacts are refused with the remedy, which works', () => {
  const world = createWorld({ capacity: 400, kernels: 'portable' });
  collisionPlugin(world);
  const crowd = Array.from({ length: 400 }, () => world.spawn(Collider({ radius: 5 })));
  expect(() => world.step(DT)).toThrow(/Collider.reports/);
  for (const one of crowd) world.set(one, Collider, { reports: ~1 });
  world.step(DT);
  expect([...contacts(world, Collider, Collider)]).toEqual([]);
});

test.each([1, 2, 3, 4])(
  'pairs and areas agree with brute force over mixed sizes, layers and distances (seed %i)',
  (seed) => {
    const world = createWorld({ capacity: 700, seed, kernels: 'portable' });
    collisionPlugin(world);
    let state = seed;
    const random = () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
    const circles = Array.from({ length: 700 }, () => {
      const far = [0, 0, 0, -4096, 1e6][Math.floor(random() * 5)];
      const [x, y] = [0, 0].map(() => far + Math.round(random() * 300 - 150));
      const radius = Math.floor(2 ** (random() ** 4 * 8)) + 0.45;
      const [layer, mask] = [1 << Math.floor(random() * 3), random() < 0.7 ? -1 : Math.floor(random() * 8)];
      return {
        x,
        y,
        radius,
        layer,
        mask,
        id: world.id(world.spawn(Collider({ radius, layer, mask }), Position({ x, y }))),
      };
    });
    const depth = (a, b) => a.radius + b.radius - Math.hypot(a.x - b.x, a.y - b.y);
    world.step(DT);
    const found = new Set([...contacts(world, Collider, Collider)].map(({ a, b }) => `${a} ${b}`));
    const wrong = circles.flatMap((b, i) =>
      circles.slice(0, i).filter((a) => {
        const isUncertain = depth(a, b) > 0 && depth(a, b) < (a.x > 1e5 ? 0.7 : 0.005);
        return (
          !isUncertain &&
          found.has(`${a.id} ${b.id}`) !== Boolean(depth(a, b) > 0 && a.layer & b.mask && b.layer & a.mask)
        );
      }),
    );
    expect(found.size).toBeGreaterThan(500);
    expect(wrong).toEqual([]);

    const space = spatialQuery(world, Collider, 3);
    for (const probe of circles.slice(0, 30)) {
      const near = circles.filter((one) => one.layer & 3 && depth(one, probe) > 0);
      expect([...space.inCircle(probe.x, probe.y, probe.radius)]).toEqual(near.map(({ id }) => id));
    }
  },
);

test('rays, boxes and nearest see the present, and refuse what is no number', () => {
  const world = createWorld({ capacity: 10 });
  const round = world.spawn(Circle({ radius: 5 }), Collider, Position({ x: 50, y: 3 }));
  const wall = world.spawn(Collider({ width: 10, height: 100, offsetX: 100 }));
  const space = spatialQuery(world, Collider);
  expect(space.ray(0, 0, 200, 0)).toMatchObject({
    id: world.id(round),
    x: expect.closeTo(46),
    normalY: expect.closeTo(-0.6),
  });
  expect(space.ray(0, 0, 200, 0, round)).toMatchObject({ id: world.id(wall), distance: 95, normalX: -1 });
  expect(space.ray(0, 0, 40, 0)).toBeNull();
  expect([space.nearest(80, 0, Infinity), space.nearest(80, 0, 10)]).toEqual([world.id(wall), null]);
  world.store(Position).x[world.id(round)] = 300;
  expect([...space.inBox(290, 0, 12, 12)]).toEqual([world.id(round)]);
  expect(() => space.ray(0, NaN, 1, 1)).toThrow(/NaN/);
  expect(() => space.inCircle(0, 0, -1)).toThrow(/negative/);
});

function melee(capacity, usesOthersFirst = false) {
  const world = createWorld({ capacity, kernels: 'portable' });
  if (usesOthersFirst) for (const component of [Solid, Enemy, Circle]) world.store(component);
  arcadePlugin(world, { gravity: 300 });
  world.spawn(Solid, Collider({ width: 400, height: 10 }), Position({ y: 100 }), Velocity({ x: 5 }));
  for (let i = 0; i < 150; i++) {
    const place = Position({ x: ((i * 37) % 200) - 100, y: (i * 53) % 90 });
    world.spawn(Enemy, Solid, ArcadeBody({ bounce: 0.3 }), Circle({ radius: 2 + (i % 5) }), place);
  }
  const exits = separations(world, Bullet, Enemy);
  const hits = collisions(world, Bullet, Enemy);
  const space = spatialQuery(world, Enemy);
  const play = defineSystem('play', () => () => {
    for (const { a, b } of hits) [a, b].forEach((id) => world.despawn(id));
    world.spawn(
      Bullet,
      Position({ x: -300, y: space.inCircle(0, 80, 30).count + [...exits].length }),
      Velocity({ x: 3000 }),
    );
  });
  world.addSystem(play);
  const run = (steps) => Array.from({ length: steps }, () => (world.step(DT), world.hash()));
  return { world, run, look: () => [[...hits], [...exits], [...space.inCircle(0, 50, 60)]] };
}

test('the outcome depends on neither capacity nor order of definition, and is the same after a restore', () => {
  const { world, run, look } = melee(300);
  expect(run(20)).toEqual(melee(5000, true).run(20));
  const snapshot = world.snapshot();
  const seen = look();
  const hashes = run(30);
  world.restore(snapshot);
  expect(look()).toEqual(seen);
  expect(run(30)).toEqual(hashes);
});

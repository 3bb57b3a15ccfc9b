import type { Step, World } from 'able-ecs';
import { createWorld, defineComponent, defineEvent, defineSystem, events, f32, not } from 'able-ecs';
import type { Contender, Suite } from '../harness/suite.ts';

const COUNT = 10_000;
const DT = 1 / 60;
const per = { count: COUNT, item: 'entity' };
const Place = defineComponent('Place', { x: f32(), y: f32() });
const Speed = defineComponent('Speed', { x: f32(), y: f32() });
const Frozen = defineComponent('Frozen');
const Hit = defineEvent('Hit', { damage: f32() });

const placeOf = (i: number) => ({ x: (i % 97) + 0.5, y: (i % 89) + 0.5 });
const speedOf = (i: number) => ({ x: (i % 13) - 6.5, y: (i % 7) - 3.5 });

function fill(setup: (world: World) => Step): World {
  const world = createWorld();
  for (let i = 0; i < COUNT; i++) world.spawn(Place(placeOf(i)), Speed(speedOf(i)));
  world.addSystem(defineSystem('work', setup));
  return world;
}

/** The world is full from its first step. `before` are loops that other worlds have run by then. */
function able(setup: (world: World) => Step, before: readonly ((world: World) => Step)[] = []): Contender {
  return () => {
    for (const other of before.map(fill)) for (let step = 0; step < 100; step++) other.step(DT);
    const world = fill(setup);
    const { x } = world.store(Place);
    return { run: () => world.step(DT), result: () => x.reduce((sum, value) => sum + value, 0) };
  };
}

type Point = { x: number; y: number };

function koota(update: (traits: [Point, Point]) => void): Contender {
  return async () => {
    const { createQuery, createWorld: createKoota, trait } = await import('koota');
    const [P, V] = [trait({ x: 0, y: 0 }), trait({ x: 0, y: 0 })];
    const world = createKoota();
    for (let i = 0; i < COUNT; i++) world.spawn(P(placeOf(i)), V(speedOf(i)));
    const query = createQuery(P, V);
    const options = { changeDetection: 'never' } as const;
    return {
      run: () => void world.query(query).updateEach(update, options),
      result: () => world.query(query).reduce((sum, entity) => sum + entity.get(P)!.x, 0),
    };
  };
}

const move = (world: World): Step =>
  world.each({ p: Place, v: Speed }, ({ p, v }, { dt }) => {
    p.x += v.x * dt;
    p.y += v.y * dt;
  });

const steer = (world: World): Step =>
  world.each({ p: Place, v: Speed }, ({ p, v }, { dt }) => {
    const dx = 40 - p.x;
    const dy = 40 - p.y;
    const distance = Math.sqrt(dx * dx + dy * dy);
    if (distance > 5) {
      v.x += (dx / distance) * dt;
      v.y += (dy / distance) * dt;
    }
    p.x += v.x * dt;
    p.y += v.y * dt;
  });

const others = Array.from({ length: 8 }, (_, i) =>
  i % 2 ? steer : (world: World) => world.each({ v: Speed, no: not(Frozen) }, ({ v }) => (v.x *= 0.99 + i / 1000)),
);

export default {
  title: 'Ordinary code',
  cases: [
    {
      name: 'move 10,000',
      per,
      contenders: {
        'able, each': able(move),
        'able, each, after eight other worlds': able(move, others),
        'able, each, after itself in eight worlds': able(move, Array(8).fill(move)),
        'able, for…of with ref': able((world) => {
          const movers = world.query(Place, Speed);
          return (dt) => {
            for (const id of movers) {
              const p = world.ref(id, Place);
              const v = world.ref(id, Speed);
              p.x += v.x * dt;
              p.y += v.y * dt;
            }
          };
        }),
        'able, for…of with get and set': able((world) => {
          const movers = world.query(Place, Speed);
          return (dt) => {
            for (const id of movers) {
              const p = world.get(id, Place);
              const v = world.get(id, Speed);
              world.set(id, Place, { x: p.x + v.x * dt, y: p.y + v.y * dt });
            }
          };
        }),
        'koota, updateEach': koota(([p, v]) => {
          p.x += v.x * DT;
          p.y += v.y * DT;
        }),
      },
      targets: [
        { of: 'able, each', against: ['koota, updateEach'], speedup: 10 },
        { of: 'able, each, after eight other worlds', against: ['koota, updateEach'], speedup: 8 },
        { of: 'able, each', bytesUnder: 16 },
        { of: 'able, for…of with ref', bytesUnder: 16 },
      ],
    },
    {
      name: 'steer 10,000',
      per,
      contenders: {
        'able, each': able(steer),
        'able, raw columns': able((world) => {
          const movers = world.query(Place, Speed);
          const { x, y } = world.store(Place);
          const { x: vx, y: vy } = world.store(Speed);
          return (dt) => {
            const { ids, count } = movers;
            for (let i = 0; i < count; i++) {
              const id = ids[i];
              const dx = 40 - x[id];
              const dy = 40 - y[id];
              const distance = Math.sqrt(dx * dx + dy * dy);
              if (distance > 5) {
                vx[id] += (dx / distance) * dt;
                vy[id] += (dy / distance) * dt;
              }
              x[id] += vx[id] * dt;
              y[id] += vy[id] * dt;
            }
          };
        }),
        'koota, updateEach': koota(([p, v]) => {
          const dx = 40 - p.x;
          const dy = 40 - p.y;
          const distance = Math.sqrt(dx * dx + dy * dy);
          if (distance > 5) {
            v.x += (dx / distance) * DT;
            v.y += (dy / distance) * DT;
          }
          p.x += v.x * DT;
          p.y += v.y * DT;
        }),
      },
      targets: [
        { of: 'able, each', against: ['koota, updateEach'], speedup: 4 },
        { of: 'able, each', against: ['able, raw columns'], speedup: 1 / 1.3 },
      ],
    },
    {
      name: 'a query asked for in the step, and for…of over 100 events',
      contenders: {
        able: able((world) => {
          const hits = events(world, Hit);
          return () => {
            for (let i = 0; i < 100; i++) hits.columns.damage[hits.send()] = 0.25;
            const id = world.query(Place, Speed, not(Frozen)).first;
            for (const { damage } of hits) if (id !== null) world.ref(id, Place).x += damage;
          };
        }),
      },
      targets: [{ of: 'able', bytesUnder: 16 }],
    },
  ],
} satisfies Suite;

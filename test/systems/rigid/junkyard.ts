import {
  attachTo,
  Circle,
  contacts,
  defineResource,
  defineScene,
  defineStates,
  defineSystem,
  f64,
  Polygon,
  Position,
  Rectangle,
  Rotation,
  separations,
  Square,
  states,
  Time,
  timePlugin,
  Velocity,
} from 'able-ecs';
import { applyImpulse, Force, join, loadRigidEngine, RigidBody, rigidPlugin } from 'able-ecs/rigid';

const Flow = defineStates(['play', 'paused']);
const Tally = defineResource('Tally', { impulse: f64(), ends: f64() });
const SHAPES = [Circle({ radius: 14 }), Square({ side: 26 }), Polygon({ points: [-20, -9, 0, 0, 20, -9, 0, 16] })];

/** Does everything that a game can do to bodies, at random. */
const meddle = defineSystem('meddle', (world) => {
  const { random } = world;
  const flow = states(world, Flow);
  const tally = world.resource(Tally);
  const bodies = world.query(RigidBody, Force);
  const ends = separations(world, RigidBody, RigidBody);
  const pick = (list) => list[Math.floor(random.range(0, list.length))];
  const spawn = () =>
    world.spawn(
      RigidBody({ bounce: 0.3, continuous: true }),
      Force,
      pick(SHAPES),
      Position({ x: random.range(-70, 70), y: -120 }),
      Rotation({ angle: random.range(0, 3) }),
    );
  const deeds = [
    spawn,
    spawn,
    spawn,
    (a) => world.despawn(a),
    (a) => (world.despawn(a), spawn()),
    (a) => applyImpulse(world, a, 30, -90, 0, 0),
    (a) => world.set(a, Velocity, { x: 200 }),
    (a) => world.set(a, Force, { torque: 300 }),
    (a) => world.set(a, RigidBody, { kind: pick(['fixed', 'dynamic', 'dynamic', 'kinematic']) }),
    (a) =>
      world.set(a, RigidBody, { sensor: random.range(0, 1) < 0.2, damping: 1, canSleep: random.range(0, 1) < 0.5 }),
    (a) => attachTo(world, world.spawn(pick(SHAPES)), a, { x: 18 }),
    (a, b) =>
      a !== b &&
      join(world, a, b, { kind: pick(['pin', 'slider', 'weld', 'rope', 'spring']), motorSpeed: 1, motorForce: 50 }),
    (a) => world.disable(a),
    () => Array.from({ length: 400 }, (_, id) => id > 0 && world.isAlive(id) && world.enable(id)),
    () => (world.resource(Time).scale = pick([0, 0.5, 1, 1, 1])),
    () => flow.pause('paused'),
  ];

  return () => {
    for (const { impulse, normalX, x } of contacts(world, RigidBody, RigidBody)) tally.impulse += impulse + normalX + x;
    tally.ends += [...ends].length;
    if (flow.paused) flow.resume();
    else if (bodies.count < 3) spawn();
    else if (random.range(0, 1) < 0.5) pick(deeds)(pick([...bodies]), pick([...bodies]));
  };
});

export const junkyard = defineScene(
  'junkyard',
  (world, _, { engine }) => {
    rigidPlugin(world, engine, { gravity: 900 });
    timePlugin(world);
    world.addSystem(meddle);
    world.spawn(RigidBody({ kind: 'fixed' }), Rectangle({ width: 4000, height: 40 }), Position({ y: 20 }));
  },
  { capacity: 400, assets: async () => ({ engine: await loadRigidEngine() }) },
);

export async function hashAfter(steps) {
  const world = junkyard.createWorld({ seed: 5, assets: await junkyard.loadAssets() });
  for (let i = 0; i < steps; i++) world.step(1 / 60);
  return world.hash();
}

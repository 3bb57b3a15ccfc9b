import { createWorld, Position, Rectangle, Rotation, Square } from 'able-ecs';
import { loadRigidEngine, RigidBody, rigidPlugin } from 'able-ecs/rigid';
import type { Case, Subject, Suite } from '../harness/suite.ts';

const COUNT = 1000;
const SIDE = 20;
const METER = 50;
/** Steps before the timing, in which the boxes land. */
const SETTLING = 150;
const WALLS = [
  { x: 0, y: 50, width: 2000, height: 100 },
  { x: -650, y: -1000, width: 100, height: 2000 },
  { x: 650, y: -1000, width: 100, height: 2000 },
];

/** In neat stacks, or tilted so that they tumble into a heap. None may sleep, so that every step is full work. */
function boxes(tilt: number) {
  return Array.from({ length: COUNT }, (_, i) => ({
    x: ((i % 40) - 19.5) * 28,
    y: -SIDE / 2 - Math.floor(i / 40) * (tilt ? 28 : SIDE),
    angle: (((i * 7) % 11) - 5) * tilt,
  }));
}

async function able(tilt: number): Promise<Subject> {
  const world = createWorld({ capacity: COUNT + WALLS.length });
  rigidPlugin(world, await loadRigidEngine(), { gravity: 900, pixelsPerMeter: METER });
  for (const { x, y, width, height } of WALLS) {
    world.spawn(RigidBody({ kind: 'fixed' }), Rectangle({ width, height }), Position({ x, y }));
  }
  for (const { x, y, angle } of boxes(tilt)) {
    world.spawn(RigidBody({ canSleep: false }), Square({ side: SIDE }), Position({ x, y }), Rotation({ angle }));
  }
  const run = (): void => world.step(1 / 60);
  for (let i = 0; i < SETTLING; i++) run();
  return { run };
}

/** It reads poses only, into an object that it reuses. We also read speeds, and keep the contacts. */
async function bare(tilt: number): Promise<Subject> {
  const { init, World, ColliderDesc, RigidBodyDesc } = await import('@dimforge/rapier2d-deterministic-compat');
  await init();
  const world = new World({ x: 0, y: 900 / METER });
  for (const { x, y, width, height } of WALLS) {
    const wall = ColliderDesc.cuboid(width / 2 / METER, height / 2 / METER);
    world.createCollider(wall.setTranslation(x / METER, y / METER));
  }
  const bodies = boxes(tilt).map(({ x, y, angle }) => {
    const description = RigidBodyDesc.dynamic().setCanSleep(false).setRotation(angle);
    const body = world.createRigidBody(description.setTranslation(x / METER, y / METER));
    world.createCollider(ColliderDesc.cuboid(SIDE / 2 / METER, SIDE / 2 / METER), body);
    return body;
  });
  const poses = new Float32Array(COUNT * 3);
  const place = { x: 0.5, y: 0.5 };
  function run(): void {
    world.step();
    for (let i = 0; i < COUNT; i++) {
      bodies[i].translation(place);
      poses[i * 3] = place.x * METER;
      poses[i * 3 + 1] = place.y * METER;
      poses[i * 3 + 2] = bodies[i].rotation();
    }
  }
  for (let i = 0; i < SETTLING; i++) run();
  return { run };
}

function step(name: string, tilt: number): Case {
  return {
    name,
    contenders: { 'able-ecs': () => able(tilt), 'bare Rapier': () => bare(tilt) },
    targets: [{ of: 'able-ecs', against: ['bare Rapier'], speedup: 1 / 1.25 }],
  };
}

export default {
  title: 'Rigid bodies',
  cases: [step('a step of 1,000 boxes in a heap', 0.15), step('a step of 1,000 boxes in stacks', 0)],
} satisfies Suite;

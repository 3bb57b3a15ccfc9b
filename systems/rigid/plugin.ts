import { Gravity } from '../../components/physics.ts';
import { checkOptions, demand, entitiesOf, memoryOf, onDispose, perWorld, provideSystem } from '../../src/extend.ts';
import { defineSystem, type World } from '../../src/index.ts';
import { applyAcceleration } from '../motion/apply-acceleration.ts';
import { applyDrag } from '../motion/apply-drag.ts';
import { applySpin } from '../motion/apply-spin.ts';
import { applyVelocity } from '../motion/apply-velocity.ts';
import { motionPlugin } from '../motion/plugin.ts';
import { providePolygons } from '../physics/polygons.ts';
import { rigidSlot } from '../physics/rigid-slot.ts';
import { terrainOf } from '../physics/terrain-slot.ts';
import { transformPlugin } from '../transforms/plugin.ts';
import type { RigidEngine } from './engine.ts';
import { despawnJointsWithBodies } from './joints.ts';
import { bindMeasure } from './measure.ts';
import { bindPoses } from './poses.ts';
import { rigidSideOf } from './side.ts';
import { Solver } from './solver.ts';
import { bindStep } from './step.ts';

/** The last argument of `rigidPlugin`. */
export interface RigidOptions {
  /** Sets `Gravity.y`: downwards, in pixels a second each second. 0 at first. */
  readonly gravity?: number;
  /** About the size of a typical body: 50 by default. Nothing moves more than 400 metres a second. */
  readonly pixelsPerMeter?: number;
}

/** Makes `RigidBody`, `Force` and `Joint` work, in the physics phase. It includes `motionPlugin` and `transformPlugin`. */
export function rigidPlugin(world: World, engine: RigidEngine, options: RigidOptions = {}): void {
  const operation = 'set up rigid bodies';
  demand(typeof engine?.library === 'object', operation, engine, 'what loadRigidEngine gave, awaited');
  checkOptions(options, ['gravity', 'pixelsPerMeter'], operation);
  const setup = setupOf(world);
  const { gravity, pixelsPerMeter: scale = setup.solver?.scale ?? 50 } = options;
  demand(gravity === undefined || Math.abs(gravity) < 1e9, 'set gravity', gravity, 'a number');
  demand(
    Number.isFinite(scale) && scale >= 0.01 && scale <= 1e4,
    operation,
    scale,
    'a pixelsPerMeter from 0.01 to 10,000',
  );
  demand(scale === (setup.solver?.scale ?? scale), operation, scale, 'the same pixelsPerMeter as before');
  if (gravity !== undefined) world.resource(Gravity).y = gravity;
  setup.solver ??= new Solver(engine, scale, entitiesOf(world).rows);

  motionPlugin(world);
  transformPlugin(world);
  const { hold, step } = systemsOf(world);
  const movers = [applyVelocity, applySpin];
  provideSystem(world, hold, { phase: 'physics', after: [applyAcceleration, applyDrag], before: movers });
  provideSystem(world, step, { phase: 'physics', after: [...movers, 'blockBodies', 'findContacts'] });
}

const setupOf = perWorld((): { solver?: Solver } => ({}));

const systemsOf = perWorld((world) => {
  const solver = setupOf(world).solver!;
  onDispose(world, () => solver.free());
  memoryOf(world).remember('able:RigidSolver', solver);
  despawnJointsWithBodies(world);
  // Rays and arcade bodies must meet the same ground as rigid ones.
  terrainOf(world).hasSlopes = true;
  providePolygons(world);
  const poses = bindPoses(world, solver);
  const measure = bindMeasure(world, solver);
  const advance = bindStep(world, solver, poses, measure);
  const slot = rigidSlot(world);
  const side = (slot.side = rigidSideOf(world, solver, measure));
  for (const tell of slot.waiting.splice(0)) tell(side);

  return {
    hold: defineSystem('able:holdRigidBodies', () => () => poses.hold()),
    step: defineSystem('able:stepRigidBodies', () => (dt) => {
      advance(dt);
      for (let i = 0; i < side.afterContacts.length; i++) side.afterContacts[i]();
    }),
  };
});

import { Gravity } from '../../components/physics.ts';
import { checkOptions, demand } from '../../src/checks/definitions.ts';
import { addOnce } from '../../src/ecs/schedule/add-once.ts';
import type { World } from '../../src/ecs/world.ts';
import { applyVelocity } from '../motion/apply-velocity.ts';
import { motionPlugin } from '../motion/plugin.ts';
import { applyGravity } from './apply-gravity.ts';
import { blockBodies } from './block-bodies.ts';
import { findContacts } from './find-contacts.ts';
import { rememberStarts } from './remember-starts.ts';
import { tracePaths } from './trace-paths.ts';

/** Finds the contacts between colliders, in the physics phase. It includes `motionPlugin`. */
export function collisionPlugin(world: World): void {
  motionPlugin(world);
  addOnce(world, rememberStarts, { phase: 'physics', before: applyVelocity });
  addOnce(world, tracePaths, { phase: 'physics', after: applyVelocity });
  addOnce(world, findContacts, { phase: 'physics', after: tracePaths });
}

/** The second argument of `arcadePlugin`. */
export interface ArcadeOptions {
  /** Sets `Gravity.y`: downwards, in pixels a second each second. 0 at first. */
  readonly gravity?: number;
}

/** Makes `ArcadeBody` and `Solid` work. It includes `collisionPlugin`. */
export function arcadePlugin(world: World, options: ArcadeOptions = {}): void {
  checkOptions(options, ['gravity'], 'set up arcade physics');
  const { gravity = world.resource(Gravity).y } = options;
  demand(Number.isFinite(gravity), 'set gravity', gravity, 'a number');
  world.resource(Gravity).y = gravity;
  collisionPlugin(world);
  addOnce(world, applyGravity, { phase: 'physics', before: applyVelocity });
  addOnce(world, blockBodies, { phase: 'physics', after: tracePaths, before: findContacts });
}

import { Gravity } from '../../components/physics.ts';
import { checkOptions, demand, provideSystem } from '../../src/extend.ts';
import type { World } from '../../src/index.ts';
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
  provideSystem(world, rememberStarts, { phase: 'physics', before: applyVelocity });
  provideSystem(world, tracePaths, { phase: 'physics', after: applyVelocity });
  provideSystem(world, findContacts, { phase: 'physics', after: tracePaths });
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
  provideSystem(world, applyGravity, { phase: 'physics', before: applyVelocity });
  provideSystem(world, blockBodies, { phase: 'physics', after: tracePaths, before: findContacts });
}

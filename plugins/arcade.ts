import { Gravity } from '../components/arcade-body.ts';
import { checkOptions, demand } from '../src/definitions.ts';
import type { World } from '../src/world/world.ts';
import { applyVelocity } from '../systems/motion/apply-velocity.ts';
import { applyGravity } from '../systems/physics/apply-gravity.ts';
import { blockBodies } from '../systems/physics/block-bodies.ts';
import { findContacts } from '../systems/physics/find-contacts.ts';
import { tracePaths } from '../systems/physics/trace-paths.ts';
import { addOnce } from './add-once.ts';
import { collisionPlugin } from './collision.ts';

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

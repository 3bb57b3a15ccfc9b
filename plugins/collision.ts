import type { World } from '../src/world/world.ts';
import { applyVelocity } from '../systems/motion/apply-velocity.ts';
import { findContacts } from '../systems/physics/find-contacts.ts';
import { rememberStarts } from '../systems/physics/remember-starts.ts';
import { tracePaths } from '../systems/physics/trace-paths.ts';
import { addOnce } from './add-once.ts';
import { motionPlugin } from './motion.ts';

/** Finds the contacts between colliders, in the physics phase. It includes `motionPlugin`. */
export function collisionPlugin(world: World): void {
  motionPlugin(world);
  addOnce(world, rememberStarts, { phase: 'physics', before: applyVelocity });
  addOnce(world, tracePaths, { phase: 'physics', after: applyVelocity });
  addOnce(world, findContacts, { phase: 'physics', after: tracePaths });
}

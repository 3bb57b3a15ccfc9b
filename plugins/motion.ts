import type { World } from '../src/world/world.ts';
import { applyAcceleration } from '../systems/motion/apply-acceleration.ts';
import { applyDrag } from '../systems/motion/apply-drag.ts';
import { applySpin } from '../systems/motion/apply-spin.ts';
import { applyVelocity } from '../systems/motion/apply-velocity.ts';
import { addOnce } from './add-once.ts';

/** Makes `Velocity`, `Acceleration`, `Drag` and `Spin` work, in the physics phase. */
export function motionPlugin(world: World): void {
  addOnce(world, applyAcceleration, { phase: 'physics', before: applyVelocity });
  addOnce(world, applyDrag, { phase: 'physics', before: applyVelocity });
  addOnce(world, applyVelocity, { phase: 'physics' });
  addOnce(world, applySpin, { phase: 'physics' });
}

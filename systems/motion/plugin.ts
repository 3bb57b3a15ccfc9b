import { addOnce } from '../../src/ecs/schedule/add-once.ts';
import type { World } from '../../src/ecs/world.ts';
import { applyAcceleration } from './apply-acceleration.ts';
import { applyDrag } from './apply-drag.ts';
import { applySpin } from './apply-spin.ts';
import { applyVelocity } from './apply-velocity.ts';

/** Makes `Velocity`, `Acceleration`, `Drag` and `Spin` work, in the physics phase. */
export function motionPlugin(world: World): void {
  addOnce(world, applyAcceleration, { phase: 'physics', before: applyVelocity });
  addOnce(world, applyDrag, { phase: 'physics', before: applyVelocity });
  addOnce(world, applyVelocity, { phase: 'physics' });
  addOnce(world, applySpin, { phase: 'physics' });
}

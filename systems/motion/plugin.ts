import { provideSystem } from '../../src/extend.ts';
import type { World } from '../../src/index.ts';
import { applyAcceleration } from './apply-acceleration.ts';
import { applyDrag } from './apply-drag.ts';
import { applySpin } from './apply-spin.ts';
import { applyVelocity } from './apply-velocity.ts';

/** Makes `Velocity`, `Acceleration`, `Drag` and `Spin` work, in the physics phase. */
export function motionPlugin(world: World): void {
  provideSystem(world, applyAcceleration, { phase: 'physics', before: applyVelocity });
  provideSystem(world, applyDrag, { phase: 'physics', before: applyVelocity });
  provideSystem(world, applyVelocity, { phase: 'physics' });
  provideSystem(world, applySpin, { phase: 'physics' });
}

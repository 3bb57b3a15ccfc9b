import { Velocity } from '../../components/motion.ts';
import { Position } from '../../components/transforms.ts';
import { defineKernel } from '../../src/index.ts';

/** Moves whatever has a velocity. */
export const applyVelocity = defineKernel(
  'applyVelocity',
  { position: Position, velocity: Velocity },
  ({ position, velocity }, { dt }) => {
    position.x.set(position.x.add(velocity.x.mul(dt)));
    position.y.set(position.y.add(velocity.y.mul(dt)));
  },
);

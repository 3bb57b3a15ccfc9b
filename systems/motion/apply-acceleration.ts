import { Acceleration, Velocity } from '../../components/motion.ts';
import { defineKernel } from '../../src/index.ts';

/** Changes velocities by their acceleration. */
export const applyAcceleration = defineKernel(
  'applyAcceleration',
  { velocity: Velocity, acceleration: Acceleration },
  ({ velocity, acceleration }, { dt }) => {
    velocity.x.set(velocity.x.add(acceleration.x.mul(dt)));
    velocity.y.set(velocity.y.add(acceleration.y.mul(dt)));
  },
);

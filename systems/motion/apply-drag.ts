import { Drag, Velocity } from '../../components/motion.ts';
import { defineKernel } from '../../src/index.ts';

/** Below this many pixels a second a speed becomes 0, long before it would turn into a slow denormal number. */
const REST = 1e-6;

/** Slows down whatever has drag. */
export const applyDrag = defineKernel('applyDrag', { velocity: Velocity, drag: Drag }, ({ velocity, drag }, { dt }) => {
  // Dividing by the first three terms of e^x never reverses a velocity, however long the step.
  const exponent = drag.rate.mul(dt);
  const divisor = exponent.mul(0.5).add(1).mul(exponent).add(1);
  for (const speed of [velocity.x, velocity.y]) {
    const slowed = speed.div(divisor);
    speed.set(slowed.abs().lt(REST).select(0, slowed));
  }
});

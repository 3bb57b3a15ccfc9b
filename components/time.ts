import { defineResource, f64 } from '../src/index.ts';

/** The simulation's clock. */
export const Time = defineResource('Time', {
  /** Multiplies the `dt` of every system, from the next step on: 0.5 is slow motion and 0 freezes. */
  scale: f64({ default: 1, min: 0, max: 1000 }),
  /** Scaled seconds since the start, the current step included. */
  elapsed: f64(),
  /** The length of the current step before scaling, in seconds. */
  realDt: f64(),
});
